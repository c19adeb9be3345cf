"""Lays out the printable sheet, which also holds the cell as_of."""

import math
from collections.abc import Sequence

from compliance.intake.programme.names import AS_OF, VISIT
from compliance.intake.workbooks.grid import Cell
from compliance.report.workbook.writing import HEADING, MOMENT, TO_FILL, Writer
from compliance.starter.programme.visit import HOW, Section

_WIDTHS = (11, 8, 13, 13, 30, 18, 12, 10, 10)
_LINE_HEIGHT, _ROOM_TO_WRITE, _TALLEST = 15, 18, 400
_RULED = {"border": 1, "border_color": "#B0B7C0", "valign": "vcenter", "text_wrap": True}
_READING = "When were the running specimens last seen to be running? Such as 2026-01-31 14:30."


class VisitSheet:
    """``printed`` collects every text that is written."""

    def __init__(self, writer: Writer) -> None:
        self._writer, self._sheet, self._row = writer, writer.book.add_worksheet(VISIT), 0
        self.printed: list[str] = []
        for column, width in enumerate(_WIDTHS):
            self._sheet.set_column(column, column, width)
        self._sheet.hide_gridlines(2)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        self._sheet.set_footer("&CPage &P of &N")
        # What is entered here would not reach the specimens. There is no password.
        self._sheet.protect("", {"format_columns": True, "format_rows": True})

    def write(
        self, title: str, as_of: Cell, summary: Sequence[str], sections: Sequence[Section]
    ) -> None:
        self._line(title, bold=True, font_size=15, scale=1.5)
        self._as_of(as_of)
        for text in summary:
            self._line(text, bold=True)
        self._line(HOW, font_color="#505050")
        for section in sections:
            self._row += 1
            self._line(section.title, bold=True, font_size=13, scale=1.3)
            if section.rows:
                self._table(section)
            for text in section.lines:
                self._line(text)
        self._sheet.repeat_rows(0)

    def _put(self, column: int, text: str, **style: object) -> None:
        self._writer.put(self._sheet, self._row, column, text, **style)
        self.printed.append(text)

    def _line(self, text: str, scale: float = 1, **style: object) -> None:
        style |= {"text_wrap": True, "valign": "top"}
        self._sheet.merge_range(self._row, 0, self._row, len(_WIDTHS) - 1, "", None)
        self._put(0, text, **style)
        # A spreadsheet does not fit a row's height to merged cells.
        lines = math.ceil(len(text) * scale / sum(_WIDTHS)) or 1
        self._sheet.set_row(self._row, min(lines * _LINE_HEIGHT * scale + 3, _TALLEST))
        self._row += 1

    def _as_of(self, as_of: Cell) -> None:
        row, column = self._row, 4
        self._put(0, f"Date and time of the last reading ({AS_OF}):", bold=True, valign="vcenter")
        style = {**_RULED, "bg_color": TO_FILL, "locked": False, "align": "left"}
        self._writer.put(self._sheet, row, column, as_of, num_format=MOMENT, **style)
        self._writer.book.define_name(AS_OF, f"={VISIT}!$E${row + 1}")
        hint = {"validate": "any", "input_message": _READING}
        self._sheet.data_validation(row, column, row, column, hint)
        self._sheet.set_selection(row, column, row, column)
        self._sheet.set_row(row, 22)
        self._row += 2

    def _table(self, section: Section) -> None:
        for number, cells in enumerate([section.headings, *section.rows]):
            texts = [*cells, *[""] * (len(section.headings) - len(cells))]
            for column, text in enumerate(texts):
                self._put(column, text, **_RULED | (HEADING if number == 0 else {}))
            lines = max(math.ceil(len(t) / (w + 2)) for t, w in zip(texts, _WIDTHS, strict=False))
            height = max(lines * _LINE_HEIGHT, _ROOM_TO_WRITE)
            self._sheet.set_row(self._row, min(height, _TALLEST))
            self._row += 1
