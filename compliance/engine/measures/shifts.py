"""Shifts between temperatures."""

from decimal import Decimal

from compliance.analysis.shifts import arrhenius_factor, exponential_factor
from compliance.engine.language.kinds import AnyQuantity, Number, Temperature
from compliance.engine.language.signatures import measure
from compliance.model.quantity import ONE, Quantity


@measure
def exponential_shift(
    value: AnyQuantity, from_: Temperature, to: Temperature, rate: float
) -> AnyQuantity:
    """A time or stress at another temperature: times exp(rate × the drop in K)."""
    factor = exponential_factor(rate, from_.value, to.value)
    return Quantity.from_base(value.exact * Decimal(factor), value.unit)


@measure
def arrhenius_shift(
    value: AnyQuantity, from_: Temperature, to: Temperature, energy: float, gas_constant: float
) -> AnyQuantity:
    """A time or stress at another temperature: times exp(Q/R × the rise in 1/T)."""
    factor = arrhenius_factor(energy / gas_constant, from_.value, to.value)
    return Quantity.from_base(value.exact * Decimal(factor), value.unit)


@measure
def power(base: Number, exponent: Number) -> Number:
    """A number raised to a power."""
    return Quantity.of(base.exact**exponent.exact, ONE)
