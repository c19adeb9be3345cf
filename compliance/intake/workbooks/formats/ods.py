"""Reads ods and flat ods. calamine gives the values; the XML is examined first, as for xlsx."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element

from compliance.intake import limits
from compliance.intake.workbooks.archive import zipped
from compliance.intake.workbooks.elements import (
    attributes,
    children,
    ended,
    local,
    started_and_ended,
)
from compliance.intake.workbooks.formats.ods_styles import DEFINITIONS, Styles, shown_text
from compliance.intake.workbooks.formats.stored import with_values
from compliance.intake.workbooks.formatting import Font
from compliance.intake.workbooks.grid import ERROR_VALUE, UNCALCULATED
from compliance.intake.workbooks.references import from_open_document
from compliance.intake.workbooks.sheet import CONDITIONAL, Sheet, Workbook
from compliance.model.errors import Place

CONTENT = "content.xml"
_WAYS = ("rows", "columns")
_WRAPPING = {
    "mimetype": b"application/vnd.oasis.opendocument.spreadsheet",
    "meta-inf/manifest.xml": b"<manifest/>",
}


def read_ods(content: bytes, shared_styles: bytes, workbook: Workbook) -> list[Sheet]:
    """A flat file is all ``content``."""
    if content.count(b"</table:table-row>") > 2 * limits.FILLED_ROWS:
        raise limits.too_many_specimens(Place(workbook.file))
    styles, tables = Styles(), list[_Table]()
    for element in ended(shared_styles, *DEFINITIONS):
        styles.define(element)
    scope = None
    for starts, name, element in started_and_ended(content):
        if name == "table":
            tables += [_Table(attributes(element), styles, workbook)] if starts else []
            scope = tables[-1].sheet.name if starts else None
        elif starts:
            continue
        elif name in ("named-range", "named-expression"):
            _define(attributes(element), scope, workbook)
        elif name in DEFINITIONS:
            styles.define(element)
        elif tables:
            tables[-1].add(name, element)
    sheets = {table.sheet.name or "": table.sheet for table in tables}
    # calamine fails on the line breaks that a flat file has between its defined names.
    content = re.sub(rb"\s++(?=</?table:named-)", b"", content)
    return with_values(zipped({**_WRAPPING, CONTENT: content}), sheets, workbook)


def _define(about: dict[str, str], scope: str | None, workbook: Workbook) -> None:
    text = about.get("expression") or f"[{about.get('cell-range-address', '')}]"
    workbook.formulas.define(about.get("name", ""), from_open_document(text, 0, 0), scope)


def _text_boxes(holder: Element, sheet: Sheet) -> None:
    """Record the text of the shapes that are anchored to a sheet or to a cell."""
    for shape in holder:
        if local(shape) not in ("p", "annotation"):
            sheet.text_box(shown_text(shape))


def _is_hidden(about: dict[str, str]) -> bool:
    return about.get("visibility") in ("collapse", "filter")


class _Table:
    def __init__(self, about: dict[str, str], styles: Styles, workbook: Workbook) -> None:
        self.sheet, self._styles = Sheet(about.get("name", ""), workbook), styles
        self.sheet.appearance.hidden = styles.hides_sheet(about.get("style-name", ""))
        for where, text in styles.printed(about.get("style-name", "")):
            self.sheet.print_on_page(where, text.replace("&", "&&"))
        self._column_ends, self._column_styles = [0], list[str]()
        self._row = self._filled = 0

    def add(self, name: str, element: Element) -> None:
        if name == "table-column":
            self._add_columns(attributes(element))
        elif name == "table-row":
            self._add_rows(element)
            element.clear()
        elif name == "shapes":
            _text_boxes(element, self.sheet)

    def _add_columns(self, about: dict[str, str]) -> None:
        first = self._column_ends[-1]
        self._column_ends.append(first + int(about.get("number-columns-repeated", 1)))
        self._column_styles.append(about.get("default-cell-style-name", ""))
        if _is_hidden(about):
            self.sheet.hide_columns(first, self._column_ends[-1] - 1)

    def _add_rows(self, element: Element) -> None:
        own = attributes(element)
        rows = range(self._row, self._row + int(own.get("number-rows-repeated", 1)))
        column, filled = 0, False
        for cell in element:
            about = attributes(cell)
            columns = range(column, column + int(about.get("number-columns-repeated", 1)))
            if len(cell) or "value-type" in about or "formula" in about:
                if not filled and self._filled + len(rows) > limits.FILLED_ROWS:
                    raise limits.too_many_specimens(self.sheet.place)
                filled = True
                self.sheet.reach(rows.stop, columns.stop)
                style = about.get("style-name") or own.get("default-cell-style-name")
                for row, index in ((row, index) for row in rows for index in columns):
                    self._cell(cell, about, row, index, style or self._column_style(index))
            column = columns.stop
        for row in rows if filled and _is_hidden(own) else ():
            self.sheet.hide_row(row)
        self._row, self._filled = rows.stop, self._filled + len(rows) * filled

    def _column_style(self, column: int) -> str:
        index = bisect_right(self._column_ends, column) - 1
        return self._column_styles[index] if index < len(self._column_styles) else ""

    def _cell(self, cell: Element, about: dict[str, str], row: int, column: int, name: str) -> None:
        sheet, style, lines = self.sheet, self._styles.cell(name), children(cell, "p")
        down, across = (int(about.get(f"number-{way}-spanned", 1)) for way in _WAYS)
        sheet.merge(row, column, down, across)
        if "formula" in about:
            size = (int(about.get(f"number-matrix-{way}-spanned", 1)) for way in _WAYS)
            sheet.formula(row, column, partial(from_open_document, about["formula"]), *size)
        _text_boxes(cell, sheet)
        if about.get("value-type") == "error":
            sheet.override(row, column, ERROR_VALUE)
        elif "formula" in about and not lines and not any(key.endswith("value") for key in about):
            sheet.override(row, column, UNCALCULATED)
        rich = any(len(line) or line.attrib for line in lines)
        runs = [run for line in lines for run in self._runs(line, style.font)] if rich else []
        sheet.dress(row, column, style, runs)
        for note in children(cell, "annotation"):
            said = ("".join(each.itertext()) for each in note.iter() if local(each) == "p")
            sheet.comment(row, column, " ".join(said))
        if self._styles.may_change(name):
            sheet.appearance.cautions = [CONDITIONAL]

    def _runs(self, element: Element, around: Font) -> Iterator[tuple[str, Font]]:
        family = "paragraph" if local(element) == "p" else "text"
        font = self._styles.font(family, attributes(element).get("style-name", ""), around)
        yield " " if local(element) in ("s", "tab", "line-break") else element.text or "", font
        for inner in element:
            yield from self._runs(inner, font)
            yield inner.tail or "", font
