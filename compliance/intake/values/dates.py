"""Dates and times as they are typed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from compliance.intake.values.numbers import split_duration
from compliance.intake.workbooks.grid import Cell, as_text, narrow, shown
from compliance.model.errors import BadValue, Remedy

_NUMERIC = re.compile(r"([0-9]{1,4})([./-])([0-9]{1,2})\2([0-9]{1,4})(?:[\sT,]+(.*))?")
_NAMED = re.compile(r"(.*?[0-9]{2,4})(?:[\s,]+([0-9]{1,2}:.*))?")
_NAMED_FORMS = ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y")
_CLOCK_FORMS = ("%H:%M", "%H:%M:%S", "%I:%M%p", "%I:%M:%S%p")
_REMEDY = "Write it as 2026-01-31 14:30."
ORDERS = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}


def is_typed(cell: Cell) -> bool:
    """Whether a cell is a date in figures whose order depends on the country, as 3/4/26 is."""
    match = _NUMERIC.fullmatch(cell[:60]) if isinstance(cell, str) else None
    return bool(match and len(match[1]) <= 2)


def as_date(cell: Cell) -> Cell:
    """The cell, as a plain date if it is a midnight. Some formats store every date so."""
    return cell.date() if isinstance(cell, datetime) and cell.time() == time() else cell


def day_order(cells: Iterable[Cell]) -> str | None:
    """``dmy`` or ``mdy``, if the dates show which of the day and the month comes first."""
    orders = set()
    for cell in cells:
        if isinstance(cell, str) and (m := _NUMERIC.fullmatch(cell[:60])) and len(m[1]) <= 2:
            if int(m[1]) > 12 or m[2] == ".":
                orders.add("dmy")
            if int(m[3]) > 12:
                orders.add("mdy")
    return orders.pop() if len(orders) == 1 else None


def read_moment(
    cells: list[Cell], order: str | None, *, serials: bool, sure: bool = False
) -> tuple[datetime, bool]:
    """One moment from a date cell and perhaps a time cell, and whether it has a time of day.

    ``serials`` reads a bare number as a spreadsheet's count of days. It could be an hour meter.
    ``sure`` says that the user gave the order, and so the year is not first unless it says so.
    """
    if serials:
        cells = [_from_serial(cell) for cell in cells]
    text = " ".join(sorted((_written(cell) for cell in cells), key=lambda t: _clock(t) is not None))
    if len(text) <= 60:
        with suppress(ValueError):
            if re.match(r"[0-9]{4}-", text):
                return datetime.fromisoformat(text), ":" in text
        day, clock = _split(text, order, sure)
        moment = _clock(clock) if clock else time()
        if day and moment is not None:
            return datetime.combine(day, moment), bool(clock)
    raise BadValue(f"{shown(text)} is not a date", _REMEDY)


def _from_serial(cell: Cell) -> Cell:
    if not re.fullmatch(r"[3-6][0-9]{4}(\.[0-9]+)?", serial := as_text(cell)):
        return cell
    return datetime(1899, 12, 30) + timedelta(seconds=round(float(serial) * 86_400))


def plainly(cell: Cell) -> Cell:
    """A date in full-width or Chinese characters, as one in plain digits."""
    if not isinstance(cell, str):
        return cell
    return re.sub(r"([0-9]{4})年([0-9]{1,2})月([0-9]{1,2})日 ?", r"\1/\2/\3 ", narrow(cell)).strip()


def _written(cell: Cell) -> str:
    if isinstance(cell, time):
        cell = timedelta(0, cell.second, cell.microsecond, 0, cell.minute, cell.hour)
    elif isinstance(cell, str) and cell.startswith("PT") and (duration := split_duration(cell)):
        cell = timedelta(hours=float(duration[0]))
    if isinstance(cell, timedelta):  # A time of day may be stored a little short of its second.
        return str(timedelta(seconds=round(cell.total_seconds())))
    return cell.isoformat(" ") if isinstance(cell, datetime) else as_text(cell)


def _clock(text: str) -> time | None:
    for form in _CLOCK_FORMS if ":" in text[:3] else ():
        with suppress(ValueError):
            return datetime.strptime("".join(text.split()), form).time()
    return None


def _split(text: str, order: str | None, sure: bool) -> tuple[date | None, str | None]:
    if match := _NUMERIC.fullmatch(text):
        first, middle, last = int(match[1]), int(match[3]), int(match[4])
        remedy = Remedy.by(
            "dates", f"{_REMEDY} Or give 'dates: dmy', 'mdy' or 'ymd' in the submission."
        )
        if len(match[1]) == 4:
            year, month, day = first, middle, last
        elif order == "ymd":
            year, month, day = first + 2000, middle, last
        elif match[2] == "-" and last < 100 and not sure:
            raise BadValue(f"{shown(text)} is ambiguous: the year could be first or last", remedy)
        elif order is None and first != middle:
            cause = f"{shown(text)} is ambiguous: the day or the month could come first"
            raise BadValue(cause, remedy)
        else:
            day, month = (first, middle) if order == "dmy" else (middle, first)
            year = last + 2000 if last < 100 else last
        with suppress(ValueError):
            return date(year, month, day), match[5]
    elif match := _NAMED.fullmatch(text):
        for form in _NAMED_FORMS:
            with suppress(ValueError):
                return datetime.strptime(re.sub(r"[-,.\s]+", " ", match[1]), form).date(), match[2]
    return None, None
