"""Makes the workbook that takes the place of a submission's specimen files."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from compliance.intake.documents.submission import doubts_beside_claims, tables_of
from compliance.intake.documents.submission_workbook import holds_submission
from compliance.intake.headings.options import ReadOptions
from compliance.intake.headings.sheet_choice import has_results
from compliance.intake.programme.names import RECORD, SPECIMENS, VISIT
from compliance.intake.programme.own_cells import file_record, without_own_cells
from compliance.intake.programme.record import Record, digest
from compliance.intake.tables.entered import whole_line
from compliance.intake.tables.reading import SpecimenTable, gather, read_tables, warnings_of
from compliance.intake.workbooks.detection import is_workbook, read_workbook
from compliance.intake.workbooks.grid import Grid
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.model.result import Result
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission
from compliance.report.workbook.writing import Writer
from compliance.starter.programme import visit
from compliance.starter.programme.carrying import Reading, carried
from compliance.starter.programme.replanning import Order, replan
from compliance.starter.programme.specimens_sheet import write_specimens
from compliance.starter.programme.table import Table
from compliance.starter.programme.visit_sheet import VisitSheet


class _Earlier(NamedTuple):
    """What earlier workbooks hold besides specimens. ``sheets`` are copied as they are."""

    last_number: int
    notes: list[str]
    sheets: list[Grid]


def programme_workbook(submission: Submission, result: Result) -> bytes:
    """Return the workbook for a submission, given its result with the schedule and outlook.

    The workbook is read back before it is returned. That shows which queries it must carry, and
    that every specimen is unchanged.
    """
    tables = tables_of(submission)
    earlier, table = _earlier(submission, tables), Table(tables, result.units)
    orders, last_number = replan(table, result, earlier.last_number)
    record = Record(result.material.name, last_number, table.ignored, earlier.notes)
    record.planned, record.reading = [row.id for row in table.rows if row.is_planned], table.reading
    file = SourceFile("the new workbook", _written(table, orders, result, earlier.sheets, record))
    before = _reading(tables, submission.files)
    after = _reading(read_tables(file, _options(earlier.sheets)), [file])
    _require_same(before[1], after[1])
    if doubts := carried(before, after):
        return _written(table, orders, result, earlier.sheets, replace(record, doubts=doubts))
    return file.data


def _options(sheets: Sequence[Grid]) -> ReadOptions:
    """A workbook that holds its submission has its specimens read by the sheet's name."""
    return ReadOptions(sheet=SPECIMENS if any(map(holds_submission, sheets)) else None)


def _reading(tables: Sequence[SpecimenTable], files: Sequence[SourceFile]) -> Reading:
    specimens = gather(tables)
    return [*doubts_beside_claims(files, specimens), *warnings_of(tables, specimens)], specimens


def _require_same(before: Sequence[Specimen], after: Sequence[Specimen]) -> None:
    later = {each.id: each for each in after}
    for was in before:
        now = later.get(was.id)
        if now is None or now._replace(place=was.place, columns=was.columns) != was:
            cause = f"a workbook cannot hold {was.id} as it stands here, so none was written"
            remedy = "Write its figures and dates plainly, or go on with this file."
            raise InputError.at(was.place, cause, remedy)


def _earlier(submission: Submission, tables: Sequence[SpecimenTable]) -> _Earlier:
    last_number, notes, sheets = 0, list[str](), list[Grid]()
    for file in filter(is_workbook, submission.files):
        record, is_main = file_record(file), file is submission.files[0]
        if record is None and not is_main:
            continue
        own = [table for table in tables if table.file == file.name]
        last_number = max(last_number, record.last_number if record else 0)
        notes += [*(record.notes if record else ()), *(n for t in own for n in t.entered().notes)]
        for grid in without_own_cells(read_workbook(file)):
            if record and grid.sheet == VISIT:
                notes += map(whole_line, grid.rows)
            elif grid.sheet not in {table.sheet for table in own} and _is_kept(grid, is_main):
                sheets.append(grid)
    return _Earlier(last_number, list(dict.fromkeys(notes)), sheets)


def _is_kept(grid: Grid, is_main: bool) -> bool:
    """Specimens that were not read must not come to be read, nor old claims to be made again."""
    if holds_submission(grid):
        return is_main
    return bool(grid.rows) and not has_results(grid, ReadOptions())


def _written(
    table: Table, orders: Sequence[Order], result: Result, sheets: Sequence[Grid], record: Record
) -> bytes:
    writer = Writer()
    write_specimens(writer, table, {row: step.dr for step, row in orders if step.dr})
    printable = VisitSheet(writer)
    sections = visit.sections(result, table, orders, record.notes)
    printable.write(result.material.name, table.as_of, visit.summary(result), sections)
    for grid in sheets:
        rows = ((row.number - 1, row.cells) for row in grid.rows)
        sheet = writer.plain_sheet(grid.sheet or "", rows, reserved=[RECORD])
        if grid.appearance.hidden:
            sheet.hide()
    record = replace(record, printed=sorted(set(map(digest, printable.printed))))
    writer.plain_sheet(RECORD, enumerate(record.rows())).hide()
    return writer.close()
