"""Reads XML Spreadsheet 2003, which rigs often export under the name .xls."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial
from xml.etree.ElementTree import Element

from compliance.intake import limits
from compliance.intake.workbooks.elements import (
    attributes,
    child_attributes,
    children,
    is_on,
    local,
    walk,
)
from compliance.intake.workbooks.formatting import Font, Style
from compliance.intake.workbooks.grid import ERROR_VALUE, UNCALCULATED, Cell
from compliance.intake.workbooks.number_format import DAY_ZERO, by_format, section_for
from compliance.intake.workbooks.references import COLUMNS, area_of, from_r1c1
from compliance.intake.workbooks.sheet import Sheet
from compliance.intake.workbooks.workbook import Workbook
from compliance.model.errors import Place

_NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Fixed", "Scientific", "Currency", "Euro Currency"), "0"),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), '"yes"'),
    **{f"{size} Date": "ymd" for size in ("General", "Long", "Medium", "Short")},
    **{f"{size} Time": "h:mm" for size in ("Long", "Medium", "Short")},
    "Percent": "0%",
}
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)(?:T(\d{1,7}):(\d*-?\d+)(?::(\d+(?:\.\d+)?))?)?")
# Excel counts a 29 February 1900, so its days before that are one fewer from day zero.
_LEAP = datetime(1900, 3, 1)
_WIDEST = 256


def read_xml2003(xml: bytes, workbook: Workbook) -> list[Sheet]:
    if xml.count(b"</Row>") + xml.count(b"</ss:Row>") > limits.FILLED_ROWS:
        raise limits.too_many_specimens(Place(workbook.file))
    styles, tables = dict[str, Style](), list[_Table]()
    for starts, name, element in walk(xml, ("Style", "Row")):
        if starts:
            if name == "Worksheet":
                tables.append(_Table(Sheet(attributes(element).get("Name"), workbook), styles))
            elif name == "Table" and tables:
                tables[-1].style = attributes(element).get("StyleID", "Default")
        elif name == "Style":
            styles[attributes(element).get("ID", "")] = _style(element, styles)
        elif name == "NamedRange":
            # The workbook's names come before its sheets, and a sheet's own names are within it.
            about, scope = attributes(element), tables[-1].sheet.name if tables else None
            text = from_r1c1(about.get("RefersTo", ""), 0, 0)
            workbook.formulas.define(about.get("Name", ""), text, scope)
        elif tables:
            tables[-1].add(name, element)
    return [table.sheet for table in tables]


def _style(element: Element, styles: dict[str, Style]) -> Style:
    font, code = styles.get(attributes(element).get("Parent", ""), Style())
    if about := child_attributes(element, "Font"):
        font = Font(is_on(about.get("StrikeThrough")), about.get("VerticalAlign", "None") != "None")
    code = child_attributes(element, "NumberFormat").get("Format", code)
    return Style(font, _NAMED_FORMATS.get(code, code))


def _span(about: dict[str, str], following: int, more: str) -> range:
    """Return the rows or columns of an element. The attribute ``more`` counts its extra ones."""
    first = max(int(about.get("Index", 0)) - 1, following)
    return range(first, first + 1 + max(int(about.get(more, 0)), 0))


class _Table:
    def __init__(self, sheet: Sheet, styles: dict[str, Style]) -> None:
        self.sheet, self._styles, self.style = sheet, styles, "Default"
        self._column_styles: dict[int, str] = {}
        self._merged_to: dict[int, int] = {}
        self._row = self._column = 0

    def add(self, name: str, element: Element) -> None:
        if name == "Row":
            self._add_row(element)
        elif name == "Column":
            self._add_columns(attributes(element))
        elif name in ("Header", "Footer"):
            self.sheet.print_on_page(name.lower(), attributes(element).get("Data", ""))
        elif name == "Visible":
            self.sheet.appearance.hidden = "Hidden" in (element.text or "")

    def _add_columns(self, about: dict[str, str]) -> None:
        columns = _span(about, self._column, "Span")
        self._column = columns.stop
        if is_on(about.get("Hidden")):
            self.sheet.hide_columns(columns.start, columns.stop - 1)
        if "StyleID" in about and columns.start < COLUMNS:
            self._column_styles |= dict.fromkeys(columns[:_WIDEST], about["StyleID"])

    def _add_row(self, element: Element) -> None:
        own = attributes(element)
        rows, following = _span(own, self._row, "Span"), 0
        row, self._row = rows.start, rows.stop
        if is_on(own.get("Hidden")) or own.get("Height") == "0":
            self.sheet.hide_row(row)
        for cell in children(element, "Cell"):
            about = attributes(cell)
            # LibreOffice gives no index to the cell after one that a merge covers.
            while "Index" not in about and self._merged_to.get(following, -1) >= row:
                self.sheet.count_markings()
                following += 1
            columns = _span(about, following, "MergeAcross")
            column, following = columns.start, columns.stop
            down = int(about.get("MergeDown", 0))
            self.sheet.merge(row, column, down + 1, columns.stop - column)
            if down:
                self.sheet.count_markings(len(columns[:_WIDEST]))
                self._merged_to |= dict.fromkeys(columns[:_WIDEST], row + down)
            name = about.get("StyleID") or own.get("StyleID") or self._column_styles.get(column)
            style = self._styles.get(name or self.style, Style())
            for data in children(cell, "Data"):
                self.sheet.put(row, column, _value(data, style.number_format))
                self.sheet.set_style(
                    row, column, style, list(_runs(data, None)) if len(data) else ()
                )
            if "Formula" in about:
                area = area_of(from_r1c1(about.get("ArrayRange", "RC"), row, column))
                source = partial(from_r1c1, about["Formula"])
                self.sheet.formula(row, column, source, area.height, area.width)
                if not children(cell, "Data"):
                    self.sheet.override(row, column, UNCALCULATED)
            for comment in children(cell, "Comment"):
                self.sheet.comment(row, column, "".join(comment.itertext()))


def _runs(element: Element, around: Font | None) -> Iterator[tuple[str, Font | None]]:
    font, name = around, local(element)
    if name != "Data":
        struck, raised = around or Font()
        font = Font(struck or name == "S", raised or name in ("Sup", "Sub"))
    yield element.text or "", font
    for inner in element:
        yield from _runs(inner, font)
        yield inner.tail or "", font


def _value(data: Element, code: str) -> Cell:
    text, kind = "".join(data.itertext()), attributes(data).get("Type")
    if kind == "Error":
        return ERROR_VALUE
    if kind == "Boolean":
        return is_on(text.strip())
    if kind == "Number" and re.fullmatch(r"\s*[-+]?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?\s*", text):
        return by_format(float(text), code)
    if kind == "DateTime" and (match := _MOMENT.match(text.strip())):
        day, minutes = datetime.fromisoformat(match[1]), (match[3] or "0").replace("0-", "-")
        clock = timedelta(
            hours=int(match[2] or 0), minutes=int(minutes), seconds=float(match[4] or 0)
        )
        if match[1] == "1899-12-31" and clock.days:  # LibreOffice stores a long duration so.
            return clock
        days = (day + clock - DAY_ZERO) / timedelta(days=1) - (DAY_ZERO < day < _LEAP)
        return by_format(days, code if section_for(code, days).clock else "ymd")
    return text
