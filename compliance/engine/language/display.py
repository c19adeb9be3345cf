"""Shows quantities in the units that the user wrote in."""

from dataclasses import dataclass

from compliance.model.figures import as_written, figure
from compliance.model.quantity import CELSIUS, CYCLE, HOUR, PSI, YEAR, Quantity, Unit


@dataclass(frozen=True)
class Display:
    """``typed`` are the claim's own inputs, which are shown as they were written."""

    temperature: Unit = CELSIUS
    stress: Unit = PSI
    typed: tuple[Quantity, ...] = ()

    def unit_for(self, quantity: Quantity) -> Unit:
        dimension = quantity.unit.dimension
        if dimension == "time":
            return quantity.unit if quantity.unit in (YEAR, CYCLE) else HOUR
        return {"temperature": self.temperature, "stress": self.stress}.get(
            dimension, quantity.unit
        )

    def show(self, quantity: Quantity) -> str:
        unit = self.unit_for(quantity)
        if not was_written(quantity):
            return with_unit(figure(quantity.to(unit)), unit)
        own = with_unit(as_written(float(quantity.number)), quantity.unit)
        if unit is quantity.unit or any(quantity is each for each in self.typed):
            return own
        number = quantity.to(unit)
        converted = with_unit(figure(number), unit)
        if unit.dimension == "stress":
            return f"{converted} ({own})"
        # 73 °F is the name of a rating, which 22.78 °C would hide.
        return converted if number.is_integer() else own


def was_written(quantity: Quantity) -> bool:
    """Whether it has few enough digits to have been typed, rather than calculated."""
    return len(quantity.number.normalize().as_tuple().digits) <= 8


def with_unit(number: str, unit: Unit) -> str:
    return f"{number} {'year' if unit is YEAR and number == '1' else unit.symbol}".strip()
