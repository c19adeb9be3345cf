import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx
from scipy import stats

from compliance.analysis.censored import Censored, beyond, fit_censored
from compliance.analysis.errors import FitError

# Synthetic: five of these were still running at 2190 h.
STRESS = [2150, 2110, 2070, 2040, 2010, 1980, 1950, 1920, 1900, 1880, 1860, 1840, 1820, 1800]
HOURS = np.array([31, 22, 140, 95, 410, 260, 1210, 690, 2190, 1830, 2190, 2190, 2190, 2190])
DESIGN = sm.add_constant(np.log10(STRESS) - 3.3)


def test_the_fit_is_that_of_lifelines():
    # From LogNormalAFTFitter of lifelines 0.30.3, with its natural logs turned to base 10.
    fit = fit_censored(Censored(DESIGN, np.log10(HOURS), HOURS < 2190))
    assert [*fit.coefficients, fit.scatter] == approx([2.502408, -35.67220, 0.216342], rel=1e-5)
    assert np.sqrt(np.diag(fit.covariance)) == approx([0.068341, 3.529972, 0.233622], rel=1e-4)


def test_with_nothing_censored_the_draws_have_the_spread_of_least_squares():
    known = sm.OLS(np.log10(HOURS), DESIGN).fit()
    fit = fit_censored(Censored(DESIGN, np.log10(HOURS), HOURS > 0))
    slopes = fit.draw(20_000, np.random.default_rng(1))[:, 1]
    assert np.quantile(slopes, [0.05, 0.95]) == approx(known.conf_int(0.1)[1], abs=0.15)


def test_bounds_alone_fix_no_line():
    with pytest.raises(FitError):
        fit_censored(Censored(DESIGN, np.log10(HOURS), HOURS == 31))


@pytest.mark.parametrize("bound", [-5, 0.5, 12])
def test_draws_beyond_a_bound(bound):
    drawn = beyond(np.array(bound), np.zeros(20_000), np.array(1.0), np.random.default_rng(1))
    assert np.median(drawn) == approx(stats.truncnorm(bound, np.inf).median(), abs=0.02)
