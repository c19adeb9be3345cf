import json
import re
from xml.etree import ElementTree

import pytest
from pyhanko.pdf_utils.reader import PdfFileReader

import compliance
from compliance.report.document.html import render_html
from compliance.report.document.pdf import html_to_pdf
from compliance.report.terminal import junit
from compliance.report.terminal.results import render_text
from compliance.report.text.escape import as_csv
from tests.build import HEADINGS, VALIDATION, edited_rules, judge
from tests.command import EXAMPLES, PASSPHRASE, pdf_text, tool

MARKUP = '<img src="x"><b>{{ 7 * 7 }}</b>\x1b[2J'


@pytest.fixture(scope="module")
def marked_up():
    rows = [(80, 825, 150, "slit", MARKUP, MARKUP, ""), (80, 825, 150, "slit", "A", "", MARKUP)]
    return judge(
        {**VALIDATION, "id": MARKUP}, rows, f"{HEADINGS},id,lot,excluded", material={"name": MARKUP}
    )


def test_users_text_stays_text(marked_up):
    html = render_html(marked_up)
    assert "<img" not in html
    assert "&lt;b&gt;{{ 7 * 7 }}" in html
    assert "\x1b" not in html + render_text(marked_up)
    assert (
        ElementTree.fromstring(junit.suite("s", marked_up))
        .find("testcase")
        .get("name")
        .startswith("<img")
    )


def test_no_text_is_a_formula_in_csv():
    assert as_csv([["=1+1", "+1", "-1", " @x", "ok", -1]]) == "'=1+1,'+1,'-1,' @x,ok,-1\n"


def test_the_terminal_leads_with_the_verdict_and_the_next_step():
    lines = render_text(compliance.check(EXAMPLES / "incomplete" / "submission.yaml")).split("\n")
    assert lines[0].startswith("INCOMPLETE")
    assert "V6 was at 817.2 psi" in lines[3]
    assert "Next: To finish sooner" in lines[4]
    assert any("Next: Keep V1" in line for line in lines[5:10])


def test_other_rules_are_prominent(tmp_path):
    result = judge(
        VALIDATION, [], rules=edited_rules(tmp_path, "tr3", 'version: "3"', 'version: "30"')
    )
    assert "Not the built-in rules: tr3 version 30" in render_text(result).split("\n")[1]
    assert "Not the built-in rules" in render_html(result).partition('<table class="claims">')[0]


def test_a_report_is_plainly_not_a_certificate_and_has_the_plan(tmp_path):
    compliance.write_report(
        EXAMPLES / "incomplete" / "submission.yaml", tmp_path / "r.pdf", paper="a4"
    )
    first = pdf_text(tmp_path / "r.pdf", "-l", 1)
    assert "not a certificate" in first
    assert "Add 1 specimen at 80 °C and 825 psi" in first
    assert "(A4)" in tool("pdfinfo", tmp_path / "r.pdf")


@pytest.fixture(scope="module")
def pe4710(keys):
    path = keys / "pe4710.pdf"
    source = EXAMPLES / "pe4710" / "submission.yaml"
    return path, compliance.certify(source, path, key=keys / "lab.p12", passphrase=PASSPHRASE)


def test_page_one(pe4710):
    path, result = pe4710
    first = pdf_text(path, "-l", 1, "-raw")
    wanted = ["Synthetic PE4710 black", "Example Laboratory", "not a listing", "Awaiting approval"]
    wanted += [
        "extrusion",
        "and 1 excluded",
        "leak at the end cap",
        "3 lots: L1, L2",
        "Tested from",
    ]
    wanted += ["Tightest margin", "Only as declared", "not confirmed against the standard"]
    assert "specimen-count" not in first
    assert pdf_text(path, "-f", 2, "-l", 2, "-raw").startswith(result.claims[0].id)
    assert [
        text
        for text in [*wanted, *(claim.statement for claim in result.claims)]
        if text not in first
    ] == []


def test_every_page_has_its_number_and_the_id(pe4710):
    pages = tool("pdftotext", pe4710[0], "-").split("\f")[:-1]
    ids = {re.search(r"Certificate (PC-\S+)", page)[1] for page in pages}
    assert len(ids) == 1
    assert len(pages) <= 8
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))


def test_all_findings_regressions_and_specimens_are_printed(pe4710):
    path, result = pe4710
    text = pdf_text(path, "-raw")
    wanted = [each.rule for claim in result.claims for each in claim.findings]
    wanted += [*(s.id for s in result.specimens), "Pressure (psig)", "Wall (in)"]
    wanted += [
        "Standard error",
        "Residual (log h)",
        "Distribution of points",
        "lot L1",
        "at 438,000 h",
        "leak at the end cap",
    ]
    assert [each for each in wanted if each.replace(" ", "") not in text.replace(" ", "")] == []
    assert (
        len(tool("pdfimages", "-list", path).splitlines()) == 2
    )  # Only its headings: all is vector.


def test_the_structure_that_pdf_a_3b_needs(approved):
    with approved.open("rb") as file:
        root = PdfFileReader(file).root
        assert re.search(rb'part="3"|part>3<', root["/Metadata"].data)
        assert root["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
        files = [each.get_object() for each in root["/AF"]]
        assert all("/AFRelationship" in each for each in files)
        assert len({each["/UF"] for each in files}) == len(files)
    fonts = tool("pdffonts", approved).splitlines()[2:]
    assert fonts
    assert all("Pipecert-Sans" in line and line.split()[-5] == "yes" for line in fonts)


def test_the_attachments_are_the_files_themselves(certificate, tmp_path):
    tool("pdfdetach", "-saveall", "-o", tmp_path, certificate)
    for name in ("submission.yaml", "specimens.csv"):
        assert (tmp_path / name).read_bytes() == (EXAMPLES / "passing" / name).read_bytes()
    assert (tmp_path / "rules-tr3.yaml").read_bytes() == (
        EXAMPLES.parent / "rules" / "tr3.yaml"
    ).read_bytes()
    assert json.loads((tmp_path / "result.json").read_bytes())["outcome"] == "pass"


def test_only_bundled_assets_are_fetched(tmp_path):
    (tmp_path / "a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    with pytest.raises(RuntimeError, match="not a bundled asset"):
        html_to_pdf(f'<img src="{(tmp_path / "a.svg").as_uri()}">')
