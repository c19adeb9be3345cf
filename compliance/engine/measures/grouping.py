"""Test temperatures, stress levels and conditions."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from operator import attrgetter
from typing import Annotated, ClassVar

from compliance.analysis.clusters import clusters
from compliance.engine.language.kinds import Gap, Number, Stress, Temperature
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import DefaultFrom, measure
from compliance.engine.measures.arithmetic import gap, increase, mean, whole_degrees
from compliance.model.quantity import Quantity

LevelWidth = Annotated[Number, DefaultFrom("common.level_width", unless="manifold")]


@dataclass(frozen=True)
class Manifold:
    """How far the stresses of specimens that share a pressure may differ."""

    split: Decimal
    span: Decimal


# A width, for levels that reach so far above their lowest stress; or a manifold.
Levelling = Quantity | Manifold


@dataclass(frozen=True)
class Bath:
    KIND: ClassVar[str] = "test temperature"

    temperature: Temperature
    specimens: Specimens


@dataclass(frozen=True)
class Condition:
    """``stress`` is the level's mean, and ``table_stress`` the mean of its rounded stresses."""

    KIND: ClassVar[str] = "condition"

    temperature: Temperature
    stress: Stress
    table_stress: Stress
    top_stress: Stress
    specimens: Specimens


@measure
def split_levels(at: Number, span: Number) -> Manifold:
    """A ``manifold``: levels part where neighbours are over this far apart, and at the widest gap
    of a group wider than ``span``. Without one, a level reaches ``width`` above its lowest stress.
    """
    return Manifold(at.exact, span.exact)


@measure
def temperatures(of: Specimens) -> list[Bath]:
    """The specimens by test temperature, hottest first."""
    return _baths((s.test_temperature, s) for s in of)


@measure
def own_temperatures(
    of: Specimens,
    split: Annotated[Gap, DefaultFrom("common.temperature_split")],
    span: Annotated[Gap, DefaultFrom("common.temperature_span")],
) -> list[Bath]:
    """The test temperatures that these specimens would have with no others in the file."""
    return _own_baths(tuple(of), split, span)


@lru_cache(maxsize=4)
def _own_baths(of: tuple[Observation, ...], split: Quantity, span: Quantity) -> list[Bath]:
    values = group_readings([s.temperature for s in of], split, span)
    return _baths((values[s.temperature], s) for s in of)


def _baths(pairs: Iterable[tuple[Quantity, Observation]]) -> list[Bath]:
    baths: dict[float, Bath] = {}
    for temperature, specimen in pairs:
        if temperature.value not in baths:
            baths[temperature.value] = Bath(temperature, [])
        baths[temperature.value].specimens.append(specimen)
    return [baths[value] for value in sorted(baths, reverse=True)]


def group_readings(
    readings: list[Quantity], split: Quantity, span: Quantity
) -> dict[Quantity, Quantity]:
    """The test temperature of each reading: the mean of its group, in whole °C."""
    counts, values = Counter(readings), {}
    for group in clusters(
        sorted(counts, key=lambda each: each.value),
        lambda low, high: gap(high, low).exact,
        lambda apart: apart >= split.exact,
        span.exact,
    ):
        value = whole_degrees(mean([each for each in group for _ in range(counts[each])]))
        values.update(dict.fromkeys(group, value))
    return values


@measure
def conditions(
    of: Specimens, width: LevelWidth, manifold: Manifold | None = None
) -> list[Condition]:
    """The specimens by test temperature and stress level, hottest and then lowest first."""
    return conditions_by(tuple(of), manifold or width)


# Rules and claims ask for the same grouping again and again. Specimens are keyed by identity.
@lru_cache(maxsize=4)
def conditions_by(of: tuple[Observation, ...], how: Levelling) -> list[Condition]:
    baths = temperatures(list(of))
    return [each for bath in baths for each in conditions_at(bath.temperature, bath.specimens, how)]


@measure
def stress_levels(of: Specimens, at: Temperature, manifold: Manifold) -> list[Condition]:
    """The levels of specimens that all count as being at one temperature, lowest first."""
    return conditions_at(at, of, manifold)


def conditions_at(temperature: Quantity, of: Specimens, how: Levelling) -> list[Condition]:
    return [_condition(temperature, level) for level in levels(of, how)] if of else []


def _condition(temperature: Quantity, level: Specimens) -> Condition:
    stress, rounded = mean([s.stress for s in level]), mean([s.table_stress for s in level])
    return Condition(temperature, stress, rounded, level[-1].stress, level)


def levels(specimens: Specimens, how: Levelling) -> list[Specimens]:
    ordered = sorted(specimens, key=attrgetter("stress.value"))
    if isinstance(how, Manifold):
        found = clusters(ordered, _share_above, lambda apart: apart > how.split, how.span)
        return [list(level) for level in found]
    groups: list[Specimens] = []
    top = -1.0
    for specimen in ordered:
        if specimen.stress.value > top:
            top = increase(specimen.stress, how).value
            groups.append([])
        groups[-1].append(specimen)
    return groups


def _share_above(low: Observation, high: Observation) -> Decimal:
    # Rounded, as a conversion of units leaves a residue in the last digits.
    return round(high.stress.exact / low.stress.exact - 1, 20)


@measure
def repeated(of: Specimens) -> Specimens:
    """The specimens that equal an earlier one in temperature, stress and hours, or cycles."""
    alike: dict[tuple[float | None, ...], Specimens] = defaultdict(list)
    for s in of:
        alike[s.temperature.value, s.stress.value, s.hours.value, s.specimen.cycles].append(s)
    return [s for group in alike.values() for s in group[1:]]
