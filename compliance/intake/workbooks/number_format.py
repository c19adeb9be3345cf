"""Finds what a spreadsheet's number format adds to a value: words, signs and a scale."""

import operator
import re
from collections.abc import Mapping
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

DAY_ZERO = datetime(1899, 12, 30)

_TOKEN = re.compile(
    r'"[^"]*"?|[\\_*].|\[[^\]]*\]?|general|standard|g/\w+|e[+-]|am/pm|a/p|.', re.I | re.DOTALL
)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?[0-9]+(?:\.[0-9]+)?)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_VALUE = re.compile(r"[0#?@]|general|standard|g/.+|e[+-]", re.IGNORECASE)
_CLOCK = re.compile(r"[ymdhs]|\[(h+|m+|s+)\]|a.?/p.?", re.IGNORECASE)
# Padding, and what accountants put around a number.
_IDLE = " \xa0\u202f()-$€£¥"


class Section(NamedTuple):
    """The part of a format that applies to one value.

    ``words`` is the text that it adds. ``scaled`` means that it shows thousands or a percentage.
    ``clock`` has its codes for a date or a time, such as "[h]mm".
    """

    words: str = ""
    scaled: bool = False
    shows_value: bool = True
    clock: str = ""
    for_text: bool = False
    condition: tuple[str, float] | None = None


@lru_cache(maxsize=1024)
def sections(code: str) -> tuple[Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:500]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts)) if code else (Section(),)


def _section(tokens: list[str]) -> Section:
    clock = "".join(token for token in tokens if _CLOCK.fullmatch(token)).lower()
    words = "".join(map(_literal, tokens))
    if clock:  # The letters of 165h 30m are a part of the time.
        words = "".join(c for c in words if c in "<>≤≥+")
    bare = "".join(token for token in tokens if len(token) == 1)
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return Section(
        words=" ".join(words.split()).strip(_IDLE),
        scaled=not clock and bool(re.search(r"%|[0#?],+(?![,0#?])", bare)),
        shows_value=bool(clock) or any(map(_VALUE.fullmatch, tokens)),
        clock=clock,
        for_text="@" in tokens,
        condition=(condition[1], float(condition[2])) if condition else None,
    )


def _literal(token: str) -> str:
    if token[0] == '"':
        return token.strip('"')
    if token[0] == "\\":
        return token[1:]
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return " " if token[0] in "_*[.,/:" or _VALUE.fullmatch(token) else token


@lru_cache(maxsize=1024)
def says_more(code: str) -> bool:
    """Whether the format can show something that the stored value does not tell."""
    every = sections(code)
    return not every[0].shows_value or any(each.words or each.scaled for each in every)


def section_for(code: str, value: float | None) -> Section:
    """Return the section of a format that applies to a value, which is None for text."""
    every = sections(code)
    if value is None:
        return next((each for each in every if each.for_text), Section())
    numeric = [each for each in every[:3] if not each.for_text] or [Section()]
    if any(each.condition for each in numeric):
        fits = (
            s for s in numeric if not s.condition or _TESTS[s.condition[0]](value, s.condition[1])
        )
        return next(fits, Section())
    position = 0 if value > 0 else 1 if value < 0 else 2
    return numeric[position if position < len(numeric) else 0]


def builtin_format(number: int, custom: Mapping[int, str]) -> str:
    """Return the code of a format. Of Excel's own, only the percentages change what is shown."""
    return custom.get(number, "0%" if number in (9, 10) else "")


def by_format(number: float, code: str) -> float | timedelta | time | datetime:
    """Return the duration, time or date that a format shows for a number, or else the number."""
    clock = section_for(code, number).clock
    if not clock or not 0 <= number < 2_900_000:
        return number
    elapsed = timedelta(milliseconds=round(number * 86_400_000))
    if "[" in clock:
        return elapsed
    return (DAY_ZERO + elapsed).time() if number < 1 else DAY_ZERO + elapsed
