"""A table's cells, whichever kind of file they came from."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from compliance.intake.workbooks.formatting import Appearance
from compliance.intake.workbooks.formulas import Formula, Formulas
from compliance.model.errors import BadValue, Place


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds an error, or a formula that was never calculated."""

    cause: str
    remedy: str


UNCALCULATED = Unreadable(
    "this formula has no stored value",
    "Open the workbook in a spreadsheet program, let it calculate, and save it.",
)
ERROR_VALUE = Unreadable("this cell holds an error value", "Mend its formula, or type the value.")

Cell = str | float | bool | datetime | date | time | timedelta | Unreadable


class Row(NamedTuple):
    number: int
    cells: list[Cell]

    def at(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]


class Named(NamedTuple):
    """What a defined name stands for: the first cell of its range, or a value of its own.

    ``value`` is "" for an empty cell, and ``Unreadable`` if the name is itself a calculation.
    """

    value: Cell
    place: Place
    formula: Formula | None


@dataclass
class Grid:
    """One sheet or text table. ``rows`` leaves out the blank ones.

    In ``rows``, a merge has its value in its first cell. ``merged_across`` gives that value for the
    rest of the merge's first row, ``merged_down`` for the rest of its first column, and
    ``merged_within`` for its other cells. They are keyed by row number and column index.
    ``separator`` is None for a workbook.
    """

    file: str
    sheet: str | None
    rows: list[Row]
    separator: str | None = None
    merged_down: dict[tuple[int, int], Cell] = field(default_factory=dict)
    merged_across: dict[tuple[int, int], Cell] = field(default_factory=dict)
    appearance: Appearance = field(default_factory=Appearance)
    merged_within: dict[tuple[int, int], Cell] = field(default_factory=dict)
    formulas: Formulas = field(default_factory=Formulas, repr=False, compare=False)
    # Every sheet of the workbook, by its name in lower case.
    sheets: dict[str, "Grid"] = field(default_factory=dict, repr=False, compare=False)

    @property
    def has_figures(self) -> bool:
        """Whether some row has numbers enough to be a specimen."""
        return any(sum(isinstance(cell, float) for cell in row.cells) >= 3 for row in self.rows)

    def place(self, row: int | None = None, index: int | None = None) -> Place:
        column = None if index is None else index + 1
        return Place(self.file, sheet=self.sheet, row=row, column=column)

    def shown_at(self, row: Row, index: int) -> Cell:
        """Return what a person sees in a cell: its own value, or that of a merge over it."""
        if (own := row.at(index)) != "":
            return own
        key, merges = (
            (row.number, index),
            (self.merged_down, self.merged_across, self.merged_within),
        )
        return next((each[key] for each in merges if key in each), "")

    def formula(self, row: int, index: int) -> Formula | None:
        """Return the formula at a row number and column index, or None if the value was typed.

        Text tables and web pages keep no formulas, so their cells all give None.
        """
        return self.formulas.of_cell(self.sheet or "", row - 1, index)

    def named(self, name: str) -> Named | None:
        """Return what a defined name such as as_of stands for, or None if it is not defined."""
        if (defined := self.formulas.find_name(name, self.sheet)) is None:
            return None
        if (cell := self.formulas.named_cell(defined)) and (grid := self.sheets.get(cell.sheet)):
            number, index = cell.row + 1, cell.column
            value = next((row.at(index) for row in grid.rows if row.number == number), "")
            return Named(value, grid.place(number, index), grid.formula(number, index))
        text, place = self.formulas.text(defined).strip(), Place(self.file)
        if re.fullmatch(r'"[^"]*"|-?[0-9]+(\.[0-9]+)?', text):
            return Named(text[1:-1] if text[0] == '"' else float(text), place, None)
        no_cell = Unreadable(f"the name {name} stands for no cell", "Define it as one cell.")
        return Named(no_cell, place, self.formulas.of(defined))


_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\xad"))


def clean(text: str) -> str:
    """Remove padding, invisible characters, and the ="..." that makes Excel keep leading zeros."""
    text = (text if text.isascii() else text.translate(_INVISIBLE)).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {
    0x3000: ord(" "),
    0x3010: ord("["),
    0x3011: ord("]"),
    0x3014: ord("("),
    0x3015: ord(")"),
    0x2267: ord("≥"),
}


def narrow(text: str) -> str:
    """Replace full-width characters with plain ones. NFKC would also turn 55¹ into 551."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def as_text(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        raise BadValue(cell.cause, cell.remedy)
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def shown(cell: Cell, most: int = 80) -> str:
    """Return a cell as a message quotes it."""
    text = "#" if isinstance(cell, Unreadable) else as_text(cell)
    return repr(text if len(text) <= most else f"{text[: most - 3]}...")


def as_line(row: Row, gap: str = " ") -> str:
    cells = row.filled[:20]
    return gap.join("#" if isinstance(c, Unreadable) else as_text(c)[:500] for c in cells)


def quoted(row: Row) -> str:
    """Return a row as a message quotes it."""
    return shown(as_line(row), 200)
