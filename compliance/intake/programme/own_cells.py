"""Takes out of a workbook what pipecert wrote for the technician, so that none of it is data."""

from contextlib import suppress
from dataclasses import replace

from compliance.intake.programme.names import AS_OF, CALCULATED, RECORD, VISIT
from compliance.intake.programme.record import Record, digest, record_of
from compliance.intake.queries.words import text_of
from compliance.intake.workbooks.detection import is_workbook, read_workbook
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.document import SourceFile
from compliance.model.errors import InputError

_HEADING_ROWS = 100


def book_record(grids: list[Grid]) -> Record | None:
    return record_of(grids[0].sheets) if grids else None


def file_record(file: SourceFile) -> Record | None:
    """Return the record if the file is pipecert's workbook, and None if not or if it is damaged."""
    with suppress(InputError):
        return book_record(read_workbook(file)) if is_workbook(file) else None
    return None


def without_own_cells(grids: list[Grid]) -> list[Grid]:
    """Return the sheets with only what was entered on them. Any other workbook is unchanged."""
    if (record := book_record(grids)) is None:
        return grids
    return [
        _only_added(grid, set(record.printed)) if grid.sheet == VISIT else _without_formulas(grid)
        for grid in grids
        if grid.sheet != RECORD
    ]


def _only_added(grid: Grid, printed: set[str]) -> Grid:
    as_of = grid.named(AS_OF)

    def is_own(row: Row, index: int) -> bool:
        is_as_of = as_of is not None and as_of.place == grid.place(row.number, index)
        return is_as_of or digest(text_of(row.at(index))) in printed

    rows = (
        Row(row.number, ["" if is_own(row, i) else cell for i, cell in enumerate(row.cells)])
        for row in grid.rows
    )
    return replace(grid, rows=[row for row in rows if row.filled], merged_across={})


def _without_formulas(grid: Grid) -> Grid:
    """A value that was typed over one of the formulas stays, and is treated as any other."""
    top = grid.rows[:_HEADING_ROWS]
    indexes = {i for row in top for i, cell in enumerate(row.cells) if cell in CALCULATED}
    rows = []
    for row in grid.rows:
        cells = list(row.cells)
        for index in indexes:
            if index < len(cells) and grid.formula(row.number, index):
                cells[index] = ""
        rows.append(Row(row.number, cells))
    return replace(grid, rows=[row for row in rows if row.filled])
