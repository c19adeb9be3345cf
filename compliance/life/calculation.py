"""What every calculator returns, and the worksheet on which it is put together."""

import functools
import math
import re
from collections.abc import Callable
from typing import Any, Literal, ParamSpec

from compliance.analysis.errors import FitError
from compliance.engine.run.inputs import measured
from compliance.intake.files import Paths
from compliance.loading import load_rules
from compliance.model.errors import BadValue, InputError
from compliance.model.particulars import Frozen
from compliance.model.quantity import Dimension, Quantity, hoop_stress, is_gauge
from compliance.model.result import Reference

FigureRow = dict[str, float | str | None]
P = ParamSpec("P")


class Trace(Frozen):
    """Traces of one ``group`` share a colour."""

    label: str
    group: str
    style: Literal["line", "dashed", "failed", "slit", "unfailed", "point"]
    points: tuple[tuple[float, float], ...]


class Chart(Frozen):
    x_label: str
    y_label: str
    log_x: bool = True
    log_y: bool = True
    traces: tuple[Trace, ...]


class Calculation(Frozen):
    """A calculator's result. Each name in ``values`` and ``rows`` ends in its unit."""

    format: Literal[1] = 1
    title: str
    values: dict[str, float]
    rows: tuple[FigureRow, ...] = ()
    validity: str
    warnings: tuple[str, ...]
    references: tuple[Reference, ...]
    chart: Chart


class Worksheet:
    """Reads inputs and constants, and collects warnings and the sources that were used."""

    def __init__(self, rules: Paths) -> None:
        self.rulebook = load_rules(rules)
        self.warnings: list[str] = []
        self.on_pressure = False
        self._read: dict[str, None] = {}

    def data(self, id: str) -> Any:
        self._read[id] = None
        return self.rulebook.datum(id).value

    def number(self, id: str) -> float:
        return float(self.data(id).value)

    def quantity(
        self, name: str, text: str | None, dimension: Dimension, **options: bool
    ) -> Quantity:
        if text is None:
            raise InputError.at(None, f"{name} is needed", "Give it, with its unit.", name)
        try:
            return measured(str(text), dimension, **options)
        except BadValue as error:
            raise InputError.at(None, f"{name}: {error.cause}", error.remedy, name) from error

    def stress(
        self, prefix: str, stress: str | None, pressure: str | None, dr: float | str | None
    ) -> Quantity:
        """Return a hoop stress, given directly or as a pressure with the dimension ratio."""
        name, other = f"{prefix}stress", f"{prefix}pressure"
        if stress is not None and pressure is not None:
            raise InputError.at(None, f"{name} is given beside {other}", "Give one.", name)
        if self.on_pressure:
            if dr is not None:
                cause = "The specimens give pressure and no dimensions, so dr has no use"
                raise InputError.at(None, cause, "Give the pressure alone.", "dr")
            return self.quantity(other, stress or pressure, "stress")
        if pressure is None:
            if is_gauge(str(stress)):
                cause = f"{name}: {stress!r} is a gauge pressure, not a hoop stress"
                option = other.replace(" ", "-")
                raise InputError.at(None, cause, f"Give it as --{option}, with --dr.", name)
            return self.quantity(name, stress, "stress")
        if dr is None:
            remedy = "Give the outside diameter over the wall, such as --dr 11."
            raise InputError.at(None, f"{other} needs dr", remedy, "dr")
        ratio = self.quantity("dr", str(dr), "number")
        if ratio.value <= 2:
            remedy = "Give the outside diameter over the wall."
            raise InputError.at(None, f"No pipe has dr {ratio}", remedy, "dr")
        return hoop_stress(self.quantity(other, pressure, "stress"), ratio.exact)

    def refuse_idle_dr(self, dr: float | str | None, *pressures: object) -> None:
        """Raise if dr is given with no pressure, since the stress is then probably a pressure."""
        if dr is not None and not any(pressures):
            remedy = "Give --pressure with it, or leave it out beside a hoop stress."
            raise InputError.at(None, "dr is given, but no pressure", remedy, "dr")

    def compound(self, name: str, text: str, units: dict[str, float]) -> float:
        """Read a quantity whose unit only calculators use, converted to the first of ``units``."""
        match = re.fullmatch(r"\s*([0-9.]+(?:[eE][-+]?[0-9]{1,2})?)\s*(.*)", str(text))
        spelt = {_unit_key(symbol): scale for symbol, scale in units.items()}
        if not match or _unit_key(match[2]) not in spelt:
            cause = f"{name}: {text!r} is not a positive number with a known unit"
            raise InputError.at(None, cause, f"Use a unit from: {', '.join(units)}.", name)
        return self.quantity(name, match[1], "number").value * spelt[_unit_key(match[2])]

    def temperature(self, name: str, text: str | None) -> float:
        quantity = self.quantity(name, text, "temperature")
        self.within(f"The {name}", quantity, "life.coldest", "life.hottest")
        return quantity.value

    def within(self, what: str, value: Quantity | float, least: str, most: str) -> None:
        low, high = self._limit(least), self._limit(most)
        number = value.value if isinstance(value, Quantity) else value
        if not low.value <= number <= high.value:
            self.warnings.append(
                f"{what}, {value}, is outside the model's range of {low} to {high}."
            )

    def _limit(self, id: str) -> Any:
        return self.rulebook.datum(id).value

    def finish(
        self,
        title: str,
        validity: str,
        values: dict[str, float],
        rows: list[FigureRow],
        chart: Chart,
    ) -> Calculation:
        custom = {id.partition(".")[0] for id in self._read}
        changed = sorted(id for id in custom if not self.rulebook.record(id).builtin)
        notice = [f"Not the built-in rules: {', '.join(changed)}."] if changed else []
        drawn = [number for trace in chart.traces for point in trace.points for number in point]
        cells = [cell for row in rows for cell in row.values() if isinstance(cell, float)]
        if not all(math.isfinite(number) for number in (*values.values(), *cells, *drawn)):
            raise OverflowError
        coldest, hottest = self._limit("life.coldest"), self._limit("life.hottest")
        return Calculation(
            title=title,
            values=values,
            rows=tuple(rows),
            validity=f"{validity} Temperatures from {coldest} to {hottest}.",
            warnings=tuple(dict.fromkeys(notice + self.warnings)),
            references=tuple(map(self.rulebook.reference, self._read)),
            chart=chart,
        )


def _unit_key(symbol: str) -> str:
    root = re.sub(r"sqrt\(?(\w+)\)?|√(\w+)", r"\1\2^0.5", symbol.lower())
    return re.sub(r"[\s*·()]", "", root).replace("^1/2", "^0.5")


def calculator(function: Callable[P, Calculation]) -> Callable[P, Calculation]:
    """Wrap a calculator, so that inputs too extreme for its arithmetic raise an input error."""

    @functools.wraps(function)
    def guarded(*args: P.args, **kwargs: P.kwargs) -> Calculation:
        try:
            return function(*args, **kwargs)
        except (ArithmeticError, FitError) as error:
            cause = "These inputs give a figure beyond any physical meaning"
            raise InputError.at(None, cause, "Check the numbers and their units.") from error

    return guarded


def between(low: float, high: float, steps: int = 24) -> list[float]:
    return [low + (high - low) * step / steps for step in range(steps + 1)]
