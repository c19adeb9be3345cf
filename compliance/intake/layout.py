"""Finds a table's heading rows, and says what each column holds."""

import re
from dataclasses import dataclass
from datetime import time, timedelta
from functools import cached_property
from itertools import zip_longest

from compliance.intake.grid import Cell, Grid, Row
from compliance.intake.headings import Meaning, meaning_given, meaning_of, unit_named
from compliance.intake.source import ReadOptions
from compliance.intake.vocabulary import squash, vocabulary, words_in

_SEARCHED_ROWS, _SEARCHED_COLUMNS = 100, 500
_CORE = {"temperature", "stress", "pressure", "hours", "status", "started", "ended"}
_NUMERIC = re.compile(r"[<>≥≤=\s+\-−]*[.,]?[0-9]")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    meaning: Meaning | None
    mapped: bool = False


@dataclass(frozen=True)
class Layout:
    """``start`` and ``end`` index the grid's rows: the headings are ``rows[start:end]``."""

    start: int
    end: int
    columns: list[Column]

    @property
    def core_fields(self) -> int:
        return len({c.meaning.field for c in self.columns if c.meaning} & _CORE)

    @cached_property
    def width(self) -> int:
        return max(column.index for column in self.columns if column.heading) + 1

    @property
    def score(self) -> float:
        meanings = [column.meaning for column in self.columns if column.meaning]
        return self.core_fields + sum(1 + bool(each.unit) for each in meanings) / 100


def is_numeric(cell: Cell) -> bool:
    return bool(_NUMERIC.match(cell[:40])) if isinstance(cell, str) else isinstance(cell, float)


def holds_specimens(grid: Grid) -> bool:
    """Whether some row has figures and a status, whatever the headings are."""
    return any(
        sum(is_numeric(cell) or isinstance(cell, timedelta | time) for cell in row.cells) >= 2
        and any(isinstance(c, str) and squash(c[:40]) in vocabulary().status for c in row.cells)
        for row in grid.rows
    )


def find_layout(grid: Grid, options: ReadOptions) -> Layout | None:
    """The first row that names three of the main fields, or else the one that names most."""
    best = None
    for start, row in enumerate(grid.rows[:_SEARCHED_ROWS]):
        texts = _texts(grid, row)
        layout = Layout(start, start + 1, _columns(texts, [], options))
        below = grid.rows[start + 1 : start + 2]
        if below and len(row.filled) > 1 and not any(map(is_numeric, row.cells + below[0].cells)):
            double = Layout(start, start + 2, _columns(texts, _texts(grid, below[0]), options))
            repeats_units = double.score == layout.score and all(map(_is_unit, below[0].filled))
            layout = double if double.score > layout.score or repeats_units else layout
        if sum(map(is_numeric, row.cells)) >= layout.core_fields:
            continue
        if layout.core_fields >= 3:
            return layout
        best = layout if best is None or layout.score > best.score else best
    return best


def _is_unit(cell: Cell) -> bool:
    text = str(cell).strip("()[] -")
    return not text or unit_named(text, None) is not None


def _texts(grid: Grid, row: Row) -> list[str]:
    cells = (
        cell if cell != "" else grid.merged_across.get((row.number, index), "")
        for index, cell in enumerate(row.cells[:_SEARCHED_COLUMNS])
    )
    return [" ".join(cell[:200].split()) if isinstance(cell, str) else "" for cell in cells]


def _columns(upper: list[str], lower: list[str], options: ReadOptions) -> list[Column]:
    mapped = {squash(heading): key for key, heading in options.columns.items()}
    taken = {meaning.field for key in options.columns if (meaning := meaning_of(key))}
    ignored = set(map(squash, options.ignore))
    columns = []
    for index, (top, bottom) in enumerate(zip_longest(upper, lower, fillvalue="")):
        bottom = bottom if squash(bottom) and bottom != top else ""
        heading = f"{top} {bottom}".strip()
        bracketed = bottom if bottom[:1] in "([" else f"({bottom})"
        names = [squash(text) for text in (heading, top, bottom) if squash(text)]
        if key := next((mapped[name] for name in names if name in mapped), None):
            columns.append(Column(index, heading, meaning_given(key, heading), mapped=True))
            continue
        meaning = meaning_of(heading) or meaning_of(f"{top} {bracketed}") or meaning_of(bottom)
        if top.endswith(":") and meaning_of(bottom):  # A label of the title block, not a heading.
            meaning = meaning_of(bottom)
        if words_in(heading) & vocabulary().other_meanings:
            meaning = None
        if ignored.intersection(names) or (meaning and meaning.field in taken):
            columns.append(Column(index, heading, None, mapped=True))
        else:
            columns.append(Column(index, heading, meaning))
    return columns
