"""Finds a table's heading rows, and says what each column holds."""

import re
from dataclasses import dataclass
from datetime import time, timedelta
from functools import cached_property, lru_cache

from compliance.intake.headings.column_names import (
    CORE,
    Column,
    Heading,
    fields_of,
    is_part_of_moment,
    is_position,
    is_unit,
    name_columns,
)
from compliance.intake.headings.options import ReadOptions
from compliance.intake.values.displayed import footnote_mark
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, Grid, Row, narrow

__all__ = ["Column", "Layout", "find_layout", "holds_specimens", "is_numeric", "layout_score"]

_SEARCHED_ROWS, _SEARCHED_COLUMNS = 100, 500
_NUMERIC = re.compile(r"[<>≥≤=\s+\-−]*[.,]?[0-9]")


@dataclass(frozen=True)
class Layout:
    """A table's columns, and where its headings are: in the grid's ``rows[start:end]``."""

    start: int
    end: int
    columns: list[Column]

    @property
    def fields(self) -> set[str]:
        return fields_of(self.columns)

    @property
    def core_fields(self) -> int:
        return len(self.fields & CORE)

    @cached_property
    def width(self) -> int:
        return max(column.index for column in self.columns if column.heading) + 1

    @property
    def score(self) -> float:
        meanings = [column.meaning for column in self.columns if column.meaning]
        return self.core_fields + sum(1 + bool(each.unit) for each in meanings) / 100


@lru_cache(maxsize=256)  # Finding the layout asks of the same few cells again and again.
def _starts_as_number(text: str) -> bool:
    return bool(_NUMERIC.match(narrow(text)))


def is_numeric(cell: Cell) -> bool:
    return _starts_as_number(cell[:40]) if isinstance(cell, str) else isinstance(cell, float)


def holds_specimens(grid: Grid, figures: int = 2) -> bool:
    """Whether some row has figures and a status, whatever the headings are."""
    return any(
        sum(is_numeric(cell) or isinstance(cell, timedelta | time) for cell in row.cells) >= figures
        and any(isinstance(c, str) and squash(c[:40]) in vocabulary().status for c in row.cells)
        for row in grid.rows
    )


def find_layout(grid: Grid, options: ReadOptions) -> Layout | None:
    """The first row that names three of the main fields, or else the one that names most."""
    best = None
    for start, row in enumerate(grid.rows[:_SEARCHED_ROWS]):
        texts = _headings(grid, row)
        layout = Layout(start, start + 1, name_columns(texts, [], options))
        below = grid.rows[start + 1 : start + 2]
        if below and len(row.filled) > 1 and _are_both_words(grid, row, below[0], options):
            double = Layout(
                start, start + 2, name_columns(texts, _headings(grid, below[0]), options)
            )
            refines = double.score == layout.score and _refines(grid, below[0], options)
            # A key such as "D, ductile" over whole headings does not make them a diameter.
            is_spoilt = any(c.meaning and c.meaning.doubt for c in double.columns)
            if not (
                is_spoilt and layout.core_fields < 2 and _are_headings(grid, below[0], options)
            ):
                layout = double if double.score > layout.score or refines else layout
        if _is_labelled_figures(row, layout):
            continue
        if layout.core_fields >= 3:
            return layout
        best = layout if best is None or layout.score > best.score else best
    return best


def _are_both_words(grid: Grid, upper: Row, lower: Row, options: ReadOptions) -> bool:
    """Whether two rows could share the headings. Places such as 90° may stand under "Wall"."""
    figures = [cell for cell in upper.cells + lower.cells if is_numeric(cell)]
    if not all(isinstance(each, str) and is_position(each) for each in figures):
        return False
    return not figures or not _are_headings(grid, lower, options)


def _is_labelled_figures(row: Row, layout: Layout) -> bool:
    """Whether a row is like "Temperature, 80, Stress, 825", and so holds no headings."""
    if sum(map(is_numeric, row.cells)) < layout.core_fields:
        return False
    labels = (c.index for c in layout.columns if c.meaning and c.meaning.field in CORE)
    values = (next((cell for cell in row.cells[i + 1 :] if cell != ""), "") for i in labels)
    return layout.core_fields < 3 or sum(map(is_numeric, values)) >= 2


def layout_score(grid: Grid, options: ReadOptions) -> float:
    return layout.score if (layout := find_layout(grid, options)) else 0


def _refines(grid: Grid, row: Row, options: ReadOptions) -> bool:
    """Whether the row belongs to the headings above it, though it names no new field."""
    return _are_headings(grid, row, options) or all(map(_only_refines, row.filled))


def _are_headings(grid: Grid, row: Row, options: ReadOptions) -> bool:
    return len(fields_of(name_columns(_headings(grid, row), [], options)) & CORE) >= 3


def _only_refines(cell: Cell) -> bool:
    text = str(cell)
    return not text.strip("()[] -") or is_unit(text) or is_part_of_moment(text) or is_position(text)


def _headings(grid: Grid, row: Row) -> list[Heading]:
    headings = []
    for index, cell in enumerate(row.cells[:_SEARCHED_COLUMNS]):
        own = cell if cell != "" else grid.merged_across.get((row.number, index), "")
        text = own[:200] if isinstance(own, str) else ""
        look = grid.appearance.look(row.number, index)
        unmarked = look.on_the_line[:200] if footnote_mark(look) else text
        headings.append(Heading(" ".join(text.split()), " ".join(unmarked.split())))
    return headings
