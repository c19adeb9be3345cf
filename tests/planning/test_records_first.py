"""The outlook blames the record before the resin, and gives no false comfort about a weak resin."""

import random

import pytest

from compliance.report.terminal.planning import render_forecast
from compliance.report.terminal.results import render_plan, render_text
from tests.build import VALIDATION, edited_rules
from tests.planning.programmes import COLUMNS, REGRESSION, Laboratory, foreseen, planned

RESIN = {"name": "Synthetic", "pent": "900 h"}
FIVE = [(f"V{n}", 80, 830, 150, "running") for n in range(5)]
LEAK = ("X", 80, 830, 2.5, "failed")
ISO = "id,temperature_c,stress_mpa,hours,status"
MRS = {"check": "iso9080.mrs", "mrs": "10 MPa"}


def month_3(lths):
    return Laboratory(lths).with_line().rows(3)


def for_goal(rows, columns=COLUMNS, goal="PE3608", material=RESIN):
    return foreseen([], rows, columns, goal=goal, material=material)


@pytest.mark.parametrize("is_goal", [True, False])
def test_a_leak_that_is_not_yet_excluded_comes_first(is_goal):
    rows = [LEAK, *FIVE, *month_3(1750)]
    found = for_goal(rows) if is_goal else foreseen([REGRESSION, VALIDATION], rows)
    assert found.text.startswith("Settle the record of X first.")
    assert (found.status, found.advice) == ("unsettled", None)
    assert found.settled_chance >= 0.8
    assert [(each.kind, each.specimens) for each in found.records] == [("leak", ("X",))]
    assert "X (specimens.csv, cell E2)" in found.records[0].text


def test_the_schedule_waits_for_a_record_that_may_change_it():
    result = planned([REGRESSION, VALIDATION], [LEAK, *FIVE, *month_3(1750)], forecast=True)
    assert result.schedule.text.startswith("Settle the record of X first")


def test_a_leak_does_not_excuse_a_weak_line():
    found = for_goal([LEAK, *FIVE, *month_3(1400)])
    assert (found.status, found.claims[0].status) == ("off track", "off track")
    assert found.settled_chance < 0.1
    assert "even with the record of X settled" in found.text
    assert found.within_reach.designation == "PE2708"


def test_many_early_failures_are_not_taken_for_leaks():
    early = [(f"X{n}", 80, 830, 3 + n, "failed") for n in range(3)]
    found = foreseen(VALIDATION, [*early, *FIVE[:3]])
    assert "leak" not in [each.kind for each in found.records]
    assert found.status == "off track"


def test_an_early_slit_is_the_resins():
    found = foreseen(VALIDATION, [("X", 80, 830, 2.5, "slit"), *FIVE])
    assert (found.status, found.chance, found.records) == ("off track", 0, ())


@pytest.mark.parametrize("cause", ["test", ""])
def test_a_specimen_excluded_as_a_leak_leaves_hope(cause):
    rows = [(*LEAK, "end cap leak", cause), *((*row, "", "") for row in FIVE + month_3(1750))]
    found = for_goal(rows, f"{COLUMNS},excluded,cause")
    assert (found.status, found.records) == ("on track", ())


@pytest.mark.parametrize(
    ("reason", "status"), [("end cap leak", "unsettled"), ("leak", "off track")]
)
def test_an_excluded_slit_is_doubted_only_if_its_reason_blames_a_closure(reason, status):
    rows = [("X", 80, 830, 50, "slit", reason), *((*row, "") for row in FIVE)]
    found = foreseen(VALIDATION, rows, f"{COLUMNS},excluded")
    assert (found.status, found.chance) == (status, 0)
    assert [each.places for each in found.records] == [("specimens.csv, row 2, cell E2",)] * (
        status == "unsettled"
    )


@pytest.mark.parametrize("lths", [1750, 1400])
def test_a_wall_with_a_misplaced_point_is_named_with_its_cell(lths):
    # On a 2.375 in pipe, a wall of 0.221 in makes the stress 4.873 times the pressure.
    rows = [
        (id, at, round(psi / 4.873, 1), 2.375, 0.0221 if id == "S3" else 0.221, hours, status)
        for id, at, psi, hours, status in month_3(lths)
    ]
    found = foreseen(REGRESSION, rows, "id,temperature_c,pressure_psig,od_in,wall_in,hours,status")
    assert found.records[0].text.startswith("The wall of S3 (specimens.csv, cell E4), 0.0221 in,")
    assert found.records[0].text.endswith("should be 0.221 in.")
    assert found.status == ("unsettled" if lths == 1750 else "off track")
    assert found.settled_chance == pytest.approx(1 if lths == 1750 else 0, abs=0.05)
    assert found.lines[0].lths_psi == pytest.approx(lths, rel=0.05)


def test_a_missing_pent_is_named():
    rows = [*FIVE, *month_3(1750)]
    found = for_goal(rows, goal="PE4710", material={"name": "Synthetic"})
    assert [each.kind for each in found.records] == ["pent"]
    assert found.chance > 0.5
    assert for_goal(rows, goal="PE4710").records == ()


def iso_rows(seed, mpa=11.3, knee=None, mode="failed", hours_run=1e9):
    """Two temperatures of a PE100-like resin. Past ``knee`` hours at 60 °C, it fails far sooner."""
    draw, rows = random.Random(seed), []
    for celsius, strength in ((20, mpa), (60, mpa * 0.57)):
        for n in range(36):
            aim = 20 * 1000 ** ((n // 3) / 11)
            stress = strength * (1e5 / aim) ** (1 / 28)
            if knee and celsius == 60 and aim > knee:
                stress *= (knee / aim) ** 0.15
            life = aim * 10 ** draw.gauss(0, 0.2)
            status = mode if life < hours_run else "running"
            rows.append(
                (f"S{len(rows)}", celsius, round(stress, 3), round(min(life, hours_run), 1), status)
            )
    return rows


def test_a_knee_that_only_blank_modes_suggest_asks_for_the_modes():
    # This resin has no knee. By chance, its scatter looks like one.
    result = planned(MRS, iso_rows(10), ISO, forecast=True)
    (record,) = result.outlook.records
    assert (result.outcome, result.outlook.status) == ("incomplete", "unsettled")
    assert (result.outlook.chance, result.outlook.settled_chance) == (0, 1)
    assert record.text.startswith("No mode is recorded for")
    assert 0 < len(record.specimens) == len(record.places) < 36
    assert "As the records stand: no chance." in result.outlook.text
    for text in (render_text(result), render_plan(result), result.to_json()):
        assert record.text in text
        assert "Decide whether" not in text


@pytest.mark.parametrize("knee", [500, 2000])
def test_blank_modes_below_a_real_knee_are_not_supposed_ductile(knee):
    found = foreseen(MRS, iso_rows(1, knee=knee), ISO)
    assert found.records[0].text.endswith("supposes slit failures.")


def test_a_claim_that_fails_while_its_specimens_run_has_an_outlook():
    early, finished = (iso_rows(0, 10.9, mode="ductile", hours_run=h) for h in (12_000, 1e9))
    result = planned([], early, ISO, forecast=True, goal="PE100")
    assert (result.outcome, planned(MRS, finished, ISO).outcome) == ("fail", "pass")
    assert result.outlook.text.startswith("It fails today. Once the tests have run on:")
    assert result.outlook.status == "at risk"
    assert 0.5 < result.outlook.chance <= 0.9
    kept = {id for step in result.schedule.steps for id in step.specimens}
    assert kept == {row[0] for row in early if row[4] == "running"}
    assert "Claim a lower" not in render_plan(result)


def test_a_fail_that_running_on_will_not_mend_names_the_lower_goal():
    found = for_goal(iso_rows(0, 9.8, mode="ductile", hours_run=12_000), ISO, "PE100")
    assert (found.status, found.chance) == ("off track", 0)
    assert found.within_reach.designation == "PE80"
    assert "the goal PE80" in found.advice


def test_a_resin_that_is_too_weak_for_any_goal_is_offered_none():
    assert for_goal(iso_rows(0, 7, mode="ductile"), ISO, "PE100").within_reach is None


@pytest.mark.parametrize(("hours", "chance"), [(1500, 0.9), (3900, 1)])
def test_a_test_for_a_knee_is_not_sure_until_it_has_run_its_time(hours, chance):
    ductile = [(f"D{n}", 90, 900 - 10 * n, 20 * 1.4**n, "ductile") for n in range(8)]
    rows = [*ductile, *((f"V{n}", 90, 695, hours, "running") for n in range(6))]
    claim = {"check": "tr3.validation", "hdb": "1000 psi", "temperature": "140 F"}
    found = foreseen(claim, rows)
    assert found.chance == found.claims[0].chance == chance


def test_the_highest_chance_is_that_of_the_rule_set(tmp_path):
    old = "has not run its time\n    value: 90 %"
    folder = edited_rules(tmp_path, "outlook", old, old.replace("90", "60"))
    assert foreseen(VALIDATION, [*FIVE, ("V", *FIVE[0][1:])], rules=folder).chance == 0.6


def test_a_screen_gives_one_lths():
    result = planned(REGRESSION, month_3(1420), forecast=True)
    today, expected = (
        result.claims[0].values["provisional_lths_psi"],
        result.outlook.lines[0].lths_psi,
    )
    ending = result.outlook.claims[0].values["lths_psi"]
    figures = {f"{round(each)} psi" for each in (today, expected, ending)}
    assert len(figures) == 3
    for text in (render_text(result), render_forecast(result.outlook, result)):
        assert sum(each in text for each in figures) == 1
