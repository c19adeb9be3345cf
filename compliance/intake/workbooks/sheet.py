"""Collects one sheet as a reader goes through it. Rows and columns count from 0."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime, timedelta
from functools import partial
from itertools import product
from typing import NamedTuple

from compliance.intake import limits
from compliance.intake.workbooks.formatting import PLAIN, Appearance, Font, Look, LooseText, Run
from compliance.intake.workbooks.formulas import Formulas, Source
from compliance.intake.workbooks.grid import Cell, Grid, Row, clean
from compliance.intake.workbooks.number_format import says_more, section_for
from compliance.intake.workbooks.references import as_written
from compliance.model.errors import Place

Span = tuple[tuple[int, int], tuple[int, int]]
# A run with no font of its own has the cell's.
Runs = Sequence[tuple[str, Font | None]]

DAY_ZERO = datetime(1899, 12, 30)
CONDITIONAL = "a conditional format can strike out cells here or add to them, and was not applied"
_MOST_COLUMNS = 16_384
# What Excel puts before a threaded comment, for the sake of older versions.
_THREAD_PREFACE = re.compile(r"^\[Threaded comment\].*?\nComment:", re.DOTALL)
# In a page header: the start of a section, and a code for a font, a colour or a field.
_PAGE_SECTION = re.compile(r"(?<!&)&[LCR]")
_PAGE_CODE = re.compile(r'&(&)|&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|[0-9]+|[A-Za-z])')
# What is left of "Page 1 of 2" without its numbers, in the languages of the usual defaults.
_PAGE_NUMBER = re.compile(
    r"\b(p[aá]g(e|ina)|seite|strona|sayfa|страница|of|von|de|di|sur|van|z|из)\b|[第页頁共]|ページ|\W",
    re.IGNORECASE,
)


class Style(NamedTuple):
    font: Font = Font()
    number_format: str = ""

    @property
    def matters(self) -> bool:
        return self.font.struck or says_more(self.number_format)


def builtin_format(number: int, custom: Mapping[int, str]) -> str:
    """Of Excel's own formats, only the percentages show another number than is stored."""
    return custom.get(number, "0%" if number in (9, 10) else "")


def cut_runs(text: str, starts: Sequence[tuple[int, Font]]) -> Runs:
    """The binary formats give the offset at which each font starts."""
    offsets = [0, *(offset for offset, _ in starts), len(text)]
    fonts = [None, *(font for _, font in starts)]
    return [(text[a:b], font) for a, b, font in zip(offsets, offsets[1:], fonts, strict=False)]


def by_format(number: float, code: str) -> Cell:
    """A stored number as the duration or date that its format makes of it."""
    clock = section_for(code, number).clock
    if not clock or not 0 <= number < 2_900_000:
        return number
    elapsed = timedelta(milliseconds=round(number * 86_400_000))
    if "[" in clock:
        return elapsed
    return (DAY_ZERO + elapsed).time() if number < 1 else DAY_ZERO + elapsed


class Workbook:
    """What the sheets of one file share: its size limits, formulas and defined names."""

    def __init__(self, file: str) -> None:
        self.file, self.cells = file, 0
        self.formulas = Formulas()

    def grids(self, sheets: Iterable["Sheet"]) -> list[Grid]:
        grids = [sheet.grid() for sheet in sheets]
        by_name = {(grid.sheet or "").casefold(): grid for grid in grids}
        for grid in grids:
            grid.formulas, grid.sheets = self.formulas, by_name
        return grids

    def add_cells(self, cells: int, place: Place) -> None:
        self.cells += cells
        if self.cells > limits.CELLS:
            raise limits.too_many_cells(place)


class Sheet:
    def __init__(self, name: str | None, workbook: Workbook) -> None:
        self.name, self.appearance, self.merges = name, Appearance(), list[Span]()
        self._workbook, self._values = workbook, dict[int, list[Cell]]()
        self._overrides: dict[tuple[int, int], Cell] = {}
        self._formulas: dict[tuple[int, int], Source] = {}
        self._loose_texts: dict[LooseText, None] = {}
        self._height = self._width = 0

    @property
    def place(self) -> Place:
        return Place(self._workbook.file, sheet=self.name)

    def reach(self, height: int, width: int) -> None:
        """Count cells up to the furthest used, before anything is allocated for them."""
        if height > self._height or width > self._width:
            before = self._height * self._width
            self._height, self._width = max(height, self._height), max(width, self._width)
            self._workbook.add_cells(self._height * self._width - before, self.place)

    def put(self, row: int, column: int, value: Cell) -> None:
        if isinstance(value, str) and not (value := clean(value)):
            return
        self.reach(row + 1, column + 1)
        cells = self._values.setdefault(row, [])
        if len(self._values) > limits.FILLED_ROWS:
            raise limits.too_many_specimens(self.place)
        cells += [""] * (column + 1 - len(cells))
        cells[column] = value

    def fill(self, rows: Iterable[Iterable[Cell | int]]) -> None:
        self._values = {
            index: [value if type(value) is float else _cell(value) for value in row]
            for index, row in enumerate(rows)
        }

    def override(self, row: int, column: int, value: Cell) -> None:
        """Give a cell a value that ``fill`` will not replace."""
        self.reach(row + 1, column + 1)
        self._overrides[row, column] = value

    def dress(self, row: int, column: int, style: Style, runs: Runs = ()) -> None:
        if not runs and not style.matters:
            return
        own = tuple(Run(text, font or style.font) for text, font in runs if text)
        fonts = {run.font for run in own if run.text.strip()} or {style.font}
        code = style.number_format if says_more(style.number_format) else ""
        self.mark(row, column, Look(all(f.struck for f in fonts), own * (len(fonts) > 1), code))

    def mark(self, row: int, column: int, look: Look) -> None:
        if look != PLAIN:
            self.appearance.looks.setdefault(row + 1, {})[column] = look

    def comment(self, row: int, column: int, text: str) -> None:
        if text := " ".join(_THREAD_PREFACE.sub("", text).split()):
            self.appearance.comments.setdefault(row + 1, {})[column] = text

    def formula(
        self, row: int, column: int, source: Source, down: int = 1, across: int = 1
    ) -> None:
        """Record a cell's formula. An array formula fills several cells ``down`` and ``across``."""
        if down > 1 or across > 1:
            self._workbook.add_cells(max(down, 1) * max(across, 1), self.place)
            whole = partial(as_written, source(row, column))
            cells = product(range(row, row + down), range(column, column + across))
            self._formulas.update(dict.fromkeys(cells, whole))
        else:
            self._formulas[row, column] = source

    def text_box(self, text: str) -> None:
        self._loose_text("text box", text)

    def print_on_page(self, where: str, coded: str) -> None:
        """Record a "header" or "footer" that is written in Excel's codes, as in "&CPage &P"."""
        for section in _PAGE_SECTION.split(coded):
            text = _PAGE_CODE.sub(lambda code: code[1] or "", section)
            if _PAGE_NUMBER.sub("", text):
                self._loose_text(f"page {where}", text)

    def _loose_text(self, kind: str, text: str) -> None:
        if text := " ".join(text.split()):
            self._loose_texts[LooseText(kind, text)] = None

    def hide_row(self, row: int) -> None:
        self.appearance.hidden_rows.add(row + 1)

    def hide_columns(self, first: int, last: int) -> None:
        self.appearance.hidden_columns.update(range(max(first, 0), min(last + 1, _MOST_COLUMNS)))

    def merge(self, row: int, column: int, down: int, across: int) -> None:
        if down > 1 or across > 1:
            self.merges.append(((row, column), (row + down - 1, column + across - 1)))

    def grid(self) -> Grid:
        for (row, column), value in self._overrides.items():
            self.put(row, column, value)
        table = sorted(self._values.items())
        rows = [Row(i + 1, cells) for i, cells in table if cells.count("") < len(cells)]
        for _, cells in rows:
            cells.extend([""] * (self._width - len(cells)))
        grid = Grid(self._workbook.file, self.name, rows, appearance=self.appearance)
        self.appearance.loose_texts = list(self._loose_texts)
        self._workbook.formulas.add_sheet(self.name or "", self._formulas)
        covered = Workbook(grid.file)
        for span in self.merges:
            covered.add_cells(self._spread(span, grid), self.place)
        return grid

    def _spread(self, span: Span, grid: Grid) -> int:
        """Record a merge's value for the cells that it covers, and return how many those are."""
        (top, left), (bottom, right) = span
        cells = self._values.get(top, [])
        value = cells[left] if left < len(cells) else ""
        down = range(top + 1, min(bottom + 1, self._height))
        across = range(left + 1, min(right + 1, self._width))
        if value != "":
            grid.merged_across.update(((top + 1, column), value) for column in across)
            for row in down:
                grid.merged_down[row + 1, left] = value
                self.mark(row, left, self.appearance.look(top + 1, left))
        return len(down) + len(across)


def _cell(value: Cell | int) -> Cell:
    if isinstance(value, str):
        return clean(value)
    return float(value) if type(value) is int else value
