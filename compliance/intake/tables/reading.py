"""Reads a specimen file of any kind."""

from collections.abc import Sequence
from dataclasses import replace

from compliance.intake import limits
from compliance.intake.files import decode, other_decodings
from compliance.intake.headings.column_names import fields_of
from compliance.intake.headings.columns import check_options
from compliance.intake.headings.layout import layout_score
from compliance.intake.headings.options import ReadOptions
from compliance.intake.headings.sheet_choice import choose_sheets
from compliance.intake.programme.own_cells import book_record, without_own_cells
from compliance.intake.queries.agreement import running_doubts
from compliance.intake.queries.lots import lot_doubts
from compliance.intake.queries.overlaps import CHOOSE, check_name, numbered_afresh, possible_copies
from compliance.intake.queries.sheets import name_doubts, unread_sheet_doubts
from compliance.intake.tables.specimen_table import SpecimenTable, capped, read_grid, repeated_ids
from compliance.intake.workbooks.code_pages import encoding_doubts
from compliance.intake.workbooks.delimited import read_delimited
from compliance.intake.workbooks.detection import is_workbook, read_workbook
from compliance.intake.workbooks.grid import Grid
from compliance.model.document import SourceFile, place_of
from compliance.model.errors import InputError, Place, Problem
from compliance.model.specimen import PlannedSpecimen, Specimen

__all__ = [
    "SpecimenTable",
    "gather",
    "open_grid",
    "planned_in",
    "read_table",
    "read_tables",
    "warnings_of",
]


def read_tables(file: SourceFile, options: ReadOptions) -> list[SpecimenTable]:
    """One table for a text file, and one for each sheet that holds specimens."""
    grids, warnings, others = _open_grids(file, options)
    if record := book_record(grids):
        options = options.model_copy(update={"ignore": [*options.ignore, *record.ignored]})
        warnings += record.doubts
    try:
        tables = _read_sheets(grids, options) if grids[1:] else [read_grid(grids[0], options)]
    except InputError as error:
        garbled = [each for each in warnings if each.field == "encoding"]
        raise InputError(*error.problems, *garbled) from error
    for grid, table in zip(grids, tables, strict=True):
        warnings += name_doubts(grid, table.specimens, alone=len(grids) == 1)
    warnings += unread_sheet_doubts(others, [s for table in tables for s in table.specimens])
    return [replace(tables[0], warnings=warnings + tables[0].warnings), *tables[1:]]


def read_table(file: SourceFile, options: ReadOptions) -> SpecimenTable:
    """The whole file as one table, which has the name and columns of the first sheet."""
    tables = read_tables(file, options)
    return replace(
        tables[0],
        specimens=[specimen for table in tables for specimen in table.specimens],
        planned=list(planned_in(tables)),
        warnings=[warning for table in tables for warning in table.warnings],
    )


def open_grid(file: SourceFile, options: ReadOptions) -> Grid:
    """The cells of the text file, or of the first sheet that holds specimens."""
    return _open_grids(file, options)[0][0]


def _open_grids(
    file: SourceFile, options: ReadOptions
) -> tuple[list[Grid], list[Problem], list[Grid]]:
    """The sheets to read, the warnings so far, and the other sheets that nothing has warned of."""
    place = Place(file.name)
    if len(file.data) > limits.FILE_BYTES:
        raise limits.too_large(place, limits.FILE_BYTES)
    check_options(options, place)
    if is_workbook(file):
        book = without_own_cells(read_workbook(file, options.encoding))
        chosen, warnings = choose_sheets(book, options, place)
        seen = {each.place() for each in chosen} | {each.place for each in warnings}
        return chosen, warnings, [g for g in book if g.place() not in seen and not options.sheet]
    if options.sheet:
        cause = f"{file.name} is text, and has no sheet {options.sheet!r}"
        raise InputError.at(place_of(options.sheet, place), cause, "Remove 'sheet'.", "sheet")
    return *_open_text(file, options), []


def _open_text(file: SourceFile, options: ReadOptions) -> tuple[list[Grid], list[Problem]]:
    def score(grid: Grid) -> float:
        return layout_score(grid, options)

    text, warnings = decode(file, options.encoding)
    grid = read_delimited(text, file.name, score)
    doubts = [] if options.encoding else encoding_doubts(file, text)
    # If the code page was only assumed, prefer one in which the headings can be read.
    if warnings and score(grid) < 3:
        for text, said in other_decodings(file):
            if int(score(other := read_delimited(text, file.name, score))) > score(grid):
                grid, warnings, doubts = other, [said], []
    return [grid], doubts or warnings


def _read_sheets(grids: list[Grid], options: ReadOptions) -> list[SpecimenTable]:
    tables, problems, count = [], list[Problem](), 0
    for grid in grids:
        try:
            tables.append(read_grid(grid, options))
            check_name(grid, "medium" in {*fields_of(tables[-1].columns), *options.defaults})
            count += len(tables[-1].specimens)
        except InputError as error:
            problems += error.problems
        if count > limits.SPECIMENS:
            raise limits.too_many_specimens(grid.place())
    place, names = Place(grids[0].file), ", ".join(grid.sheet or "" for grid in grids)
    if problems:
        several = Problem(place, f"several sheets seem to hold specimens: {names}", CHOOSE, "sheet")
        raise InputError(*capped(problems), several)
    sheets, said = [table.specimens for table in tables], f"these sheets were all read: {names}"
    if numbered_afresh(sheets):
        said += "; ids recur between them, so each has its sheet's name before it"
        tables = list(map(_with_sheet_in_ids, tables))
    warnings = [Problem(place, said, harmless=True), *possible_copies(sheets)]
    return [replace(tables[0], warnings=warnings + tables[0].warnings), *tables[1:]]


def _with_sheet_in_ids(table: SpecimenTable) -> SpecimenTable:
    named = [s._replace(id=f"{table.sheet}/{s.id}") if s.id else s for s in table.specimens]
    planned = [s._replace(id=f"{table.sheet}/{s.id}") if s.id else s for s in table.planned]
    return replace(table, specimens=named, planned=planned)


def warnings_of(tables: Sequence[SpecimenTable], specimens: Sequence[Specimen]) -> list[Problem]:
    """Each table's own warnings, and the doubts that arise between specimens of any tables."""
    downtimes = {place: hours for table in tables for place, hours in table.downtimes.items()}
    own = (warning for table in tables for warning in table.warnings)
    return [*own, *running_doubts(specimens, downtimes), *lot_doubts(specimens)]


def planned_in(tables: Sequence[SpecimenTable]) -> tuple[PlannedSpecimen, ...]:
    return tuple(each for table in tables for each in table.planned)


def gather(tables: Sequence[SpecimenTable]) -> tuple[Specimen, ...]:
    """The specimens of all the tables. One with no id is numbered by its position, as #7."""
    everyone = [specimen for table in tables for specimen in table.specimens]
    if len(everyone) > limits.SPECIMENS:
        raise limits.too_many_specimens(everyone[limits.SPECIMENS].place)
    named = tuple(s if s.id else s._replace(id=f"#{n}") for n, s in enumerate(everyone, 1))
    if problems := repeated_ids([*named, *planned_in(tables)]):
        raise InputError(*capped(problems))
    return named
