"""Collects one sheet as a reader goes through it. Rows and columns count from 0."""

import io
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import product

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from compliance.intake import limits
from compliance.intake.workbooks.formatting import (
    PLAIN,
    Appearance,
    Look,
    LooseText,
    Run,
    Runs,
    Style,
    printed_texts,
)
from compliance.intake.workbooks.formulas import Source
from compliance.intake.workbooks.grid import Cell, Grid, Row, clean
from compliance.intake.workbooks.number_format import says_more
from compliance.intake.workbooks.references import COLUMNS, Area, as_written
from compliance.intake.workbooks.workbook import Workbook
from compliance.model.errors import Place

CONDITIONAL = "a conditional format can strike out cells here or add to them, and was not applied"
# What Excel puts before a threaded comment, for the sake of older versions.
_THREAD_PREFACE = re.compile(r"^\[Threaded comment\].*?\nComment:", re.DOTALL)


class Sheet:
    def __init__(self, name: str | None, workbook: Workbook) -> None:
        workbook.count_sheet()
        self.name, self.appearance, self.workbook = name, Appearance(), workbook
        self._values: dict[int, list[Cell]] = {}
        self._overrides: dict[tuple[int, int], Cell] = {}
        self._formulas: dict[tuple[int, int], Source] = {}
        self._loose_texts: dict[LooseText, None] = {}
        self._merges: list[Area] = []
        self._height = self._width = 0

    @property
    def place(self) -> Place:
        return Place(self.workbook.file, sheet=self.name)

    def reach(self, height: int, width: int) -> None:
        """Count the cells up to the furthest that is used, before memory is taken for them."""
        if height > self._height or width > self._width:
            before = self._height * self._width
            self._height, self._width = max(height, self._height), max(width, self._width)
            self.workbook.count_cells(self._height * self._width - before, self.name)
            if self._height > limits.ROWS:
                raise limits.too_many_cells(self.place)

    def count_text(self, characters: int) -> None:
        self.workbook.count_text(characters, self.name)

    def count_markings(self, count: int = 1) -> None:
        self.workbook.count_markings(count, self.name)

    def put(self, row: int, column: int, value: Cell, across: int = 1) -> None:
        """Give a value to a cell, or to so many cells ``across``."""
        if isinstance(value, str) and not (value := clean(value)):
            return
        self.reach(row + 1, column + across)
        cells = self._values.setdefault(row, [])
        if len(self._values) > limits.FILLED_ROWS:
            raise limits.too_many_specimens(self.place)
        cells += [""] * (column - len(cells))
        cells[column : column + across] = [value] * across

    def fill(self, rows: Iterable[Iterable[Cell | int]]) -> None:
        """Take all the values at once, as calamine gives them."""
        self._values = {
            index: [value if type(value) is float else _cell(value) for value in row]
            for index, row in enumerate(rows)
            if any(value != "" for value in row)
        }

    def override(self, row: int, column: int, value: Cell) -> None:
        """Give a cell a value that ``fill`` will not replace."""
        self.reach(row + 1, column + 1)
        self._overrides[row, column] = value

    def set_style(self, row: int, column: int, style: Style, runs: Runs = ()) -> None:
        """Record how a cell is shown, if that can change what it means."""
        if not runs and not style.matters:
            return
        self.count_markings(len(runs))
        own = tuple(Run(text, font or style.font) for text, font in runs if text)
        fonts = {run.font for run in own if run.text.strip()} or {style.font}
        code = style.number_format if says_more(style.number_format) else ""
        look = Look(all(font.struck for font in fonts), own * (len(fonts) > 1), code)
        self.set_look(row, column, look)

    def set_look(self, row: int, column: int, look: Look) -> None:
        if look != PLAIN:
            self.count_markings()
            self.appearance.looks.setdefault(row + 1, {})[column] = look

    def comment(self, row: int, column: int, text: str) -> None:
        self.count_text(len(text))
        if text := " ".join(_THREAD_PREFACE.sub("", text).split()):
            self.count_markings()
            self.appearance.comments.setdefault(row + 1, {})[column] = text

    def formula(
        self, row: int, column: int, source: Source, down: int = 1, across: int = 1
    ) -> None:
        """Record a cell's formula. An array formula fills several cells ``down`` and ``across``."""
        down, across = max(down, 1), max(across, 1)
        self.count_markings(down * across)
        if down * across > 1:
            source = partial(as_written, source(row, column))
        for cell in product(range(row, row + down), range(column, column + across)):
            self._formulas[cell] = source

    def text_box(self, text: str) -> None:
        self._loose_text("text box", text)

    def print_on_page(self, where: str, coded: str) -> None:
        """Record a "header" or "footer" that is written in Excel's codes, as in "&CPage &P"."""
        for text in printed_texts(coded):
            self._loose_text(f"page {where}", text)

    def _loose_text(self, kind: str, text: str) -> None:
        if text := " ".join(text.split()):
            self.count_markings()
            self._loose_texts[LooseText(kind, text)] = None

    def hide_row(self, row: int) -> None:
        self.count_markings()
        self.appearance.hidden_rows.add(row + 1)

    def hide_columns(self, first: int, last: int) -> None:
        columns = range(max(first, 0), min(last + 1, COLUMNS))
        self.count_markings(len(columns))
        self.appearance.hidden_columns.update(columns)

    def merge(self, row: int, column: int, down: int, across: int) -> None:
        if min(row, column) >= 0 and min(down, across) > 0 and down * across > 1:
            self.count_markings()
            self._merges.append(Area(row, column, row + down - 1, column + across - 1))

    def grid(self) -> Grid:
        for (row, column), value in self._overrides.items():
            self.put(row, column, value)
        for cells in self._values.values():
            cells.extend([""] * (self._width - len(cells)))
        self.appearance.loose_texts = list(self._loose_texts)
        self.workbook.formulas.add_sheet(self.name or "", self._formulas)
        grid = Grid(self.workbook.file, self.name, [], appearance=self.appearance)
        filled = sorted(self._values)
        same = [cell for area in self._merges for cell in self._spread(area, filled, grid)]
        shown = {row for row in filled if self._values[row].count("") < self._width}
        # Some programs repeat a merge's value underneath it. That alone does not make a row.
        for row, column, value in same:
            self._values[row][column] = value
        grid.rows = [Row(row + 1, self._values[row]) for row in filled if row in shown]
        return grid

    def _spread(self, area: Area, filled: Sequence[int], grid: Grid) -> list[tuple[int, int, Cell]]:
        """Record a merge's value for the cells that it covers, and empty those cells.

        Return the row, column and value of each that held the same value as the merge shows.
        """
        top, left, bottom, right = area
        rows = filled[bisect_left(filled, top) : bisect_right(filled, bottom)]
        columns = range(left, min(right + 1, self._width))
        value = self._values[top][left] if top in self._values and columns else ""
        look, source = self.appearance.look(top + 1, left), self._formulas.get((top, left))
        self.count_markings(len(rows) * max(len(columns), 1))
        self.count_text(len(rows) * len(columns) * len(str(value)))
        shown_formula = source and partial(as_written, source(top, left))
        same = []
        for row, column in product(rows, columns):
            if (row, column) == (top, left):
                continue
            if value != "":
                beside = grid.merged_across if row == top else grid.merged_within
                (grid.merged_down if column == left else beside)[row + 1, column] = value
                if self._values[row][column] == value:
                    same.append((row, column, value))
            self._values[row][column] = ""
            self.appearance.looks.get(row + 1, {}).pop(column, None)
            self._formulas.pop((row, column), None)
            # The markings of a merge are reported once in each row.
            if column == left:
                self.set_look(row, column, look)
            if shown_formula:
                self._formulas[row, column] = shown_formula
        return same


def _cell(value: Cell | int) -> Cell:
    if isinstance(value, str):
        return clean(value)
    return float(value) if type(value) is int else value


def with_values(data: bytes, examined: Mapping[str, Sheet]) -> list[Sheet]:
    """Return the worksheets in order, with the values and merges that calamine reads.

    calamine takes memory for every cell up to the furthest, and for every use of a shared string.
    So each sheet must first have been ``examined``, and counted against the limits.
    """
    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(data)), []
    if len(set(book.sheet_names)) < len(book.sheet_names):
        raise ValueError("two of its sheets have the same name")
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = examined.get(about.name) or _by_position(about.name, book.sheet_names, examined)
        stored = book.get_sheet_by_name(about.name)
        bottom, right = stored.end or (0, 0)
        sheet.reach(bottom + 1, right + 1)
        sheet.fill(stored.to_python(skip_empty_area=False))
        for (top, left), (bottom, right) in stored.merged_cell_ranges or ():
            sheet.merge(top, left, bottom - top + 1, right - left + 1)
        sheet.appearance.hidden |= about.visible != SheetVisibleEnum.Visible
        sheets.append(sheet)
    return sheets


def _by_position(name: str, names: list[str], examined: Mapping[str, Sheet]) -> Sheet:
    """calamine can decode an odd character in a sheet's name in another way than was done here."""
    if len(names) != len(examined):
        raise ValueError(f"its sheet {name!r} cannot be found")
    sheet = list(examined.values())[names.index(name)]
    sheet.name = name
    return sheet


def as_grids(sheets: Sequence[Sheet]) -> list[Grid]:
    grids = [sheet.grid() for sheet in sheets]
    by_name = {(grid.sheet or "").casefold(): grid for grid in grids}
    for sheet, grid in zip(sheets, grids, strict=True):
        grid.formulas, grid.sheets = sheet.workbook.formulas, by_name
    return grids
