"""Writes a sheet from the top down, as lines of text and tables."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from compliance.report.workbook.writing import HEADING, Writer

_LINE_HEIGHT, _TALLEST = 15, 400
_RULED = {"bottom": 1, "bottom_color": "#D9DEE4", "valign": "top"}
_TONES = {"pass": "#14633A", "fail": "#A8201A", "incomplete": "#855400"}


class Formula(NamedTuple):
    """Only a cell of this type is calculated, so a user's text never is.

    ``value`` is shown by a program that does not calculate.
    """

    text: str
    value: float | None = None
    shown: str = "General"


class Number(NamedTuple):
    value: float | None
    shown: str


class Verdict(NamedTuple):
    word: str


Entry = str | float | Formula | Number | Verdict | None


class Page:
    """``row`` is the index of the next row to be written."""

    def __init__(self, writer: Writer, title: str, widths: Sequence[float]) -> None:
        self.writer, self.row, self._widths = writer, 0, widths
        self.sheet = writer.add_sheet(title)
        self.name: str = self.sheet.name
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)
        self.sheet.hide_gridlines(2)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_footer("&LUnsigned report, not a certificate&RPage &P of &N")

    def cell(self, address: str) -> str:
        """Return how another sheet refers to this cell."""
        return "'{}'!{}".format(self.name.replace("'", "''"), address)

    def heading(self, text: str) -> None:
        self.row += bool(self.row)
        size = 13 if self.row else 16
        self.line(text, size / 10, bold=True, font_size=size, font_color="#12395B")

    def line(self, text: str, scale: float = 1, first: int = 0, **style: object) -> None:
        """Write a text across the sheet, from the column ``first``."""
        if first < len(self._widths) - 1:
            self.sheet.merge_range(self.row, first, self.row, len(self._widths) - 1, "", None)
        self.writer.put(self.sheet, self.row, first, text, text_wrap=True, valign="top", **style)
        self._end_row(_lines(text, sum(self._widths[first:]) / scale) * scale)

    def labelled(self, pairs: Iterable[tuple[str, str]]) -> None:
        for label, text in pairs:
            self.writer.put(self.sheet, self.row, 0, label, bold=True, valign="top")
            self.line(text, first=1)

    def table(
        self, headings: Sequence[str], rows: Iterable[Sequence[Entry]], if_none: str = "None."
    ) -> None:
        if not (rows := list(rows)):
            self.line(if_none)
            return
        self.entries(headings, **HEADING)
        for row in rows:
            self.entries(row)

    def entries(self, entries: Sequence[Entry], **style: object) -> None:
        for column, entry in enumerate(entries):
            self._put(column, entry, _RULED | {"align": "left"} | style)
        texts = zip(entries, self._widths, strict=False)
        self._end_row(max((_lines(t, w) for t, w in texts if isinstance(t, str)), default=1))

    def _put(self, column: int, entry: Entry, style: dict[str, object]) -> None:
        writer, row = self.writer, self.row
        if isinstance(entry, Formula):
            shown = writer.style(num_format=entry.shown, **style)
            value = "" if entry.value is None else entry.value
            if "LINEST" in entry.text:
                text = f"{{={entry.text}}}"
                self.sheet.write_array_formula(row, column, row, column, text, shown, value)
            else:
                self.sheet.write_formula(row, column, f"={entry.text}", shown, value)
        elif isinstance(entry, Number):
            self._put(column, entry.value, style | {"num_format": entry.shown})
        elif isinstance(entry, Verdict):
            tone = {"bold": True, "font_color": _TONES.get(entry.word, "#46515E")}
            self._put(column, entry.word, style | tone)
        elif entry is None or isinstance(entry, str):
            writer.put(self.sheet, row, column, entry or "", text_wrap=True, **style)
        else:
            writer.put(self.sheet, row, column, float(entry), **style)

    def _end_row(self, lines: float) -> None:
        # A spreadsheet does not fit a row's height to merged cells, nor always to wrapped ones.
        if lines > 1:
            self.sheet.set_row(self.row, min(lines * _LINE_HEIGHT + 2, _TALLEST))
        self.row += 1


def _lines(text: str, width: float) -> int:
    return sum(math.ceil(len(line) / width) or 1 for line in text.split("\n"))
