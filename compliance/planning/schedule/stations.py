"""Keeps a schedule within the number of pressures that the laboratory can hold at once."""

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.measures.grouping import levels
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.schedule.tasks import Task

# At most this share of the free stations goes to scouts ahead of longer tests.
_FOR_SCOUTS = 1 / 3


def stations_of(running: Sequence[Observation], assumed: Assumptions) -> list[Specimens]:
    """Return the running specimens, with those that share a pressure in one bath together.

    Where no pressure is recorded, specimens share one if they have the same hours and nearly the
    same stress.
    """
    groups: dict[tuple[object, ...], Specimens] = defaultdict(list)
    for s in running:
        pressure = s.specimen.pressure
        shared = ("pressure", pressure.value) if pressure else ("hours", s.hours.value)
        groups[s.test_temperature.value, s.specimen.medium, *shared].append(s)
    width = assumed.datum("wall_spread")
    return [
        station
        for key, group in groups.items()
        for station in ([group] if "pressure" in key else levels(group, width))
    ]


@dataclass(frozen=True)
class Allotment:
    """``tasks`` are those that have a station, and ``waiting`` the new ones that have none yet.

    ``freed`` are running specimens that come off to make room.
    """

    tasks: list[Task]
    waiting: list[Task]
    freed: Specimens


def allot(tasks: list[Task], busy: list[Specimens], stations: int) -> Allotment:
    """Give the free stations to the longest tests, after freeing any whose specimens are idle."""
    new = sorted((task for task in tasks if task.is_new), key=lambda task: -(task.work.hours or 0))
    kept = [task for task in tasks if not task.is_new]
    idle = {s for task in kept if task.is_idle for s in task.work.specimens}
    idle -= {s for task in kept if not task.is_idle for s in task.work.specimens}
    spare = [station for station in busy if idle.issuperset(station)]
    spare = spare[: max(len(new) + len(busy) - stations, 0)] if new else []
    freed = [s for station in spare for s in station]
    free = max(stations - len(busy) + len(spare), 0)
    # Long tests alone would say nothing of the line for months, and could all be misplaced.
    scouts = sorted((task for task in new if task.is_scout), key=lambda task: task.work.hours or 0)
    first = scouts[: int(free * _FOR_SCOUTS)]
    order = [*first, *(task for task in new if task not in first)]
    kept = [task for task in kept if not set(task.work.specimens) & set(freed)]
    return Allotment([*kept, *(t for t in new if t in order[:free])], order[free:], freed)


def delay(busy_for: list[float], new: list[float], stations: int, visit: float) -> float:
    """Return how much later the tests end for the limit, in hours.

    ``busy_for`` are the hours until each station in use is free, and ``new`` those of the tests
    that are still to start. The longest goes first, and a station is filled again only at a visit.
    """
    held = sorted(busy_for)
    free_at = held[max(len(held) - stations, 0) :] + [0.0] * (stations - len(held))
    heapq.heapify(free_at)
    unlimited = end = max([*held, *new], default=0)
    for hours in sorted(new, reverse=True):
        finish = math.ceil(heapq.heappop(free_at) / visit) * visit + hours
        heapq.heappush(free_at, finish)
        end = max(end, finish)
    return end - unlimited
