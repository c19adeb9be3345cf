import io
import zipfile
from urllib.parse import unquote

import pytest

import compliance
from tests.command import PASSPHRASE
from tests.web.programme import rows, workbook
from tests.web.visits import HEAD, SIX, SLIT, attached, document, draft, hidden, result, signed


@pytest.mark.parametrize(("answer", "outcome"), [("use", "fail"), ("discard", "pass")])
def test_a_file_that_the_submission_does_not_name_is_a_question(owner, keys, answer, outcome):
    work = draft(owner, {"s.yaml": document(), "s.csv": SIX, "more.csv": HEAD + SLIT})
    for refused in (
        owner.get(f"{work}/verdict"),
        owner.get(f"{work}/download/report.html"),
        owner.post(f"{work}/save"),
        signed(owner, f"{work}/verdict", keys / "lab.p12"),
    ):
        assert (refused.status_code, "does not name it" in refused.text) == (422, True)
    owner.post(f"{work}/data", data={answer: "0"})
    assert result(owner, work)["outcome"] == outcome


def test_a_signature_is_bound_to_what_was_shown(owner, keys):
    work = draft(owner, {"s.yaml": document(), "s.csv": SIX})
    seen = hidden(owner.get(f"{work}/verdict"), "seen")
    owner.post(f"{work}/data", files=attached({"s.csv": SIX.replace("251", "261")}))
    refused = signed(owner, f"{work}/verdict", keys / "lab.p12", seen=seen)
    assert (refused.status_code, "Nothing was signed" in refused.text) == (409, True)
    again = signed(owner, f"{work}/verdict", keys / "lab.p12", seen=hidden(refused, "seen"))
    assert again.url.path.startswith("/certificate/")


def test_an_edit_keeps_the_goal_the_exclusions_and_the_deviations(owner):
    exclusion = {"specimens": ["X1"], "reason": "Inclusion"}
    text = document(
        goal="PE3608", exclusions=[exclusion], deviations=[exclusion | {"accepted_by": "QA"}]
    )
    work = draft(owner, {"s.yaml": text, "s.csv": SIX + SLIT})
    owner.post(f"{work}/claims", data={"material.name": "Renamed"})
    found = result(owner, work)
    assert (found["material"]["name"], found["goal"]["designation"]) == ("Renamed", "PE3608")
    assert (found["specimens"][-1]["excluded"], len(found["deviations"])) == ("Inclusion", 1)


def test_an_excluded_slit_needs_a_deviation(owner):
    work = draft(owner, {"s.yaml": document(), "s.csv": SIX + SLIT})
    form = {"specimen.6": "X1", "reason": "Metal inclusion"}
    for fields, status, outcome in (
        ({"action": "exclude", "reason": " "}, 422, "fail"),
        ({"action": "exclude"}, 200, "incomplete"),
        ({"action": "deviation"}, 422, "incomplete"),
        ({"action": "deviation", "accepted_by": "QA"}, 200, "pass"),
        ({"action": "unaccept X1"}, 200, "incomplete"),
        ({"action": "restore X1"}, 200, "fail"),
    ):
        answer = owner.post(f"{work}/exclusions", data=form | fields)
        assert (answer.status_code, result(owner, work)["outcome"]) == (status, outcome), fields


@pytest.mark.parametrize("name", ["s.csv", "../Prüfung (1).csv"])
@pytest.mark.parametrize("download", ["submission.zip", "report.pdf"])
def test_a_download_with_data_opens_as_the_same_draft(owner, download, name):
    work = draft(owner, {"s.yaml": document(name), name.removeprefix("../"): SIX + SLIT})
    answer = owner.get(f"{work}/download/{download}")
    assert answer.headers["content-disposition"].endswith(f"Lot-7-{download}")
    again = result(owner, draft(owner, {download: answer.content}))
    assert (again["outcome"], len(again["specimens"])) == ("fail", 7)


@pytest.mark.parametrize("download", ["result.json", "report.html"])
@pytest.mark.parametrize("table", [SIX, SIX.rpartition("V5")[0]], ids=["pass", "incomplete"])
def test_a_download_without_data_opens_as_a_record_that_cannot_be_signed(owner, download, table):
    work = draft(owner, {"s.yaml": document(), "s.csv": table})
    data = owner.get(f"{work}/download/{download}").content
    text = owner.post("/", files=attached({download: data})).text
    assert ("not checked again" in text, "Lot 7" in text, "<form" in text) == (True, True, False)


def test_the_sheet_of_specimens_to_test_opens_and_asks_for_their_hours(owner):
    work = draft(owner, {"s.yaml": document(), "s.csv": SIX.rpartition("V5")[0]})
    sheet = owner.get(f"{work}/download/to-test.xlsx").content
    answer = owner.post("/", files=attached({"to-test.xlsx": sheet}))
    assert (answer.status_code, "N1" in answer.text) == (200, True)


def test_a_keys_zip_signs_and_a_certificate_opens_with_its_timestamps(
    owner, keys, tmp_path, service
):
    made = owner.post(
        "/key", data={"name": "Zoë QA", "passphrase": PASSPHRASE, "again": PASSPHRASE}
    )
    assert unquote(made.headers["content-disposition"]).endswith("Zoë-QA-key.zip")
    (key := tmp_path / "key.zip").write_bytes(made.content)
    assert "is a key" in owner.post("/", files=attached({"key.zip": made.content})).text
    work = draft(owner, {"s.yaml": document(), "s.csv": SIX})
    page = signed(owner, f"{work}/verdict", key, timestamp=service.url).url.path
    opened = owner.post("/", files=attached({"c.pdf": owner.get(f"{page}/download").content}))
    assert "Sign the approval" not in opened.text
    assert result(owner, owner.post(f"{opened.url.path}/open").url.path[:-5])["outcome"] == "pass"
    page = owner.post(f"{opened.url.path}/trust", files={"trust": ("key.zip", made.content)})
    page = signed(
        owner, page.url.path, keys / "qa.p12", role="QA", meaning="Seen", timestamp=service.url
    )
    (pdf := tmp_path / "a.pdf").write_bytes(owner.get(f"{page.url.path}/download").content)
    assert [bool(each.timestamp) for each in compliance.verify(pdf).signatures] == [True, True]


def test_files_that_cannot_be_opened_say_why(owner):
    with zipfile.ZipFile(big := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("s.csv", bytes(51_000_000))
    for name, data, words in (
        ("big.zip", big.getvalue(), "larger than the limit"),
        ("cut.zip", big.getvalue()[:200], "is damaged"),
        ("scan.pdf", b"%PDF-1.7 nothing", "cannot be read"),
    ):
        answer = owner.post("/", files=attached({name: data}))
        assert (answer.status_code, words in answer.text) == (422, True), name


def test_a_sheet_that_a_choice_leaves_unread_is_named(owner):
    source = {"file": "b.xlsx", "sheet": "Ambient", "columns": {"hours": "Lasted"}}
    work = draft(owner, {"s.yaml": document(source), "b.xlsx": workbook(rows(3))})
    for step in ("data", "verdict"):
        assert "sheet Hot bath seems to hold specimens" in owner.get(f"{work}/{step}").text


def test_suggestions_are_in_the_datas_units_and_by_the_standard_method(owner):
    work = draft(owner, {"s.csv": SIX.replace("psi", "mpa").replace("825", "5.7")})
    text = owner.post(f"{work}/claims", data={"material.name": "M", "action": "accept all"}).text
    assert "HDB at 60 °C is validated (standard method)" in text
    assert '.hdb" value="11.032 MPa"' in text
    assert result(owner, work)["outcome"] == "pass"


def test_a_rule_set_shows_its_outlines(owner):
    assert 'aria-label="Outline of tr3.validation' in owner.get("/rules/tr3").text
