"""One specimen file for the page: its cells, what each column means, and what is wrong."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import get_args

from compliance.intake.documents.submission_workbook import is_submission_workbook
from compliance.intake.headings.layout import Column, Layout, find_layout
from compliance.intake.headings.options import Source, StatusWord
from compliance.intake.headings.sheet_choice import choose_sheets, has_results
from compliance.intake.programme.own_cells import without_own_cells
from compliance.intake.tables.cycles import with_cycles
from compliance.intake.tables.reading import open_grid, read_table
from compliance.intake.tables.rewording import status_words, without_dittos
from compliance.intake.values.meanings import CANONICAL, meaning_of_key
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.detection import is_workbook, read_workbook
from compliance.intake.workbooks.grid import Grid, Row, Unreadable, as_text
from compliance.model.errors import InputError, Mend, Place, Problem, Remedy
from compliance.report.terminal import reading
from compliance.workspace.draft import Draft, base_name

_SHOWN_ROWS, _SHOWN_COLUMNS = 200, 60
_SHOWN_WORDS = 30
IGNORE = "ignore"
MEANINGS = {
    key: reading.meaning(Column(0, key, meaning_of_key(key)))
    for key in (*CANONICAL, "pressure_mpa", "pressure_kpa", "time_days", "time_minutes")
}


@dataclass
class SheetView:
    """The cells of one sheet. ``errors`` are keyed by row and column; either may be None."""

    name: str | None
    columns: list[Column]
    heading_row: int
    rows: list[tuple[int, list[str]]]
    hidden_rows: int
    errors: dict[tuple[int | None, int | None], list[str]]


@dataclass
class TableView:
    """One file. ``sheets`` names all its sheets, and ``cells`` has the sheets that are read."""

    source: Source
    sheets: list[str] = field(default_factory=list)
    cells: list[SheetView] = field(default_factory=list)
    count: int = 0
    problems: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    planned: int = 0
    words: dict[str, str] = field(default_factory=dict)

    def chosen(self, column: Column) -> str:
        """Return the meaning that the user gave this column, or ""."""
        keys = [key for key, heading in self.source.columns.items() if heading == column.heading]
        return IGNORE if column.heading in self.source.ignore else next(iter(keys), "")

    def first_with(self, column: Column) -> SheetView:
        """Return the first sheet with this heading.

        The choice of a meaning applies to every sheet, so only that sheet offers it.
        """
        return next(s for s in self.cells if any(c.heading == column.heading for c in s.columns))

    @property
    def messages(self) -> list[str]:
        """The problems, with remedies that name this page's controls instead of YAML keys."""
        return list(dict.fromkeys(str(_for_the_page(each)) for each in self.problems))

    @property
    def unread(self) -> list[str]:
        columns = (column for sheet in self.cells for column in sheet.columns)
        return list(dict.fromkeys(c.heading for c in columns if c.heading and not c.meaning))


_ABOVE = "Choose its meaning above the column, in the table."
_CONTROLS: dict[Mend, str] = {
    "map a column": _ABOVE,
    "add a column": _ABOVE,
    "add a default": f"{_ABOVE} Or give a status or temperature for all rows, in the fields.",
    "statuses": "Choose its meaning under “Status words”.",
    "dates": "Choose the order under “Dates”.",
    "sheet": "If only one does, choose it under “Sheet”.",
}


def _for_the_page(problem: Problem) -> Problem:
    place = problem.place and replace(problem.place, file=base_name(problem.place.file))
    remedy = problem.remedy
    if isinstance(remedy, Remedy):
        # Mapping a column is only one of the things that such a remedy offers.
        other_ways = f"{remedy} " if remedy.mend == "map a column" else ""
        return Problem(place, problem.cause, other_ways + _CONTROLS[remedy.mend])
    return replace(problem, place=place)


def table_view(draft: Draft, source: Source) -> TableView:
    view, grids = TableView(source), []
    try:
        file = draft.file_of(source)
        if is_workbook(file):
            book = without_own_cells(read_workbook(file, source.encoding))
            view.sheets = [each.sheet or "" for each in book]
            grids = choose_sheets(book, source, Place(file.name))[0]
        else:
            grids = [open_grid(file, source)]
        table = read_table(file, source)
        view.notes = [each for each in table.warnings if each.harmless]
        view.count, view.planned = len(table.specimens), len(table.planned)
    except InputError as error:
        view.problems = list(error.problems)
    view.cells = [_sheet_view(grid, source, view.problems) for grid in grids if grid.rows]
    view.words = _status_words(grids, source)
    return view


def _status_words(grids: list[Grid], source: Source) -> dict[str, str]:
    """Return the words in the status columns, each with the status that it has unless mapped.

    Those that are mapped or not understood come first.
    """
    layouts = ((grid, find_layout(grid, source)) for grid in grids)
    found = {
        w for grid, each in layouts if each for w in status_words(without_dittos(grid, each), each)
    }
    mapped, known = {word.casefold() for word in source.statuses}, vocabulary()
    meanings = dict.fromkeys(known.planned, "planned") | known.status
    new = (
        word for word in found if word.casefold() not in mapped and word not in get_args(StatusWord)
    )
    usual = {word: meanings.get(squash(word), "") for word in (*source.statuses, *sorted(new))}
    ranked = sorted(usual, key=lambda word: (word not in source.statuses, bool(usual[word])))
    return {word: usual[word] for word in ranked[:_SHOWN_WORDS]}


def unread_sheets(draft: Draft) -> list[str]:
    """Return a warning for each sheet that seems to hold specimens and is not read.

    Once the user has chosen a sheet, one that the laboratory adds later would otherwise be missed.
    """
    found: list[str] = []
    for key in dict.fromkeys(map(draft.key_of, draft.sources)):
        sources = [each for each in draft.sources if draft.key_of(each) == key]
        read = {(each.sheet or "").strip().casefold() for each in sources}
        with suppress(InputError):
            file = draft.file_of(sources[0])
            if is_workbook(file) and is_submission_workbook(file):
                continue  # Its reader refuses a sheet of specimens that it would not read.
            is_chosen = "" not in read and is_workbook(file)
            book = without_own_cells(read_workbook(file)) if is_chosen else []
            found += [
                f"{base_name(key)}: sheet {grid.sheet} seems to hold specimens, and is not read."
                " Choose the sheets where the specimens are shown."
                for grid in book
                if (grid.sheet or "").strip().casefold() not in read
                and has_results(grid, sources[0])
            ]
    return found


def _first_wide_row(grid: Grid) -> Layout:
    """Return a layout whose headings are the first row with three or more filled cells.

    It is used when no heading is known, so that the user has columns to give meanings to.
    """
    start = next((i for i, row in enumerate(grid.rows[:100]) if len(row.filled) >= 3), 0)
    texts = _texts(grid.rows[start], len(grid.rows[start].cells))
    return Layout(
        start, start + 1, [Column(i, " ".join(t.split()), None) for i, t in enumerate(texts)]
    )


def _sheet_view(grid: Grid, source: Source, problems: list[Problem]) -> SheetView:
    errors: dict[tuple[int | None, int | None], list[str]] = defaultdict(list)
    for problem in problems:
        if problem.place and problem.place.row and problem.place.sheet == grid.sheet:
            errors[problem.place.row, problem.place.column].append(
                str(replace(_for_the_page(problem), place=None))
            )
    layout = with_cycles(grid, find_layout(grid, source) or _first_wide_row(grid), source)
    columns, body = layout.columns[:_SHOWN_COLUMNS], grid.rows[layout.end :]
    faulty = {row for row, _ in errors}
    shown = [row for i, row in enumerate(body) if i < _SHOWN_ROWS or row.number in faulty]
    rows = [(row.number, _texts(row, len(columns))) for row in shown]
    heading_row = grid.rows[layout.start].number
    return SheetView(grid.sheet, columns, heading_row, rows, len(body) - len(shown), errors)


def _texts(row: Row, width: int) -> list[str]:
    cells = map(row.at, range(width))
    return ["#" if isinstance(cell, Unreadable) else as_text(cell)[:200] for cell in cells]
