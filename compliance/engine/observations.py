"""Specimens as rules see them."""

from dataclasses import dataclass
from typing import ClassVar

from compliance.engine.kinds import Stress, Temperature, Time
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


Specimens = list[Observation]
