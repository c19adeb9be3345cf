"""A result's figures in the units that the user wrote in."""

from compliance.model.quantity import CELSIUS, PSI, Quantity, find_unit
from compliance.model.result import Units

# Readings this close are shown as one temperature. No verdict uses it.
SAME_BATH = 2.5


def in_stress_unit(psi: float, units: Units) -> float:
    return Quantity.of(psi, PSI).to(find_unit(units.stress) or PSI)


def in_temperature_unit(celsius: float, units: Units) -> float:
    return Quantity.of(celsius, CELSIUS).to(find_unit(units.temperature) or CELSIUS)
