"""Numbers as they are typed: decimal commas, thousands separators, units and durations."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from compliance.intake.workbooks.grid import narrow, shown
from compliance.model.errors import BadValue

_NUMBER = re.compile(
    r"(?P<bound>>=?|≥)?\s*(?P<sign>[-+−]?)"
    r"(?P<digits>[0-9]{1,3}(?:[\s'’][0-9]{3})+(?:[.,][0-9]*)?(?![0-9])|[.,]?[0-9][0-9.,]*)"
    r"(?P<exponent>[eE][-+]?[0-9]{1,2})?(?P<plus>\+)?\s*(?P<unit>[^0-9:][^:]*)?"
)
_DURATION = re.compile(
    r"(?P<bound>>=?|≥)?\s*(?P<h>[0-9]{1,7})"
    r"(?::(?P<m>[0-5][0-9])(?::(?P<s>[0-5][0-9](?:[.,][0-9]+)?))?(?:\s*h)?"
    r"|\s*h\s*(?P<minutes>[0-5]?[0-9])\s*(?:m|min)?)"
)
_DAYS_FIRST = re.compile(
    r"(>=?|≥)?\s*([0-9]{1,5})\s*(?:d|days?),?\s*([0-9]{1,2}\s*[h:][0-9\s:min]*)"
)
# How ods stores a duration, which reaches us as text from 24 h up.
# LibreOffice writes some whole hours with "0-1" for the minutes, and 59.999999999 seconds.
_ISO_DURATION = re.compile(
    r"P(?:([0-9]{1,5})D)?T([0-9]{1,7})H(?:0?(-1)|([0-9]{1,2}))M([0-9]{1,2}(?:\.[0-9]{1,12})?)S"
)
_OTHER = {".": ",", ",": "."}
_MARKS, _COULD_GROUP = re.compile("[.,]"), re.compile("[1-9][0-9]{0,2}[.,][0-9]{3}")


class Written(NamedTuple):
    """A number whose decimal mark is not yet decided. ``lower_bound`` is the > of ``>1500``."""

    text: str
    sign: str
    digits: str
    exponent: str
    unit: str
    lower_bound: bool

    @property
    def mark(self) -> str | None:
        """The decimal mark that this number proves, if it proves one."""
        marks = _MARKS.findall(self.digits)
        if not marks:
            return None
        if marks.count(marks[-1]) > 1:
            return _OTHER[marks[-1]]
        could_group = _COULD_GROUP.fullmatch(self.digits)
        return None if could_group and not self.exponent else marks[-1]

    @property
    def separator(self) -> str | None:
        """The point or comma of a number such as 1,251, which alone proves nothing."""
        return None if self.mark else next(iter(_MARKS.findall(self.digits)), None)

    def value(self, mark: str | None) -> Decimal:
        if self.digits.isdigit():
            return Decimal(f"{self.sign}{self.digits}{self.exponent}")
        if mark is None and self.separator:
            point, grouped = self.digits.replace(",", "."), re.sub("[.,]", "", self.digits)
            raise BadValue(
                f"{shown(self.text)} is ambiguous: it could be {point} or {grouped}",
                "Say which mark is the decimal one, with 'decimal: point' or 'decimal: comma' "
                "beside the file in the submission (--decimal for read).",
            )
        mark = mark or self.mark or "."
        whole, _, fraction = self.digits.partition(mark)
        grouping = rf"[0-9]*|[1-9][0-9]{{0,2}}([{_OTHER[mark]}\s'’][0-9]{{3}})+"
        if not re.fullmatch(grouping, whole) or not re.fullmatch("[0-9]*", fraction):
            raise BadValue(
                f"{shown(self.text)} is not a number with the decimal mark {mark!r}",
                "Use one decimal mark throughout the column.",
            )
        return Decimal(f"{self.sign}0{re.sub('[^0-9]', '', whole)}.{fraction}{self.exponent}")


@lru_cache(maxsize=4096)
def split_number(text: str) -> Written | None:
    if text.isascii() and text.isdigit() and len(text) <= 40:
        return Written(text, "", text, "", "", False)
    match = _NUMBER.fullmatch(narrow(text)) if len(text) <= 60 else None
    if match is None:
        return None
    sign, bound = match["sign"].replace("−", "-"), bool(match["bound"] or match["plus"])
    return Written(text, sign, match["digits"], match["exponent"] or "", match["unit"] or "", bound)


def split_duration(text: str) -> tuple[Decimal, bool] | None:
    """The hours in ``165:30``, ``165 h 30`` or ``6 d 21 h``, and whether they are a lower bound."""
    if iso := _ISO_DURATION.fullmatch(text):
        whole = (int(iso[1] or 0) * 24 + int(iso[2])) * 60 + int(iso[3] or iso[4])
        return (whole * 60 + round(Decimal(iso[5]), 3)) / 3600, False
    if days := _DAYS_FIRST.fullmatch(narrow(text[:61])):
        rest = split_duration(days[3]) or split_duration(f"{days[3]} 0")
        return (int(days[2]) * 24 + rest[0], bool(days[1])) if rest and rest[0] < 24 else None
    match = _DURATION.fullmatch(narrow(text)) if len(text) <= 60 else None
    if match is None:
        return None
    minutes, seconds = match["m"] or match["minutes"], (match["s"] or "0").replace(",", ".")
    total = int(match["h"]) * 3600 + int(minutes) * 60 + Decimal(seconds)
    return total / 3600, bool(match["bound"])


def proven_marks(numbers: Iterable[Written], never_thousands: bool) -> list[str]:
    """The decimal marks that these numbers prove, in order of first appearance."""
    marks = (each.mark or (each.separator if never_thousands else None) for each in numbers)
    return list(dict.fromkeys(mark for mark in marks if mark))
