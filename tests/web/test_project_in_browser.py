"""Eighteen months of one compound, in a real browser."""

from playwright.sync_api import expect

import compliance
from tests.web.browser import browsing, look, needs_chromium, press, save, serving, sign
from tests.web.programme import rows, workbook

pytestmark = needs_chromium
NAME = "Synthetic black 4710"


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).first.click()


def upload(page, month, folder):
    (path := folder / f"Bath log (month {month}).xlsx").write_bytes(workbook(rows(month)))
    page.get_by_label("Drop this month’s workbook").set_input_files(path)
    press(page, "Upload it")


def test_from_a_goal_to_an_approved_certificate(keys, tmp_path):
    workspace = tmp_path / "workspace"
    with browsing() as page:
        with serving(workspace) as address:
            page.goto(address)
            page.get_by_label("Compound").fill(NAME)
            page.get_by_label("Goal").select_option("PE4710")
            press(page, "Start the project")
            expect(page.get_by_role("heading", name="Schedule")).to_be_visible()
            look(page, "project-new")
            upload(page, 3, tmp_path)
            expect(page.get_by_role("alert")).to_contain_text("Choose its meaning above the column")
            page.get_by_label("Lasted").select_option("hours")
            look(page, "project-columns")
            press(page, "Continue to what changed")
            expect(page.get_by_text("New specimens: 32")).to_be_visible()
            follow(page, "Specimens")
            page.get_by_label("L1", exact=True).check()
            page.get_by_label("Reason").fill("The end cap leaked")
            press(page, "Exclude them")
            table = page.get_by_role("region", name="Specimens", exact=True)
            expect(table.locator("tr.excluded")).to_contain_text("Hot bath")
            assert table.evaluate("table => table.scrollWidth <= table.clientWidth")
            look(page, "project-specimens")

        with serving(workspace) as address:
            page.goto(address.partition("?")[0])
            assert NAME not in page.content()
            look(page, "locked")
            page.goto(address)
            expect(page.get_by_role("row", name=NAME)).to_contain_text("On track")
            expect(page.get_by_role("row", name=NAME)).to_contain_text("About 20")
            look(page, "projects")
            follow(page, NAME)
            upload(page, 9, tmp_path)
            expect(page.get_by_text("No record was lost or rewritten")).to_be_visible()
            look(page, "changes")
            follow(page, "See the outlook")
            look(page, "project")
            page.get_by_role("region", name="The lines so far").locator(".named").last.hover()
            expect(page.locator("#pointed")).to_contain_text("S")

        with serving(workspace) as address:
            page.goto(address)
            follow(page, NAME)
            upload(page, 18, tmp_path)
            follow(page, "Material and claims")
            page.get_by_text("More about the material").click()
            page.get_by_label("PENT").fill("2500 h")
            look(page, "project-claims")
            press(page, "Check the claims")
            expect(page.locator(".verdict")).to_contain_text("PASS")
            page.get_by_text("Certify this result").click()
            look(page, "project-passed")
            sign(page, keys / "lab.p12", "Sign the certificate")
            reason, key = page.get_by_text("end cap leaked").last, page.get_by_label("Key file")
            assert reason.bounding_box()["y"] < key.bounding_box()["y"]
            look(page, "approval")
            sign(page, keys / "qa.p12", "Sign the approval")
            pdf = save(page, "Download Synthetic-black-4710-certificate", tmp_path / "a.pdf")
            follow(page, "Home")
            expect(page.get_by_role("row", name=NAME)).to_contain_text("certified and approved")

    found = compliance.verify(pdf, [keys / "lab.pem", keys / "qa.pem"], require_approval=True)
    assert found.outcome == "pass"
    assert [s.id for s in found.result.specimens if s.excluded] == ["L1"]
    (folder,) = workspace.iterdir()
    assert len(list(folder.glob("uploads/*/*.xlsx"))) == 3
    assert compliance.check(folder / "submission.yaml").files == found.result.files
