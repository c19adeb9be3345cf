"""Reads a submission with its specimen files."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from compliance.intake.documents.submission_form import Form
from compliance.intake.documents.submission_workbook import (
    is_submission_workbook,
    own_doubts,
    read_submission_workbook,
)
from compliance.intake.documents.yaml_comments import cut_names
from compliance.intake.files import decode, read_file
from compliance.intake.headings.options import Source
from compliance.intake.queries.raising import raise_queries
from compliance.intake.tables.exclusions import exclude
from compliance.intake.tables.reading import (
    SpecimenTable,
    gather,
    planned_in,
    read_tables,
    warnings_of,
)
from compliance.intake.validation import validate
from compliance.intake.workbooks.detection import is_workbook
from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import Entries, SourceFile, place_of
from compliance.model.errors import InputError, Place, Problem
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission

Opener = Callable[[str], SourceFile]


def load_submission(path: str | Path) -> Submission:
    """Read a YAML, JSON or workbook submission. Specimen files are found relative to it."""
    return load_with_tables(Path(path))[0]


def load_with_tables(path: Path) -> tuple[Submission, list[SpecimenTable]]:
    paths = [path]

    def open_beside(reference: str) -> SourceFile:
        paths.append(path.parent / reference.replace("\\", "/"))
        return read_file(paths[-1], stored_name(reference))

    submission, tables = parse_submission(read_file(path), open_beside)
    return replace(submission, paths=tuple(paths)), tables


def submission_from(main: SourceFile, others: Mapping[str, bytes]) -> Submission:
    """Read a submission from memory. It can refer to these files and to no others."""

    return parse_submission(main, lambda reference: given_file(reference, others))[0]


def tables_of(submission: Submission) -> list[SpecimenTable]:
    """Read again the tables from which a submission's specimens came."""
    files = {each.name: each.data for each in submission.files}
    return parse_submission(submission.files[0], lambda name: given_file(name, files))[1]


def given_file(reference: str, files: Mapping[str, bytes]) -> SourceFile:
    name = stored_name(reference)
    for key in (name, PurePosixPath(name).name):
        if key in files:
            return SourceFile(name, files[key])
    raise InputError.at(
        Place(name), "is not among the files given", "Supply it with the submission."
    )


def stored_name(reference: str) -> str:
    """The name that results give a file: as written, but never an absolute path."""
    path = PureWindowsPath(reference)
    return path.name if path.anchor else path.as_posix()


def read_form(main: SourceFile) -> Form:
    document = read_submission_workbook(main) if is_workbook(main) else _read_document(main)
    return validate(Form, document, Place(main.name))


def parse_submission(main: SourceFile, opener: Opener) -> tuple[Submission, list[SpecimenTable]]:
    if is_workbook(main):
        return _assemble(read_form(main), main, opener, [])
    document = _read_document(main)
    cut = cut_names(main)
    try:
        form = validate(Form, document, Place(main.name))
        return _assemble(form, main, opener, [*decode(main)[1], *cut])
    except InputError as error:
        # A name that was cut short may be why a file, a sheet or an id was not found.
        lines = {problem.place for problem in error.problems}
        raise InputError(*error.problems, *(w for w in cut if w.place in lines)) from error


def _assemble(
    form: Form, main: SourceFile, opener: Opener, own_warnings: list[Problem]
) -> tuple[Submission, list[SpecimenTable]]:
    top, files = Place(main.name), {main.name: main}
    claims, goal = form.read_claims(top), form.read_goal(top)
    tables = _tables(
        form.specimens, lambda name: main if name == main.name else opener(name), files, top
    )
    planned = planned_in(tables)
    specimens = exclude(gather(tables), planned, form.exclusions, top)
    own_warnings += doubts_beside_claims(files.values(), specimens)
    own_warnings += form.deviation_doubts(top)
    start, end, unread = form.read_test_period(top)
    answers, of_tables = form.read_answers(top), warnings_of(tables, specimens)
    queries, warnings = raise_queries([*own_warnings, *unread, *of_tables], specimens, answers)
    submission = Submission(
        material=form.material,
        claims=claims,
        specimens=specimens,
        planned=planned,
        component=form.component,
        laboratory=form.laboratory,
        listing=form.listing,
        goal=goal,
        deviations=form.read_deviations(specimens, top),
        test_start=start,
        test_end=end,
        units=tuple(u for t in tables for c in t.columns if (u := c.meaning and c.meaning.unit)),
        files=tuple(files.values()),
        warnings=warnings,
        queries=queries,
        answers=answers,
    )
    return submission, tables


def doubts_beside_claims(
    files: Iterable[SourceFile], specimens: Sequence[Specimen]
) -> list[Problem]:
    """The doubts about the other sheets of each workbook that holds a submission.

    The web page turns an edited workbook into a specimen file, whose notes still matter.
    """
    books = (file for file in files if is_workbook(file) and is_submission_workbook(file))
    return [doubt for file in books for doubt in own_doubts(file, specimens)]


def _read_document(main: SourceFile) -> Entries:
    remedy = "A submission holds format, material and claims; 'pipecert init' writes one."
    if main.name.lower().endswith((".csv", ".tsv")):
        raise InputError.at(Place(main.name), "is a specimen file, not a submission", remedy)
    document = read_yaml(main)
    if not isinstance(document, Entries):
        cause = "is empty" if document is None else "is not a submission"
        raise InputError.at(Place(main.name, 1), cause, remedy)
    return document


def _tables(
    sources: list[Source], opener: Opener, files: dict[str, SourceFile], top: Place
) -> list[SpecimenTable]:
    tables, problems, seen = [], list[Problem](), set()
    for source in sources:
        place = place_of(source.file, top)
        try:
            file = _open(source.file, opener, place)
            if files.setdefault(file.name, file) != file:
                raise InputError.at(place, f"two files are called {file.name}", "Rename one.")
            for table in read_tables(file, source):
                # Read twice, three specimens would pass for six.
                if (identity := (file.data, table.sheet, *source.columns.values())) in seen:
                    cause = f"{file.name} repeats a table that is already listed"
                    raise InputError.at(place, cause, "List each table once.")
                seen.add(identity)
                tables.append(table)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return tables


def _open(reference: str, opener: Opener, place: Place) -> SourceFile:
    try:
        return opener(reference)
    except InputError as error:
        problem = error.problems[0]
        cause = f"the specimen file {reference} {problem.cause}"
        raise InputError.at(place, cause, problem.remedy, "specimens") from error
