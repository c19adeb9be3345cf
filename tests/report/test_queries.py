"""Every view shows the queries, and none lets them crowd out a claim."""

import pytest

from compliance.engine.run.assessment import evaluate
from compliance.loading import load_rules
from compliance.report.document.bundle import render_pdf
from compliance.report.document.html import Issue, render_html
from compliance.report.terminal import junit
from compliance.report.terminal.results import render_text
from tests.build import HEADINGS, VALIDATION, submission
from tests.command import pdf_text


def with_queries(count, claims=1):
    rows = [
        (f"V{n}", 80, 830, 250, "running", f"<i>Moved</i> to station {n}") for n in range(count)
    ]
    listed = [{**VALIDATION, "id": f"claim-{n}"} for n in range(claims)]
    id = submission(listed, rows, f"id,{HEADINGS},notes").queries[0].id
    answers = [
        {"query": id, "answer": "The pressure held", "by": "Laboratory manager"},
        {"query": "remark-000000", "answer": "Long settled", "by": "QA"},
    ]
    made = submission(listed, rows, f"id,{HEADINGS},notes", answers=answers)
    return made, evaluate(made, load_rules())


@pytest.mark.parametrize("render", [render_text, render_html, lambda each: junit.suite("s", each)])
def test_a_view_gives_each_query_once_with_its_id_and_answer(render):
    result = with_queries(6)[1]
    text = render(result)
    wanted = [*(each.id for each in result.queries), "The pressure held", "Laboratory manager"]
    assert [each for each in (*wanted, "Long settled") if each not in text] == []
    assert text.count("to station 5") == 1


def test_the_terminal_says_how_to_answer():
    result = with_queries(6)[1]
    assert f"answers: [{{query: {result.open_queries[0].id}, answer:" in render_text(result)


def test_forty_queries_leave_the_figures_on_page_one(tmp_path):
    made, result = with_queries(40, claims=6)
    issue = Issue("PC-1", "2026-01-01", "Example Laboratory")
    (path := tmp_path / "c.pdf").write_bytes(
        render_pdf(result, made, load_rules(), "letter", issue).data
    )
    first, rest = pdf_text(path, "-l", 1, "-raw"), pdf_text(path, "-f", 2, "-raw")
    assert "Queries: 39 open, 1 answered" in first
    assert first.count(result.claims[0].figures[0].label) == 6
    assert all(each.id in rest for each in result.queries)
    assert ("<i>Moved</i>" in rest, "Answered by Laboratory manager" in rest) == (True, True)


def test_a_remark_that_no_font_can_show_does_not_stop_a_certificate(tmp_path):
    rows = [(f"V{n}", 80, 830, 250, "running", "see \U00016a40") for n in range(6)]
    made = submission([VALIDATION], rows, f"id,{HEADINGS},notes")
    issue = Issue("PC-1", "2026-01-01", "Example Laboratory")
    pdf = render_pdf(evaluate(made, load_rules()), made, load_rules(), "letter", issue)
    (path := tmp_path / "c.pdf").write_bytes(pdf.data)
    assert (pdf.missing, "[U+16A40]" in pdf_text(path, "-l", 1)) == ((), True)
