"""Each fit against statsmodels, and each lower limit against simulation."""

from decimal import Decimal

import numpy as np
import pytest
import statsmodels.api as sm
from scipy import stats

from compliance.analysis import forms
from compliance.analysis.averages import log_average
from compliance.analysis.errors import FitError
from compliance.analysis.knee import find_knee
from compliance.analysis.rupture import fit_rupture

DESIGNS = {
    forms.LINE: lambda t, x: [np.ones_like(x), x],
    forms.RATE_PROCESS: lambda t, x: [np.ones_like(x), 1 / t, x / t],
    forms.THREE_PARAMETER: lambda t, x: [np.ones_like(x), 1 / t, x / t],
    forms.FOUR_PARAMETER: lambda t, x: [np.ones_like(x), 1 / t, x, x / t],
}
each_form = pytest.mark.parametrize("form", DESIGNS, ids=lambda form: "-".join(form.names))


def design(form, celsius, stress):
    return np.column_stack(
        DESIGNS[form](np.atleast_1d(celsius) + 273.15, np.log10(np.atleast_1d(stress)))
    )


def true_log_hours(celsius, stress):
    return -16 + (9300 - 1100 * np.log10(stress)) / (celsius + 273.15)


def sample(form, rng, size=24):
    celsius = np.resize([60.0] if form == forms.LINE else [60.0, 80.0, 90.0], size)
    stress = np.resize([200.0, 300.0, 450.0, 600.0], size)
    return celsius, stress, 10 ** (true_log_hours(celsius, stress) + rng.normal(0, 0.15, size))


@each_form
@pytest.mark.parametrize("seed", range(5))
def test_against_statsmodels(form, seed):
    rng = np.random.default_rng(seed)
    celsius, stress, hours = sample(form, rng)
    stress = stress * rng.uniform(0.9, 1.1, len(stress))
    ours = fit_rupture(form, celsius, stress, hours)
    theirs = sm.OLS(np.log10(hours), design(form, celsius, stress)).fit(method="qr")
    assert ours.fit.coefficients == pytest.approx(theirs.params, rel=1e-8)
    assert ours.fit.standard_errors == pytest.approx(theirs.bse, rel=1e-8)
    assert ours.fit.p_values == pytest.approx(theirs.pvalues, abs=1e-8)
    assert ours.fit.r_squared == pytest.approx(theirs.rsquared, rel=1e-8)
    for prediction, column in ((True, "obs_ci_lower"), (False, "mean_ci_lower")):
        at = ours.lower_stress(20, 1e5, 0.975, prediction=prediction)
        limit = theirs.get_prediction(design(form, 20, at)).summary_frame(0.05)[column][0]
        assert limit == pytest.approx(5, rel=1e-8)
        assert ours.lower_hours(20, at, 0.975, prediction=prediction) == pytest.approx(
            1e5, rel=1e-8
        )


def test_lack_of_fit_against_a_model_of_cell_means():
    celsius, stress, hours = sample(forms.RATE_PROCESS, np.random.default_rng(1), 36)
    cells = list(zip(celsius, stress, strict=True))
    means = sm.OLS(
        np.log10(hours), [[float(c == each) for each in set(cells)] for c in cells]
    ).fit()
    line = sm.OLS(np.log10(hours), design(forms.RATE_PROCESS, celsius, stress)).fit()
    ours = fit_rupture(forms.RATE_PROCESS, celsius, stress, hours).fit.lack_of_fit(cells)
    assert ours == pytest.approx(means.compare_f_test(line)[:2], rel=1e-8)


def test_d2837_limit_by_its_closed_formula():
    celsius, stress, hours = sample(forms.LINE, np.random.default_rng(2))
    f, h, n = np.log10(stress), np.log10(hours), len(hours)
    (u, w), (_, v) = np.cov(f, h) * (n - 1)
    b, s, t, d = w / u, np.sqrt((v - w * w / u) / (n - 2)), stats.t.ppf(0.975, n - 2), 5 - h.mean()
    m = b * b - t * t * s * s / u
    lcl = 10 ** (f.mean() + (b * d - t * s * np.sqrt(d * d / u + m / n)) / m)
    ours = fit_rupture(forms.LINE, celsius, stress, hours)
    assert ours.lower_stress(60, 1e5, 0.975, prediction=False) == pytest.approx(lcl, rel=1e-10)
    assert ours.slope_margin(60, 0.975) == pytest.approx(m, rel=1e-10)


@each_form
def test_an_update_equals_a_refit(form):
    data = sample(form, np.random.default_rng(3))
    whole, rest = fit_rupture(form, *data), fit_rupture(form, *(each[1:] for each in data))
    first = [each[0] for each in data]
    for updated, refitted in ((whole.updated(*first, -1), rest), (rest.updated(*first, 1), whole)):
        expected = refitted.lower_stress(20, 1e5, 0.975)
        assert updated.lower_stress(20, 1e5, 0.975) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(
    ("form", "confidence", "prediction"),
    [
        (forms.RATE_PROCESS, 0.95, True),
        (forms.LINE, 0.975, False),
        (forms.THREE_PARAMETER, 0.975, True),
        (forms.FOUR_PARAMETER, 0.975, True),
    ],
    ids=["tn16", "d2837", "iso9080-3", "iso9080-4"],
)
def test_each_lower_limit_has_its_stated_coverage(form, confidence, prediction):
    rng, trials, covered = np.random.default_rng(4), 3000, 0
    for _ in range(trials):
        model = fit_rupture(form, *sample(form, rng))
        limit = model.lower_stress(60, 1e5, confidence, prediction=prediction)
        covered += true_log_hours(60, limit) + rng.normal(0, 0.15) * prediction >= 5
    assert covered / trials == pytest.approx(
        confidence, abs=3 * np.sqrt(confidence * (1 - confidence) / trials)
    )


def test_a_known_knee_is_found_and_a_straight_line_has_none():
    stress, noise = np.geomspace(3, 8, 40), np.random.default_rng(5).normal(0, 0.05, 40)
    above = np.log10(stress / 5.5)
    knee = find_knee(stress, 10 ** (3 - np.where(above > 0, 15, 3) * above + noise), 50)
    assert knee.stress == pytest.approx(5.5, rel=0.02)
    assert knee.p < 1e-6
    assert find_knee(stress, 10 ** (3 - 8 * above + noise), 50).p > 0.05


def test_one_stress_is_singular():
    with pytest.raises(FitError, match="singular"):
        fit_rupture(forms.RATE_PROCESS, [60, 70, 80, 90], [500] * 4, [900, 300, 100, 30])


@pytest.mark.parametrize("hours", ["200", "70", "8760", "11300", "199.99", "0.1"])
@pytest.mark.parametrize("count", [1, 5, 6, 7, 1000])
def test_the_log_average_of_equal_times_is_exact(hours, count):
    assert log_average([Decimal(hours)] * count) == Decimal(hours)


def test_the_log_average_is_exact_for_unequal_times():
    assert log_average([Decimal(n) for n in (100, 400, 50, 800, 200, 200)]) == 200
