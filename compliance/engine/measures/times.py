"""Times on test."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from compliance.analysis import averages
from compliance.engine.language.kinds import Time
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import measure
from compliance.engine.measures.arithmetic import greatest
from compliance.engine.measures.grouping import LevelWidth, levels
from compliance.engine.measures.lists import some
from compliance.model.quantity import HOUR, Quantity
from compliance.model.specimen import UNFAILED

Sets = Literal["whole", "levels_and_lower_stresses"]


@measure
def log_average(of: Specimens) -> Time:
    """The log average of the hours. An unfailed specimen enters at its elapsed hours."""
    hours = [s.hours.exact for s in some(of, "there are no specimens to average")]
    return Quantity.of(averages.log_average(hours), HOUR)


@measure
def longest_time(of: Specimens) -> Time:
    """The most hours of any specimen."""
    return greatest([s.hours for s in of])


def is_short(specimen: Observation, time: Quantity) -> bool:
    """Whether it is unfailed and has not reached the time."""
    return specimen.status in UNFAILED and specimen.hours.value < time.value


@dataclass(frozen=True, slots=True)
class _Set:
    """The first ``end`` specimens of ``pool``, with running totals."""

    pool: Specimens
    drops_short: bool
    end: int = 0
    size: int = 0
    promising: int = 0
    excess: float = 0


@measure
def best_set(
    of: Specimens, number: int, time: Time, width: LevelWidth, sets: Sets = "whole"
) -> Specimens:
    """The set that has ``number`` specimens and a log average of ``time``, or else comes nearest.

    A set is all the specimens or, on request, one level of them or all up to some stress. Its
    unfailed specimens that are short of the time are all kept or all left out.
    """
    candidates = list(_candidates(of, time, width, sets))

    def members(each: _Set) -> Specimens:
        return [s for s in each.pool[: each.end] if not (each.drops_short and is_short(s, time))]

    # Float totals find the few sets worth an exact average. One that is only level with the time
    # comes last, as a rule may need the time exceeded.
    enough = [each for each in candidates if each.size >= number and each.excess > -1e-9]
    for each in sorted(enough, key=lambda each: each.excess < 1e-9):
        if each.size and log_average(chosen := members(each)).value >= time.value:
            return _in_order(chosen, of)
    nearest = max(
        candidates,
        key=lambda each: (min(each.promising, number), each.size > 0, each.excess >= 0, each.size),
        default=None,
    )
    return _in_order(members(nearest), of) if nearest else []


def _candidates(of: Specimens, time: Quantity, width: Quantity, sets: Sets) -> Iterator[_Set]:
    groups = [of] if sets == "whole" else levels(of, width)
    for drops_short in (False, True):
        for group in groups:
            yield from list(_growing(group, time, drops_short))[-1:]
        if sets != "whole":
            yield from _growing([s for group in groups for s in group], time, drops_short)


def _growing(pool: Specimens, time: Quantity, drops_short: bool) -> Iterator[_Set]:
    """The set as it stands after each further stress."""
    totals = _Set(pool, drops_short)
    for _, group in groupby(pool, key=lambda s: s.stress.value):
        alike = list(group)
        kept = [s for s in alike if not (drops_short and is_short(s, time))]
        hopeful = sum(s.status == "running" or s.hours.value >= time.value for s in kept)
        totals = replace(
            totals,
            end=totals.end + len(alike),
            size=totals.size + len(kept),
            promising=totals.promising + hopeful,
            excess=totals.excess + math.fsum(math.log(s.hours.value / time.value) for s in kept),
        )
        yield totals


def _in_order(chosen: Specimens, order: Specimens) -> Specimens:
    members = set(chosen)
    return [s for s in order if s in members]
