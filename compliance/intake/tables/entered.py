"""Reads a table's rows as they were entered, with nothing calculated and nothing left out."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time

from compliance.intake.headings.columns import Fields
from compliance.intake.headings.layout import Column, Layout
from compliance.intake.queries.words import text_of
from compliance.intake.tables.row_cells import RowCells
from compliance.intake.tables.row_reader import RowReader
from compliance.intake.tables.rows import Body
from compliance.intake.tables.times import Moment
from compliance.intake.workbooks.grid import Cell, Grid, Row
from compliance.model.errors import BadValue, Place
from compliance.model.quantity import HOUR, Quantity

Value = Cell | Quantity


@dataclass(frozen=True)
class EnteredRow:
    """``fields`` holds what the row gives for each field. What cannot be read is left as typed.

    ``others`` has the cells of the columns that are not read, and ``comments`` those of any cell.
    """

    fields: dict[str, Value]
    target: Quantity | None
    others: dict[Column, Cell]
    comments: dict[Column, str]


@dataclass(frozen=True)
class Entered:
    """``others`` are the columns that are not read, and ``notes`` the rows that are no specimen."""

    rows: dict[Place, EnteredRow] = field(default_factory=dict)
    others: list[Column] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    as_of: Cell = ""


def as_entered(
    grid: Grid, layout: Layout, fields: Fields, body: Body, reader: RowReader
) -> Entered:
    read = {index for columns in fields.columns.values() for index, _ in columns}
    others = [each for each in layout.columns if each.index not in read]
    rows = {}
    for row in body.specimens:
        cells = RowCells(grid, fields, row, [])
        comments = grid.appearance.comments.get(row.number, {})
        rows[cells.place] = EnteredRow(
            _fields(cells, reader),
            reader.target(cells),
            {each: cell for each in others if (cell := cells.at(each.index)) != ""},
            {each: comments[each.index] for each in layout.columns if each.index in comments},
        )
    filled = {column for row in rows.values() for column in row.others}
    notes = [*grid.rows[: layout.start], *body.sections, *body.notes]
    as_of: Cell = ""
    with suppress(BadValue):  # No row needs it, or the table would have been refused.
        as_of = _as_cell(moment) if (moment := reader.times.as_of()) else ""
    return Entered(
        rows,
        [each for each in others if each.heading or each in filled],
        list(map(whole_line, notes)),
        as_of,
    )


def whole_line(row: Row) -> str:
    return " ".join(map(text_of, row.filled))


def _fields(cells: RowCells, reader: RowReader) -> dict[str, Value]:
    typed = ("temperature", "stress", "pressure", "od", "wall", "dr")
    found: dict[str, Value] = {
        name: entries[0].cell
        for name in (*typed, "started", "ended", "downtime", "excluded", "cause")
        if (entries := cells.entries(name))
    }
    figures = reader.figures(cells)
    if "stress" not in figures and not any(each.field == "stress" for each in cells.problems):
        found.pop("stress", None)  # It only repeated the target.
    found |= {name: quantity for name, (quantity, _) in figures.items()}
    found |= {name: _as_cell(each) for name, each in reader.times.moments(cells).items() if each}
    if downtime := reader.times.downtime(cells):
        found["downtime"] = Quantity.of(downtime, HOUR)
    return found


def _as_cell(moment: Moment) -> date | datetime | str:
    """A date cell cannot hold a time zone, or tell midnight from a date with no time."""
    when = moment.when
    if not moment.has_time:
        return when.date()
    is_plain = when.tzinfo is None and not when.microsecond and when.time() != time()
    return when if is_plain else when.isoformat(" ")
