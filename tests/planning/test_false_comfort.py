"""A forecast, schedule or survey must not look better than the data are."""

from datetime import date

import pytest

from compliance.planning.survey import survey_of
from tests.build import VALIDATION
from tests.planning.programmes import COLUMNS, REGRESSION, Laboratory, foreseen, planned
from tests.small_rules import check, lasted, rulebook, specimen, submitted, taking

HOT = {"check": "tr3.validation", "hdb": "1000 psi", "temperature": "140 F"}
SIX = [(f"A{n}", 80, 830, 300, "running") for n in range(6)]


@pytest.fixture(scope="module")
def marginal():
    """The forecast for a line near 1530 psi, the least LTHS of the 1600 psi category."""
    rows = [(*row, "2026-01-01 00:00") for row in Laboratory(1505).with_line().rows(3)]
    return foreseen(REGRESSION, rows, f"{COLUMNS},started")


def test_a_marginal_line_is_at_risk(marginal):
    assert 0.3 <= marginal.chance < 0.8
    assert (marginal.status, marginal.claims[0].status) == ("at risk", "at risk")


def test_the_late_finish_is_after_the_likely_one(marginal):
    for each in (marginal, *marginal.claims):
        days = (date.fromisoformat(each.late_finish) - date.fromisoformat(each.likely_finish)).days
        assert days > 7
        assert days == pytest.approx((each.late_hours - each.likely_hours) / 24, abs=1)


def test_specimens_that_served_one_claim_stay_on_test_for_another():
    # They are past the 200 h of the 73 °F claim, and short of the 11,300 h of the 140 °F one.
    result = planned([VALIDATION, HOT], SIX)
    assert [each.outcome for each in result.claims] == ["pass", "incomplete"]
    assert [(each.action, each.count) for each in result.schedule.steps] == [("continue", 6)]
    assert result.schedule.may_come_off == ()


def test_a_spare_in_a_bath_that_is_still_needed_stays_on_test():
    result = planned([VALIDATION, HOT], [*SIX, ("S", 80, 500, 20, "running")])
    assert result.schedule.may_come_off == ()


@pytest.mark.parametrize(("casts_doubt", "offered"), [(False, "200 h"), (True, "100 h")])
def test_a_survey_does_not_offer_a_claim_that_advice_doubts(casts_doubt, offered):
    life = check(
        lasted("one", 1, "claim.life"),
        lasted("both", 2, "claim.life", level="advice", casts_doubt=casts_doubt),
        inputs={"life": taking("time")},
        survey=[{"highest": "life", "claim": {"life": ["100 h", "200 h", "300 h"]}}],
    )
    data = submitted(["life"], [specimen("A", 250), specimen("B", 150)])
    assert survey_of(data, rulebook({"life": life})).claims == [
        {"check": "own.life", "life": offered}
    ]
