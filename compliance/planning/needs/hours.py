"""The least further testing that brings a log average up to a time."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, NamedTuple

from compliance.analysis.averages import extra_hours, tenths_up
from compliance.engine.language.kinds import Number, Stress, Temperature, Time
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.programme import Hold, Programme, Reach, Work
from compliance.engine.language.signatures import DefaultFrom, measure
from compliance.engine.measures.grouping import Levelling, LevelWidth, Manifold, levels
from compliance.engine.measures.lists import some
from compliance.engine.measures.selection import longest
from compliance.engine.measures.times import KnownStress, Sets, best_set, is_short, log_average
from compliance.model.quantity import Quantity
from compliance.model.specimen import UNFAILED

Patience = Annotated[Number, DefaultFrom("common.plan_patience")]

# Keeps the search linear in the number of specimens.
_MOST_CUTS = 40


class _Target(NamedTuple):
    number: int
    hours: float
    temperature: Quantity
    most_hours: float
    begun: bool


@measure
def reach_log_average(
    of: Specimens,
    number: int,
    time: Time,
    at: Temperature,
    width: LevelWidth,
    patience: Patience,
    stress: KnownStress = None,
    sets: Sets = "whole",
    leave_out_short: bool = True,
    begun: bool = True,
    manifold: Manifold | None = None,
    each_must_reach: bool = False,
) -> Programme:
    """What gives some set ``number`` specimens with a log average of ``time``. See ``best_set``.

    With ``each_must_reach``, an unfailed specimen counts only once it has reached the time.
    """
    target = _Target(number, time.value, at, time.value * patience.value, begun)
    ways = []
    for members, new_stress in _sets(of, stress, manifold or width, sets):
        if not each_must_reach:
            ways.append(_complete(members, target, new_stress))
        if each_must_reach or (leave_out_short and any(is_short(s, time) for s in members)):
            ways.append(_each_reaching(members, target, time, new_stress))
    return _least(ways)


@measure
def hold(
    of: Specimens,
    number: int,
    time: Time,
    at: Temperature,
    stress: Stress,
    manifold: Manifold,
    patience: Patience,
    begun: bool = True,
) -> Programme:
    """What gives a set of ``number`` specimens at ``stress`` or more that have lasted ``time``."""
    target = _Target(number, time.value, at, time.value * patience.value, begun)

    def without(these: Sequence[Observation]) -> Programme:
        pool = [s for s in of if s not in these]
        sets = _sets(pool, stress, manifold, "levels_and_lower_stresses")
        return _least([_each_reaching(members, target, time, new) for members, new in sets])

    # The set may be complete already, while another part of the claim is not.
    lasted = [s for s in of if not is_short(s, time)]
    best = best_set(lasted, number, time, patience, "levels_and_lower_stresses", manifold)
    if (
        len(best) >= number
        and log_average(best).value >= time.value
        and any(s.status in UNFAILED for s in best)
    ):
        return Programme((), begun)
    return without(()).serving(Hold(at, stress, time.value, number, of, without))


@measure
def under_a_reference(
    programme: Programme,
    of: Specimens,
    number: int,
    time: Time,
    at: Temperature,
    reach: Stress,
    failures: int,
    manifold: Manifold,
    patience: Patience,
    reference: KnownStress = None,
) -> Programme:
    """The same work, marked as being for a set within ``reach`` of an all-ductile ``reference``.

    A schedule then finds a low reference, of so many ``failures``, before it starts the set.
    """

    def held(pool: Specimens, stress: Quantity) -> Programme:
        return hold(pool, number, time, at, stress, manifold, patience)

    known = reference.value if reference else None
    marked = Reach(at, time.value, number, reach.value, failures, known, of, held)
    return replace(programme, work=tuple(replace(each, reach=marked) for each in programme.work))


@measure
def lengthen_longest(
    of: Specimens,
    number: int,
    time: Time,
    at: Temperature,
    patience: Patience,
    stress: KnownStress = None,
) -> Programme:
    """What brings the log average of the ``number`` longest times up to ``time``."""
    target = _Target(number, time.value, at, time.value * patience.value, bool(of))
    ended = longest([s for s in of if s.status != "running"], number)

    def without(these: Sequence[Observation]) -> Programme:
        running = longest([s for s in of if s.status == "running" and s not in these], number)
        return _least(
            [
                _complete(running[:live] + ended[:done], target, stress, may_exceed=False)
                for live in range(len(running) + 1)
                for done in range(min(len(ended), number - live) + 1)
            ]
        )

    return without(()).serving(Hold(at, None, time.value, number, of, without))


def _each_reaching(
    members: Specimens, target: _Target, time: Quantity, stress: Quantity | None
) -> Programme | None:
    """Return the work if a set may hold only unfailed specimens that reach the time."""
    kept = [s for s in members if not is_short(s, time)]
    waiting = [s for s in members if is_short(s, time) and s.status == "running"]
    kept += longest(waiting, max(target.number - len(kept), 0))
    return _complete(kept, target, stress, each_must_reach=True)


def _least(ways: list[Programme | None]) -> Programme:
    found = some([way for way in ways if way], "no reasonable test would reach the time")
    return min(found, key=lambda way: way.effort)


def _sets(
    of: Specimens, stress: Stress | None, how: Levelling, sets: Sets
) -> Iterator[tuple[Specimens, Quantity | None]]:
    """Yield each candidate set, with the stress at which a new specimen would join it."""
    if sets == "whole" or stress is None:
        yield of, stress
        return
    cuts = sorted({stress.value, *(s.stress.value for s in of)})
    for cut in cuts[:: -math.ceil(len(cuts) / _MOST_CUTS)]:
        yield [s for s in of if s.stress.value <= cut], stress
    for level in levels(of, how):
        yield level, level[0].stress


def _complete(
    members: Specimens,
    target: _Target,
    stress: Quantity | None,
    *,
    each_must_reach: bool = False,
    may_exceed: bool = True,
) -> Programme | None:
    """Return the work that brings a set up to the target, or None if that takes too long.

    Running specimens are given the hours needed if each new specimen reached the time. The new
    specimens are then given only the time that is still lacking.
    """
    running = [s for s in members if s.status == "running"]
    hours = [s.hours.value for s in running]
    owed = math.fsum(math.log(target.hours / s.hours.value) for s in members)
    added = max(target.number - len(members), int(may_exceed and owed > 1e-12 and not running))
    extra = extra_hours(hours, math.fsum(map(math.log, hours)) + owed) if running else 0
    if each_must_reach:
        extra = max(extra, target.hours - min(hours, default=target.hours))
    extra = max(tenths_up(extra), 0.1) if extra else 0
    owed -= math.fsum(math.log1p(extra / each) for each in hours)

    work = []
    if extra:
        level = min((s.stress for s in running), key=lambda each: each.value)
        work.append(Work("continue", len(running), target.temperature, level, extra, running))
    if added and stress is not None and stress.value <= 0:
        # A step down from a stress that is already very low leaves nothing to test at.
        return None
    if added:
        time = target.hours * math.exp(min(max(owed, 0) if each_must_reach else owed, 99) / added)
        remark = "as the others have hours to spare" if time < target.hours * 0.99 else None
        time = max(tenths_up(time), 0.1)
        work.append(Work("add", added, target.temperature, stress, time, remark=remark))
    if not work or any((each.hours or 0) > target.most_hours for each in work):
        return None
    return Programme(tuple(work), target.begun)
