"""Prepares a submission's specimens for rules: test temperatures and table stresses."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import Any

from compliance.engine.language.display import Display
from compliance.engine.language.kinds import GAP, STRESS, TEMPERATURE, list_of, record_of
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.measures.arithmetic import gap, mean, round_, whole_degrees
from compliance.model.errors import InputError
from compliance.model.quantity import CELSIUS, FAHRENHEIT, MPA, PSI, Quantity, Unit
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission

# The data of the rule set "common" that prepare specimens, with their types.
CONVENTIONS = {
    "temperature_split": GAP,
    "temperature_span": GAP,
    "stress_rounding": STRESS,
    "temperature_readings": list_of(record_of({"written": TEMPERATURE, "read_as": TEMPERATURE})),
}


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
    counts, test_temperature = Counter(readings), {}
    for group in _groups(
        sorted(counts, key=lambda each: each.value),
        conventions["temperature_split"],
        conventions["temperature_span"],
    ):
        value = whole_degrees(mean([each for each in group for _ in range(counts[each])]))
        test_temperature.update(dict.fromkeys(group, value))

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


def _groups(readings: list[Quantity], split: Quantity, span: Quantity) -> Iterator[list[Quantity]]:
    """Split at the widest gap for as long as a group has a wide gap or spans too far."""
    gaps = [gap(high, low).exact for low, high in pairwise(readings)]
    pending = [(0, len(readings))] if readings else []
    while pending:
        start, end = pending.pop()
        widest = max(gaps[start : end - 1], default=Decimal(0))
        too_wide = gap(readings[end - 1], readings[start]).exact > span.exact
        if widest and (widest >= split.exact or too_wide):
            cut = gaps.index(widest, start) + 1
            pending += [(start, cut), (cut, end)]
        else:
            yield readings[start:end]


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
