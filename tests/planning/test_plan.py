import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import compliance
from tests.build import TR3_CELLS, VALIDATION, edited_rules, judge, line_rows
from tests.command import EXAMPLES

MATRIX = {"check": "tn16.matrix"}
HEADINGS = "id,temperature_c,stress_psi,hours,status,medium"


def named(rows, medium="water"):
    return [(f"S{n}", *row, medium) for n, row in enumerate(rows)]


def plan_of(claim, rows, **options):
    return judge(claim, rows, HEADINGS, **options).claims[0].plan


def carried_out(rows, steps, failure="slit", fewer=None, sooner=None):
    """The rows after the steps, with one specimen fewer or a little less time on one step."""
    rows = {row[0]: list(row) for row in rows}
    for n, step in enumerate(steps):
        hours = (step.hours or 100) - (0.11 if n == sooner else 0)
        status = failure if step.until_failure else "running"
        for id in step.specimens:
            rows[id][3:5] = rows[id][3] + hours, status
        for k in range(step.count - (n == fewer) if step.action == "add" and hours > 0 else 0):
            rows[f"N{n}-{k}"] = [
                f"N{n}-{k}",
                step.temperature_c,
                step.stress_psi or 500,
                hours,
                status,
                step.medium,
            ]
    return [[*row[:3], round(row[3], 6), *row[4:]] for row in rows.values()]


def assert_least(claim, rows, failure="slit", has_margin=False):
    result = judge(claim, rows, HEADINGS)
    assume(result.outcome == "incomplete")
    plan = result.claims[0].plan
    assume(plan.steps and not plan.notes)
    for steps in filter(None, (plan.steps, plan.faster)):
        assert judge(claim, carried_out(rows, steps, failure), HEADINGS).outcome == "pass"
    for n, step in enumerate(() if has_margin else plan.steps):
        lessened = [{"fewer": n}] * (step.action == "add") + [{"sooner": n}] * (
            not step.until_failure
        )
        for less in lessened:
            assert (
                judge(claim, carried_out(rows, plan.steps, failure, **less), HEADINGS).outcome
                != "pass"
            )


def specimens(temperatures, stresses, times, statuses, most):
    return st.lists(
        st.tuples(*map(st.sampled_from, (temperatures, stresses, times, statuses))), max_size=most
    )


MOSTLY_RUNNING = ["running", "running", "stopped", "ductile"]


@settings(max_examples=150)
@given(
    specimens(
        [80, 80, 80, 90],
        [700, 820, 825, 825, 830, 900],
        [20, 60, 150, 199, 210, 400],
        MOSTLY_RUNNING,
        9,
    )
)
def test_a_validation_plan_is_enough_and_no_more(rows):
    assert_least(VALIDATION, named(rows))


@given(
    specimens(
        [80], [600, 740, 750, 760], [1000, 5000, 6500], ["running", "running", "stopped", "slit"], 7
    ),
    st.integers(0, 3),
)
def test_a_substantiation_plan_is_enough_and_no_more(rows, ductile):
    assert_least(
        {"check": "tr3.substantiation"},
        named(rows + [(80, 850, 90, "ductile")] * ductile),
        "ductile",
        # A reference that is yet to be tested is aimed with room for the walls.
        has_margin=not ductile,
    )


@given(
    specimens(
        [60, 70, 80, 90], [300, 320, 450, 600], [50, 400], ["slit", "slit", "slit", "running"], 22
    )
)
def test_a_matrix_plan_is_enough_and_no_more(rows):
    assert_least(MATRIX, named(rows))


@given(
    specimens([40, 60, 80], [600], [500, 7000, 8000, 9000], MOSTLY_RUNNING, 8),
    st.sampled_from([1992, 2012]),
)
def test_an_extrapolation_plan_is_enough_and_no_more(rows, edition):
    claim = {
        "check": "iso9080.extrapolation",
        "temperature": "20 C",
        "life": "50 years",
        "edition": edition,
    }
    assert_least(claim, named(rows))


@given(
    specimens(
        [90], [400, 450, 450], [3000, 7000, 8000], ["running", "running", "stopped", "slit"], 7
    )
)
def test_a_chlorine_plan_is_enough_and_no_more(rows):
    assert_least({"check": "d3350.chlorine", "category": "CC3"}, named(rows, "chlorinated"))


def summary(steps):
    return [(s.action, s.count, s.temperature_c, s.stress_psi, s.hours) for s in steps]


def test_it_stays_on_the_condition_begun_and_mentions_a_faster_one():
    plan = compliance.check(EXAMPLES / "incomplete" / "submission.yaml").claims[0].plan
    assert summary(plan.steps) == [
        ("continue", 5, 80, pytest.approx(825.65, abs=0.01), 50),
        ("add", 1, 80, 825, 200),
    ]
    assert plan.steps[0].due == "2026-03-10"  # 2 March and 200 h.
    assert summary(plan.faster) == [("add", 6, 90, 735, 70)]


@pytest.mark.parametrize(
    ("rating", "hdb", "celsius", "stress", "hours"), [c for c in TR3_CELLS if c[2] == 90]
)
def test_a_programme_from_nothing(rating, hdb, celsius, stress, hours):
    claim = {**VALIDATION, "hdb": f"{hdb} psi", "temperature": rating}
    assert summary(plan_of(claim, None).steps) == [("add", 6, celsius, stress, hours)]


def test_a_matrix_from_nothing_is_table_i():
    assert sum(step.count for step in plan_of(MATRIX, None).steps) == 18


def test_early_ductile_failures_lead_to_the_step_down():
    rows = named([(80, 825, hours, "ductile") for hours in (40, 55, 61)])
    assert summary(plan_of(VALIDATION, rows).steps) == [("add", 6, 80, 700, 1200)]


def test_edited_rules_change_the_plan(tmp_path):
    folder = edited_rules(tmp_path, "tr3", "90 C, 735 psi, 70 h", "90 C, 750 psi, 99 h")
    assert summary(plan_of(VALIDATION, None, rules=folder).steps) == [("add", 6, 90, 750, 99)]


def test_gauge_pressure_where_dimensions_are_known():
    rows, headings = (
        [(80, 166, 2.375, 0.216, 200, "running")] * 4,
        "temperature_c,pressure_psig,od_in,wall_in,hours,status",
    )
    step = judge(VALIDATION, rows, headings).claims[0].plan.steps[0]
    assert step.pressure_psig == 165.1  # 2 × 825 × 0.216 / 2.159 is 165.08.


def test_a_regression_names_its_missing_bands_and_the_lines_stresses():
    claim = {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "23 C"}
    plan = plan_of(claim, named(line_rows(1600)[:-1]))
    assert summary(plan.steps) == [("add", 1, 23, int(1600 * (1e5 / 11_000) ** 0.03), 11_000)]
    assert "over 10,000 h" in plan.steps[0].text
    assert "tr3.validation" in plan.notes[0]


def test_what_testing_cannot_settle_is_said():
    plan = plan_of(VALIDATION, named([(80, 825, 200, "running")] * 6 + [(80, 700, 50, "failed")]))
    assert not plan.steps
    assert "S6" in plan.notes[0]
