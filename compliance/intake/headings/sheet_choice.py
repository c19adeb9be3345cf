"""Chooses the sheets of a workbook that hold specimens."""

from compliance.intake.headings.layout import find_layout, holds_specimens, layout_score
from compliance.intake.headings.options import ReadOptions
from compliance.intake.workbooks.grid import Grid
from compliance.model.document import place_of
from compliance.model.errors import InputError, Place, Problem, Remedy, suggest
from compliance.model.query import Doubt


def choose_sheets(
    grids: list[Grid], options: ReadOptions, place: Place
) -> tuple[list[Grid], list[Problem]]:
    """The sheet that is named, or else all that hold specimens. Warns of figures left unread."""
    if options.sheet:
        return [_named(grids, options.sheet, place)], []
    if not grids:
        raise InputError.at(place, "has no worksheet", "Check that it is the right file.")
    tables = [grid for grid in grids if _is_table(grid, options)]
    chosen = [grid for grid in tables if not grid.appearance.hidden]
    chosen = [grid for grid in chosen if not only_lists(grid, options)] or chosen
    chosen = chosen or [grid for grid in tables if has_results(grid, options)]
    if not chosen:
        in_view = [grid for grid in grids if grid.rows and not grid.appearance.hidden]
        best = max(grids, key=lambda grid: (layout_score(grid, options), len(grid.rows)))
        if in_view and best.appearance.hidden and not has_results(best, options):
            best = max(in_view, key=lambda grid: (layout_score(grid, options), len(grid.rows)))
        chosen = [best]
    left = (grid for grid in grids if not any(grid is each for each in chosen))
    return chosen, [warning for grid in left if (warning := passed_over(grid, options))]


def _named(grids: list[Grid], sheet: str, place: Place) -> Grid:
    for grid in grids:
        if (grid.sheet or "").strip().casefold() == sheet.strip().casefold():
            return grid
    cause = f"{place.file} has no sheet {sheet!r}"
    remedy = suggest(sheet, [grid.sheet for grid in grids if grid.sheet])
    raise InputError.at(place_of(sheet, place), cause, remedy, "sheet")


def _is_table(grid: Grid, options: ReadOptions) -> bool:
    if holds_specimens(grid):
        return True
    layout = find_layout(grid, options)
    return layout is not None and layout.core_fields >= 2 and layout.end < len(grid.rows)


def only_lists(grid: Grid, options: ReadOptions) -> bool:
    """Whether every column is known, and none is a time: a cover sheet, or lists to pick from."""
    layout = find_layout(grid, options)
    if layout is None or has_results(grid, options):
        return False
    known = {column.index for column in layout.columns if column.meaning}
    body = grid.rows[layout.end :]
    return all(i in known for row in body for i, cell in enumerate(row.cells) if cell != "")


def has_results(grid: Grid, options: ReadOptions) -> bool:
    """Whether the sheet has test times, which the lists behind drop-down cells do not."""
    layout = find_layout(grid, options)
    if layout is None or layout.core_fields < 2:
        return holds_specimens(grid, figures=3)
    timed = bool(layout.fields & {"hours", "ended"})
    return (timed and layout.end < len(grid.rows)) or holds_specimens(grid, figures=3)


def passed_over(grid: Grid, options: ReadOptions) -> Problem | None:
    if grid.appearance.hidden and has_results(grid, options):
        cause = "this sheet is hidden and was not read, though it seems to hold specimens"
        return Doubt(
            grid.place(), cause, "If they count, unhide it.", kind="sheet", detail=grid.sheet or ""
        )
    if grid.has_figures and grid.appearance.hidden:
        return Problem(grid.place(), "this hidden sheet was not read", harmless=True)
    if grid.has_figures:
        cause = "this sheet has rows of numbers but no known headings; it was not read"
        remedy = Remedy.by(
            "map a column",
            "If they are specimens, head their columns, or map the headings under 'columns'.",
        )
        return Doubt(grid.place(), cause, remedy, kind="sheet", detail=grid.sheet or "")
    return None
