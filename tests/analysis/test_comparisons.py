"""Lots and stray points against statsmodels, and levels against their definition."""

from decimal import Decimal

import numpy as np
import pytest
import statsmodels.api as sm

from compliance.analysis import forms
from compliance.analysis.clusters import clusters
from compliance.analysis.lots import lot_models, lots_p
from compliance.analysis.outliers import deleted_residuals
from compliance.analysis.rupture import fit_rupture


def line_of_lots(seed):
    random = np.random.default_rng(seed)
    lots, stress = np.arange(21) % 3, random.uniform(1700, 2100, 21)
    log_hours = 100 - 29.5 * np.log10(stress) + 0.2 * lots + random.normal(0, 0.2, 21)
    return lots, stress, log_hours


@pytest.mark.parametrize("seed", range(3))
def test_lots_have_their_own_intercepts_and_one_slope(seed):
    lots, stress, y = line_of_lots(seed)
    one = sm.OLS(y, sm.add_constant(np.log10(stress))).fit()
    three = sm.OLS(y, np.column_stack([np.eye(3)[lots], np.log10(stress)])).fit()
    rows = [(23, s, 10**h) for s, h in zip(stress, y, strict=True)]
    common = fit_rupture(forms.LINE, *zip(*rows, strict=True))
    assert lots_p(common, rows, lots) == pytest.approx(three.compare_f_test(one)[1])
    for lot, model in enumerate(lot_models(common, rows, lots)):
        assert model.fit.coefficients == pytest.approx(three.params[[lot, 3]])


def test_each_point_is_measured_against_the_line_without_it():
    _, stress, y = line_of_lots(0)
    influence = sm.OLS(y, sm.add_constant(np.log10(stress))).fit().get_influence()
    residuals, errors = zip(*deleted_residuals(np.log10(stress), y), strict=True)
    assert residuals == pytest.approx(influence.resid_press)
    assert errors == pytest.approx(influence.resid_studentized_external)


@pytest.mark.parametrize(
    ("values", "groups"),
    [
        ([0, 4, 8], [[0, 4, 8]]),
        ([0, 5], [[0], [5]]),
        ([0, 2, 6, 9], [[0, 2], [6, 9]]),
        ([], []),
    ],
)
def test_groups_part_at_a_wide_gap_or_when_they_span_too_much(values, groups):
    found = clusters(values, lambda a, b: Decimal(b - a), lambda gap: gap > 4, Decimal(8))
    assert list(found) == groups
