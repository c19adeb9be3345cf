from playwright.sync_api import expect

from tests.web.browser import browsing, look, needs_chromium, press, serving
from tests.web.visits import SIX, document

TABLE = "Próba ciśnieniowa\n" + SIX.replace("status", "status,notes").replace(
    "250,running", "250,trwa,hose swapped on Sunday"
)


@needs_chromium
def test_mapping_a_word_and_answering_a_query(tmp_path):
    (tmp_path / "s.csv").write_text(TABLE, encoding="utf-8")
    (tmp_path / "s.yaml").write_text(document())
    with serving(tmp_path / "workspace") as address, browsing() as page:
        page.goto(address)
        page.locator("input[type=file]").first.set_input_files(
            [tmp_path / "s.csv", tmp_path / "s.yaml"]
        )
        with page.expect_navigation():
            page.locator("form:has(input[type=file]) button.primary").first.press("Enter")
        page.get_by_label("“trwa” means").select_option("running")
        look(page, "status-words")
        press(page, "Read again")
        page.get_by_label("Answer to remark").fill("The pressure held throughout")
        page.get_by_label("Answered by").fill("Laboratory manager")
        look(page, "queries")
        press(page, "Record the answers")
        page.get_by_role("link", name="Verdict").click()
        expect(page.locator(".verdict")).to_contain_text("Queries: 1 open, 1 answered")
        look(page, "verdict-with-queries")
