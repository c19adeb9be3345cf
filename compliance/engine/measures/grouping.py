"""Test temperatures, stress levels and conditions."""

from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, ClassVar

from compliance.engine.language.kinds import Number, Stress, Temperature
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import DefaultFrom, measure
from compliance.engine.measures.arithmetic import increase, mean
from compliance.model.quantity import Quantity

LevelWidth = Annotated[Number, DefaultFrom("common.level_width")]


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
def temperatures(of: Specimens) -> list[Bath]:
    """The specimens by test temperature, hottest first."""
    groups: dict[float, Specimens] = defaultdict(list)
    for specimen in of:
        groups[specimen.test_temperature.value].append(specimen)
    return [Bath(group[0].test_temperature, group) for _, group in sorted(groups.items())[::-1]]


@measure
def conditions(of: Specimens, width: LevelWidth) -> list[Condition]:
    """The specimens by test temperature and stress level, hottest and then lowest first."""
    return _conditions(tuple(of), width)


# Rules and claims ask for the same grouping again and again. Specimens are keyed by identity.
@lru_cache(maxsize=4)
def _conditions(of: tuple[Observation, ...], width: Quantity) -> list[Condition]:
    return [
        Condition(
            bath.temperature,
            mean([s.stress for s in level]),
            mean([s.table_stress for s in level]),
            level[-1].stress,
            level,
        )
        for bath in temperatures(list(of))
        for level in levels(bath.specimens, width)
    ]


def levels(specimens: Specimens, width: Quantity) -> list[Specimens]:
    """Each level holds the specimens up to ``width`` above its lowest stress."""
    groups: list[Specimens] = []
    top = -1.0
    for specimen in sorted(specimens, key=lambda s: s.stress.value):
        if specimen.stress.value > top:
            top = increase(specimen.stress, width).value
            groups.append([])
        groups[-1].append(specimen)
    return groups
