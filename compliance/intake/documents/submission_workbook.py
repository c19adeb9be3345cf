"""Reads a workbook that holds a whole submission: its particulars, claims and specimens."""

from collections.abc import Iterator, Sequence

from compliance.intake.headings.layout import holds_specimens
from compliance.intake.headings.options import ReadOptions
from compliance.intake.headings.sheet_choice import has_results
from compliance.intake.programme.names import SPECIMENS
from compliance.intake.programme.own_cells import without_own_cells
from compliance.intake.queries.sheets import unread_sheet_doubts
from compliance.intake.values.displayed import check_shown
from compliance.intake.workbooks.detection import read_workbook
from compliance.intake.workbooks.grid import Grid, Row, as_text, quoted
from compliance.model.document import Entries, Items, SourceFile, Text
from compliance.model.errors import BadValue, InputError, Place, Problem
from compliance.model.query import Doubt
from compliance.model.specimen import Specimen

PARTICULARS, CLAIMS, LISTS = "Submission", "Claims", "Lists"
EXCLUSIONS, DEVIATIONS = "Exclusions", "Deviations"
ANSWERS = "Answers"
# The keys of the first sheet that say how to read the specimens.
READING = ("decimal", "dates", "statuses")
# The sheets that hold the submission itself, with the headings by which each is known.
_OWN = {
    PARTICULARS.casefold(): ("key", "value"),
    CLAIMS.casefold(): ("check",),
    EXCLUSIONS.casefold(): ("specimens", "reason"),
    DEVIATIONS.casefold(): ("specimens", "reason"),
    ANSWERS.casefold(): ("query", "answer"),
}


def is_submission_workbook(file: SourceFile) -> bool:
    return CLAIMS.casefold() in map(_name, read_workbook(file))


def holds_submission(grid: Grid) -> bool:
    """Whether a sheet is one of those that hold the submission itself."""
    return _name(grid) in _OWN and _heading_row(grid, *_OWN[_name(grid)]) is not None


def read_submission_workbook(file: SourceFile) -> Entries:
    """The same document as a YAML submission. Each sheet named Specimens... is a source in it."""
    grids = without_own_cells(read_workbook(file))
    sheets = {_name(grid): grid for grid in grids}
    for needed in (CLAIMS, PARTICULARS):
        if needed.casefold() not in sheets:
            raise InputError.at(
                Place(file.name),
                f"has no sheet {needed!r}, so it is not a submission",
                "Name it under 'specimens' in a submission, or start from "
                "'pipecert init --workbook'.",
            )
    document = _particulars(sheets.pop(PARTICULARS.casefold()))
    document["claims"] = _records(sheets.pop(CLAIMS.casefold()), "series", "check")
    for key in (EXCLUSIONS.casefold(), DEVIATIONS.casefold()):
        # A sheet of that name with other headings is the laboratory's own.
        if (grid := sheets.get(key)) and _heading_row(grid, "specimens", "reason"):
            document[key] = _records(sheets.pop(key), "specimens", "specimens", "reason")
    if (grid := sheets.get(ANSWERS.casefold())) and _heading_row(grid, "query", "answer"):
        document["answers"] = _records(sheets.pop(ANSWERS.casefold()), "", "query", "answer")
    reading = {key: document.pop(key) for key in READING if key in document}
    if "specimens" in document:
        cause = "a workbook holds its own specimens, and cannot name other files"
        raise InputError.at(document.place, cause, "Remove the key 'specimens'.")
    sources = []
    for name, grid in sheets.items():
        if name.startswith(SPECIMENS.casefold()):
            sources += [{"file": file.name, "sheet": grid.sheet, **reading}] if grid.rows else []
        elif _is_stray(grid):
            raise InputError.at(
                grid.place(),
                "this sheet has rows of numbers, and would not be read",
                f"Start its name with '{SPECIMENS}' to read it, or with 'Notes' to leave it.",
            )
    document["specimens"] = sources
    return document


def _is_stray(grid: Grid) -> bool:
    if _name(grid).startswith("note"):
        return False
    if grid.appearance.hidden and not has_results(grid, ReadOptions()):
        return False
    return grid.has_figures or holds_specimens(grid)


def own_doubts(file: SourceFile, specimens: Sequence[Specimen] = ()) -> Iterator[Problem]:
    """The doubts about the workbook's sheets other than those of specimens."""
    for grid in without_own_cells(read_workbook(file)):
        name = _name(grid)
        if name.startswith(SPECIMENS.casefold()):
            continue
        if not holds_submission(grid):
            if name == EXCLUSIONS.casefold() and grid.rows:
                remedy = "To exclude specimens, head its columns 'specimens' and 'reason'."
                yield Doubt(grid.place(), "this sheet was not read", remedy, kind="sheet")
            else:
                yield from unread_sheet_doubts([grid], specimens)
            continue
        for row in grid.rows:
            looks = grid.appearance.looks.get(row.number, {}).values()
            struck = any(look.struck or look.struck_part for look in looks)
            if struck or row.number in grid.appearance.hidden_rows:
                cause = f"this row is {'struck out' if struck else 'hidden'}, and was read"
                remedy = "If it no longer holds, delete it."
                yield Doubt(grid.place(row.number), f"{cause}: {quoted(row)}", remedy, kind="sheet")


def _name(grid: Grid) -> str:
    return (grid.sheet or "").strip().casefold()


def _text(grid: Grid, row: Row, index: int) -> Text | None:
    place = grid.place(row.number, index)
    cell = row.at(index) if row.at(index) != "" else grid.merged_down.get((row.number, index), "")
    try:
        check_shown(cell, grid.appearance.look(row.number, index))
        return Text.at(as_text(cell), place) if cell != "" else None
    except BadValue as error:
        raise InputError.at(place, error.cause, error.remedy) from error


def _key(text: Text) -> Text:
    return Text.at("_".join(text.lower().split()), text.place)


def _put(entries: Entries, key: Text, value: object) -> None:
    if key in entries:
        raise InputError.at(key.place, f"{key!r} is repeated", "Keep one.", key)
    entries[key] = value


def _heading_row(grid: Grid, *headings: str) -> Row | None:
    rows = (row for row in grid.rows if set(headings) <= {str(c).lower() for c in row.cells})
    return next(rows, None)


def _body(grid: Grid, *headings: str) -> tuple[Row, list[Row]]:
    """The first row that has these headings, and the rows below it."""
    if found := _heading_row(grid, *headings):
        return found, [row for row in grid.rows if row.number > found.number]
    cause = f"no row has the heading {' and '.join(map(repr, headings))}"
    raise InputError.at(grid.place(), cause, "Restore it; 'pipecert init --workbook' shows how.")


def _particulars(grid: Grid) -> Entries:
    """The document from rows that each have a key, such as ``material.name``, and its value."""
    headings, rows = _body(grid, "key", "value")
    columns = [[str(cell).lower() for cell in headings.cells].index(h) for h in ("key", "value")]
    document = Entries.at({}, grid.place())
    for row in rows:
        key, value = (_text(grid, row, column) for column in columns)
        if value is None:
            continue
        if key is None:
            raise InputError.at(value.place, "this value has no key", "Add one, or delete it.")
        *parents, last = (Text.at(part, key.place) for part in _key(key).split("."))
        entries = document
        for parent in parents:
            inner = entries.setdefault(parent, Entries.at({}, key.place))
            if not isinstance(inner, Entries):
                raise InputError.at(key.place, f"{parent!r} is repeated", "Keep one.")
            entries = inner
        _put(entries, last, value)
    document.setdefault("material", Entries.at({}, grid.place()))
    return document


def _records(grid: Grid, listing: str, *needed: str) -> Items:
    """One mapping for each row. The column ``listing`` holds names separated by semicolons."""
    headings, rows = _body(grid, *needed)
    records = Items.at([], grid.place(headings.number))
    for row in rows:
        record = Entries.at({}, grid.place(row.number))
        for index in range(len(row.cells)):
            if (value := _text(grid, row, index)) is None:
                continue
            if (heading := _text(grid, headings, index)) is None:
                raise InputError.at(value.place, "this column has no heading", "Add one.")
            key = Text.at(_key(heading), value.place)
            names = [Text.at(name.strip(), value.place) for name in value.split(";")]
            _put(record, key, Items.at(names, value.place) if key == listing else value)
        records.append(record)
    return records
