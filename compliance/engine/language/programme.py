"""Further testing, as measures propose it and groups combine it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from compliance.engine.language.observations import Observation
from compliance.model.quantity import Quantity

Mode = Literal["ductile", "slit"]


@dataclass(frozen=True)
class Band:
    """A time band of a line, between ``low`` and ``high`` hours, and the points that it lacks.

    ``counted`` are the ids of those that it has.
    """

    name: str
    low: float
    high: float
    lacking: int
    aim: float
    counted: frozenset[str] = frozenset()
    failures_only: bool = False


@dataclass(frozen=True, eq=False)
class Bands:
    """What a line lacks. ``running`` are the specimens on test for it.

    Failures up to ``shortest`` hours are no points. An unfailed specimen becomes one at
    ``unfailed_from`` hours; with ``must_raise``, only once it would raise the line; and only
    if its stress is ``least_load`` of the line's for those hours.
    """

    temperature: Quantity
    bands: Sequence[Band]
    points: Sequence[Observation]
    running: Sequence[Observation]
    shortest: float
    unfailed_from: float | None
    must_raise: bool
    least_load: float = 0


@dataclass(frozen=True, eq=False)
class Hold:
    """What a set lacks. ``without`` works it out again, less some of the ``pool``."""

    temperature: Quantity
    floor: Quantity | None
    hours: float
    number: int
    pool: Sequence[Observation]
    without: Callable[[Sequence[Observation]], "Programme"]


@dataclass(frozen=True, eq=False)
class Reach:
    """A set of ``number`` that must last ``hours``, at most ``psi`` under a reference.

    The reference is the lowest stress of ``failures`` or more ductile failures that lie above all
    other failures among ``specimens``. ``hold`` gives the work for a set from a pool, at a stress.
    """

    temperature: Quantity
    hours: float
    number: int
    psi: float
    failures: int
    reference: float | None
    specimens: Sequence[Observation]
    hold: Callable[[list[Observation], Quantity], "Programme"]


@dataclass(frozen=True)
class Work:
    """``until`` names the failure that ends the test; ``hours`` is then only an estimate.

    It is the least that would do if all went to plan. ``need`` says what it is for, so that a
    schedule can allow for scatter. ``within`` is how soon the failures are wanted, and ``instead``
    what to do if they are too slow. ``mode`` is the kind of failure that is wanted, if any is.
    ``reach`` says that the work is for a reference and its set, which a schedule takes in turn.
    ``lot`` is set where only specimens of that lot will do.
    """

    action: Literal["add", "continue"]
    count: int
    temperature: Quantity
    stress: Quantity | None
    hours: float | None
    specimens: Sequence[Observation] = ()
    until: str | None = None
    remark: str | None = None
    need: Bands | Hold | None = None
    within: float | None = None
    instead: tuple["Work", ...] = ()
    mode: Mode | None = None
    reach: Reach | None = None
    lot: str | None = None


@dataclass(frozen=True)
class Programme:
    """``others`` are the ways that took more effort, which a schedule may still prefer.

    A programme that runs ``alongside`` is added to the way that is chosen, and is no way itself.
    """

    work: tuple[Work, ...]
    begun: bool = False
    faster: tuple[Work, ...] = ()
    others: tuple["Programme", ...] = ()
    alongside: bool = False

    @property
    def ways(self) -> tuple["Programme", ...]:
        return replace(self, others=()), *self.others

    @property
    def hours(self) -> float:
        return duration(self.work)

    def serving(self, need: Bands | Hold) -> "Programme":
        return replace(self, work=tuple(replace(each, need=need) for each in self.work))

    @property
    def effort(self) -> tuple[int, bool, float]:
        """A key that sorts by fewest new specimens, then by work begun, then by the soonest end."""
        added = sum(work.count for work in self.work if work.action == "add")
        return added, not self.begun, duration(self.work)


def duration(work: Sequence[Work]) -> float:
    return max((float("inf") if each.hours is None else each.hours for each in work), default=0)


def side_by_side(programmes: Sequence[Programme]) -> Programme:
    faster = [work for each in programmes for work in each.faster or each.work]
    return Programme(
        tuple(work for each in programmes for work in each.work),
        any(each.begun for each in programmes),
        tuple(faster) if any(each.faster for each in programmes) else (),
        tuple(
            side_by_side([other if each is part else each.ways[0] for each in programmes])
            for part in programmes
            for other in part.others
        ),
    )


def least_effort(programmes: Sequence[Programme]) -> Programme:
    """The programme of least effort, noting another that would end sooner."""
    beside = [replace(each, alongside=False) for each in programmes if each.alongside]
    if not (rivals := [each for each in programmes if not each.alongside]):
        return side_by_side(beside)
    chosen = min(rivals, key=lambda each: each.effort)
    ways = [way for each in rivals for way in (each.work, each.faster) if way]
    fastest = min(ways, key=duration, default=())
    others = [*chosen.others, *(way for each in rivals if each is not chosen for way in each.ways)]
    chosen = replace(
        chosen,
        faster=fastest if duration(fastest) < duration(chosen.work) else (),
        others=tuple(sorted(others, key=lambda each: each.effort)),
    )
    return side_by_side([chosen, *beside]) if beside else chosen
