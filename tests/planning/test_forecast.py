import json
import statistics

import pytest

import compliance
from compliance.report.terminal.results import render_plan, render_text
from tests.build import TN16, VALIDATION, as_csv, edited_rules
from tests.command import EXAMPLES, pipecert
from tests.planning.programmes import COLUMNS, MONTH, REGRESSION, Laboratory, foreseen, planned


def month_3(lths, seed=0):
    return Laboratory(lths, seed).with_line().rows(3)


def test_a_doomed_line_and_a_healthy_one_are_told_apart():
    sound, weak = (foreseen(REGRESSION, month_3(lths)) for lths in (1750, 1420))
    assert (sound.status, weak.status) == ("on track", "off track")
    assert sound.chance > 0.95 > 0.05 > weak.chance
    assert weak.claims[0].why == "The data are heading for 1250 psi, not 1600 psi."
    assert weak.within_reach.claims == {"d2837.hdb": "1250 psi"}
    assert weak.lines[0].lths_psi == pytest.approx(1420, rel=0.05)
    assert weak.advice.startswith("Decide whether to go on")
    assert "knee" in weak.assumptions[0]


def test_a_line_cannot_end_before_it_has_a_point_beyond_10000_hours():
    found = foreseen(REGRESSION, month_3(1750))
    assert 10_000 - 3 * MONTH <= found.likely_hours <= found.late_hours < 14_000


def test_eight_in_ten_failures_fall_in_their_range():
    inside = []
    for seed in range(40):
        lab = Laboratory(seed=seed).with_line()
        # A claim that is settled leaves nothing to simulate, which keeps this quick.
        rows = lab.rows(3) + [(f"V{n}", 80, 830, 250, "stopped") for n in range(6)]
        for each in foreseen({**VALIDATION, "hdb": "1250 psi"}, rows).specimens:
            assert 3 * MONTH <= each.low_hours <= each.expected_hours <= each.high_hours
            inside.append(each.low_hours <= lab.life(each.id) <= each.high_hours)
    assert 0.72 <= statistics.mean(inside) <= 0.88


def test_the_limits_are_those_of_the_rule_sets(tmp_path):
    folder = edited_rules(tmp_path, "d2837", "[1530 psi, 1600 psi]", "[1900 psi, 1600 psi]")
    assert foreseen(REGRESSION, month_3(1720), rules=folder).status == "off track"


def test_a_pass_that_the_line_will_undo_is_off_track():
    rows = month_3(1420) + [(f"V{n}", 80, 830, 250, "stopped") for n in range(6)]
    result = planned([REGRESSION, VALIDATION], rows, forecast=True)
    assert (result.claims[1].outcome, result.outlook.claims[1].status) == ("pass", "off track")
    for text in (render_text(result), render_plan(result)):
        assert "heading for 1250 psi, not 1600" in "\n".join(text.split("\n")[:2])


def test_what_no_testing_can_settle_has_no_chance():
    rows = [(f"V{n}", 80, 830, 100, "running") for n in range(6)]
    assert foreseen(VALIDATION, [*rows, ("X", 80, 900, 50, "slit")]).chance == 0
    hidden = [(*row, "") for row in rows] + [("X", 80, 830, 50, "slit", "outlier")]
    assert foreseen(VALIDATION, hidden, f"{COLUMNS},excluded").chance == 0


def test_a_record_that_blocks_is_to_be_settled_and_not_waited_out():
    rows = [*month_3(1750), ("L1", 23, 1900, 12, "failed")]
    result = planned(REGRESSION, rows, forecast=True)
    assert "L1 (failed, 12 h" in result.outlook.claims[0].held_by
    assert result.outlook.text.startswith("Settle the record of L1 first.")
    assert "exclude it with the reason" in render_plan(result).splitlines()[1]
    assert foreseen(REGRESSION, rows[:-1]).advice is None


def test_slits_that_have_been_seen_are_foreseen():
    # TN-16's example fails slit after about 220 h at 80 °C and 300 psi.
    rows = [(f"S{n}", *row) for n, row in enumerate(TN16)] + [("R", 80, 300, 10, "running")]
    found = foreseen({**VALIDATION, "hdb": "500 psi"}, rows)
    assert found.specimens[0].expected_hours == pytest.approx(250, rel=0.2)


def test_with_no_data_it_is_too_early_to_tell():
    found = foreseen([], goal="PE4710")
    assert (found.assumed, found.likely_finish, found.specimens) == (True, None, ())
    assert found.text.startswith("Too early to tell")
    assert "PENT" in found.assumptions[-1]


def test_dates_count_from_the_data_and_equal_inputs_give_equal_bytes(tmp_path):
    rows = [(*row, "2026-01-01 00:00") for row in month_3(1560)]
    (tmp_path / "s.csv").write_text(as_csv(rows, f"{COLUMNS},started"))
    (tmp_path / "s.yaml").write_text(
        f"format: 1\nmaterial: {{name: Synthetic}}\nspecimens: s.csv\nclaims: [{REGRESSION}]"
    )
    first, second = (pipecert("forecast", "s.yaml", "--format", "json", cwd=tmp_path) for _ in "ab")
    assert (first.returncode, first.stdout) == (0, second.stdout)
    found = json.loads(first.stdout)
    assert found["as_of"] == "2026-04-02"  # 2190 h are 91.25 days.
    assert "2027-02-21" <= found["likely_finish"] <= found["late_finish"]  # 10,000 h at the least.


@pytest.mark.parametrize(("name", "chance"), [("passing", 1), ("failing", 0)])
def test_a_settled_submission(name, chance):
    assert compliance.forecast(EXAMPLES / name / "submission.yaml").chance == chance
    assert pipecert("forecast", EXAMPLES / name / "submission.yaml").returncode == 0


def test_it_changes_no_verdict():
    with_ = planned(REGRESSION, month_3(1420), forecast=True)
    without = planned(REGRESSION, month_3(1420), hold_back=True)
    assert with_.model_copy(update={"outlook": None}) == without
    plain = planned(REGRESSION, month_3(1420))
    assert with_.model_copy(update={"outlook": None, "schedule": plain.schedule}) == plain
    assert with_.outcome == "incomplete"
