"""Builds a specimen from one row."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import cast

from compliance.intake.headings.columns import Fields
from compliance.intake.headings.options import ReadOptions
from compliance.intake.programme.names import TARGETS
from compliance.intake.tables.decimals import decimal_marks
from compliance.intake.tables.row_cells import Entry, RowCells
from compliance.intake.tables.row_labels import is_average
from compliance.intake.tables.times import TimeReader
from compliance.intake.values.cells import (
    read_cause,
    read_exclusion,
    read_quantity,
    read_span,
    read_word,
)
from compliance.intake.values.displayed import added_by_format
from compliance.intake.values.meanings import DIMENSIONS, meaning_of
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, Grid, Row, as_text, shown
from compliance.model.errors import BadValue, InputError, Problem, Remedy
from compliance.model.figures import figure
from compliance.model.quantity import HOUR, Quantity, hoop_stress
from compliance.model.specimen import (
    UNFAILED,
    Medium,
    PlannedSpecimen,
    Specimen,
    Status,
    stricter_cause,
)

_AGREEMENT = 0.01
# A little over the 1 °F that whole degrees in two scales can differ by.
_TEMPERATURES_AGREE = 0.6
_SIGNS_OF_A_START = ("started", "ended", "hours", "cycles")
_LABELS: dict[str, Callable[[Cell], str | None]] = {
    "id": as_text,
    "series": as_text,
    "lot": as_text,
    "medium": lambda cell: read_word(cell, "medium", vocabulary().medium),
    "excluded": read_exclusion,
}


class RowReader:
    """Decides the table's decimal marks and date order once, then reads its rows."""

    def __init__(self, grid: Grid, fields: Fields, rows: list[Row], options: ReadOptions) -> None:
        self._grid, self._fields, self.warnings = grid, fields, list[Problem]()
        self._measured = [field for field in DIMENSIONS if field in fields and field != "downtime"]
        self._labels = [(field, read) for field, read in _LABELS.items() if field in fields]
        self._marks = decimal_marks(grid, fields, rows, options.decimal)
        self.times = TimeReader(grid, fields, rows, options.dates, self._marks)
        self._is_summed = any(meaning.part for _, meaning in fields.columns.get("hours", ()))
        self._columns = tuple((f, each[0][0] + 1) for f, each in fields.columns.items() if each)
        self._targets = [
            (index, meaning)
            for index, heading in enumerate(fields.headings)
            if heading in TARGETS and (meaning := meaning_of(TARGETS[heading]))
        ]
        self._mark = "," if "," in self._marks.values() else "."
        self._known: dict[tuple[object, ...], tuple[Quantity, bool]] = {}

    def read(self, row: Row) -> Specimen | PlannedSpecimen:
        """The row's specimen. Its id is empty if the row has none."""
        cells = RowCells(self._grid, self._fields, row, self.warnings)
        if any(map(_says_planned, cells.entries("status"))):
            return self._planned(cells, row)
        found = self.figures(cells)
        quantities = {field: quantity for field, (quantity, _) in found.items()}
        if row.number in self._fields.titled:
            quantities["temperature"] = self._fields.titled[row.number]
        lasted = found.get("cycles") or found.get("hours")
        status = _status(cells, unfailed=bool(lasted and lasted[1]))
        if cells.entries("cycles"):
            hours, started = quantities.get("cycles"), self.times.start_of(cells)
        else:
            hours, started = self.times.read(cells, quantities.get("hours"), status)
        stress, dr = _stress(cells, quantities)
        labels = {field: cells.value(field, read) for field, read in self._labels}
        id = labels.get("id")
        if id and is_average(id):
            remedy = (
                "If it is an average, clear its status. If it is a specimen, give it another id."
            )
            cells.refuse("id", f"{id!r} looks like an average, but has a status", remedy)
        cells.require("temperature", quantities.get("temperature"))
        load = "pressure" if "wall" in quantities else "stress"
        cells.require(load, stress or quantities.get("pressure"), "stress", "pressure")
        cells.require(self.times.wanted(cells), hours, "hours", "started", "ended", "cycles")
        cells.require("status", status)
        if cells.problems or hours is None:
            raise InputError(*cells.problems)
        return Specimen(
            id=id or "",
            temperature=quantities["temperature"],
            stress=stress,
            hours=hours,
            status=cast(Status, status),
            place=self._grid.place(row.number),
            pressure=quantities.get("pressure"),
            od=quantities.get("od"),
            wall=quantities.get("wall"),
            dr=dr,
            series=labels.get("series"),
            lot=labels.get("lot"),
            started=started,
            medium=cast(Medium, labels.get("medium") or "water"),
            excluded=labels.get("excluded"),
            cause=stricter_cause(*(read_cause(each.cell) for each in cells.entries("cause"))),
            columns=self._columns,
        )

    def figures(self, cells: RowCells) -> dict[str, tuple[Quantity, bool]]:
        """The figures that the row states, each with whether it is a lower bound.

        A stress that only repeats the row's target gives way to a measured pressure and wall.
        """
        found = {field: each for field in self._measured if (each := self._quantity(cells, field))}
        is_measured = self._targets and {"stress", "pressure", "od", "wall"} <= found.keys()
        if is_measured and found["stress"][0] == self.target(cells):
            del found["stress"]
        return found

    def target(self, cells: RowCells) -> Quantity | None:
        """The stress that a plan asked for. It is never taken as the specimen's own."""
        for index, meaning in self._targets:
            with suppress(BadValue):
                return read_quantity(cells.at(index), meaning, self._mark)[0]
        return None

    def _planned(self, cells: RowCells, row: Row) -> PlannedSpecimen:
        remedy = "If its test has begun, change the status to running. If not, clear the cell."
        for field in _SIGNS_OF_A_START:
            for entry in cells.entries(field, default=False)[:1]:
                cause = f"the status is planned, but the row has {field} {shown(entry.cell)}"
                cells.refuse(field, cause, remedy)
        for entry in cells.entries("status"):
            if not _says_planned(entry):
                cause = f"the status is both planned and {shown(entry.cell)}"
                cells.refuse("status", cause, "Correct one of the two columns.")
        # A formula has no result until the dimensions are measured, so bad cells are passed over.
        loose = RowCells(self._grid, self._fields, row, [])
        found = {field: quantity for field, (quantity, _) in self.figures(loose).items()}
        labels = {field: cells.value(field, read) for field, read in self._labels}
        if cells.problems:
            raise InputError(*cells.problems)
        return PlannedSpecimen(
            id=labels.get("id") or "",
            place=self._grid.place(row.number),
            temperature=self._fields.titled.get(row.number, found.get("temperature")),
            stress=_stress(loose, found)[0],
            pressure=found.get("pressure"),
            series=labels.get("series"),
            lot=labels.get("lot"),
            medium=cast(Medium, labels.get("medium") or "water"),
        )

    def _read_shown(self, cells: RowCells, entry: Entry) -> tuple[Quantity, bool]:
        """The cell's value, with any unit or > that its number format adds."""
        if not entry.look.number_format:
            return self._read_quantity(entry)
        meaning = entry.meaning
        added = added_by_format(entry.cell, entry.look, meaning)
        quantity, bound = self._read_quantity(
            entry._replace(meaning=replace(meaning, unit=meaning.unit or added.unit))
        )
        if added.stray:
            cause = f"{meaning.field} was read as {quantity}, but its number format {added.stray}"
            cells.doubt(meaning.field, "format", cause, "Check what that means.", added.stray)
        return quantity, bound or added.lower_bound

    def _read_quantity(self, entry: Entry) -> tuple[Quantity, bool]:
        cell, meaning, index, _ = entry
        key = index, meaning.field, meaning.unit, type(cell), cell
        if key not in self._known:
            self._known[key] = read_quantity(cell, meaning, self._marks.get(index, "."))
        return self._known[key]

    def _quantity(self, cells: RowCells, field: str) -> tuple[Quantity, bool] | None:
        """The field's value, and whether it is a lower bound. In two units, they must agree."""
        if field == "hours" and self._is_summed:
            return self._sum(cells)
        values = cells.values(field, lambda entry: self._read_shown(cells, entry))
        if len(values) == 1:
            return values[0]
        if field == "hours" and len(values) == 2 and (exact := _beside_whole_days(values)):
            return exact
        for other, _ in values[1:]:
            first = values[0][0]
            allowed = _TEMPERATURES_AGREE if field == "temperature" else first.value * _AGREEMENT
            if abs(other.value - first.value) > allowed:
                cause = f"{field} is given as both {first} and {other}"
                cells.refuse(
                    field,
                    cause,
                    Remedy.by(
                        "map a column", "Correct one, or name the right one under 'columns'."
                    ),
                )
        return (values[0][0], any(bound for _, bound in values)) if values else None

    def _sum(self, cells: RowCells) -> tuple[Quantity, bool] | None:
        """The hours of a time that is split over columns of days and hours."""
        parts = cells.values(
            "hours", lambda e: read_span(e.cell, e.meaning, self._marks.get(e.column))
        )
        total = sum(hours for hours, _ in parts)
        if parts and not total:
            cells.refuse("hours", "hours must be positive, not 0", "Give the measured value.")
        return (Quantity.of(total, HOUR), any(bound for _, bound in parts)) if total else None


def _beside_whole_days(times: list[tuple[Quantity, bool]]) -> tuple[Quantity, bool] | None:
    """The finer of two times, if the other differs from it only by being rounded to days."""
    (days, days_bound), (exact, bound) = sorted(times, key=lambda each: each[0].exact % 24 != 0)
    gap = abs(days.value - exact.value)
    is_rounded = days.exact % 24 == 0 and times[0][0].value * _AGREEMENT < gap < 24 <= exact.value
    return (exact, bound or days_bound) if is_rounded else None


def _says_planned(entry: Entry) -> bool:
    text = entry.cell if isinstance(entry.cell, str) else ""
    return "?" not in text and squash(text[:40]) in vocabulary().planned


def _status(cells: RowCells, unfailed: bool) -> str | None:
    """The one status that the status, the failure mode and a > before the hours all give."""

    def is_neutral(entry: Entry) -> bool:
        return squash(str(entry.cell)[:40]) in vocabulary().neutral_status

    def read(entry: Entry) -> str:
        if is_neutral(entry) and (unfailed or not all(map(is_neutral, cells.entries("status")))):
            return ""
        return read_word(entry.cell, "status", vocabulary().status)

    found = set(cells.values("status", read, default=not unfailed)) - {""}
    if found & {"ductile", "slit", "mixed"}:
        found.discard("failed")
    if found == set(UNFAILED):  # "On test" beside the mode "no failure".
        found = {"running"}
    if len(found) > 1:
        cause = f"the status is both {' and '.join(sorted(found))}"
        cells.refuse("status", cause, "Correct one of the two columns.")
    elif unfailed and found - set(UNFAILED):
        cause = f"the hours say unfailed (>), but the status is {min(found)}"
        if cells.is_formatted("hours"):
            cells.refuse(
                "hours", cause, "Take the > out of the number format, or correct the status."
            )
        else:
            cells.refuse("status", cause, "Give the time of failure, or correct the status.")
    return min(found, default="running" if unfailed else None)


def _stress(cells: RowCells, values: dict[str, Quantity]) -> tuple[Quantity | None, Decimal | None]:
    """The hoop stress and the dimension ratio."""
    stress, pressure = values.get("stress"), values.get("pressure")
    od, wall, nominal = values.get("od"), values.get("wall"), values.get("dr")
    dr = od.exact / wall.exact if od and wall else nominal.exact if nominal else None
    if dr is not None and dr <= 2:
        remedy = "Check the diameter, the wall and their units."
        cells.refuse("wall" if wall else "dr", "the wall fills the whole pipe", remedy)
    if pressure is None or dr is None or dr <= 2:
        return stress, dr
    calculated = hoop_stress(pressure, dr)
    # Real walls are thicker than a nominal ratio says, so a lower stated stress agrees with it.
    if stress and not (od and wall) and stress.value <= calculated.value:
        return stress, dr
    if stress and abs(stress.value - calculated.value) > calculated.value * _AGREEMENT:
        cells.doubt(
            "stress",
            "stress",
            f"stress {stress} disagrees by over 1 % with the "
            f"{figure(calculated.to(stress.unit))} {stress.unit.symbol} that pressure and "
            "dimensions give, so the lower was used",
            "Check the record.",
            detail=f"{stress} {calculated.value:.0f}",
        )
        return min(stress, calculated, key=lambda each: each.value), dr
    return stress or calculated, dr
