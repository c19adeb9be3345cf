"""Prepares a submission's specimens for rules: test temperatures and table stresses."""

from collections import Counter
from functools import cache
from typing import Any

from compliance.engine.language.display import Display
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.measures.arithmetic import round_
from compliance.engine.measures.grouping import group_readings
from compliance.model.errors import InputError
from compliance.model.quantity import CELSIUS, FAHRENHEIT, MPA, PSI, Quantity, Unit
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission


def is_on_pressure(submission: Submission) -> bool:
    """Whether pressure stands in for stress, as it may for a fusion fitting."""
    usable = [s for s in submission.specimens if s.excluded is None]
    bare = [s for s in usable if s.stress is None]
    if bare and (submission.component != "fusion_fitting" or len(bare) < len(usable)):
        raise InputError.at(
            bare[0].place,
            f"specimen {bare[0].id} has a pressure but no hoop stress",
            "Give its outside diameter and wall. Pressure alone serves only for "
            "'component: fusion_fitting', and then for every specimen.",
        )
    return bool(bare)


def observe(specimens: list[Specimen], conventions: dict[str, Any]) -> Specimens:
    aliases = {row.written: row.read_as for row in conventions["temperature_readings"]}
    readings = [aliases.get(s.temperature, s.temperature) for s in specimens]
    test_temperature = group_readings(
        readings, conventions["temperature_split"], conventions["temperature_span"]
    )

    @cache
    def rounded(stress: Quantity) -> Quantity:
        return round_(stress, conventions["stress_rounding"])

    observations = []
    for s, reading in zip(specimens, readings, strict=True):
        stress = s.stress or s.pressure
        assert stress is not None
        observations.append(
            Observation(
                id=s.id,
                temperature=reading,
                test_temperature=test_temperature[reading],
                stress=stress,
                table_stress=rounded(stress),
                hours=s.hours,
                status=s.status,
                series=s.series,
                lot=s.lot,
                specimen=s,
            )
        )
    return observations


def display_for(quantities: list[Quantity], fallback: Display) -> Display:
    """The system of units that most of these are in."""
    units = Counter(quantity.unit for quantity in quantities)

    def usual(customary: Unit, metric: Unit, otherwise: Unit) -> Unit:
        total = sum(n for unit, n in units.items() if unit.dimension == metric.dimension)
        if not total:
            return otherwise
        return customary if units[customary] * 2 > total else metric

    return Display(
        usual(FAHRENHEIT, CELSIUS, fallback.temperature), usual(PSI, MPA, fallback.stress)
    )
