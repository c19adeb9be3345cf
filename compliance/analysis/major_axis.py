"""The reduced major axis: the line that treats the scatter of both variables alike."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from compliance.analysis.errors import FitError

# Under this spread, logarithms differ only by rounding.
_NOISE = 1e-10


@dataclass(frozen=True)
class MajorAxis:
    """y = intercept + slope·x, through the means, with a slope of ±sd(y)/sd(x)."""

    intercept: float
    slope: float
    correlation: float


def major_axis(x: Sequence[float], y: Sequence[float]) -> MajorAxis:
    """Fit the line. Its slope has the sign of the correlation."""
    if len(x) < 3:
        raise FitError(f"the fit needs at least 3 points, not {len(x)}")
    mean_x, mean_y = fmean(x), fmean(y)
    dx, dy = [each - mean_x for each in x], [each - mean_y for each in y]
    spread_x, spread_y = math.hypot(*dx), math.hypot(*dy)
    if min(spread_x, spread_y) < _NOISE:
        raise FitError("the points all have the same stress, or all lasted equally long")
    correlation = math.fsum(a * b for a, b in zip(dx, dy, strict=True)) / (spread_x * spread_y)
    slope = math.copysign(spread_y / spread_x, correlation)
    return MajorAxis(mean_y - slope * mean_x, slope, correlation)


def critical_correlation(points: int, level: float) -> float:
    """The |r| that uncorrelated points exceed with this chance, on either side."""
    from compliance.analysis.least_squares import student

    if points < 3:
        raise FitError(f"a correlation needs at least 3 points, not {points}")
    t = student(1 - level / 2, points - 2)
    return t / math.sqrt(points - 2 + t * t)
