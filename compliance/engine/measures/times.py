"""Times on test."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Annotated, Literal

from compliance.analysis import averages
from compliance.engine.language.kinds import Number, Stress, Time
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import IF_KNOWN, measure
from compliance.engine.measures.arithmetic import greatest, increase
from compliance.engine.measures.grouping import Levelling, LevelWidth, Manifold, levels
from compliance.engine.measures.lists import some
from compliance.model.quantity import HOUR, Quantity
from compliance.model.specimen import UNFAILED

Sets = Literal["whole", "levels_and_lower_stresses"]
KnownStress = Annotated[Stress, IF_KNOWN] | None

# The noise of a sum of logarithms.
_NOISE = 1e-9


@measure
def log_average(of: Specimens) -> Time:
    """The log average of the hours. An unfailed specimen enters at its elapsed hours."""
    hours = [s.hours.exact for s in some(of, "there are no specimens to average")]
    return Quantity.of(averages.log_average(hours), HOUR)


@measure
def longest_time(of: Specimens) -> Time:
    """The most hours of any specimen."""
    return greatest([s.hours for s in of])


@measure
def total_time(of: Specimens) -> Time:
    """The times of the specimens, added up."""
    return Quantity.of(sum(s.hours.exact for s in of), HOUR)


def is_short(specimen: Observation, time: Quantity) -> bool:
    """Whether it is unfailed and has not reached the time."""
    return specimen.status in UNFAILED and specimen.hours.value < time.value


@dataclass(frozen=True, slots=True)
class _Candidate:
    """The first ``end`` specimens of ``pool``, with totals that spare an exact average of each.

    ``promising`` counts those that have reached the time or still may. ``excess`` is the sum of
    log(hours / time), so it is positive where the log average is over the time.
    """

    pool: Specimens
    drops_short: bool
    end: int = 0
    size: int = 0
    promising: int = 0
    excess: float = 0

    def members(self, time: Quantity) -> Specimens:
        return [s for s in self.pool[: self.end] if not (self.drops_short and is_short(s, time))]


@measure
def best_set(
    of: Specimens,
    number: int,
    time: Time,
    width: LevelWidth,
    sets: Sets = "whole",
    manifold: Manifold | None = None,
    least_spread: Number | None = None,
    under: KnownStress = None,
) -> Specimens:
    """The set that has ``number`` specimens and a log average of ``time``, or else comes nearest.

    A set is all the specimens or, on request, one level of them or all up to some stress, which is
    at least ``least_spread`` above their lowest. Its unfailed specimens that are short of the time
    are all kept or all left out. Where ``under`` is known, a set's stresses are all below it.
    """
    candidates = [
        each
        for each in _candidates(of, time, manifold or width, sets, least_spread)
        if under is None or each.pool[each.end - 1].stress.value < under.value
    ]
    chosen = set(_sufficient(candidates, number, time) or _nearest(candidates, number, time))
    return [s for s in of if s in chosen]


def _sufficient(candidates: list[_Candidate], number: int, time: Quantity) -> Specimens:
    likely = [each for each in candidates if each.size >= number and each.excess > -_NOISE]
    # One that is only level with the time comes last, as a rule may need the time exceeded.
    for each in sorted(likely, key=lambda each: each.excess < _NOISE):
        if each.size and log_average(members := each.members(time)).value >= time.value:
            return members
    return []


def _nearest(candidates: list[_Candidate], number: int, time: Quantity) -> Specimens:
    def nearness(each: _Candidate) -> tuple[int, bool, bool, int]:
        return min(each.promising, number), each.size > 0, each.excess >= 0, each.size

    return max(candidates, key=nearness).members(time) if candidates else []


def _candidates(
    of: Specimens, time: Quantity, how: Levelling, sets: Sets, spread: Quantity | None
) -> Iterator[_Candidate]:
    groups = [of] if sets == "whole" else levels(of, how)
    ordered = [s for group in groups for s in group] if sets != "whole" else []
    least_top = increase(ordered[0].stress, spread).value if spread and ordered else 0
    least_end = sum(s.stress.value <= least_top for s in ordered)
    for drops_short in (False, True):
        for group in groups:
            yield from list(_growing(group, time, drops_short))[-1:]
        yield from (each for each in _growing(ordered, time, drops_short) if each.end >= least_end)


def _growing(pool: Specimens, time: Quantity, drops_short: bool) -> Iterator[_Candidate]:
    """The set as it stands after each further stress."""
    end, size, promising, excess = 0, 0, 0, 0.0
    for _, group in groupby(pool, key=lambda s: s.stress.value):
        alike = list(group)
        kept = [s for s in alike if not (drops_short and is_short(s, time))]
        end, size = end + len(alike), size + len(kept)
        promising += sum(s.status == "running" or s.hours.value >= time.value for s in kept)
        excess += math.fsum(math.log(s.hours.value / time.value) for s in kept)
        yield _Candidate(pool, drops_short, end, size, promising, excess)
