"""A pass answers to everything in the file, and every view says so."""

import pytest

import compliance
from compliance.model.errors import InputError
from compliance.report.terminal import junit
from compliance.report.terminal.results import render_text
from tests.build import HEADINGS, TN16, VALIDATION, as_csv, judge, line_rows

COLUMNS = f"id,{HEADINGS},excluded"
SIX = [(f"V{i}", 80.2, 830 + i, 250, "running", "") for i in range(6)]
SLIT = ("V7", 80, 828, 120, "slit", "outlier")
DEVIATION = {"specimens": ["V7"], "reason": "Metal inclusion", "accepted_by": "QA"}
REGRESSION = {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "73 F", "scope": "regression"}


def test_an_excluded_slit_blocks_until_a_deviation_accepts_it():
    blocked = judge(VALIDATION, [*SIX, SLIT], COLUMNS)
    assert blocked.outcome == "incomplete"
    assert "only with V7 excluded" in render_text(blocked)
    accepted = judge(VALIDATION, [*SIX, SLIT], COLUMNS, deviations=[DEVIATION])
    assert accepted.outcome == "pass"
    assert accepted.deviations[0].decides == {"tr3.validation": "fail"}
    assert any("V7" in each and "fail" in each for each in accepted.warnings)


def test_a_deviation_that_the_pass_does_not_need_decides_nothing():
    late = ("V7", 80, 828, 900, "slit", "Metal inclusion")
    result = judge(VALIDATION, [*SIX, late], COLUMNS, deviations=[DEVIATION])
    assert (result.outcome, result.deviations[0].decides, result.warnings) == ("pass", {}, ())


def test_a_leaking_cap_needs_only_its_reason():
    leak = ("V7", 80, 828, 12, "failed", "leak at the cap")
    assert judge(VALIDATION, [*SIX, leak], COLUMNS).outcome == "pass"


@pytest.mark.parametrize("id", ["V1", "V99"])
def test_a_deviation_must_name_an_excluded_specimen(id):
    with pytest.raises(InputError, match=id):
        judge(VALIDATION, [*SIX, SLIT], COLUMNS, deviations=[{**DEVIATION, "specimens": [id]}])


def test_repeats_are_named_only_where_the_pass_needs_them():
    copied = [(80, 825, 300, "ductile")] * 6
    assert "possible duplicates" in judge(VALIDATION, copied).warnings[0]
    assert judge(VALIDATION, copied + [(80, 825, 250, "running")] * 6).warnings == ()


def test_a_slip_of_the_pen_is_warned_of():
    rows = line_rows(1700, scatter=0.003)
    assert judge(REGRESSION, rows).warnings == ()
    assert "Alone" in judge(REGRESSION, [*rows, (73, 1900, 800, "ductile")]).warnings[0]
    assert "Far off the line" in judge(REGRESSION, [*rows, (23, 1900, 2, "ductile")]).warnings[0]


def test_two_leaks_do_not_hide_each_other():
    leaks = [(23, 1850, 7, "failed"), (23, 1830, 9, "failed")]
    (warning,) = judge(REGRESSION, line_rows(1700, scatter=0.01) + leaks).warnings
    assert [each in warning for each in ("7 h", "9 h", "ductile")] == [True, True, False]


def test_a_gauge_pressure_given_as_a_stress_is_warned_of():
    claim = {"check": "tn16.projection", "temperature": "20 C", "life": "50 years"}
    assert any("psig" in each for each in judge({**claim, "stress": "60 psig"}, TN16).warnings)


def test_a_contradicted_designation_fails_in_every_view():
    material = {"name": "Synthetic", "designation": "PE4710", "pent": "120 h"}
    result = judge(VALIDATION, SIX, COLUMNS, material=material)
    assert (result.outcome, result.claims[0].outcome) == ("fail", "pass")
    assert render_text(result).startswith("FAIL")
    assert "120 h" in render_text(result)
    assert "<failure" in junit.suite("s", result)


def test_a_designation_that_nothing_shows_is_not_confirmed():
    material = {"name": "Synthetic", "designation": "PE4710"}
    result = judge(VALIDATION, SIX, COLUMNS, material=material)
    assert (result.outcome, list(result.confirmed)) == ("pass", [])


def test_survey_offers_no_validation_above_the_files_line(tmp_path):
    rows = line_rows(1478, scatter=0.003) + [(80, 830, 250, "running")] * 6
    (path := tmp_path / "specimens.csv").write_text(as_csv(rows), "utf-8")
    offered = [each.supported for each in compliance.survey(path).ratings if each.supported]
    assert "The HDB at 23 °C is at least 1250 psi (validated)" in [c.statement for c in offered]
    assert not any("1600" in each.statement for each in offered)


def two_branches(hours):
    """At 20 °C the ductile and the slit line cross at 10 MPa and 20,000 h."""
    for celsius in (20, 40, 60):
        at_knee = 2e4 * 10 ** (6000 * (1 / (celsius + 273.15) - 1 / 293.15))
        for i, (share, side) in enumerate((share, side) for share in hours for side in (-1, 1)):
            slope, mode = (30, "ductile") if share < 1 else (4, "slit")
            mpa = 10 * share ** (-1 / slope * (celsius + 273.15) / 293.15)
            yield f"{celsius}-{i}", celsius, mpa, at_knee * share * 1.05**side, mode


def test_unfinished_iso_data_show_a_provisional_fit_with_its_knees():
    rows = list(two_branches([0.1, 0.2, 0.4, 0.8, 1.5, 2, 3, 4]))
    headings = "id,temperature_c,stress_mpa,hours,status"
    (claim,) = judge({"check": "iso9080.mrs", "mrs": "8 MPa"}, rows, headings).claims
    assert claim.outcome == "incomplete"
    assert "lpl_mpa" not in claim.values
    assert claim.values["provisional_lpl_mpa"] < 10
    knee = min(claim.knees, key=lambda each: each.temperature_c)
    assert (knee.stress_mpa, knee.hours) == pytest.approx((10, 2e4), rel=1e-3)
