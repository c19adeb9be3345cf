"""Reads a row's start, end and downtime, and compares them with its hours."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime, time
from decimal import Decimal
from typing import NamedTuple

from compliance.intake.headings.columns import Fields
from compliance.intake.programme.calendar import Span, calendar_doubts
from compliance.intake.programme.names import AS_OF
from compliance.intake.programme.record import record_of
from compliance.intake.queries.agreement import CLOCK_SLACK, DAY_SLACK, clock_doubt
from compliance.intake.tables.row_cells import RowCells
from compliance.intake.values.cells import read_span
from compliance.intake.values.dates import (
    ORDERS,
    as_date,
    day_order,
    is_typed,
    plainly,
    read_moment,
)
from compliance.intake.values.displayed import check_text
from compliance.intake.values.vocabulary import vocabulary, words_in
from compliance.intake.workbooks.grid import Cell, Grid, Row, as_text, shown
from compliance.model.errors import BadValue, Place, Problem, Remedy
from compliance.model.figures import figure
from compliance.model.quantity import HOUR, HOURS_PER_YEAR, Quantity
from compliance.model.query import Doubt
from compliance.model.specimen import UNFAILED

_AGREEMENT = 0.01
_LONGEST_TEST = 60 * HOURS_PER_YEAR
# Times are typed to the minute, so a specimen that starts at the reading is in its first minute.
_JUST_STARTED = Decimal(1) / 60
_GIVE_TIMES = "Give each time of day as 16:40 or 4:40 pm, or give the hours."
_CLOCK = re.compile(r"(?<![0-9:])([0-9]{1,2}):[0-9]{2}(?::[0-9]{2})?\s*([ap]m)?", re.IGNORECASE)
_GIVE_ORDER = Remedy.by(
    "dates", "Give the order beside the file in the submission, as 'dates: dmy', 'mdy' or 'ymd'."
)


class Moment(NamedTuple):
    when: datetime
    has_time: bool
    cells: list[Cell]


class Period(NamedTuple):
    """The start and end of a row whose hours come from them."""

    place: Place
    start: Moment
    end: Moment


class TimeReader:
    """Decides the order of a table's dates once, then reads the times of its rows.

    ``downtimes`` has the hours of downtime by row.
    """

    def __init__(
        self,
        grid: Grid,
        fields: Fields,
        rows: Sequence[Row],
        stated_order: str | None,
        marks: Mapping[int | None, str | None],
    ) -> None:
        self._grid, self._fields, self._stated, self._marks = grid, fields, stated_order, marks
        dated = [i for field in ("started", "ended") for i, _ in fields.columns.get(field, ())]
        self._order = stated_order or day_order(row.at(i) for row in rows for i in dated)
        self._periods: list[Period] = []
        self._spans: list[Span] = []
        self._is_dated = any(f in fields for f in ("started", "ended", "downtime"))
        self._ends_in_failure = any(
            not words_in(fields.headings[index]).isdisjoint(vocabulary().failure_dates)
            for index, _ in fields.columns.get("ended", ())
        )
        self.downtimes: dict[Place, float] = {}
        self._as_of = grid.named(AS_OF)

    def read(
        self, cells: RowCells, hours: Quantity | None, status: str | None
    ) -> tuple[Quantity | None, datetime | None]:
        """The row's hours and its start. Hours that the row gives win over its dates."""
        if not self._is_dated:
            self._check_formulas(cells, status, is_confirmed=False)
            return hours, None
        has_start = "started" in self._fields
        needed = self._needs_dates(cells)
        start = self._moment(cells, "started", needed)
        end = self._moment(cells, "ended", needed) if has_start else None
        downtime, span = self._downtime(cells, needed), _span(start, end)
        if downtime:
            self.downtimes[cells.place] = float(downtime)
        self._check_end(cells, status, needed)
        is_confirmed = False
        if start and self._runs_to_as_of(cells, status):
            hours = self._until_as_of(cells, start, downtime)
        elif needed and start and end:
            hours = self._from_dates(cells, Period(cells.place, start, end), span, downtime)
        elif hours and start and end and span is not None:
            clocked = time() not in (start.when.time(), end.when.time())
            _refuse_excess(cells, hours, float(span))
            # The end of a running specimen has its own query.
            if status != "running":
                is_confirmed = _compare(cells, hours, float(span), float(downtime), clocked)
        elif hours and downtime:
            cause = f"a downtime of {figure(float(downtime))} h was not taken off the hours given"
            remedy = "Check that the hours leave it out."
            cells.doubt("downtime", "downtime", cause, remedy, detail=str(downtime))
        self._check_formulas(cells, status, is_confirmed)
        if start and not needed and any(e.meaning.part for e in cells.entries("started")):
            # Stored certificates have the date alone where the row gives its hours.
            return hours, datetime.combine(start.when.date(), time())
        return hours, start.when if start else None

    def start_of(self, cells: RowCells) -> datetime | None:
        """The start of a row that gives cycles, and so takes no hours from its dates."""
        start = self._moment(cells, "started", needed=False)
        return start.when if start else None

    def moments(self, cells: RowCells) -> dict[str, Moment | None]:
        """The row's start and end. One that cannot be read is None."""
        needed = self._needs_dates(cells)
        return {field: self._moment(cells, field, needed) for field in ("started", "ended")}

    def downtime(self, cells: RowCells) -> Decimal:
        return self._downtime(cells, needed=False)

    def as_of(self) -> Moment | None:
        """The time of the last reading, if the workbook has one."""
        if self._as_of is None or self._as_of.value == "":
            return None
        if self._as_of.formula:
            remedy = "Type the time at which the specimens were last seen to be running."
            raise BadValue("it is a formula, and may go on counting", remedy)
        parts = [plainly(self._as_of.value)]
        return Moment(*read_moment(parts, self._order, serials=True), parts)

    def _needs_dates(self, cells: RowCells) -> bool:
        return "started" in self._fields and "ended" in self._fields and not cells.entries("hours")

    def _runs_to_as_of(self, cells: RowCells, status: str | None) -> bool:
        is_open = status == "running" and self._needs_dates(cells) and not cells.entries("ended")
        return is_open and self._as_of is not None

    def _until_as_of(self, cells: RowCells, start: Moment, downtime: Decimal) -> Quantity | None:
        """The hours of a running specimen, from its start to the last reading."""
        try:
            if (end := self.as_of()) is None:
                remedy = "Enter the date and time of the last reading, as 2026-01-31 14:30."
                raise BadValue("it is empty, and running specimens have no hours", remedy)
        except BadValue as error:
            place = self._as_of.place if self._as_of else None
            cells.problems.append(Problem(place, f"{AS_OF}: {error.cause}", error.remedy, "hours"))
            return None
        span = _span(start, end)
        if span is None or span < 0:
            cause = f"it started after the last reading, which {AS_OF} gives as {end.when}"
            cause = cause if span else f"only one of its start and {AS_OF} has a time zone"
            cells.refuse("started", cause, f"Bring {AS_OF} up to date, or correct the start.")
            return None
        # A reading with no time of day is taken at midnight, which can only shorten the hours.
        period = Period(cells.place, start, end._replace(has_time=True))
        return self._from_dates(cells, period, span or _JUST_STARTED, downtime)

    def _moment(self, cells: RowCells, field: str, needed: bool) -> Moment | None:
        entries = cells.entries(field)
        parts = [plainly(e.cell) if needed or e.meaning.wider else e.cell for e in entries]
        if all(each.meaning.part for each in entries):
            return None
        if entries[1:] and (needed or any(each.meaning.part for each in entries)):
            parts = list(map(as_date, parts))
        try:
            for entry in entries:
                check_text(entry.cell, entry.look, field)
            if needed and not self._stated:
                _refuse_short_year(parts)
            is_sure = needed and bool(self._stated)
            return Moment(*read_moment(parts, self._order, serials=not needed, sure=is_sure), parts)
        except BadValue as error:
            if needed:
                cells.refuse(field, f"{field}: {error.cause}", error.remedy)
            else:
                cause = f"{field} was not read: {error.cause}"
                cells.doubt(field, "date", cause, error.remedy, "unread", shown(parts[0]))
            return None

    def _downtime(self, cells: RowCells, needed: bool) -> Decimal:
        total, entries = Decimal(0), cells.entries("downtime")
        for entry in entries[:1]:
            try:
                if entries[1:]:
                    raise BadValue("two columns give the downtime", "List one under 'ignore'.")
                total = read_span(entry.cell, entry.meaning, self._marks.get(entry.column, "."))[0]
            except BadValue as error:
                if needed:
                    cells.refuse("downtime", error.cause, error.remedy)
                else:
                    cause = f"the downtime was not read: {error.cause}"
                    cells.doubt(
                        "downtime", "downtime", cause, error.remedy, "unread", shown(entry.cell)
                    )
        return total

    def _from_dates(
        self, cells: RowCells, period: Period, span: Decimal | None, downtime: Decimal
    ) -> Quantity | None:
        if span is None or span <= 0:
            remedy = "Check both, and give a time zone on both or neither."
            cells.refuse("ended", "the end is not after the start, so hours are unknown", remedy)
            return None
        if downtime >= span:
            cause = f"the downtime is not less than the {figure(float(span))} h from start to end"
            cells.refuse("downtime", cause, "Correct the downtime or the dates.")
            return None
        if not (period.start.has_time and period.end.has_time):
            cause = "a date with no time of day was taken as midnight"
            cells.doubt("ended", "date", cause, _GIVE_TIMES, "midnight")
        self._periods.append(period)
        start, end = (each.when.replace(tzinfo=None) for each in (period.start, period.end))
        id = "".join(as_text(each.cell) for each in cells.entries("id")[:1])
        self._spans.append(Span(id, period.place, start, end if cells.entries("ended") else None))
        return Quantity.of(span - downtime, HOUR)

    def _check_end(self, cells: RowCells, status: str | None, needed: bool) -> None:
        """A specimen that is still running has no end, and an unfailed one no date of failure."""
        ends = cells.entries("ended") if status in UNFAILED else []
        if ends and self._ends_in_failure:
            cause = f"the status was read as {status}, but the row has a date of failure"
            remedy = "If it failed, correct its status and hours. If not, clear the date."
            cells.doubt("ended", "end", cause, remedy, "failure date", shown(ends[0].cell))
        elif ends and status == "running" and needed:
            cause = "the end of a running specimen was taken as the time that it has reached"
            remedy = "If its test has ended, correct its status. If not, "
            remedy += "clear the end." if self._as_of else "and the end is planned, give its hours."
            cells.doubt("ended", "end", cause, remedy, "reached")
        elif ends and status == "running":
            cause = "the status was read as running, but the row has an end"
            remedy = "If its test has ended, correct its status and hours. If not, clear the end."
            cells.doubt("ended", "end", cause, remedy, "running")

    def _check_formulas(self, cells: RowCells, status: str | None, is_confirmed: bool) -> None:
        """``is_confirmed`` says that the row's own start and end give its hours."""
        if status == "running" or self._grid.separator:
            return
        for field in ("ended",) if is_confirmed else ("hours", "ended"):
            if any(formula.uses_clock is not False for formula in cells.formulas(field)):
                cause = (
                    f"the status is {status}, but {field} is a formula that may use NOW() or "
                    "TODAY(), and so go on counting. The value that was last saved was used"
                )
                cells.warnings.append(clock_doubt(cells.place_of(field), cause))
                return

    def wanted(self, cells: RowCells) -> str:
        """The field to ask for where a row has no hours."""
        if self._needs_dates(cells) and cells.entries("started"):
            return "ended"
        return "started" if self._as_of and self._needs_dates(cells) else "hours"

    def calendar_doubts(self) -> Iterator[Doubt]:
        if self._as_of and (record := record_of(self._grid.sheets)):
            reading = None
            with suppress(BadValue):
                reading = self.as_of()
            when = reading.when.replace(tzinfo=None) if reading else None
            yield from calendar_doubts(self._spans, record, when, self._as_of.place)

    def order_doubts(self) -> Iterator[Doubt]:
        """The doubt, if any, that the dates from which hours came were meant in another order."""
        moments = [m for each in self._periods for m in (each.start, each.end)]
        yield from self._clock_doubts(moments)
        typed = [cell for each in moments for cell in each.cells if is_typed(cell)]
        stored = [m.when for m in moments if any(isinstance(cell, date) for cell in m.cells)]
        # A spreadsheet converts the dates that fit its own order, and leaves the rest as text.
        converted = (
            [m.when for m in moments if not any(map(is_typed, m.cells))] if typed else stored
        )
        swappable = [each for each in converted if each.day <= 12 and each.day != each.month]
        if not typed and record_of(self._grid.sheets):
            return  # pipecert's workbook shows each date with its year first, as it was understood.
        if swappable and len(converted) < len(moments):
            cause = (
                "some dates are typed text and others are not, so a spreadsheet may have swapped "
                f"the day and month of those such as {swappable[0]:%Y-%m-%d}. Each was read as it "
                "stands, and gave the hours"
            )
            yield self._doubt("mixed", cause, "Write every date as 2026-01-31 14:30.")
        elif self._stated:
            return
        elif typed and (other := self._other_order()):
            cause = (
                f"dates such as {shown(typed[0])} were read as {ORDERS[self._order or 'mdy']} "
                f"to give the hours, but could be {ORDERS[other]}"
            )
            yield self._doubt("order", cause, _GIVE_ORDER)
        elif stored and _look_swapped(stored):
            cause = (
                "the dates that gave the hours differ in their months and hardly in their days, so "
                "a spreadsheet may have swapped the two. Each was read as it stands"
            )
            yield self._doubt("swapped", cause, f"Correct them. If they are right: {_GIVE_ORDER}")

    def _clock_doubts(self, moments: Sequence[Moment]) -> Iterator[Doubt]:
        """Where some times of day say am or pm, one that does not may be either."""
        texts = (cell for each in moments for cell in each.cells if isinstance(cell, str))
        clocks = [found for text in texts if (found := _CLOCK.search(text))]
        bare = [each[0].strip() for each in clocks if not each[2] and 1 <= int(each[1]) <= 12]
        if bare and any(each[2] for each in clocks):
            cause = f"some times have am or pm, but {bare[0]} has not, and was read as a 24 h time"
            yield self._doubt("clock", cause, "Give every time in the same way.")

    def _other_order(self) -> str | None:
        """An order in which every row makes sense too, and some row has other hours."""
        for order in (each for each in ORDERS if each != self._order):
            with suppress(BadValue):
                spans = [
                    _span(*(_again(m, order) for m in (p.start, p.end))) for p in self._periods
                ]
                is_possible = all(each and 0 < each < _LONGEST_TEST for each in spans)
                if is_possible and spans != [_span(p.start, p.end) for p in self._periods]:
                    return order
        return None

    def _doubt(self, topic: str, cause: str, remedy: str) -> Doubt:
        rows = tuple(each.place for each in self._periods)
        place = self._grid.place(self._fields.heading_row)
        return Doubt(
            place, cause, remedy, kind="dates", topic=topic, detail=self._order or "", rows=rows
        )


def _again(moment: Moment, order: str) -> Moment:
    return Moment(*read_moment(moment.cells, order, serials=False), moment.cells)


def _span(start: Moment | None, end: Moment | None) -> Decimal | None:
    """The hours from start to end. They are unknown if only one of the two has a time zone."""
    if not start or not end or (start.when.tzinfo is None) != (end.when.tzinfo is None):
        return None
    return Decimal(round((end.when - start.when).total_seconds())) / 3600


def _look_swapped(dates: list[datetime]) -> bool:
    days, months = {each.day for each in dates}, {each.month for each in dates}
    return max(days) <= 12 and max(days) - min(days) <= 1 and len(months) > len(days)


def _refuse_short_year(parts: list[Cell]) -> None:
    for part in parts:
        if isinstance(part, str) and re.match(r"[0-9]{2}([./])[0-9]{1,2}\1[0-9](?![0-9])", part):
            raise BadValue(f"{shown(part)} is ambiguous: the year could come first", _GIVE_ORDER)


def _refuse_excess(cells: RowCells, hours: Quantity, span: float) -> None:
    """A test may have been interrupted, but it cannot have run longer than the clock did."""
    if hours.value - span > hours.value * _AGREEMENT + DAY_SLACK:
        cause = f"{hours} disagrees with the {figure(span)} h from start to end"
        cells.refuse("hours", cause, "Correct the hours or the dates.")


def _compare(cells: RowCells, hours: Quantity, span: float, downtime: float, clocked: bool) -> bool:
    """Whether the hours are those of the dates, less downtime. If not, they are queried."""
    excess, wide = hours.value - (span - downtime), hours.value * _AGREEMENT + DAY_SLACK
    is_formula = bool(cells.formulas("hours"))
    most = CLOCK_SLACK if clocked or is_formula else wide
    # Typed hours that fall a little short of the dates leave out conditioning, and do no harm.
    if -(most if is_formula else wide) <= excess <= most:
        return abs(excess) <= most
    cause = f"{hours} disagrees with the {figure(span - downtime)} h from start to end"
    cause += ", less downtime" * bool(downtime)
    remedy = "Correct the hours or the dates."
    remedy += " The hours are a formula, so let the workbook calculate, and save it." * is_formula
    cells.doubt("hours", "hours", f"{cause}, and was used", remedy, "dates", f"{excess:.0f}")
    return False
