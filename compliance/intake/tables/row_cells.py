"""One row's cells by field, with whatever is wrong with them."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from compliance.intake.headings.columns import Fields
from compliance.intake.values.cells import is_blank
from compliance.intake.values.displayed import check_text
from compliance.intake.values.meanings import Meaning
from compliance.intake.workbooks.formatting import PLAIN, Look
from compliance.intake.workbooks.formulas import Formula
from compliance.intake.workbooks.grid import ERROR_VALUE, Cell, Grid, Row
from compliance.model.errors import BadValue, MissingUnit, Place, Problem
from compliance.model.query import Doubt

T = TypeVar("T")
# Where an empty cell of these has a meaning, an error value must not pass for one.
_NEVER_ERRORS = ("hours", "cycles", "status", "medium", "excluded")


class Entry(NamedTuple):
    """One cell of a field. ``column`` is its index, or None if the value is a default."""

    cell: Cell
    meaning: Meaning
    column: int | None
    look: Look = PLAIN


class RowCells:
    def __init__(self, grid: Grid, fields: Fields, row: Row, warnings: list[Problem]) -> None:
        self._grid, self._fields, self._row, self.warnings = grid, fields, row, warnings
        self._looks = grid.appearance.looks.get(row.number)
        self.problems: list[Problem] = []
        self._spreading = {"status", "medium", *fields.defaults} if grid.merged_across else ()

    def entries(self, field: str, *, default: bool = True) -> list[Entry]:
        """The field's cells that are not blank, or else its default."""
        found: list[Entry] = []
        for index, meaning in self._fields.columns.get(field, ()):
            cell = self._row.at(index)
            # One time cannot belong to two specimens, so a merge is not spread over those.
            if cell == "" and field not in ("hours", "cycles"):
                cell = self._grid.merged_down.get((self._row.number, index), "")
            # A default must not take the place of a value that is merged across from the left.
            if cell == "" and not found and field in self._spreading:
                cell = self._grid.shown_at(self._row, index)
            look = self._looks.get(index, PLAIN) if self._looks else PLAIN
            if look.error and (field in _NEVER_ERRORS or field in self._fields.defaults):
                cell = ERROR_VALUE
            if cell != "" and not is_blank(cell, field):
                found.append(Entry(cell, meaning, index, look))
        if not found and default and field in self._fields.defaults:
            return [Entry(*self._fields.defaults[field][:2], None)]
        return found

    def values(self, field: str, read: Callable[[Entry], T], *, default: bool = True) -> list[T]:
        values = []
        for entry in self.entries(field, default=default):
            try:
                if entry.look.runs:
                    check_text(entry.cell, entry.look, field)
                values.append(read(entry))
            except BadValue as error:
                # A missing unit is the heading's fault, and is told once for its column.
                row = (
                    self._fields.heading_row if isinstance(error, MissingUnit) else self._row.number
                )
                place = self._grid.place(row, entry.column)
                if entry.column is None:
                    place = self._fields.defaults[field][2]
                self.problems.append(Problem(place, error.cause, error.remedy, field))
        return values

    def value(self, field: str, read: Callable[[Cell], T]) -> T | None:
        if field not in self._fields:
            return None
        return next(iter(self.values(field, lambda entry: read(entry.cell))), None)

    def at(self, index: int) -> Cell:
        """The cell of any column, or the value that is merged down over it."""
        cell = self._row.at(index)
        return self._grid.merged_down.get((self._row.number, index), "") if cell == "" else cell

    def is_formatted(self, field: str) -> bool:
        return any(entry.look.number_format for entry in self.entries(field))

    def require(self, field: str, value: object, *stand_ins: str) -> None:
        """Refuse a missing value, unless it or a field that can replace it has an error."""
        if value is None and not any(p.field in (field, *stand_ins) for p in self.problems):
            where = next(each for each in (field, *stand_ins[::-1]) if each in self._fields)
            remedy = "Fill it in. If the row is no specimen, delete it or start it with 'Note:'."
            self.refuse(where, f"{where} is empty", remedy)

    def refuse(self, field: str, cause: str, remedy: str) -> None:
        self.problems.append(Problem(self.place_of(field), cause, remedy, field))

    def doubt(
        self, field: str, kind: str, cause: str, remedy: str, topic: str = "", detail: str = ""
    ) -> None:
        """Raise a doubt about a field. Those with the same field, kind and topic make one query."""
        place, topic = self.place_of(field), f"{field} {topic}"
        self.warnings.append(
            Doubt(place, cause, remedy, field, kind=kind, topic=topic, detail=detail)
        )

    def formulas(self, field: str) -> list[Formula]:
        columns = (each.column for each in self.entries(field) if each.column is not None)
        return [f for index in columns if (f := self._grid.formula(self._row.number, index))]

    @property
    def place(self) -> Place:
        return self._grid.place(self._row.number)

    def place_of(self, field: str) -> Place:
        columns = self._fields.columns.get(field)
        return self._grid.place(self._row.number, columns[0][0] if columns else None)
