"""Tests whether lots differ, giving each lot its own intercept and all lots the same slopes."""

from collections.abc import Sequence

import numpy as np

from compliance.analysis.errors import FitError
from compliance.analysis.least_squares import Array, LeastSquares, f_test, least_squares
from compliance.analysis.rupture import RuptureModel, design_of

Rows = Sequence[tuple[float, float, float]]


def _design(common: RuptureModel, rows: Rows, lots: Sequence[int]) -> Array:
    celsius, stress, _ = zip(*rows, strict=True)
    slopes = design_of(common.form, celsius, stress)[:, 1:]
    return np.column_stack([np.eye(max(lots) + 1)[list(lots)], slopes])


def lots_p(common: RuptureModel, rows: Rows, lots: Sequence[int]) -> float:
    """The p of the F test against one intercept. Lots are numbered from 0."""
    design, fit = _design(common, rows, lots), common.fit
    design = design / np.linalg.norm(design, axis=0)
    # A lot that was tested at a temperature of its own cannot be told from that temperature.
    solution, _, rank, _ = np.linalg.lstsq(design, fit.observed, rcond=1e-10)
    gained, left = int(rank) - len(fit.coefficients), len(rows) - int(rank)
    if gained < 1 or left < 1:
        raise FitError("the lots cannot be told apart from the test conditions")
    rest = float(np.sum((fit.observed - design @ solution) ** 2))
    if not fit.s:
        return 1
    gain = max(float(fit.residuals @ fit.residuals) - rest, 0)
    return f_test(gain, gained, max(rest, 1e-300), left)[1]


def lot_models(common: RuptureModel, rows: Rows, lots: Sequence[int]) -> list[RuptureModel]:
    """Each lot's line, with the scatter and the limits of the joint fit."""
    joint, count = least_squares(_design(common, rows, lots), common.fit.observed), max(lots) + 1
    models = []
    for lot in range(count):
        own = [lot, *range(count, len(joint.coefficients))]
        fit = LeastSquares(
            joint.coefficients[own],
            joint.root[own],
            joint.observed,
            joint.residuals,
            joint.degrees_of_freedom,
            joint.s,
        )
        models.append(RuptureModel(common.form, fit))
    return models
