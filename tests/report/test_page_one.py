"""Page one is one page, whatever the submission holds, and loses nothing."""

import pytest

from compliance.engine.run.assessment import evaluate
from compliance.loading import load_rules
from compliance.report.document.bundle import render_pdf
from compliance.report.document.html import Issue
from tests.build import HEADINGS, VALIDATION, submission
from tests.command import pdf_text

LONG = "a bath fault that the technician described at great length, " * 5


def certificate(path, claims, exclusions, paper, reason):
    rows = [(f"V{i}", 80, 830, 250, "running", "") for i in range(6)]
    rows += [(f"X{i}", 80, 830, 12, "stopped", f"{reason} {i}.") for i in range(exclusions)]
    rows += [("S1", 80, 830, 120, "slit", "inclusion")]
    made = submission(
        [{**VALIDATION, "id": f"claim-{i}"} for i in range(claims)],
        rows,
        f"id,{HEADINGS},excluded",
        material={"name": "Synthetic", "designation": "PE4710"},
        deviations=[{"specimens": ["S1"], "reason": "Metal inclusion", "accepted_by": "QA"}],
    )
    issue = Issue("PC-1", "2026-01-01", "Example Laboratory")
    rules = load_rules()
    path.write_bytes(render_pdf(evaluate(made, rules), made, rules, paper, issue).data)


@pytest.mark.parametrize(
    ("claims", "exclusions", "paper", "reason"),
    [(12, 10, "letter", "cap leak"), (14, 25, "a4", LONG)],
    ids=["crowded", "overflowing"],
)
def test_overflow_is_counted_there_and_listed_after(tmp_path, claims, exclusions, paper, reason):
    certificate(path := tmp_path / "c.pdf", claims, exclusions, paper, reason)
    first, rest = pdf_text(path, "-l", 1, "-raw"), pdf_text(path, "-f", 2, "-raw")
    wanted = ["Deviation that decides the verdict", "Metal inclusion"]
    wanted += [f"{exclusions} excluded."]
    wanted += ["Only as declared", "designation PE4710", "Each finding says which"]
    assert [each for each in wanted if each not in first] == []
    assert rest.startswith("Continued from page one")
    listing = rest.partition("claim-0:")[0]
    assert all(f"X{i}:" in listing for i in range(exclusions))
