"""Stress intensity at a surface flaw, and the time for it to grow."""

import math
from collections.abc import Callable, Mapping


def stress_intensity(
    stress_mpa: float, depth_mm: float, wall_mm: float, geometry: Mapping[float, float]
) -> float:
    """K = Y·S·√(πa) in MPa·√m. ``geometry`` maps each power of a/wall to its term in Y."""
    y = sum(term * (depth_mm / wall_mm) ** power for power, term in geometry.items())
    return float(y * stress_mpa * math.sqrt(math.pi * depth_mm / 1000))


def growth_hours(rate: Callable[[float], float], start_mm: float, end_mm: float) -> float:
    """The time to grow between two depths, the rate in mm/h being a function of depth."""
    from scipy.integrate import quad

    # In log depth the integrand stays smooth however shallow the flaw is.
    bounds = math.log(start_mm), math.log(end_mm)
    return float(quad(lambda u: math.exp(u) / rate(math.exp(u)), *bounds, epsabs=0)[0])
