"""The table of strengths in an MRS report, against a fit that is made here with numpy."""

import csv
import re

import numpy as np
import pytest
from scipy import optimize, stats

import compliance
from compliance.report.document.html import render_html
from tests.command import EXAMPLES

MRS = {"material": {"name": "Synthetic"}, "claims": [{"check": "iso9080.mrs", "mrs": "10 MPa"}]}
YEAR = 8760


@pytest.fixture(scope="module")
def rows():
    with (EXAMPLES / "pe100" / "specimens.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def table(result):
    return {(round(s.temperature_c), s.hours / YEAR): s for s in result.claims[0].strengths}


def test_each_entry_is_the_fit_read_at_that_temperature_and_life(rows):
    result = compliance.check(MRS, specimens=rows)
    fitted = {each.specimen for each in result.claims[0].fits[0].residuals}
    points = [s for s in result.specimens if s.id in fitted]

    def terms(celsius, psi):
        return np.array([1, 1000, 1000 * np.log10(psi)]) / [1, celsius + 273.15, celsius + 273.15]

    x = np.array([terms(s.temperature_c, s.stress_psi) for s in points])
    fit, squares, *_ = np.linalg.lstsq(x, np.log10([s.hours for s in points]))
    spread = stats.t.ppf(0.975, len(x) - 3) * np.sqrt(squares[0] / (len(x) - 3))

    def gap(psi, entry, below):
        row = terms(entry.temperature_c, psi)
        width = spread * np.sqrt(1 + row @ np.linalg.inv(x.T @ x) @ row)
        return row @ fit - below * width - np.log10(entry.hours)

    given = [each for each in table(result).values() if each.mean_psi]
    assert len(given) == 16
    for each in given:
        expected = [optimize.brentq(gap, 100, 5000, (each, below)) for below in (0, 1)]
        assert [each.mean_psi, each.lower_psi] == pytest.approx(expected, rel=1e-6)


def test_an_entry_is_blank_beyond_the_extrapolation_limit(rows):
    result = compliance.check(MRS, specimens=rows)
    hot = [s.hours for s in result.specimens if s.temperature_c > 75 and not s.excluded]
    t_max, found = stats.gmean(sorted(hot)[-5:]), table(result)
    for celsius, factor in ((20, 100), (30, 100), (40, 50), (50, 18), (60, 6), (70, 2.5), (80, 1)):
        for years in (1, 10, 50, 100):
            entry = found.pop((celsius, years))
            assert entry.limit_hours == pytest.approx(t_max * factor)
            is_within = years * YEAR <= t_max * factor
            assert [bool(entry.mean_psi), bool(entry.lower_psi)] == [is_within] * 2
    assert not found


def test_a_slit_that_is_not_in_the_fit_ends_the_limit(rows):
    hot = next(row for row in rows if float(row["temperature_c"]) > 75)
    slit = {**hot, "id": "slit", "hours": "5000", "status": "slit"}
    result = compliance.check(MRS, specimens=[*rows, slit])
    assert result.outcome == "pass"
    found = table(result)
    assert found[80, 1].limit_hours == 5000
    assert found[80, 1].mean_psi is None
    assert found[20, 50].lower_psi


def test_the_report_prints_the_table_with_the_coefficients(rows):
    result = compliance.check(MRS, specimens=rows)
    text = " ".join(re.sub("<[^>]+>", " ", render_html(result).split("</style>")[1]).split())
    assert "1 year 10 years 50 years 100 years" in text
    assert f" {result.claims[0].values['lpl_mpa']:.2f} " in text
    assert re.search(r"Coefficient Value Standard error Significance c1 -\d", text)
    assert "provisional" not in text
