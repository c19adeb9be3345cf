"""Reads a specimen file of any kind."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from compliance.intake import limits
from compliance.intake.columns import check_options, find_fields, unread_columns
from compliance.intake.delimited import read_delimited
from compliance.intake.files import decode
from compliance.intake.grid import Grid
from compliance.intake.layout import Column, Layout, find_layout, holds_specimens
from compliance.intake.rows import check_width, specimen_rows
from compliance.intake.source import ReadOptions
from compliance.intake.specimens import RowReader
from compliance.intake.workbook import is_workbook, read_workbook
from compliance.model.document import SourceFile, place_of
from compliance.model.errors import InputError, Place, Problem, suggest
from compliance.model.specimen import Specimen


@dataclass(frozen=True)
class SpecimenTable:
    """A file as it was understood."""

    file: str
    sheet: str | None
    columns: list[Column]
    specimens: list[Specimen]
    warnings: list[Problem]


def read_table(file: SourceFile, options: ReadOptions) -> SpecimenTable:
    grid, warnings = open_grid(file, options)
    table = read_grid(grid, options)
    return replace(table, warnings=warnings + table.warnings)


def open_grid(file: SourceFile, options: ReadOptions) -> tuple[Grid, list[Problem]]:
    """The cells of the text file, or of the one sheet that holds specimens."""
    place = Place(file.name)
    if len(file.data) > limits.FILE_BYTES:
        raise limits.too_large(place, limits.FILE_BYTES)
    check_options(options, place)
    if is_workbook(file):
        return choose_sheet(read_workbook(file), options, place)
    if options.sheet:
        cause = f"{file.name} is text, and has no sheet {options.sheet!r}"
        raise InputError.at(place_of(options.sheet, place), cause, "Remove 'sheet'.", "sheet")
    text, warnings = decode(file, options.encoding)
    return read_delimited(text, file.name, lambda grid: _score(grid, options)), warnings


def choose_sheet(
    grids: list[Grid], options: ReadOptions, place: Place
) -> tuple[Grid, list[Problem]]:
    names = [grid.sheet or "" for grid in grids]
    if options.sheet:
        for grid, name in zip(grids, names, strict=True):
            if name.strip().casefold() == options.sheet.strip().casefold():
                return grid, []
        cause = f"{place.file} has no sheet {options.sheet!r}"
        raise InputError.at(
            place_of(options.sheet, place), cause, suggest(options.sheet, names), "sheet"
        )
    tables = [
        grid
        for grid in grids
        if holds_specimens(grid)
        or (
            (layout := find_layout(grid, options))
            and layout.core_fields >= 2
            and layout.end < len(grid.rows)
        )
    ]
    if len(tables) > 1:
        raise InputError.at(
            place,
            f"several sheets hold specimens: {', '.join(grid.sheet or '' for grid in tables)}",
            "Name one with 'sheet' (--sheet for read). To use all, list the file once for each.",
            "sheet",
        )
    if not grids:
        raise InputError.at(place, "has no worksheet", "Check that it is the right file.")
    chosen = tables[0] if tables else max(grids, key=lambda g: (_score(g, options), len(g.rows)))
    return chosen, [
        Problem(
            grid.place(), "this sheet has rows of numbers but no known headings; it was not read"
        )
        for grid in grids
        if grid is not chosen and grid.has_figures
    ]


def _score(grid: Grid, options: ReadOptions) -> float:
    return layout.score if (layout := find_layout(grid, options)) else 0


def read_grid(grid: Grid, options: ReadOptions) -> SpecimenTable:
    layout = find_layout(grid, options)
    if layout is None:
        raise InputError.at(
            grid.place(grid.rows[0].number if grid.rows else None),
            "no row of headings was found" if grid.rows else "is empty",
            "Head the columns temperature_c, stress_psi, hours and status, or map your own "
            "headings under 'columns'.",
        )
    fields = find_fields(grid, layout, options)
    rows, notes = specimen_rows(grid, layout, fields)
    if len(rows) > limits.SPECIMENS:
        raise limits.too_many_specimens(grid.place())
    reader = RowReader(grid, fields, rows, options)
    specimens, problems = [], dict[Problem, None]()
    for row in rows:
        try:
            check_width(grid, layout, row)
            specimens.append(reader.read(row))
        except InputError as error:
            problems |= dict.fromkeys(_blamed(each, grid, layout) for each in error.problems)
            if len(problems) > limits.MOST_PROBLEMS:
                break
    if problems:
        raise InputError(*capped([*problems, *_repeats(specimens)], "errors"))
    unread = list(unread_columns(grid, layout, rows))
    warnings = [w for each in (unread, notes, reader.warnings) for w in capped(each, "warnings")]
    return SpecimenTable(grid.file, grid.sheet, layout.columns, specimens, warnings)


def _blamed(problem: Problem, grid: Grid, layout: Layout) -> Problem:
    """A missing unit is the heading's fault, and is told once for its column."""
    if "has no unit" in problem.cause and problem.place and problem.place.column:
        place = grid.place(grid.rows[layout.start].number, problem.place.column - 1)
        return replace(problem, place=place)
    return problem


def capped(problems: list[Problem], noun: str) -> list[Problem]:
    if len(problems) <= limits.MOST_PROBLEMS:
        return problems
    more = Problem(None, f"There are more {noun} like these", "Mend these first.")
    return [*problems[: limits.MOST_PROBLEMS], more]


def _repeats(specimens: Iterable[Specimen]) -> list[Problem]:
    seen: dict[str, Specimen] = {}
    return [
        Problem(
            s.place,
            f"the id {s.id!r} is repeated (first at {first.place})",
            "Give each specimen its own id, or delete the duplicate row.",
            "id",
        )
        for s in specimens
        if s.id and (first := seen.setdefault(s.id, s)) is not s
    ]


def gather(tables: Iterable[SpecimenTable]) -> tuple[Specimen, ...]:
    """The specimens of all the tables. One with no id is numbered by its position, as #7."""
    everyone = [specimen for table in tables for specimen in table.specimens]
    if len(everyone) > limits.SPECIMENS:
        raise limits.too_many_specimens(everyone[limits.SPECIMENS].place)
    named = tuple(s if s.id else s._replace(id=f"#{n}") for n, s in enumerate(everyone, 1))
    if problems := _repeats(named):
        raise InputError(*capped(problems, "errors"))
    return named
