"""One specimen file for the page: its cells, what each column means, and what is wrong."""

from collections import defaultdict
from dataclasses import dataclass, field, replace

from compliance.intake.grid import Grid, Row, Unreadable, as_text
from compliance.intake.headings import CANONICAL, meaning_of
from compliance.intake.layout import Column, Layout, find_layout
from compliance.intake.source import Source
from compliance.intake.table import open_grid, read_table
from compliance.intake.workbook import is_workbook, read_workbook
from compliance.model.errors import InputError, Problem
from compliance.report import reading
from compliance.web.draft import Draft

_SHOWN_ROWS, _SHOWN_COLUMNS = 200, 60
IGNORE = "ignore"
MEANINGS = {
    key: reading.meaning(Column(0, key, meaning_of(key)))
    for key in (*CANONICAL, "pressure_mpa", "pressure_kpa", "time_days", "time_minutes")
}


@dataclass
class TableView:
    """``errors`` are by row and column number, either of which may be None."""

    source: Source
    sheets: list[str] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    heading_row: int | None = None
    rows: list[tuple[int, list[str]]] = field(default_factory=list)
    hidden_rows: int = 0
    count: int = 0
    understood: dict[int | None, tuple[str, ...]] = field(default_factory=dict)
    errors: dict[tuple[int | None, int | None], list[str]] = field(
        default_factory=lambda: defaultdict(list)
    )
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def chosen(self, column: Column) -> str:
        """The meaning that the user gave this column, if any."""
        keys = [key for key, heading in self.source.columns.items() if heading == column.heading]
        return IGNORE if column.heading in self.source.ignore else next(iter(keys), "")


def table_view(draft: Draft, source: Source) -> TableView:
    view, grid = TableView(source), None
    try:
        file = draft.file_of(source)
        view.sheets = (
            [each.sheet or "" for each in read_workbook(file)] if is_workbook(file) else []
        )
        grid = open_grid(file, source)
        table = read_table(file, source)
        view.warnings, view.count = table.warnings, len(table.specimens)
        shown = (s for s in table.specimens if s.place.sheet == grid.sheet)
        view.understood = {s.place.row: reading.cells(s) for s in shown}
    except InputError as error:
        view.problems = list(error.problems)
    for problem in view.problems:
        if grid and problem.place and problem.place.row and problem.place.sheet == grid.sheet:
            view.errors[problem.place.row, problem.place.column].append(
                str(replace(problem, place=None))
            )
    if grid and grid.rows:
        _fill(view, grid, find_layout(grid, source) or _first_wide_row(grid))
    return view


def _first_wide_row(grid: Grid) -> Layout:
    """With no heading that we know, the user still needs columns to give meanings to."""
    start = next((i for i, row in enumerate(grid.rows[:100]) if len(row.filled) >= 3), 0)
    texts = _texts(grid.rows[start], len(grid.rows[start].cells))
    return Layout(
        start, start + 1, [Column(i, " ".join(t.split()), None) for i, t in enumerate(texts)]
    )


def _fill(view: TableView, grid: Grid, layout: Layout) -> None:
    view.columns, view.heading_row = layout.columns[:_SHOWN_COLUMNS], grid.rows[layout.start].number
    body, faulty = grid.rows[layout.end :], {row for row, _ in view.errors}
    shown = [row for i, row in enumerate(body) if i < _SHOWN_ROWS or row.number in faulty]
    view.rows = [(row.number, _texts(row, len(view.columns))) for row in shown]
    view.hidden_rows = len(body) - len(shown)


def _texts(row: Row, width: int) -> list[str]:
    cells = map(row.at, range(width))
    return ["#" if isinstance(cell, Unreadable) else as_text(cell)[:200] for cell in cells]
