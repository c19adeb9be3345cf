import re
import shlex
import shutil

import pytest

from tests.command import EXAMPLES, ROOT, pipecert

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "sh")], ids=lambda page: page.name)
def test_the_commands_run_and_print_what_is_shown(page, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    printed = ""
    for line in "".join(blocks(page, "sh")).splitlines():
        run = pipecert(*shlex.split(line, comments=True)[1:], cwd=tmp_path)
        assert run.returncode == int(line.partition("# exits ")[2] or 0), (line, run.stderr)
        printed += run.stdout
    assert all(shown in printed for shown in blocks(page, "text"))


@pytest.mark.parametrize(
    ("command", "name"), [("reference", "rule-reference"), ("measures", "measures")]
)
def test_generated_pages_are_current(command, name):
    assert (ROOT / "docs" / f"{name}.md").read_text("utf-8") == pipecert("rules", command).stdout, (
        "run: make docs"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r'(?:\]\(|src=")(?!http)([^)#"]+)', page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_worked_example_quotes_the_files_that_are_tested():
    files = "".join(path.read_text("utf-8") for path in (EXAMPLES / "company-rules").iterdir())
    quoted = blocks(ROOT / "docs" / "writing-rules.md", "yaml")
    assert len(quoted) == 6
    assert [block for block in quoted if block not in files] == []
