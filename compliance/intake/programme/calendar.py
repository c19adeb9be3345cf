"""Queries the dates of pipecert's workbook that do not fit the dates around them.

A wrong year adds 8760 h to a specimen, and no other cell contradicts it.
"""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from typing import NamedTuple

from compliance.intake.programme.names import AS_OF
from compliance.intake.programme.record import Record
from compliance.model.errors import Place
from compliance.model.query import Doubt

# A schedule asks for a visit far more often than this.
_LONGEST_SILENCE = timedelta(days=300)
_SAME_VISIT = timedelta(days=1)


class Span(NamedTuple):
    """A row whose hours come from its dates. ``end`` is None if it runs to the last reading."""

    id: str
    row: Place
    start: datetime
    end: datetime | None


def calendar_doubts(
    spans: Sequence[Span], record: Record, as_of: datetime | None, place: Place
) -> Iterator[Doubt]:
    """``place`` is the cell of ``as_of``."""
    planned, before = set(record.planned), record.reading
    ended = [(each.end, each) for each in spans if each.end]
    running = [each for each in spans if not each.end]
    if late := [each for end, each in ended if as_of and running and end - as_of > _SAME_VISIT]:
        cause = f"the last reading is on {as_of:%Y-%m-%d}, but a test ended after it"
        remedy = f"Bring {AS_OF} up to date, or correct the end."
        rows = tuple(each.row for each in late)
        yield Doubt(place, cause, remedy, kind="dates", topic="late end", rows=rows)
    entered = [(each.start, each) for each in spans if each.id in planned]
    entered += [(end, s) for end, s in ended if s.id in planned or (before and end > before)]
    entered += [(as_of, each) for each in running if as_of]
    moments = sorted({when for when, _ in entered} | ({before} if before else set()))
    for first, last in pairwise(moments):
        if last - first > _LONGEST_SILENCE:
            gap = f"{first:%Y-%m-%d} and {last:%Y-%m-%d}"
            cause = f"nothing started, ended or was read between {gap}, so a year may be mistyped"
            remedy = f"Check the years of the new starts and ends, and of {AS_OF}."
            across = (s for _, s in entered if s.start <= first < (s.end or as_of or first))
            if rows := tuple(dict.fromkeys(each.row for each in across)):
                yield Doubt(place, cause, remedy, kind="dates", topic=gap, rows=rows)
