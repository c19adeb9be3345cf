"""Specimens as rules see them."""

from dataclasses import dataclass
from typing import ClassVar

from compliance.engine.language.kinds import Stress, Temperature, Time
from compliance.model.quantity import Unit
from compliance.model.specimen import Specimen, Status


@dataclass(slots=True, eq=False)
class Observation:
    """A specimen with its test temperature, and its stress rounded as tables want it."""

    KIND: ClassVar[str] = "specimen"

    id: str
    temperature: Temperature
    test_temperature: Temperature
    stress: Stress
    table_stress: Stress
    hours: Time
    status: Status
    series: str | None
    lot: str | None
    specimen: Specimen

    def point(self, unit: Unit) -> tuple[float, float, float]:
        """°C, stress in this unit, and hours, as a fit takes them."""
        return self.temperature.value, self.stress.to(unit), self.hours.value


Specimens = list[Observation]
