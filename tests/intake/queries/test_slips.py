"""Slips that a person makes, each of which could end in a pass that nobody questions."""

import pytest

from tests.build import VALIDATION, judge
from tests.intake.queries.asking import HEAD, as_csv, hours, kinds, with_column

EXCLUDED = [*HEAD, "Excluded", "Cause", "Remarks"]
SIX = [(f"V{n}", 80, 830, 250, "running", "") for n in range(6)]
SLIT = ("V7", 80, 830, 61.7, "slit", "Metal inclusion")
COLUMNS = "id,temperature_c,stress_psi,hours,status,excluded"


@pytest.mark.parametrize(
    ("status", "reason", "cause", "remark", "raised"),
    [
        ("failed", "Leak at end cap", "", "brittle crack in the pipe wall", ["remark"]),
        ("failed", "Leak at end cap", "test", "Riss in der Rohrwand", ["remark"]),
        ("stopped", "Bath ran dry", "", "slit found later", ["remark"]),
        ("failed", "Leak at end cap", "", "replaced by V8", []),
        ("failed", "Inclusion", "pipe", "crack in the wall", []),
        ("slit", "Inclusion", "", "crack in the wall", []),
        ("failed", "cap leak?", "", "", ["exclusion"]),
        ("failed", "Pumpe defekt", "test", "", []),
    ],
)
def test_an_exclusion_does_not_silence_what_speaks_of_the_pipe(
    status, reason, cause, remark, raised
):
    assert kinds(as_csv([EXCLUDED, ["V7", 80, 830, 61.7, status, reason, cause, remark]])) == raised


@pytest.mark.parametrize(
    ("bath", "raised"), [("60 °C", ["column"]), ("80 °C", []), ("3C", []), ("Bath 2", [])]
)
def test_a_bath_that_is_named_for_another_temperature(bath, raised):
    assert kinds(as_csv(with_column("Bath", bath, bath))) == raised


@pytest.mark.parametrize(
    ("other", "count", "raised"),
    [
        ("25/0977", 4, ["lot"]),
        ("Lot 25-0977", 4, ["lot"]),
        ("25-O977", 4, ["lot"]),
        ("Lot25-0977", 4, ["lot"]),
        ("LOT_25-0977", 4, ["lot"]),
        ("25-0797", 1, ["lot"]),
        ("25-0797", 4, []),
        ("25-0978", 1, []),
    ],
)
def test_lots_with_nearly_the_same_name(other, count, raised):
    lots = ["25-0977"] * 5 + [other] * count
    rows = [[f"V{n}", 80, 830, 200 + n, "ductile", lot] for n, lot in enumerate(lots)]
    assert kinds(as_csv([[*HEAD, "Lot"], *rows])) == raised


@pytest.mark.parametrize(("on", "raised"), [("4:40", ["dates"]), ("4:40 am", []), ("16:40", [])])
def test_a_time_without_am_or_pm_beside_one_that_has_it(on, raised):
    head = ["id", "temperature_c", "stress_psi", "started", "ended", "status"]
    row = ["V1", 80, 830, f"2026/03/14 {on}", "2026/03/22 1:10 pm", "stopped"]
    assert kinds(as_csv([head, row])) == raised


@pytest.mark.parametrize("heading", ["Outage h", "Stillstand (h)"])
def test_other_names_for_downtime(heading):
    head = ["id", "temperature_c", "stress_psi", "started", "ended", "status", heading]
    row = ["V1", 80, 830, "2026-03-01 08:00", "2026-03-10 09:30", "stopped", 30.5]
    assert hours(as_csv([head, row])) == [187]


@pytest.mark.parametrize(
    ("by", "strictly"), [("pending", "incomplete"), ("-", "incomplete"), ("QA", "pass")]
)
def test_a_deviation_that_nobody_has_accepted(by, strictly):
    deviation = {"specimens": ["V7"], "reason": "Metal inclusion", "accepted_by": by}
    assert (
        judge(VALIDATION, [*SIX, SLIT], COLUMNS, deviations=[deviation]).strict_outcome == strictly
    )


@pytest.mark.parametrize(
    ("form", "answer", "by", "is_closed"),
    [
        ("{}", "WHAT YOU FOUND", "WHO YOU ARE", False),
        ("{}", "tbd", "QA", False),
        ("[{}]", "A hose", "QA", True),
    ],
)
def test_only_a_real_answer_closes_a_query(form, answer, by, is_closed):
    rows, columns = [(*SIX[0][:5], "leak"), *SIX[1:]], COLUMNS.replace("excluded", "Remarks")
    [query] = judge(VALIDATION, rows, columns).queries
    answers = [{"query": form.format(query.id), "answer": answer, "by": by}]
    assert (not judge(VALIDATION, rows, columns, answers=answers).open_queries) == is_closed


@pytest.mark.parametrize(
    ("status", "reason", "is_queried"),
    [
        ("failed", "leak 150 mm from the cap", True),
        ("failed", "leaked mid-length; seals were tight", True),
        ("stopped", "leaked", True),
        ("failed", "end cap leaked", False),
        ("stopped", "hose leaking", False),
        ("stopped", "heater failed", False),
    ],
)
def test_a_reason_that_could_mean_a_failure_of_the_pipe(status, reason, is_queried):
    rows = [*SIX, ("V7", 80, 830, 61.7, status, reason)]
    result = judge(VALIDATION, rows, COLUMNS)
    assert ["could mean one" in each.text for each in result.queries] == [True] * is_queried
