"""Arithmetic, exact in decimals."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import AnyQuantity, Gap, Number, Temperature, Time
from compliance.engine.language.signatures import measure
from compliance.engine.measures.lists import some
from compliance.model.quantity import CELSIUS, HOUR, KELVINS_APART, ONE, Quantity, kelvin


@measure
def multiply(value: AnyQuantity, by: Number) -> AnyQuantity:
    """A quantity times a number."""
    return Quantity.from_base(value.exact * by.exact, value.unit)


@measure
def divide(value: AnyQuantity, by: Number) -> AnyQuantity:
    """A quantity over a number."""
    return Quantity.from_base(value.exact / by.exact, value.unit)


@measure
def add(value: AnyQuantity, to: AnyQuantity) -> AnyQuantity:
    """The sum of two quantities."""
    return Quantity.from_base(to.exact + value.exact, to.unit)


@measure
def subtract(value: AnyQuantity, from_: AnyQuantity) -> AnyQuantity:
    """The difference of two quantities. For temperatures, use ``gap``."""
    return Quantity.from_base(from_.exact - value.exact, from_.unit)


@measure
def increase(value: AnyQuantity, by: Number) -> AnyQuantity:
    """A quantity raised by a share of itself."""
    return Quantity.from_base(value.exact * (1 + by.exact), value.unit)


@measure
def decrease(value: AnyQuantity, by: Number) -> AnyQuantity:
    """A quantity lowered by a share of itself."""
    return Quantity.from_base(value.exact * (1 - by.exact), value.unit)


@measure
def ratio(value: AnyQuantity, to: AnyQuantity) -> Number:
    """One quantity over another."""
    return Quantity.of(value.exact / to.exact, ONE)


@measure
def gap(temperature: Temperature, above: Temperature) -> Gap:
    """How far one temperature lies above another."""
    return Quantity.of(round(temperature.exact - above.exact, 20), KELVINS_APART)


@measure
def distance(temperature: Temperature, from_: Temperature) -> Gap:
    """How far apart two temperatures are, either way."""
    return Quantity.of(abs(gap(temperature, from_).exact), KELVINS_APART)


@measure
def warm(temperature: Temperature, by: Gap) -> Temperature:
    """A temperature raised by a difference."""
    return Quantity.from_base(temperature.exact + by.exact, temperature.unit)


@measure
def cool(temperature: Temperature, by: Gap) -> Temperature:
    """A temperature lowered by a difference."""
    return Quantity.from_base(temperature.exact - by.exact, temperature.unit)


def _rounded(value: Quantity, step: Quantity, mode: str) -> Quantity:
    # Passing through a float drops the residue that a unit conversion leaves in the 28th digit.
    steps = Decimal(repr(float(value.exact / step.exact))).to_integral_value(mode)
    return Quantity.from_base(steps * step.exact, step.unit)


@measure
def round_(value: AnyQuantity, to: AnyQuantity) -> AnyQuantity:
    """The nearest multiple of a step, halves going up."""
    return _rounded(value, to, ROUND_HALF_UP)


@measure
def round_down(value: AnyQuantity, to: AnyQuantity) -> AnyQuantity:
    """The multiple of a step at or below a quantity."""
    return _rounded(value, to, ROUND_FLOOR)


@measure
def round_up(value: AnyQuantity, to: AnyQuantity) -> AnyQuantity:
    """The multiple of a step at or above a quantity."""
    return _rounded(value, to, ROUND_CEILING)


@measure
def whole_degrees(temperature: Temperature) -> Temperature:
    """A temperature in whole °C, so that 73 °F and 23 °C are one."""
    return round_(temperature, Quantity.of(1, CELSIUS))


@measure
def in_hours(time: Time) -> Time:
    """The same time, to be shown in hours."""
    return Quantity.from_base(time.exact, HOUR)


@measure
def least(of: list[AnyQuantity]) -> AnyQuantity:
    """The smallest quantity."""
    return min(some(of, "there are no specimens to measure"), key=lambda each: each.value)


@measure
def greatest(of: list[AnyQuantity]) -> AnyQuantity:
    """The largest quantity."""
    return max(some(of, "there are no specimens to measure"), key=lambda each: each.value)


@measure
def mean(of: list[AnyQuantity]) -> AnyQuantity:
    """The arithmetic mean."""
    total = sum([each.exact for each in some(of, "there are no specimens to average")], Decimal(0))
    return Quantity.from_base(total / len(of), of[0].unit)


@measure
def same_unit(value: AnyQuantity, to: AnyQuantity) -> bool:
    """Whether one quantity is written in the same unit as another."""
    return value.unit is to.unit


@measure
def as_printed(figures: list[AnyQuantity], for_: AnyQuantity) -> AnyQuantity:
    """Of a cell printed in several units, the figure in the unit of a value, or else the first."""
    return next((each for each in figures if each.unit is for_.unit), some(figures)[0])


@measure
def interpolate(
    values: list[AnyQuantity], known_at: list[Temperature], at: Temperature
) -> AnyQuantity:
    """The value at a temperature, linear in 1/T between two that are known."""
    if len(values) != 2 or len(known_at) != 2:
        raise Undetermined("interpolation needs two values at two temperatures")
    x0, x1, x = (1 / kelvin(each.value) for each in (*known_at, at))
    share = Decimal((x - x0) / (x1 - x0))
    low, high = values
    return Quantity.from_base(low.exact + share * (high.exact - low.exact), low.unit)


@measure
def nearest(of: list[AnyQuantity], to: AnyQuantity) -> AnyQuantity:
    """The quantity nearest to another; of two as near, the lower."""
    return min(some(of), key=lambda each: (abs(each.exact - to.exact), each.value))
