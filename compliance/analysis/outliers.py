"""Finds points that lie far from the straight line through the others, without using numpy."""

import math
from collections.abc import Sequence


def deleted_residuals(x: Sequence[float], y: Sequence[float]) -> list[tuple[float, float]]:
    """Return each point's residual from the line without it, plain and in standard errors."""
    n = len(x)
    mean_x, mean_y = math.fsum(x) / n, math.fsum(y) / n
    dx, dy = [each - mean_x for each in x], [each - mean_y for each in y]
    sxx = math.fsum(each * each for each in dx)
    if n < 4 or sxx < 1e-20:
        return [(0, 0)] * n
    slope = math.fsum(a * b for a, b in zip(dx, dy, strict=True)) / sxx
    residuals = [b - slope * a for a, b in zip(dx, dy, strict=True)]
    squares, found = math.fsum(each * each for each in residuals), []
    for offset, residual in zip(dx, residuals, strict=True):
        weight = 1 - 1 / n - offset * offset / sxx
        if weight < 1e-9:  # The others are all at one stress, and so make no line.
            found.append((0.0, 0.0))
            continue
        variance = max(squares - residual**2 / weight, 1e-20) / (n - 3)
        found.append((residual / weight, residual / math.sqrt(variance * weight)))
    return found


def strays(
    x: Sequence[float], y: Sequence[float], errors: float, distance: float, most: int
) -> list[int]:
    """Return the indices of the points that are off the line by both ``errors`` and ``distance``.

    Two outliers can mask each other, so up to ``most`` points are removed in turn, the worst first.
    Once a point is off the line through the rest, those removed before it count as outliers too (as
    in Rosner's generalised ESD test).
    """
    left, peeled, found = list(range(len(x))), list[int](), set[int]()
    for _ in range(most):
        fitted = deleted_residuals([x[i] for i in left], [y[i] for i in left])
        points = dict(zip(left, fitted, strict=True))
        if all(abs(residual) <= distance for residual, _ in fitted):
            break
        if off := [i for i, (r, t) in points.items() if abs(t) > errors and abs(r) > distance]:
            found |= {*off, *peeled}
        worst = max(left, key=lambda i: abs(points[i][1]))
        peeled += [worst] * (abs(points[worst][0]) > distance)
        left.remove(worst)
    return sorted(found)
