"""Errors that the user can put right: where, why, and what to do."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal, Self


@dataclass(frozen=True, slots=True)
class Place:
    """A file, and within it a line of text or a row or cell of a table. Counts start at 1."""

    file: str
    line: int | None = None
    sheet: str | None = None
    row: int | None = None
    column: int | None = None

    @property
    def cell(self) -> str | None:
        """The spreadsheet address, such as ``D7``."""
        if self.row is None or self.column is None:
            return None
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        parts = [self.file]
        if self.sheet is not None:
            parts.append(f"sheet {self.sheet}")
        if self.line is not None:
            parts.append(f"line {self.line}")
        if self.row is not None:
            parts.append(f"row {self.row}")
        if self.cell is not None:
            parts.append(f"cell {self.cell}")
        return ", ".join(parts)


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


Mend = Literal["map a column", "add a column", "add a default", "statuses", "dates", "sheet"]


class Remedy(str):
    """A remedy that names a reading option, for which a form has a control of its own."""

    mend: Mend

    @classmethod
    def by(cls, mend: Mend, text: str) -> Self:
        remedy = cls(text)
        remedy.mend = mend
        return remedy


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong. ``field`` is the key or column at fault, so that a form can point to it.

    A ``harmless`` warning only says how a file was read, and casts no doubt on a verdict.
    """

    place: Place | None
    cause: str
    remedy: str = ""
    field: str | None = None
    harmless: bool = False

    def __str__(self) -> str:
        text = f"{self.cause.rstrip('.')}. {self.remedy}".strip()
        return f"{self.place}: {text}" if self.place else text


class InputError(Exception):
    """Bad input or usage, with every problem that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    @classmethod
    def at(
        cls, place: Place | None, cause: str, remedy: str = "", field: str | None = None
    ) -> Self:
        return cls(Problem(place, cause, remedy, field))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class BadValue(ValueError):
    """A value that cannot be read. The caller knows where it stands."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy


class MissingUnit(BadValue):
    """A number with no unit. In a table, that is the fault of its heading."""


def nearest(word: str, valid: Iterable[str]) -> str | None:
    """The valid name that a misspelt one most resembles, if any does."""
    names = {name.lower(): name for name in reversed(list(valid))}
    return next((names[each] for each in get_close_matches(word[:100].lower(), names, n=1)), None)


def suggest(word: str, valid: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest valid one, or else all of them."""
    names = list(valid)
    if near := nearest(word, names):
        return f"Did you mean {near}?"
    return f"Use one of: {', '.join(names)}." if names else "Remove it."
