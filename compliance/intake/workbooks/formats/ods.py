"""Reads ods and flat ods."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime, time
from functools import partial
from itertools import product
from xml.etree.ElementTree import Element

from compliance.intake import limits
from compliance.intake.workbooks.elements import attributes, children, ended, is_on, local, walk
from compliance.intake.workbooks.formats.ods_styles import DEFINITIONS, Styles, shown_text
from compliance.intake.workbooks.formatting import Font
from compliance.intake.workbooks.grid import ERROR_VALUE, UNCALCULATED, Cell
from compliance.intake.workbooks.references import from_open_document
from compliance.intake.workbooks.sheet import CONDITIONAL, Sheet
from compliance.intake.workbooks.workbook import Workbook
from compliance.model.errors import Place

CONTENT = "content.xml"

_CELLS, _PARAGRAPHS = ("table-cell", "covered-table-cell"), ("p", "h", "list")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_DATE = re.compile(r"(\d{4})-(\d\d?)-(\d\d?)")
_TIME = re.compile(r"(?:PT)?(\d\d?)[H:](\d\d?)[M:](\d\d?)(?:\.(\d+))?S?")


def read_ods(content: bytes, shared_styles: bytes, workbook: Workbook) -> list[Sheet]:
    """A flat file has its styles within ``content``, and no ``shared_styles``."""
    if content.count(b"</table:table-row>") > 2 * limits.FILLED_ROWS:
        raise limits.too_many_specimens(Place(workbook.file))
    styles, sheets, table = Styles(), list[Sheet](), None
    for element in ended(shared_styles, *DEFINITIONS):
        styles.define(element)
    for starts, name, element in walk(content, {*DEFINITIONS, "table-row", "shapes"}):
        if name == "table":
            # A table with no name is not a sheet, but the stored data of a link.
            about = attributes(element)
            table = _Table(about, styles, workbook) if starts and "name" in about else None
            sheets += [table.sheet] if table else []
        elif starts:
            continue
        elif name in ("named-range", "named-expression"):
            _define(attributes(element), table.sheet.name if table else None, workbook)
        elif name in DEFINITIONS:
            styles.define(element)
        elif table:
            table.add(name, element)
    return sheets


def _define(about: dict[str, str], scope: str | None, workbook: Workbook) -> None:
    text = about.get("expression") or f"[{about.get('cell-range-address', '')}]"
    workbook.formulas.define(about.get("name", ""), from_open_document(text, 0, 0), scope)


def _is_hidden(about: dict[str, str]) -> bool:
    return about.get("visibility") in ("collapse", "filter")


def _count(about: dict[str, str], name: str) -> int:
    count = int(about.get(name, 1))
    if count < 0:
        raise ValueError(f"its {name} is negative")
    return count


def _date_or_time(text: str) -> Cell:
    """Return a date or a time of day. Any other duration stays text, such as PT165H30M00S."""
    day, _, clock = text.partition("T") if text[:1].isdigit() and "-" in text else ("", "", text)
    with suppress(ValueError):
        on = date(*map(int, match.groups())) if (match := _DATE.fullmatch(day)) else None
        if match := _TIME.fullmatch(clock):
            microseconds = int((match[4] or "").ljust(6, "0")[:6])
            at = time(int(match[1]), int(match[2]), int(match[3]), microseconds)
            return datetime.combine(on, at) if on else text if day else at
        if on and not clock:
            return on
    return text


class _Table:
    def __init__(self, about: dict[str, str], styles: Styles, workbook: Workbook) -> None:
        self.sheet, self._styles = Sheet(about["name"], workbook), styles
        self.sheet.appearance.hidden = styles.hides_sheet(about.get("style-name", ""))
        for where, text in styles.printed(about.get("style-name", "")):
            self.sheet.count_markings()
            self.sheet.count_text(len(text))
            self.sheet.print_on_page(where, text.replace("&", "&&"))
        self._column_ends, self._column_styles = [0], list[str]()
        self._row = self._filled = 0

    def add(self, name: str, element: Element) -> None:
        if name == "table-column":
            self._add_columns(attributes(element))
        elif name == "table-row":
            self._add_rows(element)
        elif name == "shapes":
            self._add_text_boxes(element)

    def _add_text_boxes(self, holder: Element) -> None:
        """Record the text of the shapes that are anchored to the sheet or to a cell."""
        for shape in holder:
            if local(shape) not in (*_PARAGRAPHS, "annotation"):
                self.sheet.text_box(shown_text(shape))

    def _add_columns(self, about: dict[str, str]) -> None:
        first = self._column_ends[-1]
        self._column_ends.append(first + _count(about, "number-columns-repeated"))
        self._column_styles.append(about.get("default-cell-style-name", ""))
        if _is_hidden(about):
            self.sheet.hide_columns(first, self._column_ends[-1] - 1)

    def _add_rows(self, element: Element) -> None:
        """One element stands for a run of equal rows, and each of its cells for a run of cells."""
        own = attributes(element)
        rows = range(self._row, self._row + _count(own, "number-rows-repeated"))
        column, filled = 0, False
        for cell in (each for each in element if rows and local(each) in _CELLS):
            about = attributes(cell)
            columns = range(column, column + _count(about, "number-columns-repeated"))
            if columns and (len(cell) or any("value" in k or k == "formula" for k in about)):
                if not filled and self._filled + rows.stop - rows.start > limits.FILLED_ROWS:
                    raise limits.too_many_specimens(self.sheet.place)
                filled = True
                self.sheet.reach(rows.stop, columns.stop)
                self._add_cells(cell, about, rows, columns)
                style = about.get("style-name") or own.get("default-cell-style-name")
                self._add_styles(cell, style, rows, columns)
            down, across = (_count(about, f"number-{way}-spanned") for way in ("rows", "columns"))
            for row in rows if filled and down * across > 1 else rows[:1]:
                self.sheet.merge(row, column, down, across)
            column = columns.stop
        for row in rows if filled and _is_hidden(own) else ():
            self.sheet.hide_row(row)
        self._row, self._filled = rows.stop, self._filled + (len(rows) if filled else 0)

    def _add_cells(self, cell: Element, about: dict[str, str], rows: range, columns: range) -> None:
        sheet, value = self.sheet, self._value(cell, about)
        if isinstance(value, str):
            sheet.count_text(len(value) * (len(rows) * len(columns) - 1))
        for row in rows:
            sheet.put(row, columns.start, value, len(columns))
        self._add_text_boxes(cell)
        if "formula" in about:
            source = partial(from_open_document, about["formula"])
            size = [_count(about, f"number-matrix-{way}-spanned") for way in ("rows", "columns")]
            for row, column in product(rows, columns):
                sheet.formula(row, column, source, *size)
        notes = (each for note in children(cell, "annotation") for each in note.iter())
        if said := " ".join("".join(each.itertext()) for each in notes if local(each) == "p"):
            for row, column in product(rows, columns):
                sheet.comment(row, column, said)

    def _value(self, cell: Element, about: dict[str, str]) -> Cell:
        if about.get("value-type") == "error":
            return ERROR_VALUE
        if "value" in about:
            return float(about["value"])
        if "boolean-value" in about:
            return is_on(about["boolean-value"].lower())
        if moment := about.get("date-value") or about.get("time-value"):
            return _date_or_time(moment)
        if "string-value" in about:
            return about["string-value"]
        lines = [self._text(each) for each in cell if local(each) in _PARAGRAPHS]
        if not lines:
            return UNCALCULATED if "formula" in about else cell.text or ""
        return "\n".join(lines)

    def _text(self, element: Element) -> str:
        name = local(element)
        if name in _SPACES:
            count = _count(attributes(element), "c")
            self.sheet.count_text(count)
            return _SPACES[name] * count
        if name == "annotation":
            return ""
        inner = (self._text(child) + (child.tail or "") for child in element)
        return (element.text or "") + "".join(inner)

    def _add_styles(self, cell: Element, own: str | None, rows: range, columns: range) -> None:
        lines = children(cell, "p")
        rich = any(len(line) or line.attrib for line in lines)
        for column in columns:
            name = own or self._column_style(column)
            style = self._styles.cell(name)
            runs = [run for line in lines for run in self._runs(line, style.font)] if rich else []
            for row in rows if runs or style.matters else ():
                self.sheet.set_style(row, column, style, runs)
            if self._styles.may_change(name):
                self.sheet.appearance.cautions = [CONDITIONAL]

    def _column_style(self, column: int) -> str:
        index = bisect_right(self._column_ends, column) - 1
        return self._column_styles[index] if index < len(self._column_styles) else ""

    def _runs(self, element: Element, around: Font) -> Iterator[tuple[str, Font]]:
        """Yield each piece of a paragraph's text with its font."""
        family = "paragraph" if local(element) == "p" else "text"
        font = self._styles.font(family, attributes(element).get("style-name", ""), around)
        yield " " if local(element) in _SPACES else element.text or "", font
        for inner in element:
            yield from self._runs(inner, font)
            yield inner.tail or "", font
