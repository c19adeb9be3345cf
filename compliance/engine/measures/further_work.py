"""Further testing, as measures propose it and groups combine it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from compliance.engine.language.observations import Observation
from compliance.model.quantity import Quantity


@dataclass(frozen=True)
class Work:
    """``until`` names the failure that ends the test; ``hours`` is then only an estimate."""

    action: Literal["add", "continue"]
    count: int
    temperature: Quantity
    stress: Quantity | None
    hours: float | None
    specimens: Sequence[Observation] = ()
    until: str | None = None
    remark: str | None = None


@dataclass(frozen=True)
class Programme:
    work: tuple[Work, ...]
    begun: bool = False
    faster: tuple[Work, ...] = ()

    @property
    def effort(self) -> tuple[int, bool, float]:
        """Fewest new specimens first, then the condition already begun, then the soonest done."""
        added = sum(work.count for work in self.work if work.action == "add")
        return added, not self.begun, _duration(self.work)


def _duration(work: Sequence[Work]) -> float:
    return max((float("inf") if each.hours is None else each.hours for each in work), default=0)


def side_by_side(programmes: Sequence[Programme]) -> Programme:
    faster = [work for each in programmes for work in each.faster or each.work]
    return Programme(
        tuple(work for each in programmes for work in each.work),
        any(each.begun for each in programmes),
        tuple(faster) if any(each.faster for each in programmes) else (),
    )


def least_effort(programmes: Sequence[Programme]) -> Programme:
    """The programme of least effort, noting another that would end sooner."""
    chosen = min(programmes, key=lambda each: each.effort)
    ways = [way for each in programmes for way in (each.work, each.faster) if way]
    fastest = min(ways, key=_duration, default=())
    return replace(chosen, faster=fastest if _duration(fastest) < _duration(chosen.work) else ())
