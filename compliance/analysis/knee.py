"""Looks for a knee in one temperature's failures, without using their failure modes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from compliance.analysis.errors import FitError
from compliance.analysis.least_squares import Array, f_test, least_squares


@dataclass(frozen=True)
class KneeTest:
    stress: float
    p: float
    downturn: bool


def find_knee(stress: Sequence[float], hours: Sequence[float], candidates: int) -> KneeTest:
    """Fit the best pair of joined lines, and test it against one line with an F test.

    The joint is tried at evenly spaced log stresses. It costs two degrees of freedom: the second
    slope and the joint's position.
    """
    x, y = np.log10(stress), np.log10(hours)
    if len(y) < 5:
        raise FitError(f"{len(y)} failures are too few to test for a knee")
    straight = np.column_stack([np.ones_like(x), x])

    def joined(at: float) -> Array:
        return np.column_stack([straight, np.minimum(x - at, 0)])

    single = _squares(straight, y)
    best, joint = min(
        (_squares(joined(at), y), at)
        for at in np.linspace(x.min(), x.max(), candidates + 2)[1:-1].tolist()
    )
    if not math.isfinite(best):
        raise FitError("too few different stresses to test for a knee")
    p = f_test(max(single - best, 0), 2, best, len(y) - 4)[1] if best else float(single == 0)
    bend = least_squares(joined(joint), y).coefficients[2]
    return KneeTest(10**joint, p, bool(bend > 0))


def _squares(design: Array, response: Array) -> float:
    try:
        residuals = least_squares(design, response).residuals
    except FitError:
        return math.inf
    return float(residuals @ residuals)
