"""Reads one cell as a quantity or a word."""

import math
import re
from collections.abc import Mapping
from datetime import date, time, timedelta
from decimal import Decimal

from compliance.intake.values.meanings import DIMENSIONS, Meaning, unit_named
from compliance.intake.values.numbers import split_duration, split_number
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, as_text, narrow, shown
from compliance.model.errors import BadValue, MissingUnit, Remedy, nearest, suggest
from compliance.model.quantity import CYCLE, HOUR, ONE, Quantity, Unit, units_of
from compliance.model.specimen import MOST_STRESS, Cause, temperature_fault

# Beyond these the unit is wrong: no test has run 1000 years. Cycles are limited by their hours.
_MOST = {"pressure": 29_000, "hours": 1e7, "cycles": 1e7, "od": 1e4, "wall": 1e3, "dr": 1e3}
_MOST["stress"] = max(MOST_STRESS.values())
# A fraction under this many cycles shows a count in millions, or a point between thousands.
_WHOLE_CYCLES = 1000
_LEAST = 1e-9
_PLAIN = re.compile(r"[0-9]{1,15}(\.[0-9]{0,20})?")
_DOUBTED = re.compile("[?\uff1f\u0335\u0336]")
_DATE = re.compile(r"[0-9]{1,4}([/-])\w{1,3}\1[0-9]|[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{2}")


def is_blank(cell: Cell, field: str) -> bool:
    """Whether a cell says that it is empty. An id, series or lot may really be NA."""
    if not isinstance(cell, str) or len(cell) > 8 or cell[0].isdigit() or field == "id":
        return False
    if field == "status" and squash(cell) in vocabulary().status:
        return False
    in_words = field not in ("series", "lot") and cell[0] != "#"
    return not cell.strip("-–— ") or (in_words and squash(cell) in vocabulary().blank)


def read_quantity(cell: Cell, meaning: Meaning, mark: str | None) -> tuple[Quantity, bool]:
    """The quantity, and whether it is a lower bound such as ``>1500``."""
    field = meaning.field
    number, unit, lower_bound = _parts(cell, meaning, mark)
    if lower_bound and field not in ("hours", "cycles"):
        raise BadValue(f"{field} {shown(cell)} is a bound", "Give the measured value.")
    if field == "cycles" and 0 < number < _WHOLE_CYCLES and number != int(number):
        remedy = "Give the full count, with no separator between thousands."
        raise BadValue(f"cycles {shown(cell)} is not a whole number", remedy)
    quantity = Quantity.of(number, unit)
    if field == "temperature":
        if fault := temperature_fault(quantity):
            raise BadValue(f"temperature {fault}", "Check the number and its unit.")
    elif quantity.value < _LEAST:
        raise BadValue(f"{field} must be positive, not {shown(cell)}", "Give the measured value.")
    elif quantity.value > _MOST[field]:
        cause = f"{field} {quantity} is beyond any pipe test"
        raise BadValue(cause, "Check the number and its unit.")
    if field == "hours" and unit is not HOUR:
        quantity = Quantity.from_base(quantity.exact, HOUR)
    return quantity, lower_bound


def read_span(cell: Cell, meaning: Meaning, mark: str | None) -> tuple[Decimal, bool]:
    """The hours of a time that may be zero, such as a downtime, and whether it is a lower bound."""
    if as_text(cell) == "0":
        return Decimal(0), False
    if meaning.doubt:
        cause = f"the unit of {meaning.field} is not understood ({meaning.doubt})"
        raise BadValue(cause, "Give one plain unit in the heading.")
    number, unit, lower_bound = _parts(cell, meaning, mark)
    hours = Quantity.of(number, unit).exact
    if not 0 <= hours <= _MOST["hours"] or (lower_bound and meaning.field != "hours"):
        raise BadValue(f"{meaning.field} cannot be {shown(cell)}", "Give the measured time.")
    return hours, lower_bound


def _parts(cell: Cell, meaning: Meaning, mark: str | None) -> tuple[Decimal, Unit, bool]:
    field = meaning.field
    if isinstance(cell, str) and mark == "." and _PLAIN.fullmatch(cell):
        return Decimal(cell), _unit("", cell, meaning), False
    is_time = DIMENSIONS[field] == "time" and field != "cycles"
    if is_time and (duration := _duration(cell, meaning)):
        return duration[0], HOUR, duration[1]
    if isinstance(cell, date | time | timedelta):
        raise BadValue(
            f"{field} holds the {'date' if isinstance(cell, date) else 'time'} {cell}",
            "Format the cell as [h]:mm if it is a duration, or else type the number again.",
        )
    if isinstance(cell, float) and math.isfinite(cell):
        return Decimal(as_text(cell)), _unit("", cell, meaning), False
    text = narrow(as_text(cell))
    written = split_number(re.sub(r"(?i)^S?DR\s*", "", text) if field == "dr" else text)
    if _DATE.match(text):
        raise BadValue(f"{field} holds the date {shown(cell)}", "Type the value again.")
    if written is None:
        cause = f"{field} {shown(cell)} is not a finite number"
        raise BadValue(cause, "Give the measured value, and move remarks to another column.")
    return written.value(mark), _unit(written.unit, cell, meaning), written.lower_bound


def _duration(cell: Cell, meaning: Meaning) -> tuple[Decimal, bool] | None:
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second)
    if isinstance(cell, timedelta):
        return Decimal(round(cell.total_seconds() * 1000)) / 3_600_000, False
    duration = split_duration(cell) if isinstance(cell, str) else None
    if duration and meaning.unit not in (None, HOUR):
        raise BadValue(
            f"{shown(cell)} reads as hours and minutes, but the column is not in hours",
            "Give a plain number.",
        )
    return duration


def _unit(text: str, cell: Cell, meaning: Meaning) -> Unit:
    field = meaning.field
    if not text and (unit := ONE if field == "dr" else meaning.unit):
        return unit
    if not text:
        raise no_unit(field)
    is_counted = field == "cycles" and squash(text) == "cycles"
    unit = CYCLE if is_counted else unit_named(text, DIMENSIONS[field])
    if unit is None:
        what = "a footnote mark" if text[0] in "⁰¹²³⁴⁵⁶⁷⁸⁹*†‡" else "not a unit of it"
        cause = f"{field} {shown(cell)} ends in {text!r}, which is {what}"
        raise BadValue(cause, "Give the value alone, and move remarks to another column.")
    if meaning.unit not in (None, unit):
        cause = f"{field} {shown(cell)} is not in the unit of its heading"
        raise BadValue(cause, "Convert it, or take the unit out of the heading.")
    return unit


def no_unit(field: str) -> MissingUnit:
    symbols = [unit.symbol for unit in units_of(DIMENSIONS[field])]
    return MissingUnit(
        f"{field} has no unit, and none is guessed",
        f"Put one of {', '.join(symbols)} in the heading, as in '{field} ({symbols[0]})', or after "
        "each value.",
    )


def read_word(cell: Cell, field: str, words: Mapping[str, str]) -> str:
    text = as_text(cell)
    # A question mark or a stroke is a doubt about the very thing that the word would settle.
    if _DOUBTED.search(text) or len(text) > 60 or (word := words.get(squash(text))) is None:
        valid = list(dict.fromkeys(words.values()))
        remedy = suggest(text, valid)
        if nearest(text, valid):
            remedy += f" The choices are {', '.join(valid)}."
        if field == "status":
            remedy = Remedy.by("statuses", f"{remedy} Map a word of your own under 'statuses'.")
        raise BadValue(f"{field} {shown(cell)} is not understood", remedy)
    return word


def read_cause(cell: Cell) -> Cause | None:
    """``test`` or ``pipe``. Any other word in that column is a remark."""
    word = narrow(str(cell)).casefold().rstrip(". ")
    return "test" if word == "test" else "pipe" if word == "pipe" else None


def read_exclusion(cell: Cell) -> str | None:
    """The reason for an exclusion, or None if the cell says "no" or the like."""
    text = as_text(cell)
    word, words = squash(text[:40]), vocabulary()
    if word in words.not_excluded or re.match(r"no\s*[-–,:;(]", text, re.IGNORECASE):
        return None
    if len(word) < (3 if word.isascii() else 2) and word not in words.excluded:
        raise BadValue(
            f"excluded {shown(cell)} is not a reason", "Give the reason, or leave it empty."
        )
    return text
