"""The checklist for a listing is printed as given, and asked only of those who seek a listing."""

import io
import shutil

import openpyxl
import pytest
import yaml

import compliance
from compliance.report.document.html import render_html
from compliance.report.text import checklist
from tests.build import HEADINGS, VALIDATION, judge
from tests.command import EXAMPLES, pdf_text, pipecert

SIX = [(80, 830, 250, "running", "2026-03-01 08:00")] * 6
FULL = {
    "material": {
        "name": "Synthetic",
        "compound": "SR-100 with black masterbatch",
        "process": "either",
        "formulation": "modified",
        "parent": "SR-90",
        "change": "Another antioxidant",
    },
    "laboratory": {
        "name": "Example Laboratory",
        "address": "1 Bath Road\nExampleton\n",
        "technician": "Senior technician",
        "test_start": "2024-01-08",
        "test_end": "2026-03-27",
    },
    "listing": {
        "owner": "Example Resins",
        "address": "2 Reactor Way, Exampleton",
        "contact": "listings@example.com",
        "request": "Special case",
        "statement_by": "Laboratory manager",
        "statement_date": "2026-04-02",
    },
}


def judged(**sections):
    return judge(VALIDATION, SIX, f"{HEADINGS},started", **sections)


def empty(result):
    return [each.key for each in checklist.empty(result)]


def test_no_one_else_is_asked_for_it():
    result = judged(laboratory=FULL["laboratory"])
    page = render_html(result)
    assert "1 Bath Road, Exampleton" in page
    assert not any(word in page for word in ("Checklist", "Empty", "Stress Board"))
    assert checklist.lines(result) == []


def test_the_empty_items_are_listed_and_change_no_verdict():
    result = judged(listing={"owner": "Example Resins", "contact": " "})
    assert (result.outcome, result.warnings) == ("pass", judged().warnings)
    assert len(empty(result)) == 12
    assert "listing.contact" in empty(result)
    assert all(key in checklist.lines(result)[0] for key in empty(result))
    assert "rest of the checklist was not available to us" in render_html(result)


def test_only_a_modified_formulation_needs_a_parent():
    material = {key: FULL["material"][key] for key in ("name", "compound", "process")}
    new, modified = (
        judged(**FULL | {"material": material | {"formulation": each}})
        for each in ("new", "modified")
    )
    assert (empty(new), empty(modified)) == ([], ["material.parent", "material.change"])


def test_the_statement_is_never_supplied_from_other_names():
    listing = {key: text for key, text in FULL["listing"].items() if "statement" not in key}
    result = judged(**FULL | {"listing": listing})
    assert empty(result) == ["listing.statement_by"]
    assert "signed a statement" not in render_html(result)


@pytest.mark.parametrize(
    ("day", "laboratory", "outdated"),
    [
        ("2026-03-10", {"name": "Lab"}, True),  # The specimens ran until 11 March.
        ("2026-03-11", {"name": "Lab"}, False),
        ("2026-03-11", FULL["laboratory"], True),
    ],
)
def test_a_statement_does_not_cover_later_tests(day, laboratory, outdated):
    result = judged(laboratory=laboratory, listing={"statement_by": "QA", "statement_date": day})
    page = render_html(result)
    assert f"The submission says that QA signed a statement on {day}" in page
    assert ("cannot cover all of these data" in page) == outdated
    assert ("older than the data" in checklist.lines(result)[0]) == outdated


@pytest.mark.parametrize(
    ("listing", "words"),
    [
        ({"statement_by": "QA"}, "needs both"),
        ({"statement_date": "2026-04-02"}, "needs both"),
        ({"statement_by": "QA", "statement_date": "soon"}, "Write it as 2026-01-31"),
        ({"request": "urgent"}, "routine"),
    ],
)
def test_bad_items_are_refused(listing, words):
    with pytest.raises(compliance.InputError, match=words):
        judged(listing=listing)


def test_a_full_checklist_leaves_the_figures_on_page_one(tmp_path):
    folder = shutil.copytree(EXAMPLES / "pe4710", tmp_path / "example")
    document = yaml.safe_load((path := folder / "submission.yaml").read_text("utf-8"))
    document |= FULL | {"material": FULL["material"] | document["material"]}
    document["material"]["process"] = FULL["material"]["process"]
    document["material"]["change"] = "Another antioxidant, at a higher level. " * 20
    path.write_text(yaml.safe_dump(document))
    result = compliance.write_report(path, out := tmp_path / "report.pdf")
    first, rest = pdf_text(out, "-l", 1, "-raw"), pdf_text(out, "-f", 2, "-raw")
    assert "Tightest margin" in first
    assert all(each.label in first for claim in result.claims for each in claim.figures[:1])
    wanted = ["SR-90", "1 Bath Road", "2 Reactor Way", "special case", "extrusion or moulding"]
    assert [each for each in [*wanted, "Laboratory manager"] if each not in rest] == []


def test_the_starter_workbook_takes_every_item(tmp_path):
    pipecert("init", path := tmp_path / "new.xlsx")
    book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()))
    for key, value, _ in book["Submission"].iter_rows(min_row=2):
        section, _, name = key.value.partition(".")
        value.value = FULL.get(section, {}).get(name, value.value)
    book.save(path)
    assert checklist.items(compliance.check(path)) == checklist.items(judged(**FULL))
