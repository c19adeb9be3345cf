"""Reads specimens from a file that may be a specimen table or a whole submission."""

from dataclasses import replace
from pathlib import Path

from compliance.intake.documents.submission import load_with_tables
from compliance.intake.documents.submission_workbook import is_submission_workbook
from compliance.intake.files import read_file
from compliance.intake.headings.options import ReadOptions
from compliance.intake.queries.raising import raise_queries
from compliance.intake.tables.reading import (
    SpecimenTable,
    gather,
    planned_in,
    read_tables,
    warnings_of,
)
from compliance.intake.workbooks.detection import is_workbook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.model.particulars import Material
from compliance.model.submission import Submission

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")


def is_submission(file: SourceFile) -> bool:
    if is_workbook(file):
        return is_submission_workbook(file)
    return file.name.lower().endswith(DOCUMENT_SUFFIXES)


def load_specimens(
    path: Path, options: ReadOptions | None = None
) -> tuple[Submission, list[SpecimenTable]]:
    """Read a submission, or a specimen file as a submission with no claims."""
    file = read_file(path)
    if is_submission(file) and not (options and options.sheet):
        return load_with_tables(path)
    tables = read_tables(file, options or ReadOptions())
    if not any(table.specimens or table.planned for table in tables):
        raise InputError(*(table.no_rows for table in tables))
    return replace(unclaimed(tables), files=(file,), paths=(path,)), tables


def unclaimed(tables: list[SpecimenTable]) -> Submission:
    specimens = gather(tables)
    on_pressure = bool(specimens) and all(s.stress is None for s in specimens)
    queries, warnings = raise_queries(warnings_of(tables, specimens), specimens)
    return Submission(
        material=Material(name="Unnamed material"),
        claims=(),
        specimens=specimens,
        planned=planned_in(tables),
        component="fusion_fitting" if on_pressure else "pipe",
        warnings=warnings,
        queries=queries,
    )
