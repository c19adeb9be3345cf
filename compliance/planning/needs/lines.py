"""Building blocks of a plan for further testing."""

import math
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace
from typing import Annotated

from compliance.analysis.averages import tenths_up
from compliance.analysis.errors import FitError
from compliance.engine.language.bounds import Bounds
from compliance.engine.language.kinds import (
    NUMBER,
    TEXT,
    TIME,
    Message,
    Number,
    Stress,
    Temperature,
    Time,
    record_of,
)
from compliance.engine.language.observations import Specimens
from compliance.engine.language.programme import (
    Band,
    Bands,
    Mode,
    Programme,
    Work,
    least_effort,
    side_by_side,
)
from compliance.engine.language.signatures import IF_KNOWN, measure
from compliance.engine.measures.arithmetic import round_down
from compliance.engine.measures.lists import some
from compliance.engine.measures.regression import Regression, mean_stress
from compliance.engine.measures.selection import EDGES, band_bounds, longest
from compliance.engine.measures.times import KnownStress
from compliance.model.quantity import PSI, Quantity
from compliance.model.specimen import UNFAILED

KnownFit = Annotated[Regression, IF_KNOWN] | None
Quota = Annotated[
    SimpleNamespace,
    record_of({**dict.fromkeys(EDGES, TIME), "name": TEXT, "number": NUMBER, "aim": TIME}),
]
OpenQuota = Annotated[
    SimpleNamespace, record_of({"at_least": TIME, "name": TEXT, "number": NUMBER, "aim": TIME})
]


@measure
def new_specimens(
    number: int,
    at: Temperature,
    stress: KnownStress = None,
    time: Annotated[Time, IF_KNOWN] | None = None,
    until: Message | None = None,
    mode: Mode | None = None,
) -> Programme:
    """So many new specimens, for a time or until a failure. ``mode`` tells a forecast which."""
    hours = tenths_up(time.value) if time else None
    work = Work("add", number, at, stress, hours, until=until, mode=mode)
    return Programme((work,) if number else ())


@measure
def fail_at(
    of: Specimens,
    number: int,
    at: Temperature,
    stress: Stress,
    mode: Mode,
    within: Time | None = None,
    instead: Annotated[Programme, IF_KNOWN] | None = None,
) -> Programme:
    """So many failures of one mode at a stress, counting these specimens, failed or running.

    For them to come ``within`` a time, a schedule may raise the stress, and by as much that of the
    claim's other new specimens. If the running ones would take far longer than the programme
    ``instead``, it takes that.
    """
    lacking = number - sum(s.status == mode for s in of)
    running = longest([s for s in of if s.status == "running"], max(lacking, 0))
    until, other = f"{mode} failure", instead.work if instead else ()
    work = [
        Work("continue", len(running), at, stress, None, running, until, instead=other),
        Work(
            "add",
            lacking - len(running),
            at,
            stress,
            None,
            until=until,
            within=within.value if within else None,
        ),
    ]
    return Programme(tuple(replace(each, mode=mode) for each in work if each.count > 0), bool(of))


@measure
def together(programmes: list[Programme]) -> Programme:
    """All of these."""
    return side_by_side(programmes)


@measure
def alongside(programme: Programme) -> Programme:
    """As a group's plan, this is started beside what its members need, and not in place of it."""
    return replace(programme, alongside=True)


@measure
def from_lot(programme: Programme, lot: str) -> Programme:
    """The same testing, on specimens of one lot."""
    return replace(programme, work=tuple(replace(each, lot=lot) for each in programme.work))


@measure
def easiest(programmes: list[Programme]) -> Programme:
    """The one with fewest new specimens, then the one already begun, then the soonest done."""
    return least_effort(some([each for each in programmes if each.work]))


@measure
def fill_bands(
    of: Specimens,
    at: Temperature,
    running: Specimens,
    bands: list[Quota] | None = None,
    line: KnownFit = None,
    until: Message | None = None,
    shortest: Time | None = None,
    unfailed_from: Time | None = None,
    must_raise: bool = False,
    failures: int = 0,
    least_load: Number | None = None,
    open_bands: Annotated[list[OpenQuota], IF_KNOWN] | None = None,
) -> Programme:
    """Specimens for the time bands that are short, at the stresses that a line suggests.

    Bands are filled from the longest ``aim`` down, and one specimen may serve several. Running
    specimens are used first where the band has no upper edge. For a schedule: failures up to
    ``shortest`` do not count; an unfailed specimen does at ``unfailed_from``, and with
    ``must_raise`` only if it raises the line, and only at ``least_load`` of the line's stress or
    more; and at least ``failures`` points must be failures. ``open_bands`` have no upper edge.
    """
    with_edges = (SimpleNamespace(**dict.fromkeys(EDGES) | vars(b)) for b in open_bands or ())
    bands = [*(bands or ()), *with_edges]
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
    lacks = [_lack(band, of) for band in bands]
    quickest = min(some(bands), key=lambda band: band.aim.value).aim
    unmet = max(failures - sum(s.status not in UNFAILED for s in of), 0)
    lacks.append(Band("that are failures", 0, math.inf, unmet, quickest.value, failures_only=True))
    if unmet and not work:
        stress = _suggested_stress(line, quickest, at)
        work.append(Work("add", unmet, at, stress, quickest.value, (), until))
    limits = shortest.value if shortest else 0, unfailed_from.value if unfailed_from else None
    need = Bands(at, lacks, of, running, *limits, must_raise, least_load.value if least_load else 0)
    return Programme(tuple(work), bool(of)).serving(need)


def _lack(band: SimpleNamespace, points: Specimens) -> Band:
    low, high = band.at_least or band.over, band.at_most or band.under
    bounds = band_bounds(band)
    counted = frozenset(s.id for s in points if s.hours in bounds)
    lacking = max(int(band.number.value) - len(counted), 0)
    edges = low.value if low else 0, high.value if high else math.inf
    return Band(band.name, *edges, lacking, band.aim.value, counted)


def _spread(count: int, aim: Quantity, bounds: Bounds) -> Counter[Quantity]:
    """Spread specimens in threes over times near the aim, since a line needs several stresses."""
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
