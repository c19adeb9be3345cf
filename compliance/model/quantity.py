"""Numbers with units.

Arithmetic is decimal and each result is rounded to a float once, so values that are equal on
paper compare equal: 0.07 in of a 0.7 in wall is exactly 10 %.
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal, Self

from compliance.model.errors import BadValue

Dimension = Literal["temperature", "temperature difference", "stress", "time", "length", "number"]

ZERO_CELSIUS = Decimal("273.15")
HOURS_PER_YEAR = 8760


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """A number in this unit is ``(number - zero) * times / per`` in its dimension's base unit."""

    symbol: str
    dimension: Dimension
    times: Decimal = Decimal(1)
    per: Decimal = Decimal(1)
    zero: Decimal = Decimal(0)


def _pascals(symbol: str, count: int | Decimal) -> Unit:
    square_inch, pound_force = Decimal("0.00064516"), Decimal("4.4482216152605")
    return Unit(symbol, "stress", count * square_inch, pound_force)


CELSIUS = Unit("°C", "temperature")
FAHRENHEIT = Unit("°F", "temperature", Decimal(5), Decimal(9), Decimal(32))
KELVIN = Unit("K", "temperature", zero=ZERO_CELSIUS)
KELVINS_APART = Unit("K", "temperature difference")
PSI = Unit("psi", "stress")
MPA = _pascals("MPa", 10**6)
KPA = _pascals("kPa", 10**3)
BAR = _pascals("bar", 10**5)
KGF_PER_CM2 = _pascals("kgf/cm²", Decimal("98066.5"))
HOUR = Unit("h", "time")
SECOND = Unit("s", "time", per=Decimal(3600))
MINUTE = Unit("min", "time", per=Decimal(60))
DAY = Unit("days", "time", Decimal(24))
YEAR = Unit("years", "time", Decimal(HOURS_PER_YEAR))
# A pressure cycle of ASTM D2992's cyclic procedure. It is left out of ``units_of``, so that only a
# column of cycles, a rule set or a rule's example can give a time in it.
CYCLE = Unit("cycles", "time", per=Decimal(1500))
MM = Unit("mm", "length")
INCH = Unit("in", "length", Decimal("25.4"))
ONE = Unit("", "number")
PERCENT = Unit("%", "number", per=Decimal(100))

_BASE = {CELSIUS, KELVINS_APART, PSI, HOUR, MM, ONE}

_SPELLINGS: dict[Unit, tuple[str, ...]] = {
    CELSIUS: ("c", "°c", "degc", "℃", "celsius"),
    FAHRENHEIT: ("f", "°f", "degf", "℉", "fahrenheit"),
    KELVINS_APART: ("k",),
    KELVIN: ("k",),
    PSI: ("psi", "psig"),
    MPA: ("mpa", "n/mm2", "n/mm²"),
    KPA: ("kpa",),
    BAR: ("bar", "barg"),
    KGF_PER_CM2: ("kgf/cm²", "kgf/cm2", "kg/cm²", "kg/cm2", "kp/cm²", "kp/cm2"),
    HOUR: ("h", "hr", "hrs", "hour", "hours"),
    DAY: ("d", "day", "days"),
    YEAR: ("y", "yr", "yrs", "year", "years"),
    MINUTE: ("min", "mins", "minutes"),
    SECOND: ("s", "sec", "seconds"),
    MM: ("mm",),
    INCH: ("in", "inch", "inches", '"'),
    ONE: ("",),
    PERCENT: ("%",),
}
_QUANTITY = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)\s*(.*)")


@dataclass(frozen=True, slots=True, eq=False)
class Quantity:
    """A number as it was written, and the same in the base unit (°C, psi, h, mm).

    Calculate with ``exact`` and compare with ``value``. Two quantities are equal when they have
    the same dimension and value, whatever units they were written in.
    """

    number: Decimal
    unit: Unit
    exact: Decimal
    value: float

    @classmethod
    def of(cls, number: Decimal | float | str, unit: Unit) -> Self:
        written = number if isinstance(number, Decimal) else Decimal(str(number))
        exact = written if unit in _BASE else (written - unit.zero) * unit.times / unit.per
        return cls(written, unit, exact, float(exact))

    @classmethod
    def from_base(cls, exact: Decimal, unit: Unit) -> Self:
        number = exact if unit in _BASE else exact * unit.per / unit.times + unit.zero
        return cls(number, unit, exact, float(exact))

    def to(self, unit: Unit) -> float:
        if unit is self.unit:
            return float(self.number)
        return float(self.exact * unit.per / unit.times + unit.zero)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Quantity):
            return NotImplemented
        return self.value == other.value and self.unit.dimension == other.unit.dimension

    def __hash__(self) -> int:
        return hash(self.value)

    def __str__(self) -> str:
        return f"{float(self.number):.12g} {self.unit.symbol}".strip()


def units_of(dimension: Dimension | None) -> list[Unit]:
    return [unit for unit in _SPELLINGS if dimension in (None, unit.dimension)]


@lru_cache(maxsize=256)
def find_unit(text: str, dimension: Dimension | None = None) -> Unit | None:
    """Return the unit with this spelling. With no dimension given, K is a difference."""
    word = "".join(text.lower().split()).replace("º", "°").replace("˚", "°").rstrip(".")
    return next((unit for unit in units_of(dimension) if word in _SPELLINGS[unit]), None)


def parse_quantity(text: str, dimension: Dimension | None = None) -> Quantity:
    """Read text such as ``1600 psi``. Only a plain number may go without a unit."""
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    if not match or len(match[1]) > 40:
        raise BadValue(f"{text!r} does not start with a number", _remedy(dimension))
    number, symbol = match.groups()
    if re.match(r",?[0-9]", symbol):
        raise BadValue(
            f"{text!r} has a separator that could be read in two ways",
            "Use a point for decimals and no thousands separator.",
        )
    if unit := find_unit(symbol, dimension):
        return Quantity.of(number, unit)
    if not symbol:
        raise BadValue(f"{text!r} has no unit", _remedy(dimension))
    kind = f"a unit of {dimension}" if dimension else "a known unit"
    raise BadValue(f"{symbol!r} in {text!r} is not {kind}", _remedy(dimension))


def is_gauge(text: str) -> bool:
    """Whether a quantity is written in a unit that only a pressure has."""
    return bool(re.search(r"(psi|bar)\s*g\.?\s*$", text, re.IGNORECASE))


def _remedy(dimension: Dimension | None) -> str:
    symbols = ", ".join(dict.fromkeys(unit.symbol for unit in units_of(dimension) if unit.symbol))
    return "Write a plain number." if dimension == "number" else f"Use a unit from: {symbols}."


def kelvin(celsius: float) -> float:
    return celsius + float(ZERO_CELSIUS)


def hoop_stress(pressure: Quantity, dr: Decimal) -> Quantity:
    """S = P(DR − 1)/2, in psi for a pressure in psi and otherwise in MPa."""
    return Quantity.from_base(pressure.exact * (dr - 1) / 2, PSI if pressure.unit is PSI else MPA)


def gauge_pressure(stress: Quantity, dr: Decimal) -> Quantity:
    """The pressure that gives this hoop stress, in psi for a stress in psi and otherwise in bar."""
    return Quantity.from_base(stress.exact * 2 / (dr - 1), PSI if stress.unit is PSI else BAR)
