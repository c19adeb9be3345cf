"""Writes cells so that each reads back as it is. Text is never taken for a formula."""

import io
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from typing import Any

import xlsxwriter

from compliance.intake.workbooks.grid import Cell

MOMENT, TO_FILL = "yyyy-mm-dd hh:mm", "#FFF2B3"
HEADING = {"bold": True, "bg_color": "#DDE5EE", "bottom": 1}
_FORMATS = {datetime: MOMENT, date: "yyyy-mm-dd", time: "hh:mm:ss", timedelta: "[h]:mm:ss"}
# A spreadsheet cannot store an earlier date.
_FIRST_YEAR = 1901


class Writer:
    def __init__(self) -> None:
        self._target = io.BytesIO()
        self.book = xlsxwriter.Workbook(self._target, {"in_memory": True})
        # With no clock time in it, equal inputs give equal bytes.
        self.book.set_properties({"created": datetime(2000, 1, 1)})
        self._styles: dict[object, Any] = {}

    def style(self, **properties: object) -> Any:
        if (key := tuple(sorted(properties.items()))) not in self._styles:
            self._styles[key] = self.book.add_format(properties)
        return self._styles[key]

    def put(self, sheet: Any, row: int, column: int, cell: Cell, **style: object) -> None:
        if isinstance(cell, date) and cell.year < _FIRST_YEAR:
            cell = str(cell)
        if cell == "":
            sheet.write_blank(row, column, None, self.style(**style))
        elif isinstance(cell, str):
            # xlsxwriter would take a text within <r> and </r> for its own markup.
            sheet.write_string(row, column, cell + " " * cell.endswith("</r>"), self.style(**style))
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self.style(**style))
        elif isinstance(cell, float):
            sheet.write_number(row, column, cell, self.style(**style))
        elif type(cell) in _FORMATS:
            # A day keeps the format of its column, which shows a time that is typed there later.
            shown = {"num_format": _FORMATS[type(cell)]} | style
            sheet.write_datetime(row, column, cell, self.style(**shown))

    def add_sheet(self, title: str, reserved: Iterable[str] = ()) -> Any:
        """Add a sheet under a name that Excel takes, and that no other has or will have."""
        taken = {each.name for each in self.book.worksheets()} | {"History", *reserved}
        base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", title)[:31].strip("' ") or "Notes"
        name, number = base, 1
        while name.casefold() in map(str.casefold, taken):
            name = f"{base[:26]} {(number := number + 1)}"
        return self.book.add_worksheet(name)

    def plain_sheet(
        self, title: str, rows: Iterable[tuple[int, Sequence[Cell]]], reserved: Iterable[str] = ()
    ) -> Any:
        """Add a sheet of values alone. Each row comes with its index."""
        sheet = self.add_sheet(title, reserved)
        sheet.set_column(0, 30, 22)
        for number, cells in rows:
            for column, cell in enumerate(cells):
                if cell != "":
                    self.put(sheet, number, column, cell)
        return sheet

    def close(self) -> bytes:
        self.book.close()
        return self._target.getvalue()
