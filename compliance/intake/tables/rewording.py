"""Replaces ditto marks and a laboratory's own status words, before any row is read."""

from collections.abc import Mapping
from dataclasses import replace

from compliance.intake.headings.layout import Layout
from compliance.intake.tables.row_labels import is_statistic
from compliance.intake.values.vocabulary import squash
from compliance.intake.workbooks.grid import Cell, Grid, Row, as_text

_DITTO_MARKS = ('"', "''", "〃", "″", "”", "“", "„", "\uff02", "»", '-"-', "-//-", "-〃-", "同上")
_DITTO_WORDS = ("ditto", "dito", "dto.", "do.", "idem", "desgl.", "as above", "same as above")
_DITTO = frozenset(
    {
        *_DITTO_MARKS,
        *(case(word) for word in _DITTO_WORDS for case in (str, str.upper, str.capitalize)),
    }
)


def without_dittos(grid: Grid, layout: Layout) -> Grid:
    """The grid with each ditto mark replaced by the value above it.

    A mark with nothing above it is left, and so is refused or queried as any unknown word is.
    """
    if all(_DITTO.isdisjoint(row.cells) for row in grid.rows):
        return grid
    headings = [row.cells for row in grid.rows[layout.start : layout.end]]
    rows, looks, above = grid.rows[: layout.end], dict(grid.appearance.looks), Row(0, [])
    for row in grid.rows[layout.end :]:
        cells = list(row.cells)
        for index in (index for index, cell in enumerate(cells) if cell in _DITTO):
            value = grid.shown_at(above, index)
            cells[index] = cells[index] if value == "" else value
            # A number format may hold the value's unit.
            if look := looks.get(above.number, {}).get(index):
                looks[row.number] = {**looks.get(row.number, {}), index: look}
        rows.append(Row(row.number, cells))
        if len(row.filled) > 1 and cells not in headings and not is_statistic(str(row.filled[0])):
            above = rows[-1]
    return replace(grid, rows=rows, appearance=replace(grid.appearance, looks=looks))


def status_words(grid: Grid, layout: Layout) -> set[str]:
    """The different texts in the status columns."""
    cells = (row.at(index) for index in _status_columns(layout) for row in grid.rows[layout.end :])
    return {as_text(cell) for cell in set(cells) if isinstance(cell, str | float | bool)} - {""}


def with_statuses(grid: Grid, layout: Layout, statuses: Mapping[str, str]) -> Grid:
    """The grid with each word that ``statuses`` maps replaced by its status."""
    if not statuses:
        return grid
    indexes, meanings = _status_columns(layout), {_key(w): s for w, s in statuses.items()}

    def mapped(cell: Cell, index: int) -> Cell:
        if index not in indexes or not isinstance(cell, str | float | bool):
            return cell
        return meanings.get(_key(as_text(cell)), cell)

    body = [
        Row(row.number, [mapped(cell, index) for index, cell in enumerate(row.cells)])
        for row in grid.rows[layout.end :]
    ]
    merged = {at: mapped(cell, at[1]) for at, cell in grid.merged_down.items()}
    return replace(grid, rows=[*grid.rows[: layout.end], *body], merged_down=merged)


def _status_columns(layout: Layout) -> list[int]:
    return [c.index for c in layout.columns if c.meaning and c.meaning.field == "status"]


def _key(word: str) -> str:
    """Case and spacing do not count. Signs do, since "B?" and "B*" may not be "B"."""
    return (
        squash(word)
        if word.replace("_", "").replace(" ", "").isalnum()
        else word.casefold().strip()
    )
