"""An unsaved draft, from data to certificate, in a real browser."""

import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect

import compliance
from tests.command import PASSPHRASE
from tests.web.browser import browsing, look, needs_chromium, press, save, serving, sign

pytestmark = needs_chromium


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    """Without the token, which drafts do not need."""
    with serving(tmp_path_factory.mktemp("workspace")) as printed:
        yield printed.partition("?")[0]


@pytest.fixture
def page(address):
    with browsing() as page:
        page.goto(address)
        yield page


def messy_spreadsheet(path):
    book = openpyxl.Workbook()
    book.active.append(["Sustained pressure report (synthetic)"])
    sheet = book.create_sheet("Results")
    for row in (["Bath 3"], [], ["Sample No.", "Temp.", "Hoop stress [MPa]", "Lasted", "Mode"]):
        sheet.append(row)
    for n, hours in enumerate([">250", "231:30", ">250", ">250", 262, ">250"], 1):
        sheet.append(
            [f"00{n}", 176 if n == 1 else None, "5,70", hours, None if ">" in str(hours) else "D"]
        )
    sheet.append(["Note: > means still on test"])
    sheet.merge_cells("B4:B9")
    book.save(path)
    return path


def test_from_a_messy_spreadsheet_to_a_certificate_that_verifies(page, keys, tmp_path):
    look(page, "start")
    page.get_by_label("Drop files here").set_input_files(messy_spreadsheet(tmp_path / "lab.xlsx"))
    press(page, "Read the data")
    page.get_by_label("Lasted").select_option("hours")
    press(page, "Continue to the claims")
    expect(page.locator("th.faulty")).to_contain_text("temperature has no unit")
    look(page, "data-error")
    page.get_by_label("Temp.").select_option("temperature_f")
    press(page, "Read again")
    expect(page.get_by_role("row", name="176 °F 5.7 MPa 231.5 ductile")).to_be_visible()
    look(page, "data")
    press(page, "Continue to the claims")

    press(page, "Claim this: The 1600 psi HDB at 73 °F")
    press(page, "Check the claims")
    expect(page.get_by_label("Material name")).to_be_focused()
    look(page, "claims")
    page.get_by_label("Material name").fill("Synthetic lot 7")
    press(page, "Check the claims")
    expect(page.locator(".verdict").first).to_contain_text("PASS")
    assert save(page, "Report (PDF)", tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")

    page.get_by_text("Certify this result").press("Enter")
    look(page, "verdict")
    sign(page, keys / "lab.p12", "Sign the certificate")
    look(page, "certificate")
    sign(page, keys / "qa.p12", "Sign the approval")
    pdf, trust = (
        save(page, "Download Synthetic-lot-7-certificate-approved.pdf", tmp_path / "a.pdf"),
        [keys / "lab.pem", keys / "qa.pem"],
    )
    assert compliance.verify(pdf, trust, require_approval=True).outcome == "pass"

    page.get_by_role("link", name="Verify or approve").click()
    look(page, "verify")
    page.get_by_label("drop the PDF").set_input_files(pdf)
    page.get_by_label("Signers that you trust").set_input_files(trust)
    press(page, "Verify")
    expect(page.locator(".verdict")).to_contain_text("replayed, and approved")
    look(page, "verified")


def test_markup_in_a_name_stays_text(page):
    markup = "</textarea>\"><b id=injected>x</b><script>document.title='run'</script>"
    rows = f"{markup[14:]}\t80\t825\t20\tslit\t{markup}\n"
    page.get_by_label("Or paste cells").fill(
        f"id\ttemperature_c\tstress_psi\thours\tstatus\tlot\n{rows}"
    )
    press(page, "Read the data")
    assert page.locator("#injected").count() == 0
    assert page.get_by_label("The pasted cells").input_value().endswith(rows)
    press(page, "Continue to the claims")
    page.get_by_label("Material name").fill(markup)
    page.get_by_label("Another claim").select_option("tn16.matrix")
    press(page, "Add it")
    expect(page.get_by_label("Material name")).to_have_value(markup)
    press(page, "Check the claims")
    expect(page.locator(".name")).to_have_text(markup)
    assert (page.locator("#injected").count(), page.title()) == (0, "Verdict · pipecert")


def test_the_plan_the_rules_and_a_new_key(page, address, tmp_path):
    press(page, "One that is incomplete")
    page.get_by_role("link", name="Verdict").click()
    expect(page.get_by_text("Add 1 specimen at 80 °C and 825 psi")).to_be_visible()
    look(page, "incomplete")
    page.get_by_role("link", name="Rules").click()
    look(page, "rule-sets")
    page.get_by_role("link", name="n755").click()
    expect(page.get_by_role("cell", name="430 psi")).to_be_visible()
    look(page, "rule-set")

    page.get_by_role("link", name="Make a key").click()
    look(page, "key")
    page.get_by_label("name").fill("Example QA")
    for label in ("Passphrase", "The same again"):
        page.get_by_label(label).fill(PASSPHRASE)
    assert len(zipfile.ZipFile(save(page, "Make and download", tmp_path / "k.zip")).namelist()) == 2
    page.goto(f"{address}work/gone/data")
    look(page, "trouble")
