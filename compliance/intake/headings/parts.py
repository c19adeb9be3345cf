"""Finds columns that hold parts of one value: days beside hours, and a date beside its time."""

import re
from collections.abc import Iterable
from dataclasses import replace
from datetime import time, timedelta
from itertools import pairwise

from compliance.intake.headings.layout import Column, Layout, is_numeric
from compliance.intake.values.dates import as_date
from compliance.intake.values.meanings import Meaning, unit_named
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, Grid, as_text, narrow
from compliance.model.quantity import DAY, HOUR, MINUTE, Unit

_CLOCK = re.compile(r"([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-9.]+)?( ?[AaPp][Mm])?|PT[0-9]{1,2}H.*")
_WHOLE = re.compile(r">? ?[0-9]+([.,]0{1,2})?")
_UNDER_A_DAY = re.compile(r"(1?[0-9]|0[0-9]|2[0-3])([.,:][0-9]+)*")


def with_parts(grid: Grid, layout: Layout) -> Layout:
    """The layout with those columns read that only make sense beside another."""
    layout = _with_times_of_day(grid, layout)
    return _with_days_and_hours(grid, layout)


def _is_clock(cell: Cell) -> bool:
    if isinstance(cell, timedelta):
        return cell < timedelta(days=1)
    return isinstance(cell, time) or bool(_CLOCK.fullmatch(str(cell)))


def _figures(grid: Grid, layout: Layout, column: Column) -> list[Cell]:
    """The column's numbers and times. Any other cell is a note, or is refused when it is read."""
    cells = (row.at(column.index) for row in grid.rows[layout.end :])
    return [each for each in cells if is_numeric(each) or isinstance(each, time | timedelta)]


def _with_times_of_day(grid: Grid, layout: Layout) -> Layout:
    """The layout with each column such as "Time on" read as part of its start or end."""
    clocks = {}
    for before, column in pairwise(layout.columns):
        field = vocabulary().clock_headings.get(squash(narrow(column.heading).partition("(")[0]))
        if field == "either":
            field = before.meaning.field if before.meaning else None
        dates = [c for c in layout.columns if c.meaning and c.meaning.field == field]
        is_free = not column.mapped and column.meaning in (None, Meaning("hours"))
        if field in ("started", "ended") and is_free and len(dates) == 1:
            cells = _figures(grid, layout, column)
            if cells and all(map(_is_clock, cells)) and not _has_times(grid, layout, dates[0]):
                clocks[column.index] = replace(
                    column, meaning=Meaning(field, wider=True, part=True)
                )
    joined = replace(layout, columns=[clocks.get(each.index, each) for each in layout.columns])
    # A single "Time" could be the hours on test.
    return (
        layout
        if "hours" in layout.fields - joined.fields and _one_plain(layout, clocks)
        else joined
    )


def _one_plain(layout: Layout, indexes: Iterable[int]) -> bool:
    return sum(layout.columns[index].meaning is not None for index in indexes) == 1


def _has_times(grid: Grid, layout: Layout, dates: Column) -> bool:
    texts = (str(as_date(row.at(dates.index))) for row in grid.rows[layout.end :])
    return any(":" in each and is_numeric(each) for each in texts)


def _time_unit(column: Column) -> Unit | None:
    if column.meaning:
        return column.meaning.unit if column.meaning.field == "hours" else None
    return None if column.mapped else unit_named(column.heading, "time")


def _with_days_and_hours(grid: Grid, layout: Layout) -> Layout:
    """Whole days, then hours that never reach 24, and perhaps minutes, are one time."""
    units = [*map(_time_unit, layout.columns), None]
    if (DAY, HOUR) not in pairwise(units):
        return layout
    first = list(pairwise(units)).index((DAY, HOUR))
    parts = layout.columns[first : first + 2]
    days, hours = (_figures(grid, layout, each) for each in parts)
    if not (days and hours and all(_WHOLE.fullmatch(as_text(each)) for each in days)):
        return layout
    if not all(_is_clock(each) or _UNDER_A_DAY.fullmatch(as_text(each)) for each in hours):
        return layout
    if units[parts[1].index + 1] is MINUTE:
        parts.append(layout.columns[parts[1].index + 1])
    columns = [
        replace(each, meaning=Meaning("hours", units[each.index], part=True))
        if each in parts
        else each
        for each in layout.columns
    ]
    return replace(layout, columns=columns)
