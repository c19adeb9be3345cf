import errno
import io
import socket
import sys
from pathlib import Path

import openpyxl
import pytest
from fastapi.testclient import TestClient

import compliance
from compliance.loading import load_rules
from compliance.model.errors import InputError
from compliance.web import server
from tests.command import pipecert
from tests.web.visits import (
    CLAIM,
    HEAD,
    SIX,
    SLIT,
    attached,
    document,
    hidden,
    project,
    result,
    signed,
)

LEAK = {"exclusions": [{"specimens": ["X1"], "reason": "Cap leaked"}]}
LEAKER = SLIT.replace("slit", "failed")


def upload(client, path, files, **fields):
    return client.post(f"{path}/upload", files=attached(files), data=fields)


def test_saved_work_needs_the_token(owner):
    path = project(owner)
    stranger = TestClient(owner.app, base_url="http://127.0.0.1:8765")
    assert "Lot 7" not in stranger.get("/", params={"token": "é"}).text
    routes = [
        (method, template.replace("{project}", "Lot-7").replace("{name}", "result.json"))
        for template, methods in owner.app.openapi()["paths"].items()
        for method in methods
        if template.startswith("/projects")
    ]
    assert len(routes) > 12
    assert {stranger.request(*route).status_code for route in routes} == {403}
    ticket = {"token": owner.app.state.key.ticket}
    assert stranger.get(path, params=ticket).status_code == 200
    stranger.cookies.clear()
    assert stranger.get(path, params=ticket).status_code == 403
    assert owner.get("/projects/%2e%2e/data").status_code == 404


def test_uploads_are_kept_and_the_commands_read_the_folder(owner, tmp_path):
    path, later = project(owner), SIX.replace(",25", ",95")
    assert "6 ran on" in upload(owner, path, {"s.csv": later}).text
    folder = tmp_path / "workspace" / "Lot-7"
    assert {each.read_text() for each in folder.glob("uploads/20*/s.csv")} == {SIX, later}
    (earlier,) = folder.glob("history/*.yaml")
    assert [
        pipecert("diff", *each).returncode for each in ((earlier, folder), (folder, earlier))
    ] == [0, 1]
    assert len(pipecert("check", folder.parent, "--format", "json").stdout.splitlines()) == 1
    assert result(owner, project_of_zip(owner, path))["outcome"] == "pass"


def project_of_zip(client, path):
    packed = client.get(f"{path}/download/submission.zip").content
    work = client.post("/", files=attached({"s.zip": packed})).url.path.rpartition("/")[0]
    return client.post(f"{work}/save").url.path


def test_a_loss_stays_in_view_whatever_is_uploaded_next(owner):
    path = project(owner, SIX + SLIT)
    assert "cannot be read yet" in upload(owner, path, {"s.csv": "nothing,known\n1,2\n"}).text
    assert "X1 has vanished" in upload(owner, path, {"s.csv": SIX}).text
    assert "lost or rewrote records" in owner.get("/").text
    upload(owner, path, {"s.csv": SIX.replace(",25", ",95")})
    assert "Records were lost or rewritten" in owner.get(path).text


def test_leaving_a_file_out_is_a_loss(owner):
    path = project(owner)
    upload(owner, path, {"rig 2.csv": HEAD + SLIT}, replaces="+")
    owner.post(f"{path}/data", data={"remove": "1"})
    assert "X1 has vanished" in owner.get(f"{path}/changes").text


def test_an_excluded_specimen_that_vanishes_is_flagged_and_can_be_withdrawn(owner):
    path = project(owner, SIX + LEAKER, **LEAK)
    assert "X1 has vanished" in upload(owner, path, {"s.csv": SIX}).text
    assert "Withdraw the exclusion of X1" in owner.get(path).text
    owner.post(f"{path}/exclusions", data={"action": "restore X1"})
    assert result(owner, path)["outcome"] == "pass"


def test_an_exclusion_follows_a_specimen_that_has_no_id(owner):
    head, *lines = [line.partition(",")[2] + "\n" for line in (SIX + LEAKER).splitlines()]
    exclusions = [{"specimens": ["#7"], "reason": "Cap leaked"}]
    path = project(owner, "".join([head, *lines]), exclusions=exclusions)
    upload(owner, path, {"sorted.csv": "".join([head, *lines[::-1]])})
    assert [s["hours"] for s in result(owner, path)["specimens"] if s["excluded"]] == [20]


@pytest.mark.parametrize(("choice", "count"), [("+", 7), ("uploads", 1)])
def test_a_file_of_other_specimens_is_a_question(owner, choice, count):
    path, files = project(owner), {"rig 2.csv": HEAD + SLIT}
    asked = upload(owner, path, files)
    assert (asked.status_code, "come in addition" in asked.text) == (422, True)
    held = result(owner, path)["files"][1]["name"]
    upload(owner, path, files, replaces=choice if choice == "+" else held)
    assert len(result(owner, path)["specimens"]) == count


def test_a_whole_submission_keeps_the_projects_exclusions_and_other_files(owner, tmp_path):
    path = project(owner, SIX + LEAKER, **LEAK)
    upload(owner, path, {"rig 2.csv": HEAD + SLIT.replace("X1", "Y1")}, replaces="+")
    upload(owner, path, {"s.yaml": document(), "s.csv": SIX.replace(",25", ",95") + LEAKER})
    assert len(list(tmp_path.glob("workspace/Lot-7/uploads/*/s.yaml"))) == 2
    found = result(owner, path)
    assert (found["outcome"], len(found["claims"]), len(found["specimens"])) == ("fail", 1, 8)
    assert [s["id"] for s in found["specimens"] if s["excluded"]] == ["X1"]


def test_a_pipecert_workbook_comes_back_each_month(owner, tmp_path):
    pipecert("init", tmp_path / "new", "--workbook", "--goal", "PE4710")
    (file,) = (tmp_path / "new").glob("*.xlsx")
    path = owner.post(
        "/projects", data={"material.name": "M", "goal.designation": "PE4710"}
    ).url.path
    for hours in (100, 900):
        book = openpyxl.load_workbook(file)
        for column, value in enumerate(("A1", 176, 825, hours, "running"), 1):
            book["Specimens"].cell(2, column, value)
        book.save(out := io.BytesIO())
        answer = upload(owner, path, {f"{hours}.xlsx": out.getvalue()})
    assert "1 ran on" in answer.text
    assert "is not read" not in owner.get(f"{path}/data").text
    assert [s["hours"] for s in result(owner, project_of_zip(owner, path))["specimens"]] == [900]


@pytest.mark.parametrize("step", range(4))
def test_a_save_that_is_cut_short_changes_nothing(owner, monkeypatch, step):
    path, replace, done = project(owner), Path.replace, []

    def cut(self, target):
        if len(done) == step:
            raise OSError(errno.ENOSPC, "No space left")
        done.append(replace(self, target))

    before = result(owner, path)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", cut)
        assert "No space left" in upload(owner, path, {"s.csv": SIX + SLIT}).text
    assert result(owner, path) == before
    assert "/changes?upload=" not in owner.get(path).text
    assert "1 new failure" in upload(owner, path, {"s.csv": SIX + SLIT}).text


def test_the_list_keeps_a_forecast_only_while_it_holds(owner, monkeypatch):
    path = project(owner, SIX.replace(",25", ",5"))
    listing = owner.get("/").text
    with monkeypatch.context() as patch:
        patch.setattr(owner.app.state.cache, "result", None)
        assert owner.get("/").text == listing
    upload(owner, path, {"s.csv": SIX + SLIT})
    assert ("Fails" in listing, "Fails" in owner.get("/").text) == (False, True)


def test_a_stale_or_invalid_form_saves_nothing(owner):
    path = project(owner)
    revision = hidden(owner.get(f"{path}/claims"), "revision")
    upload(owner, path, {"s.csv": SIX + SLIT})
    stale = owner.post(f"{path}/claims", data={"material.name": "M", "revision": revision})
    assert (stale.status_code, owner.post(f"{path}/claims", data={}).status_code) == (409, 422)
    assert result(owner, path)["material"]["name"] == "Lot 7"


def test_a_project_edited_by_hand(owner, tmp_path):
    path, file = project(owner), tmp_path / "workspace" / "Lot-7" / "submission.yaml"
    written = file.read_text()
    file.write_text(written + "colour: [")
    assert "Cannot be judged" in owner.get("/").text
    file.write_text("# Ask Kim\n" + written)
    upload(owner, path, {"s.csv": SIX + SLIT})
    (earlier,) = file.parent.glob("history/*.yaml")
    assert ("Ask Kim" in earlier.read_text(), compliance.check(earlier).outcome) == (True, "pass")


def test_a_certificate_is_filed_and_goes_out_of_date(owner, keys):
    path = project(owner, SIX + SLIT)
    upload(owner, path, {"s.csv": SIX})
    assert signed(owner, f"{path}/verdict", keys / "lab.p12").status_code == 409
    page = signed(owner, f"{path}/verdict", keys / "lab.p12", seen=hidden(owner.get(path), "seen"))
    assert "Records were lost or rewritten" in page.text
    assert "Have QA approve" in owner.get("/").text
    upload(owner, path, {"s.csv": SIX + SLIT})
    assert "of earlier data" in owner.get(path).text
    assert "has changed since this was signed" in owner.get(page.url.path).text


def test_qa_sees_a_lost_record_even_if_the_project_cannot_be_read(owner, keys, tmp_path):
    path = project(owner, SIX + SLIT)
    upload(owner, path, {"s.csv": SIX})
    upload(owner, path, {"s.csv": SIX.replace(",25", ",95")})
    page = signed(owner, f"{path}/verdict", keys / "lab.p12", seen=hidden(owner.get(path), "seen"))
    assert ("has changed since" in page.text, "cannot be read now" in page.text) == (False, False)
    file = tmp_path / "workspace" / "Lot-7" / "submission.yaml"
    file.write_text(file.read_text() + "colour: [")
    text = owner.get(page.url.path).text
    assert "Records were lost or rewritten" in text
    assert "has changed since this was signed" in text
    assert "The project cannot be read now" in text


@pytest.mark.parametrize(
    ("name", "folder"), [("../<b>x", "b-x"), ("NUL", "_NUL"), ("?", "project")]
)
def test_any_name_makes_a_safe_folder(owner, tmp_path, name, folder):
    work = owner.post("/", files=attached({"s.csv": SIX})).url.path.rpartition("/")[0]
    owner.post(f"{work}/claims", data={"material.name": name, "action": "accept all"})
    assert "<b>x" not in owner.post(f"{work}/save").text + owner.post(f"{work}/save").text
    assert sorted(p.name for p in (tmp_path / "workspace").iterdir()) == [folder, f"{folder}-2"]


def test_a_new_project_says_what_is_wrong(owner, tmp_path):
    answer = owner.post("/projects", data={"goal.designation": "PE4710", "goal.hdb_140f": "800"})
    assert 'id="material.name-problem"' in answer.text
    form = {"material.name": "M", "goal.designation": "PE4710", "goal.hdb_140f": "800"}
    assert 'id="goal.hdb_140f-problem"' in owner.post("/projects", data=form).text
    assert not (tmp_path / "workspace").exists()


@pytest.mark.parametrize(("number", "words"), [(10048, "another program"), (10013, "reserves")])
def test_windows_port_errors_have_words(monkeypatch, number, words):
    def refuse(address):
        raise OSError(number, "Unknown error")

    monkeypatch.setattr(socket, "create_server", refuse)
    with pytest.raises(InputError, match=f"{words}.*--port"):
        server.run(load_rules(), 8765, False, print)


def test_a_busy_port(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = pipecert("serve", "--port", taken.getsockname()[1], "--workspace", tmp_path)
    assert (run.returncode, "another program has it" in run.stderr) == (2, True)


def test_with_no_standard_streams_it_opens_the_browser(monkeypatch):
    opened = []
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(server.webbrowser, "open", opened.append)
    monkeypatch.setattr(server.uvicorn.Server, "run", lambda self, sockets: sockets[0].close())
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        server.run(load_rules(), 0, True, print)
    assert "/?token=" in opened[0]


def test_a_dimension_ratio_gives_the_schedule_its_pressures(owner):
    path = project(owner, SIX.rpartition("V5")[0])
    assert "psig" not in owner.get(path).text
    page = owner.get(path, params={"dr": "11"}).text
    assert "165 psig" in page  # 2 × 825 psi / (11 − 1)
    assert "workbook.xlsx?dr=11" in page
    sheet = owner.get(f"{path}/download/to-test.xlsx?dr=11").content
    assert "165 psig for DR 11" in str([*openpyxl.load_workbook(io.BytesIO(sheet)).active.values])
    for text in ("1", "eleven", "nan"):
        answer = owner.get(path, params={"dr": text})
        assert (answer.status_code, "No pipe has dr" in answer.text) == (422, True)


def test_the_checklist_is_saved_with_the_project(owner, tmp_path):
    path = project(owner)
    assert "Checklist for a listing" not in owner.get(path).text
    listing = {"request": "special", "statement_by": "QA", "statement_date": "2026-04-02"}
    fields = {f"listing.{key}": text for key, text in listing.items()}
    fields |= {f"claim.0.{key}": text for key, text in CLAIM.items()}
    fields |= {"material.name": "Lot 7", "material.process": "either", "action": "check"}
    assert "10 items empty" in owner.post(f"{path}/claims", data=fields).text
    assert '<option value="special" selected>' in owner.get(f"{path}/claims").text
    saved = compliance.check(tmp_path / "workspace" / "Lot-7" / "submission.yaml")
    assert saved.listing.model_dump(exclude_none=True) == listing
    undated = owner.post(f"{path}/claims", data=fields | {"listing.statement_date": ""})
    assert "needs both statement_by and statement_date" in undated.text
