"""Choosing specimens."""

from collections.abc import Callable
from itertools import filterfalse
from operator import attrgetter
from types import SimpleNamespace
from typing import Annotated

from compliance.engine.language.bounds import COMPARISONS, Bounds
from compliance.engine.language.kinds import (
    STRESS,
    TEMPERATURE,
    TIME,
    Gap,
    Kind,
    Temperature,
    record_of,
)
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import DefaultFrom, measure
from compliance.model.quantity import Quantity
from compliance.model.specimen import UNFAILED, Cause, Status

EDGES = ("at_least", "over", "at_most", "under")

Tolerance = Annotated[Gap, DefaultFrom("common.temperature_tolerance")]
Band = Annotated[SimpleNamespace, record_of(dict.fromkeys(EDGES, TIME))]


@measure
def select(
    of: Specimens,
    tolerance: Tolerance,
    status: list[Status] | None = None,
    failed: bool | None = None,
    at: Temperature | None = None,
    not_at: list[Temperature] | None = None,
    test_temperature: Annotated[Bounds, Kind("bounds", TEMPERATURE)] | None = None,
    stress: Annotated[Bounds, Kind("bounds", STRESS)] | None = None,
    table_stress: Annotated[Bounds, Kind("bounds", STRESS)] | None = None,
    hours: Annotated[Bounds, Kind("bounds", TIME)] | None = None,
    among: Specimens | None = None,
    reading: Annotated[Bounds, Kind("bounds", TEMPERATURE)] | None = None,
    cause: Cause | None = None,
    lot: str | None = None,
) -> Specimens:
    """The specimens that meet every option given.

    ``at`` and ``not_at`` compare the reading, within the temperature tolerance. ``cause`` is
    that of an exclusion.
    """
    if not of:
        return of
    if status is not None:
        of = [s for s in of if s.status in status]
    if failed is not None:
        of = [s for s in of if (s.status not in UNFAILED) == failed]
    if cause is not None or lot is not None:
        of = [s for s in of if cause in (None, s.specimen.cause) and lot in (None, s.lot)]
    if at is not None:
        of = list(filter(_near(at, tolerance), of))
    for other in not_at or ():
        of = list(filterfalse(_near(other, tolerance), of))
    limits = {
        "test_temperature": test_temperature,
        "temperature": reading,
        "stress": stress,
        "table_stress": table_stress,
        "hours": hours,
    }
    for name, bounds in limits.items():
        if bounds is not None:
            of = bounds.keep(of, attrgetter(f"{name}.value"))
    if among is not None:
        members = set(among)
        of = [s for s in of if s in members]
    return of


def _near(temperature: Quantity, tolerance: Quantity) -> Callable[[Observation], bool]:
    low, high = (float(temperature.exact + sign * tolerance.exact) for sign in (-1, 1))
    return lambda specimen: low <= specimen.temperature.value <= high


@measure
def giving(of: Specimens, cycles: bool) -> Specimens:
    """The specimens that give cycles in place of hours or, with ``cycles: no``, the others."""
    return [s for s in of if bool(s.specimen.cycles) == cycles]


def band_bounds(band: SimpleNamespace) -> Bounds:
    edges = {key: getattr(band, key) for key in EDGES}
    return Bounds([(COMPARISONS[key], edge) for key, edge in edges.items() if edge is not None])


@measure
def in_band(of: Specimens, band: Band) -> Specimens:
    """The specimens whose hours lie in a table row's band. A blank edge is no edge."""
    return band_bounds(band).keep(of, attrgetter("hours.value"))


@measure
def longest(of: Specimens, number: int) -> Specimens:
    """So many of the specimens with the most hours, failed or not."""
    return sorted(of, key=lambda s: (-s.hours.value, s.status not in UNFAILED))[:number]


@measure
def top_run(of: Specimens, status: Status) -> Specimens:
    """The specimens above the highest stress at which any has another status."""
    floor = max((s.stress.value for s in of if s.status != status), default=0)
    return [s for s in of if s.stress.value > floor]


@measure
def series_names(of: Specimens) -> list[str]:
    """The different series that the specimens belong to."""
    return sorted({s.series or "(no series)" for s in of})
