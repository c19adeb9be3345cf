"""Building blocks of a plan for further testing."""

from collections import Counter
from contextlib import suppress
from decimal import Decimal
from types import SimpleNamespace
from typing import Annotated, Literal

from compliance.analysis.durations import tenths_up
from compliance.analysis.errors import FitError
from compliance.engine.language.bounds import Bounds
from compliance.engine.language.kinds import (
    NUMBER,
    TEXT,
    TIME,
    Message,
    Stress,
    Temperature,
    Time,
    record_of,
)
from compliance.engine.language.observations import Specimens
from compliance.engine.language.signatures import IF_KNOWN, measure
from compliance.engine.measures.arithmetic import round_down
from compliance.engine.measures.further_work import Programme, Work, least_effort, side_by_side
from compliance.engine.measures.lists import some
from compliance.engine.measures.regression import Regression, mean_stress
from compliance.engine.measures.selection import EDGES, band_bounds, longest
from compliance.engine.measures.times import KnownStress
from compliance.model.quantity import PSI, Quantity

KnownFit = Annotated[Regression, IF_KNOWN] | None
Quota = Annotated[
    SimpleNamespace,
    record_of({**dict.fromkeys(EDGES, TIME), "name": TEXT, "number": NUMBER, "aim": TIME}),
]


@measure
def new_specimens(
    number: int,
    at: Temperature,
    stress: KnownStress = None,
    time: Annotated[Time, IF_KNOWN] | None = None,
    until: Message | None = None,
) -> Programme:
    """So many new specimens, for a time or until a kind of failure."""
    work = Work("add", number, at, stress, tenths_up(time.value) if time else None, until=until)
    return Programme((work,) if number else ())


@measure
def fail_at(
    of: Specimens, number: int, at: Temperature, stress: Stress, mode: Literal["ductile", "slit"]
) -> Programme:
    """So many failures of one mode at a stress, counting these specimens, failed or running."""
    lacking = number - sum(s.status == mode for s in of)
    running = longest([s for s in of if s.status == "running"], max(lacking, 0))
    until = f"{mode} failure"
    work = [
        Work("continue", len(running), at, stress, None, running, until),
        Work("add", lacking - len(running), at, stress, None, until=until),
    ]
    return Programme(tuple(each for each in work if each.count > 0), bool(of))


@measure
def together(programmes: list[Programme]) -> Programme:
    """All of these."""
    return side_by_side(programmes)


@measure
def easiest(programmes: list[Programme]) -> Programme:
    """The one with fewest new specimens, then the one already begun, then the soonest done."""
    return least_effort(some([each for each in programmes if each.work]))


@measure
def fill_bands(
    of: Specimens,
    bands: list[Quota],
    at: Temperature,
    running: Specimens,
    line: KnownFit = None,
    until: Message | None = None,
) -> Programme:
    """Specimens for the time bands that are short, at the stresses that a line suggests.

    Bands are filled from the longest ``aim`` down, and one specimen may serve several. Running
    specimens are used first where the band has no upper edge.
    """
    times = [s.hours for s in of]
    counted = set(of)
    waiting = [s for s in running if s not in counted]
    work = []
    for band in sorted(bands, key=lambda band: (-band.aim.value, band.number.value)):
        bounds, remark = band_bounds(band), f"toward the points {band.name}"
        short = max(int(band.number.value) - sum(time in bounds for time in times), 0)
        times += [band.aim] * short
        if band.under is None and band.at_most is None:
            for s in longest([s for s in waiting if s.hours.value < band.aim.value], short):
                hours = tenths_up(band.aim.value - s.hours.value)
                work.append(Work("continue", 1, at, s.stress, hours, [s], until, remark))
                waiting.remove(s)
                short -= 1
        for time, count in _spread(short, band.aim, bounds).items():
            stress = _suggested_stress(line, time, at)
            work.append(Work("add", count, at, stress, time.value, (), until, remark))
    return Programme(tuple(work), bool(of))


def _spread(count: int, aim: Quantity, bounds: Bounds) -> Counter[Quantity]:
    """Threes at times about the aim, since many at one stress do little for a line."""
    times = (
        Quantity.from_base(aim.exact * Decimal(f), aim.unit) for f in ("1", "0.5", "2", "0.25", "4")
    )
    within = [time for time in times if time in bounds] or [aim]
    return Counter(within[index // 3 % len(within)] for index in range(count))


def _suggested_stress(line: Regression | None, time: Quantity, at: Quantity) -> Quantity | None:
    with suppress(FitError):
        if line:
            stress = round_down(mean_stress(line, time, at), Quantity.of(1, PSI))
            return stress if stress.value else None
    return None
