"""Builds a specimen from one row."""

from collections.abc import Callable
from datetime import datetime
from decimal import Decimal
from typing import Any, cast

from compliance.intake.cells import is_blank, read_exclusion, read_quantity, read_word
from compliance.intake.columns import Fields
from compliance.intake.dates import day_order, read_moment
from compliance.intake.decimals import decimal_marks
from compliance.intake.delimited import ALIGNED, SPACED
from compliance.intake.grid import Cell, CellError, Grid, Row, as_text
from compliance.intake.headings import DIMENSIONS, Meaning
from compliance.intake.layout import Layout, is_numeric
from compliance.intake.source import ReadOptions
from compliance.intake.vocabulary import vocabulary
from compliance.model.errors import InputError, Place, Problem
from compliance.model.figures import figure
from compliance.model.quantity import HOUR, Quantity, hoop_stress
from compliance.model.specimen import UNFAILED, Medium, Specimen, Status

_AGREEMENT = 0.01
_TEMPERATURES_AGREE = 0.6


class RowReader:
    """Decides the table's decimal marks and date order once, then reads its rows."""

    def __init__(
        self, grid: Grid, layout: Layout, fields: Fields, rows: list[Row], options: ReadOptions
    ) -> None:
        self.grid, self.fields, self.warnings = grid, fields, list[Problem]()
        self._width = max(column.index for column in layout.columns if column.heading) + 1
        self._given = {*fields.columns, *fields.defaults}
        self._measured = [field for field in DIMENSIONS if field in fields]
        self._marks = decimal_marks(grid, fields, rows, options.decimal)
        dated = [i for field in ("started", "ended") for i, _ in fields.columns.get(field, ())]
        self._order = options.dates or day_order(row.at(i) for row in rows for i in dated)
        self._quantities: dict[tuple[int | None, str, type, Cell], tuple[Quantity, bool]] = {}
        self._row, self._problems = Row(0, []), list[Problem]()

    def read(self, row: Row) -> Specimen:
        """A specimen with no id is given an empty one."""
        self._row, self._problems = row, []
        self._check_width()
        values = {field: self._quantity(field) for field in self._measured}
        unfailed = bool((found := values.get("hours")) and found[1])
        quantities = {field: found[0] for field, found in values.items() if found}
        status = self._status(unfailed)
        hours, started = self._times(quantities.get("hours"))
        stress, dr = self._stress(quantities)
        texts = {field: self._first(field, as_text) for field in ("id", "series", "lot")}
        medium = self._first("medium", lambda c: read_word(c, "medium", vocabulary().medium))
        excluded = self._first("excluded", read_exclusion)
        self._require("temperature", quantities.get("temperature"))
        self._require("stress", stress or quantities.get("pressure"), "pressure")
        self._require("hours", hours, "started", "ended")
        self._require("status", status)
        if self._problems or hours is None:
            raise InputError(*self._problems)
        return Specimen(
            id=texts["id"] or "",
            temperature=quantities["temperature"],
            stress=stress,
            hours=hours,
            status=cast(Status, status),
            place=self.grid.place(row.number),
            pressure=quantities.get("pressure"),
            od=quantities.get("od"),
            wall=quantities.get("wall"),
            dr=dr,
            series=texts["series"],
            lot=texts["lot"],
            started=started,
            medium=cast(Medium, medium or "water"),
            excluded=excluded,
        )

    def _place(self, field: str) -> Place:
        columns = self.fields.columns.get(field)
        return self.grid.place(self._row.number, columns[0][0] if columns else None)

    def _refuse(self, field: str, cause: str, remedy: str) -> None:
        self._problems.append(Problem(self._place(field), cause, remedy, field))

    def _require(self, field: str, value: object, *stand_ins: str) -> None:
        if value is None and not any(p.field in (field, *stand_ins) for p in self._problems):
            where = next(each for each in (field, *stand_ins[::-1]) if each in self.fields)
            remedy = "Fill it in. If the row is no specimen, delete it or start it with 'Note:'."
            self._refuse(where, f"{where} is empty", remedy)

    def _check_width(self) -> None:
        """A row that does not line up with its headings has slipped."""
        row, separator = self._row, self.grid.separator
        extra = [cell for cell in row.cells[self._width :] if cell != ""]
        if separator in (ALIGNED, SPACED) and len(row.cells) != self._width:
            remedy = "Put - in each empty cell, or save the table as CSV."
        elif extra and separator:
            remedy = f"Head the extra column, or put quotes around values that hold {separator!r}."
        else:
            if extra and not all(map(is_numeric, extra)):
                self._warn(None, "text beside the table was not read")
            return
        cause = f"this row has {len(row.cells)} cells for {self._width} headings"
        raise InputError.at(self.grid.place(row.number), cause, remedy)

    def _warn(self, field: str | None, cause: str, remedy: str = "") -> None:
        self.warnings.append(Problem(self._place(field or ""), cause, remedy, field))

    def _cells(self, field: str, *, default: bool = True) -> list[tuple[Cell, Meaning, int | None]]:
        found: list[tuple[Cell, Meaning, int | None]] = []
        for index, meaning in self.fields.columns.get(field, ()):
            cell = self._row.at(index)
            # One time cannot belong to two specimens, so a merge is not spread over those.
            if cell == "" and field != "hours":
                cell = self.grid.merged_down.get((self._row.number, index), "")
            if cell != "" and (field == "id" or not _is_blank(cell, field)):
                found.append((cell, meaning, index))
        if not found and default and field in self.fields.defaults:
            return [(*self.fields.defaults[field][:2], None)]
        return found

    def _each(
        self, field: str, read: Callable[[Cell, Meaning, int | None], Any], *, default: bool = True
    ) -> list[Any]:
        values = []
        for cell, meaning, index in self._cells(field, default=default):
            try:
                values.append(read(cell, meaning, index))
            except CellError as error:
                place = self.grid.place(self._row.number, index)
                if index is None:
                    place = self.fields.defaults[field][2]
                self._problems.append(Problem(place, error.cause, error.remedy, field))
        return values

    def _first(self, field: str, read: Callable[[Cell], str | None]) -> str | None:
        if field not in self._given:
            return None
        return next(iter(self._each(field, lambda cell, *_: read(cell))), None)

    def _quantity(self, field: str) -> tuple[Quantity, bool] | None:
        def read(cell: Cell, meaning: Meaning, index: int | None) -> tuple[Quantity, bool]:
            key = index, field, type(cell), cell
            if key not in self._quantities:
                self._quantities[key] = read_quantity(cell, meaning, self._marks.get(index, "."))
            return self._quantities[key]

        values = self._each(field, read)
        for other, _ in values[1:]:
            first = values[0][0]
            allowed = _TEMPERATURES_AGREE if field == "temperature" else first.value * _AGREEMENT
            if abs(other.value - first.value) > allowed:
                cause = f"{field} is given as both {first} and {other}"
                self._refuse(field, cause, "Correct one, or name the right one under 'columns'.")
        return (values[0][0], any(bound for _, bound in values)) if values else None

    def _status(self, unfailed: bool) -> str | None:
        words = vocabulary().status
        found = set(
            self._each("status", lambda c, *_: read_word(c, "status", words), default=not unfailed)
        )
        if found & {"ductile", "slit", "mixed"}:
            found.discard("failed")
        if found == set(UNFAILED):  # "On test" beside the mode "no failure".
            found = {"running"}
        if len(found) > 1:
            cause = f"the status is both {' and '.join(sorted(found))}"
            self._refuse("status", cause, "Correct one of the two columns.")
        elif unfailed and found - set(UNFAILED):
            cause = f"the hours say unfailed (>), but the status is {min(found)}"
            self._refuse("status", cause, "Give the time of failure, or correct the status.")
        return min(found, default="running" if unfailed else None)

    def _moment(self, field: str, needed: bool) -> tuple[datetime, bool] | None:
        cells = [cell for cell, _, _ in self._cells(field)]
        try:
            return read_moment(cells, self._order) if cells else None
        except CellError as error:
            if needed:
                self._refuse(field, f"{field}: {error.cause}", error.remedy)
            else:
                self._warn(field, f"{field} was not read: {error.cause}", error.remedy)
            return None

    def _times(self, hours: Quantity | None) -> tuple[Quantity | None, datetime | None]:
        if "started" not in self.fields:
            return hours, None
        needed = "ended" in self.fields and not self._cells("hours")
        start, end = self._moment("started", needed), self._moment("ended", needed)
        if start is None or end is None:
            return hours, start[0] if start else None
        comparable = (start[0].tzinfo is None) == (end[0].tzinfo is None)
        seconds = (end[0] - start[0]).total_seconds() if comparable else 0
        if needed and seconds <= 0:
            remedy = "Check both, and give a time zone on both or neither."
            self._refuse(
                "ended", "the end is not after the start, so the hours are unknown", remedy
            )
        elif needed:
            hours = Quantity.of(Decimal(round(seconds)) / 3600, HOUR)
            if not (start[1] and end[1]) and self.grid.separator:
                self._warn("ended", "a date with no time of day was taken as midnight")
        elif hours and comparable and hours.value > seconds / 3600 * (1 + _AGREEMENT) + 24:
            cause = f"{hours} is more than the {figure(seconds / 3600)} h from start to end"
            self._warn("hours", cause, "Check the record.")
        return hours, start[0]

    def _stress(self, values: dict[str, Quantity]) -> tuple[Quantity | None, Decimal | None]:
        stress, pressure = values.get("stress"), values.get("pressure")
        od, wall, nominal = values.get("od"), values.get("wall"), values.get("dr")
        dr = od.exact / wall.exact if od and wall else nominal.exact if nominal else None
        if dr is not None and dr <= 2:
            remedy = "Check the diameter, the wall and their units."
            self._refuse("wall" if wall else "dr", "the wall fills the whole pipe", remedy)
        if pressure is None or dr is None or dr <= 2 or (stress and not (od and wall)):
            return stress, dr
        calculated = hoop_stress(pressure, dr)
        if stress and abs(stress.value - calculated.value) > calculated.value * _AGREEMENT:
            self._warn(
                "stress",
                f"stress {stress} disagrees by over 1 % with the "
                f"{figure(calculated.to(stress.unit))} {stress.unit.symbol} that pressure and "
                "dimensions give, so the lower was used",
                "Check the record.",
            )
            return min(stress, calculated, key=lambda each: each.value), dr
        return stress or calculated, dr


def _is_blank(cell: Cell, field: str) -> bool:
    """A series or lot may really be called NA."""
    if isinstance(cell, str) and cell[:1] in "123456789":
        return False
    if field in ("series", "lot"):
        return isinstance(cell, str) and not cell.strip("-–— ")
    return is_blank(cell)
