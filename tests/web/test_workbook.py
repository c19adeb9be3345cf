"""The workbook on a project's page, from month to month."""

from datetime import timedelta

import pytest

import compliance
from compliance.changes.records import compare_records
from compliance.workspace.project import Workspace
from tests.starter.programme.technician import Book, Technician
from tests.web.test_projects import upload
from tests.web.visits import HEAD, SIX, SLIT, hidden, project, result, signed

FIVE = SIX.rpartition("V5")[0]


def downloaded(client, path, **query):
    answer = client.get(f"{path}/download/workbook.xlsx", params=query)
    assert answer.status_code == 200
    return Book(answer.content)


def ids(client, path):
    return sorted(each["id"] for each in result(client, path)["specimens"])


def test_a_technician_keeps_it_from_an_empty_project_to_a_certificate(owner, keys, tmp_path):
    form = {"material.name": "Synthetic PE4710", "goal.designation": "PE4710"}
    page = owner.post("/projects", data=form)
    path, technician = page.url.path, Technician()
    assert f'primary" href="{path}/download/workbook.xlsx"' in page.text
    revision = hidden(owner.get(f"{path}/claims"), "revision")
    owner.post(f"{path}/claims", data=form | {"material.pent": "2500 h", "revision": revision})
    (saved,) = Workspace(tmp_path / "workspace").projects()
    for visit, days in enumerate([30, 31, 60, 92, 120, 91, 92, 90, 90]):
        before, book = saved.draft().submission(), downloaded(owner, path, dr=11)
        # At first there are too few stations, so some rows wait for the next schedule.
        technician.start(book, most=len(book.rows("planned")) - 3 if visit == 0 else None)
        technician.come_back(book, days, downtime=3.25 * (visit in (1, 3)))
        if visit == 0:
            book.enter(next(iter(book.rows("planned"))), wall_in=0.2213, Station=14)
            book.enter("N1", Station=3, notes="OK")
        files = {"Synthetic-PE4710-workbook.xlsx": book.saved()}
        assert "No record was lost or rewritten" in upload(owner, path, files).text
        after, found = saved.draft().submission(), result(owner, path)
        assert compare_records(before, after).flags == ()
        assert (found["queries"], found["warnings"], len(found["files"])) == ([], [], 2)
        assert ids(owner, path) == sorted(technician.tests)
        if found["outcome"] == "pass":
            break
    signed(owner, f"{path}/verdict", keys / "lab.p12", seen=hidden(owner.get(path), "seen"))
    (certificate,) = saved.folder.glob("certificates/*.pdf")
    verified = compliance.verify(certificate, keys / "lab.pem")
    assert (verified.outcome, verified.result.outcome) == ("pass", "pass")
    assert (verified.result.queries, verified.result.warnings) == ((), ())
    assert downloaded(owner, path).rows()["N1"]["Station"] == 3


def test_it_replaces_every_file_that_it_came_from_and_their_options(owner):
    table = FIVE.replace("hours", "Lasted")
    path = project(owner, table, specimens={"file": "s.csv", "columns": {"hours": "Lasted"}})
    upload(owner, path, {"rig 2.csv": HEAD + "X1,80,825,20,failed\n"}, replaces="+")
    owner.post(f"{path}/exclusions", data={"specimen.0": "X1", "reason": "Cap leaked"})
    before, book = result(owner, path), downloaded(owner, path)
    upload(owner, path, {"rig 3.csv": HEAD + "Y1,80,825,30,running\n"}, replaces="+")
    answer = upload(owner, path, {"book.xlsx": book.saved()})
    assert ("No record was lost" in answer.text, "0 new specimens" in answer.text) == (True, True)
    after = result(owner, path)
    assert [each["name"].rpartition("/")[2] for each in after["files"][1:]] == [
        "book.xlsx",
        "rig 3.csv",
    ]
    assert [(s["id"], s["excluded"]) for s in after["specimens"]] == [
        *((s["id"], s["excluded"]) for s in before["specimens"]),
        ("Y1", None),
    ]


def test_a_workbook_with_a_wrong_cell_is_replaced_by_its_correction(owner):
    path = project(owner, FIVE)
    book = downloaded(owner, path)
    book.enter("N1", status="running")
    assert "is empty" in upload(owner, path, {"book.xlsx": book.saved()}).text
    book.enter("N1", stress_psi=831.4, hours=12.5)
    assert "No record was lost" in upload(owner, path, {"book (2).xlsx": book.saved()}).text
    assert ids(owner, path) == ["N1", "V0", "V1", "V2", "V3", "V4"]


def test_a_row_that_is_deleted_from_it_has_vanished(owner):
    path = project(owner, FIVE + SLIT)
    book = downloaded(owner, path)
    book.sheet.delete_rows(7)
    assert "X1 has vanished" in upload(owner, path, {"book.xlsx": book.saved()}).text


@pytest.mark.parametrize(
    ("table", "name", "words"),
    [(FIVE.replace("V", "W"), "Lot 7", "shares no specimen"), (FIVE, "Lot 8", "was written for")],
)
def test_another_projects_workbook_is_asked_about(owner, table, name, words):
    path, other = project(owner, FIVE), project(owner, table, material={"name": name})
    before, files = result(owner, path), {"book.xlsx": downloaded(owner, other).saved()}
    asked = upload(owner, path, files)
    assert (asked.status_code, words in asked.text, result(owner, path)) == (422, True, before)
    upload(owner, path, files, replaces=before["files"][1]["name"])
    assert [each["name"][-9:] for each in result(owner, path)["files"][1:]] == ["book.xlsx"]
    assert ids(owner, path) == ids(owner, other)


def test_a_file_of_the_same_name_and_other_ids_is_asked_about(owner):
    path, files = project(owner), {"s.csv": HEAD + SLIT}
    asked = upload(owner, path, files)
    assert (asked.status_code, "none of its specimens" in asked.text) == (422, True)
    upload(owner, path, files, replaces="+")
    assert len(ids(owner, path)) == 7


def test_an_older_workbook_is_asked_about(owner):
    path, technician = project(owner, FIVE), Technician()
    technician.start(first := downloaded(owner, path))
    upload(owner, path, {"book.xlsx": first.saved()})
    second = downloaded(owner, path)
    second.as_of.value = technician.now + timedelta(days=3)
    upload(owner, path, {"book.xlsx": second.saved()})
    before, asked = result(owner, path), upload(owner, path, {"book.xlsx": first.saved()})
    assert ("is an older workbook" in asked.text, result(owner, path)) == (True, before)


def test_a_wrong_cell_shows_the_specimens_and_not_the_printed_sheet(owner):
    path = project(owner, FIVE)
    book = downloaded(owner, path)
    book.enter("N1", status="running")
    page = upload(owner, path, {"book.xlsx": book.saved()}).text
    assert ("target_stress_psi" in page, "Pressure set" in page) == (True, False)
