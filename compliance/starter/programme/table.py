"""Gathers the rows of every specimen file into one table, under pipecert's own headings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from compliance.intake.headings.layout import Column
from compliance.intake.programme.names import CALCULATED, HOURS_SO_FAR, INSTRUCTION, TARGETS
from compliance.intake.tables.entered import Entered, EnteredRow
from compliance.intake.tables.reading import SpecimenTable, gather
from compliance.intake.values.dates import read_moment
from compliance.intake.values.meanings import meaning_of
from compliance.intake.values.vocabulary import squash
from compliance.intake.workbooks.grid import Cell, Unreadable
from compliance.model.errors import column_letters
from compliance.model.quantity import (
    BAR,
    CELSIUS,
    FAHRENHEIT,
    INCH,
    KGF_PER_CM2,
    MM,
    MPA,
    PSI,
    Quantity,
    Unit,
)
from compliance.model.result import Units
from compliance.model.specimen import PlannedSpecimen, Specimen
from compliance.starter.specimen_sheet import target_heading

_ENDINGS = {CELSIUS: "c", FAHRENHEIT: "f"}
_IN_HOURS = {"hours": "hours", "downtime": "downtime_h", "dr": "dr", "cycles": "cycles"}
# From left to right, in the order in which a technician fills a row.
_ORDER = (
    *("id", "status", "temperature", "target", "od", "wall", "dr", "set", "pressure", "stress"),
    *("started", "ended", "downtime", HOURS_SO_FAR, "hours", "cycles", INSTRUCTION, "notes", "lot"),
    *("series", "medium", "excluded", "cause"),
)


@dataclass(eq=False)
class BookRow:
    """A row's cells and comments, by heading. ``hours`` are those that it was read with."""

    cells: dict[str, Cell]
    comments: dict[str, str] = field(default_factory=dict)
    hours: float | None = None

    @property
    def id(self) -> str:
        return str(self.cells.get("id", ""))

    @property
    def is_planned(self) -> bool:
        return self.cells["status"] == "planned"

    def number(self, heading: str) -> float | None:
        cell = self.cells.get(heading)
        return cell if isinstance(cell, float) else None


class Table:
    """``own`` gives the heading of each field in the submission's units.

    A figure in another unit gets a column of its own, since converting it could move it across a
    limit. ``others`` are the laboratory's own columns, of which some are to be ``ignored``.
    """

    def __init__(self, tables: Sequence[SpecimenTable], units: Units) -> None:
        self.own = _own_headings(units)
        self.others: list[str] = []
        self.ignored: list[str] = []
        self._fields = {heading: name for name, heading in self.own.items()}
        entered = [table.entered() for table in tables]
        self.as_of = max((e.as_of for e in entered if e.as_of != ""), key=_moment, default="")
        self.rows: list[BookRow] = []
        named = iter(gather(tables))
        for table, each in zip(tables, entered, strict=True):
            started = [next(named) for _ in table.specimens]
            self.rows += self._rows([*started, *table.planned], each)

    @property
    def headings(self) -> list[str]:
        return [*sorted(self._fields, key=lambda h: _ORDER.index(self._fields[h])), *self.others]

    @property
    def reading(self) -> datetime | None:
        return None if self.as_of == "" else _moment(self.as_of)

    def field_of(self, heading: str) -> str | None:
        return self._fields.get(heading)

    def _rows(
        self, specimens: list[Specimen | PlannedSpecimen], entered: Entered
    ) -> Iterator[BookRow]:
        others: dict[Column, str] = {}
        for column in entered.others:
            others[column] = self._other_heading(column, set(others.values()))
        for specimen in sorted(specimens, key=lambda each: each.place.row or 0):
            given = entered.rows[specimen.place]
            row = self._row(specimen, given, has_own_as_of=entered.as_of != self.as_of)
            for column, cell in given.others.items():
                is_target = column.heading in TARGETS and given.target is not None
                if not is_target and not isinstance(cell, Unreadable):
                    row.cells[others[column]] = cell
            for column, text in given.comments.items():
                heading = others.get(column) or self.own.get(_field(column), "id")
                while heading in row.comments:
                    heading = self.headings[(self.headings.index(heading) + 1) % len(self.headings)]
                row.comments[heading] = text
            yield row

    def _row(
        self, specimen: Specimen | PlannedSpecimen, given: EnteredRow, has_own_as_of: bool
    ) -> BookRow:
        s, fields = specimen, dict(given.fields)
        labels = {"id": s.id, "series": s.series, "lot": s.lot, "medium": s.medium}
        fields |= {name: text for name, text in labels.items() if text}
        fields |= {"temperature": s.temperature} if s.temperature else {}
        row = BookRow({"status": "planned"})
        if isinstance(s, Specimen):
            row = BookRow({"status": s.status}, hours=s.hours.value)
            fields |= {"cause": s.cause} if s.cause else {}
            if has_own_as_of and not fields.keys() & {"ended", "cycles"}:
                fields["hours"] = s.hours
            if s.started and _moment(fields["started"]) != s.started.replace(tzinfo=None):
                fields["started"] = s.started.date()  # Its time of day was not read.
        for name, value in fields.items():
            if isinstance(value, Quantity):
                row.cells[self._heading(name, value.unit)] = _exactly(value.number)
            elif not isinstance(value, Unreadable):
                row.cells[self.own.get(name) or self._heading(name, None)] = value
        if given.target:
            unit = PSI if self.own["target"].endswith("psi") else MPA
            row.cells[self.own["target"]] = given.target.to(unit)
        return row

    def _heading(self, name: str, unit: Unit | None) -> str:
        heading = _heading(name, unit)
        self._fields[heading] = name
        return heading

    def _other_heading(self, column: Column, taken: set[str]) -> str:
        """Return the heading for one of the laboratory's columns, under which it stays unread."""
        heading = column.heading or ("Row" if not column.index else _unnamed(column))
        shared = (INSTRUCTION, "notes", self.own["target"], *CALCULATED)
        if heading.casefold() in shared and heading.casefold() not in taken:
            if heading.casefold() not in self._fields:
                self._fields[heading.casefold()] = "set"
            return heading.casefold()
        meaning = meaning_of(heading)
        is_field = meaning is not None and (meaning.field != "id" or squash(heading) == "id")
        if (
            is_field
            and meaning
            and squash(heading) == squash(_heading(meaning.field, meaning.unit))
        ):
            heading = f"other {heading}"
        while heading in taken or heading in self._fields:
            heading = f"other {heading}"
        if heading not in self.others:
            self.others.append(heading)
        if (column.mapped or is_field) and heading not in self.ignored:
            self.ignored.append(heading)
        return heading


def _own_headings(units: Units) -> dict[str, str]:
    is_us, on_pressure = units.stress == "psi", units.load == "pressure"
    length = INCH if is_us else MM
    measured = {
        "temperature": FAHRENHEIT if units.temperature == "°F" else CELSIUS,
        "pressure": PSI if is_us else MPA if on_pressure else BAR,
    }
    own = {name: _heading(name, None) for name in _ORDER if name not in ("dr", "set", "cycles")}
    own["target"] = target_heading(units)
    if on_pressure:
        del own["od"], own["wall"], own["stress"]
    else:
        measured |= {"od": length, "wall": length, "stress": PSI if is_us else MPA}
        own["set"] = f"set_{_heading('pressure', measured['pressure'])}"
    return own | {name: _heading(name, unit) for name, unit in measured.items()}


def _heading(name: str, unit: Unit | None) -> str:
    if name in _IN_HOURS or unit is None:
        return _IN_HOURS.get(name, name)
    if name == "pressure" and unit is PSI:
        return "pressure_psig"
    if unit is KGF_PER_CM2:
        return f"{name} ({unit.symbol})"
    return f"{name}_{_ENDINGS.get(unit, unit.symbol.lower())}"


def _unnamed(column: Column) -> str:
    return f"Column {column_letters(column.index + 1)}"


def _field(column: Column) -> str:
    return column.meaning.field if column.meaning else ""


def _exactly(number: Decimal) -> float | str:
    """A spreadsheet keeps 15 digits of a number, so one with more is written as text."""
    value = float(number)
    return value if float(f"{value:.15g}") == value else repr(value)


def _moment(cell: Cell | Quantity) -> datetime:
    assert not isinstance(cell, Quantity)
    return read_moment([cell], None, serials=False)[0].replace(tzinfo=None)
