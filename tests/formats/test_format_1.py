"""Files saved by the first release. Every later version must open them; never regenerate them."""

import json
from pathlib import Path

import pytest

import compliance
from tests.command import pipecert

SAVED = Path(__file__).parent / "1"
CHECKS = SAVED / "checks"


def test_the_certificate_verifies_and_replays():
    trust = [SAVED / "lab.pem", SAVED / "qa.pem"]
    found = compliance.verify(SAVED / "approved.pdf", trust, require_approval=True)
    assert (found.intact, found.trusted, found.approved, found.replayed) == (True,) * 4
    assert found.result.material.name == "Synthetic PE4710 black"


@pytest.mark.parametrize("name", ["submission.yaml", "submission.xlsx"])
def test_a_submission_with_its_rule_set_and_confirmation(name):
    result = compliance.check(SAVED / name, SAVED / "rules")
    assert (result.outcome, len(result.specimens), result.warnings) == ("pass", 6, ())
    claim = result.claims[0]
    assert (claim.check, claim.values) == ("company.lot_release", {"log_average_hours": 250})
    assert [each.confirmation.by for each in claim.references if each.confirmation] == ["QA"]


def test_a_result_opens_whole():
    text = (SAVED / "result.json").read_text("utf-8")
    opened = compliance.Result.model_validate_json(text)
    assert opened.model_dump(mode="json", exclude_unset=True) == json.loads(text)


@pytest.mark.parametrize("path", sorted(CHECKS.glob("*.pdf")), ids=lambda path: path.stem)
def test_a_certificate_of_each_check_and_method_replays(path):
    found = compliance.verify(path, CHECKS / "lab.pem")
    assert (found.problem, found.replayed, found.outcome) == (None, True, "pass")
    assert (found.pages_compared, found.rules.replaced) == (True, ())


def test_a_certificate_that_todays_rules_do_not_pass_says_so_first():
    run = pipecert("verify", CHECKS / "passed-by-version-1-only.pdf", "--trust", CHECKS / "lab.pem")
    first, second, *_ = run.stdout.splitlines()
    assert (run.returncode, "today's built-in rules do not pass it" in first) == (0, True)
    assert second.startswith("WARNING     It was made with the built-in rules of an earlier")
