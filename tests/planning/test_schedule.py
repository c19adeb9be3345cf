import json
from itertools import pairwise

import openpyxl
import pytest

import compliance
from compliance.loading import load_rules
from compliance.starter.documents import starting_value
from tests.build import VALIDATION, edited_rules
from tests.command import EXAMPLES, pipecert
from tests.planning.programmes import MONTH, REGRESSION, Laboratory, added, planned

GOAL = {"goal": {"designation": "PE4710", "hdb_140f": "1000 psi"}}
MATERIAL = {"name": "Synthetic", "pent": "900 h"}
HOT = {**VALIDATION, "hdb": "1000 psi", "temperature": "140 F"}


def example_claims():
    for check in map(load_rules().check, load_rules().claimable):
        inputs = {k: v for k, spec in check.spec.inputs.items() if (v := starting_value(spec))}
        if check.spec.made_of == "polyethylene":
            yield {"check": check.id, **inputs}
    yield from ({**HOT, "method": method} for method in ("rpm", "iso9080"))


@pytest.mark.parametrize("claim", list(example_claims()), ids=lambda claim: claim["check"])
def test_from_nothing_every_new_specimen_has_its_stress_and_time(claim):
    result = planned(claim)
    steps = [*result.schedule.steps, *result.claims[0].plan.steps]
    assert all(100 < step.stress_psi < 3000 and step.hours > 0 for step in steps)
    assert bool(steps) == (
        claim["check"] not in ("n755.design", "tr3.design_factor", "tr3.interpolated_hdb")
    )


def test_a_first_schedule_says_what_it_assumes_and_when_to_come_back():
    schedule = planned([], **GOAL).schedule
    assert schedule.come_back_hours == MONTH
    assert "our assumption" in schedule.notes[0]


@pytest.mark.parametrize(("goal", "lths"), [("PE4710", 1712), ("PE2708", 1337.5)])
def test_the_typical_line_is_the_goals(goal, lths):
    for step in (step for step in added(planned([], goal=goal)) if step.temperature_c < 30):
        assert step.stress_psi == pytest.approx(lths * (1e5 / step.hours) ** (1 / 30), rel=0.005)


def specimens_to_earn(goal, lab):
    for month in (0, 1, 2, 3, 6, 9, 12, 14, 16, 18):
        result = planned([], lab.rows(month), material=MATERIAL, **goal)
        if result.outcome != "incomplete":
            break
        lab.follow(result.schedule)
    assert result.outcome == "pass"
    return len(lab.tests)


@pytest.mark.parametrize("goal", [GOAL, {"goal": "PE4710"}, {"goal": "PE100"}], ids=str)
def test_following_the_schedule_earns_the_goal_in_time(goal):
    labs = Laboratory(1650, 1), Laboratory(1720, 2), Laboratory(1820, 3)
    _, median, most = sorted(specimens_to_earn(goal, lab) for lab in labs)
    # A resin far from the typical line outlasts its first specimens, and needs more.
    assert median <= 85
    assert most <= 95


def test_what_was_just_started_is_not_ordered_again():
    lab = Laboratory()
    lab.follow(planned([], **GOAL).schedule)
    assert sum(step.count for step in added(planned([], lab.rows(0.001), **GOAL))) <= 2


@pytest.mark.parametrize("month", [3, 9, 13])
def test_a_full_programme_only_has_to_wait(month):
    result = planned(REGRESSION, Laboratory().with_line().rows(month))
    assert (added(result), result.schedule.text[:13]) == ([], "Start nothing")


def test_a_running_specimen_is_expected_by_its_own_line():
    lab = Laboratory(scatter=0.05).with_line()
    steps = planned(REGRESSION, lab.rows(3)).claims[0].plan.steps
    ratios = [(s.hours + 3 * MONTH) / lab.life(s.specimens[0]) for s in steps if s.until_failure]
    assert len(ratios) >= 3
    assert all(1 / 2 < ratio < 2 for ratio in ratios)


def test_one_test_serves_every_claim_that_it_can():
    claims = [{**VALIDATION, "id": "a"}, {**VALIDATION, "hdb": "1250 psi", "id": "b"}]
    [step] = added(planned(claims))
    assert (step.count, step.stress_psi, step.hours, step.claims) == (6, 735, 70, ("a", "b"))
    twice = [{**REGRESSION, "id": "a"}, {**VALIDATION, "method": "rpm", "id": "b"}]
    line = [s for s in added(planned(twice)) if s.temperature_c < 30]
    assert {s.claims for s in line} == {("a", "b")}
    assert sum(s.count for s in line) < 1.5 * sum(s.count for s in added(planned(REGRESSION)))


def test_a_long_test_has_a_spare_but_the_claims_own_plan_has_none():
    result = planned(HOT)
    assert [(s.count, s.spares, s.hours) for s in added(result)] == [(7, 1, 3800)]
    assert [s.count for s in result.claims[0].plan.steps] == [6]
    assert "thickest wall" in " ".join(result.schedule.notes)


def test_a_set_does_not_count_on_specimens_that_will_burst_first():
    lab = Laboratory()
    for hours in (30, 60, 100, 200, 300, *[900] * 6):
        lab.start(90, lab.strength(90, hours))
    steps = added(planned(HOT, lab.rows(0.5)))
    assert [(s.stress_psi, s.count - s.spares) for s in steps] == [(690, 6)]


def test_new_tn16_levels_stand_well_apart():
    rows = [(f"S{n}", 90, 500, 50 + n, "slit") for n in range(3)]
    result = planned({"check": "tn16.matrix"}, rows)
    levels = sorted([500, *(s.stress_psi for s in added(result) if s.temperature_c == 90)])
    assert len(levels) == 3
    assert all(high / low >= 1.2 for low, high in pairwise(levels))


def test_what_has_served_may_come_off_but_not_what_another_claim_needs():
    rows = [(f"A{n}", 80, 830, 300, "running") for n in range(6)]
    rows += [(f"B{n}", 90, 700, 300, "running") for n in range(6)]
    assert planned([VALIDATION, HOT], rows).schedule.may_come_off == tuple(
        f"A{n}" for n in range(6)
    )


def test_pressures_are_for_the_thickest_wall_only_where_the_stress_is_a_floor():
    columns = "id,temperature_c,pressure_psig,od_in,wall_in,hours,status"
    rows = [(f"S{n}", 40, 200, 2.375, w, 5, "stopped") for n, w in enumerate((0.218, 0.222, 0.226))]
    for step in added(planned([VALIDATION, REGRESSION], rows, columns)):
        wall = 0.222 if step.until_failure else 0.226
        assert 0 <= step.pressure_psig - 2 * step.stress_psi * wall / (2.375 - wall) < 0.1


def test_the_room_for_scatter_is_in_the_rules(tmp_path):
    folder = edited_rules(
        tmp_path, "outlook", "those spares\n    value: 1", "those spares\n    value: 3"
    )
    assert added(planned(HOT, rules=folder))[0].count == 9


def test_a_pass_has_no_schedule_and_no_outlook():
    result = compliance.plan(EXAMPLES / "passing" / "submission.yaml")
    assert (result.schedule, result.outlook) == (None, None)


@pytest.mark.parametrize(
    ("options", "columns"),
    [
        (["--goal", "PE4710"], {"temperature_f", "pressure_psig", "od_in", "wall_in"}),
        (["--goal", "PE100"], {"temperature_c", "pressure_bar", "od_mm", "wall_mm"}),
        (["--goal", "PE4710", "--hdb-140f", "1000psi", "--units", "si"], {"pressure_bar", "od_mm"}),
    ],
)
def test_a_goal_starts_as_a_workbook_in_one_system_of_units(tmp_path, options, columns):
    assert pipecert("init", "new.xlsx", *options, cwd=tmp_path).returncode == 0
    assert columns <= {
        cell.value for cell in openpyxl.load_workbook(tmp_path / "new.xlsx")["Specimens"][1]
    }
    plan = json.loads(
        pipecert("plan", "new.xlsx", "--dr", 11, "--format", "json", cwd=tmp_path).stdout
    )
    assert ("hdb-140" in [claim["id"] for claim in plan["claims"]]) == ("--hdb-140f" in options)
    for step in plan["steps"]:
        assert step["pressure_psig"] == pytest.approx(step["stress_psi"] / 5, abs=0.2)


def test_the_technicians_sheet_comes_back_as_data(tmp_path):
    source = EXAMPLES / "incomplete"
    assert (
        pipecert("plan", source / "submission.yaml", "--sheet", tmp_path / "new.xlsx").returncode
        == 0
    )
    book = openpyxl.load_workbook(tmp_path / "new.xlsx")
    row = {head.value: cell for head, cell in zip(*book.active.rows, strict=True)}
    assert "At least 825 psi" in row["notes"].value
    row["wall_in"].value, row["hours"].value, row["status"].value = 0.2204, 210, "stopped"
    book.save(tmp_path / "new.xlsx")
    (tmp_path / "specimens.csv").write_text(
        (source / "specimens.csv").read_text().replace(",150,", ",210,")
    )
    text = (
        (source / "submission.yaml")
        .read_text()
        .replace("specimens.csv", "[specimens.csv, new.xlsx]")
    )
    (tmp_path / "submission.yaml").write_text(text)
    result = compliance.check(tmp_path / "submission.yaml")
    assert (result.outcome, result.warnings) == ("pass", ())


def test_pressures_typed_as_stresses_order_no_test_at_a_negative_stress():
    typed = [(f"X{hours}", 90, 80, hours, "ductile") for hours in (90, 100, 120, 150)]
    result = planned([], Laboratory().with_line().rows(20) + typed, goal="PE4710", forecast=True)
    plans = [result.schedule, *(claim.plan for claim in result.claims if claim.plan)]
    assert result.outcome == "incomplete"
    assert min(step.stress_psi for plan in plans for step in plan.steps if step.stress_psi) > 0
