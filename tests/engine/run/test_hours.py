from datetime import UTC, datetime

import pytest

from compliance import InputError
from compliance.engine.run.hours import future_hours
from tests.small_rules import (
    CITED,
    COLUMNS,
    COMMON,
    check,
    evaluated,
    passing,
    rulebook,
    specimen,
    submitted,
)

LIMITS = {"longest_test": "5000 h", "clock_slack": "24 h", "clock_share": "1 %"}
DATED = f"{COLUMNS},started,excluded"
# 1000 h lie between these.
START, END = "2026-01-01 00:00", "2026-02-11 16:00"


def limited():
    constants = {name: CITED | {"value": value} for name, value in LIMITS.items()}
    return rulebook({"it": check(passing("a"))}, {"constants": COMMON["constants"] | constants})


def problems(hours, started="", excluded="", **laboratory):
    rows = [specimen("A", hours, "stopped", started, excluded)]
    try:
        evaluated(limited(), ["it"], rows, DATED, laboratory={"name": "Synthetic", **laboratory})
    except InputError as error:
        assert all("A" in each.cause and each.remedy for each in error.problems)
        return [(each.place.row, each.field) for each in error.problems]
    return []


def test_hours_beyond_the_longest_test_are_refused_unless_excluded():
    assert problems(5000) == problems(5001, excluded="Timer fault") == []
    assert problems(5001) == [(2, "hours")]


@pytest.mark.parametrize(
    ("started", "dates", "most"),
    [
        (START, {"test_end": END}, 1000 + 10 + 24),
        ("", {"test_start": START, "test_end": END}, 1000 + 10 + 24),
        (f"{START}+02:00", {"test_end": END}, 1000 + 10 + 24),
        (f"{START}+02:00", {"test_end": f"{END}+00:00"}, 1002 + 10.02 + 24),
        ("2026-02-11 20:00", {"test_end": END}, -4 + 24),
    ],
)
def test_hours_may_overrun_the_end_of_testing_by_the_slack_and_no_more(started, dates, most):
    assert problems(most, started, **dates) == problems(9999, started, "Fault", **dates) == []
    assert problems(most + 0.005, started, **dates) == [(2, "hours")]


def test_hours_that_have_not_yet_passed_are_told():
    rows = [specimen(id, hours, "running", START, "") for id, hours in (("A", 1024), ("B", 1025))]
    now = datetime(2026, 2, 11, 16, tzinfo=UTC)
    (problem,) = future_hours(submitted(["it"], rows, DATED), limited(), now)
    assert (problem.place.row, problem.field, bool(problem.remedy)) == (3, "hours", True)
    assert "1025 hours of B" in problem.cause
