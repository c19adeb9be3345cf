"""Decides whether a table's column of cycles is read."""

from dataclasses import replace

from compliance.intake.headings.columns import Fields, find_fields
from compliance.intake.headings.layout import Column, Layout
from compliance.intake.headings.options import ReadOptions
from compliance.intake.tables.row_cells import RowCells
from compliance.intake.tables.rows import is_planned, sort_rows
from compliance.intake.values.meanings import CYCLES
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Grid, Row


def with_cycles(grid: Grid, layout: Layout, options: ReadOptions) -> Layout:
    """Return the layout with its column of cycles, if some specimen has no other time.

    A table that gives every specimen's hours or dates was accepted before cycles could be read, and
    must keep its meaning. There, the submission has to map the column.
    """
    named = [each for each in layout.columns if _is_of_cycles(each)]
    if not named or "cycles" in layout.fields:
        return layout
    fields = find_fields(grid, layout, options)
    has_times = "hours" in fields or ("started" in fields and "ended" in fields)
    rows = sort_rows(grid, layout, fields).specimens
    if has_times and all(is_planned(row, fields) or _is_timed(grid, fields, row) for row in rows):
        return layout
    columns = [replace(each, meaning=CYCLES) if each in named else each for each in layout.columns]
    return replace(layout, columns=columns)


def _is_of_cycles(column: Column) -> bool:
    # "Time (cycles)" has been taken for a time in a unit that is not understood.
    is_free = not column.mapped and (column.meaning is None or bool(column.meaning.doubt))
    return is_free and squash(column.heading) in vocabulary().cycle_headings


def _is_timed(grid: Grid, fields: Fields, row: Row) -> bool:
    cells = RowCells(grid, fields, row, [])
    return bool(cells.entries("hours") or (cells.entries("started") and cells.entries("ended")))
