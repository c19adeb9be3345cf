"""Time-temperature shifts, each as the factor that takes a value to another temperature."""

import math

from compliance.model.quantity import kelvin


def exponential_factor(rate: float, from_c: float, to_c: float) -> float:
    """Popelar's form: exp(rate × the drop in temperature)."""
    return math.exp(rate * (from_c - to_c))


def arrhenius_factor(slope: float, from_c: float, to_c: float) -> float:
    """exp(slope × the rise in 1/T), the slope being Q/R in kelvins."""
    return math.exp(slope * (1 / kelvin(to_c) - 1 / kelvin(from_c)))
