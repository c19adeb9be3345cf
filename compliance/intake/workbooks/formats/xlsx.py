"""Reads xlsx and xlsm.

calamine gives the values. It takes an error or an uncalculated formula for an empty cell, reports
no formatting, and has no limit on memory. So the XML of each sheet is examined here first.
"""

import re
from collections import defaultdict
from functools import lru_cache, partial
from html import unescape
from xml.etree.ElementTree import Element

from compliance.intake import limits
from compliance.intake.workbooks.archive import Archive
from compliance.intake.workbooks.elements import attributes, ended, is_on, local, walk
from compliance.intake.workbooks.formats.xlsx_styles import SharedStrings, Styles, runs_of
from compliance.intake.workbooks.formatting import Runs, Style
from compliance.intake.workbooks.formulas import Source
from compliance.intake.workbooks.grid import ERROR_VALUE, UNCALCULATED
from compliance.intake.workbooks.references import (
    NOT_UNDERSTOOD,
    area_of,
    as_written,
    column_index,
    copied,
)
from compliance.intake.workbooks.sheet import CONDITIONAL, Sheet, with_values
from compliance.intake.workbooks.workbook import Workbook

BOOK = "xl/workbook.xml"

_FILLED_ROW = re.compile(rb"</(?:\w+:)?c>\s*+(?:<[^<>]*/>\s*+)*+</(?:\w+:)?row>")
# A sheet with none of the following needs no closer look. They find a formula, an error value,
# marked text, a conditional format, a hidden row or column, and any cell that is not plainly
# within columns A to Z and the first 199,999 rows.
_SIGNS = (b"<f>", b"<f/", b":f", b'"e"', b"'e'", b"rPr", b"dxfId")
_PATTERNS = (
    re.compile(rb"<f\s"),
    re.compile(rb"""hidden\s*=\s*["'][1t]"""),
    re.compile(rb""" ht=["'][01][."']"""),
    re.compile(rb":c[\s/>]"),
    re.compile(rb'<c(?=[\s/>])(?! r="[A-Z]1?[0-9]{1,5}"(?: [st]="\w*")*+ ?/?>)'),
)
_PRINTED = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(Header|Footer)[^<>]*+>([^<]+)")
# For each kind of link: the element of one comment, and the element of its text.
_COMMENTS = {"comments": ("comment", "t"), "threadedComment": ("threadedComment", "text")}
# In points. A row that is lower than this cannot be seen.
_LEAST_HEIGHT = 2

_column = lru_cache(maxsize=1024)(column_index)


def read_xlsx(archive: Archive, workbook: Workbook) -> list[Sheet]:
    book, links, sheets = archive.read(BOOK), archive.links(BOOK), dict[str, Sheet]()
    styles = Styles(archive.read("xl/styles.xml"))
    strings = SharedStrings(archive.read("xl/sharedstrings.xml"), bool(styles.cells))
    # A program that cannot calculate stores 0 for each formula, and asks for a calculation.
    stale, unexamined_text = b"fullCalcOnLoad" in book, 0
    for about in map(attributes, ended(book, "sheet")):
        part = links[about["id"]][1]
        sheet = sheets[about["name"]] = Sheet(about["name"], workbook)
        xml = archive.read(part)
        _check_rows(xml, sheet)
        unexamined_text += xml.count(b"<c ") * strings.longest
        if styles.cells or strings.runs or unexamined_text > limits.CHARACTERS or _has_signs(xml):
            _Cells(sheet, styles, strings, stale).examine(xml)
        _attachments(archive, part, sheet)
        for where, coded in _PRINTED.findall(xml, max(xml.rfind(b"sheetData>"), 0)):
            sheet.print_on_page(where.decode().lower(), unescape(coded.decode(errors="replace")))
    scopes = {str(index): name for index, name in enumerate(sheets)}
    for name in ended(book, "definedName"):
        scope = scopes.get(name.get("localSheetId", ""))
        workbook.formulas.define(name.get("name", ""), as_written(name.text or "", 0, 0), scope)
    return with_values(archive.for_calamine(BOOK), sheets)


def _has_signs(xml: bytes) -> bool:
    return any(sign in xml for sign in _SIGNS) or any(each.search(xml) for each in _PATTERNS)


def _check_rows(xml: bytes, sheet: Sheet) -> None:
    if xml.count(b"row>") > limits.FILLED_ROWS and (
        sum(1 for _ in _FILLED_ROW.finditer(xml)) > limits.FILLED_ROWS
    ):
        raise limits.too_many_specimens(sheet.place)


def _position(address: str) -> tuple[int, int]:
    """Return the row and the column of an address such as B2."""
    letters = address.rstrip("0123456789")
    if not (letters.isascii() and letters.isalpha() and address[len(letters) :].strip("0")):
        raise ValueError(f"{address!r} is not the address of a cell")
    return int(address[len(letters) :]) - 1, _column(letters)


class _Cells:
    """Goes through the XML of one sheet."""

    def __init__(self, sheet: Sheet, styles: Styles, strings: SharedStrings, stale: bool) -> None:
        self._sheet, self._styles, self._strings, self._stale = sheet, styles, strings, stale
        self._shared_formulas: dict[str, Source] = {}

    def examine(self, xml: bytes) -> None:
        """A row or a cell that has no address follows the one before it, as in calamine."""
        row, column, begun = 0, 0, False
        for starts, name, element in walk(xml, ("c",)):
            if name == "c":
                if not begun:
                    raise ValueError("it has a cell outside the sheet's data")
                address = element.get("r")
                own_row, column = (row, column) if address is None else _position(address)
                if len(element):
                    self._cell(element, own_row, column)
                column += 1
            elif name == "row" and starts:
                row = _position(f"A{element.get('r', row + 1)}")[0]
                height = float(element.get("ht") or _LEAST_HEIGHT)
                if is_on(element.get("hidden")) or height < _LEAST_HEIGHT:
                    self._sheet.hide_row(row)
            elif name == "row":
                row, column = row + 1, 0
            elif starts:
                begun |= name == "sheetData"
                self._other(name, element)

    def _other(self, name: str, element: Element) -> None:
        if name == "col" and is_on(element.get("hidden")):
            self._sheet.hide_columns(int(element.get("min", 1)) - 1, int(element.get("max", 0)) - 1)
        elif name == "cfRule" and int(element.get("dxfId", -1)) in self._styles.conditional:
            self._sheet.appearance.cautions = [CONDITIONAL]

    def _cell(self, cell: Element, row: int, column: int) -> None:
        sheet, inside, kind = self._sheet, {local(child): child for child in cell}, cell.get("t")
        sheet.reach(row + 1, column + 1)
        value = "".join(inside["v"].itertext()) if "v" in inside else ""
        # A formula that gives empty text has a stored value, though an empty one.
        stored = value or (kind == "str" and "v" in inside) or "is" in inside
        if "f" in inside:
            self._formula(inside["f"], row, column)
        if kind == "e":
            sheet.override(row, column, ERROR_VALUE)
        elif "f" in inside and (not stored or (self._stale and value == "0")):
            sheet.override(row, column, UNCALCULATED)
        runs: Runs = runs_of(inside["is"]) if "is" in inside else ()
        if kind == "s":
            length, runs = self._strings.find(value)
            sheet.count_text(length)
        style = self._styles.cells.get(int(cell.get("s") or 0))
        if style or runs:
            sheet.set_style(row, column, style or Style(), runs)

    def _formula(self, element: Element, row: int, column: int) -> None:
        """Only the first cell of a shared formula has its text. The others are copies of it."""
        text, kind, key = element.text, element.get("t"), element.get("si", "")
        source: Source = partial(as_written, text or NOT_UNDERSTOOD)
        if kind == "shared" and text:
            source = self._shared_formulas[key] = partial(copied, text, row, column)
        elif kind == "shared":
            source = self._shared_formulas.get(key, source)
        if kind in ("array", "dataTable") and (cells := element.get("ref")):
            self._sheet.formula(row, column, source, area_of(cells).height, area_of(cells).width)
        else:
            self._sheet.formula(row, column, source)


def _attachments(archive: Archive, part: str, sheet: Sheet) -> None:
    """Record the comments, text boxes and named tables of a sheet.

    A thread is also stored as a plain comment. It is read second, so that it replaces that copy.
    """
    for kind, xml in archive.attachments(part, *_COMMENTS, "drawing", "table"):
        if kind == "drawing":
            read_text_boxes(xml, sheet)
        elif kind == "table":
            _named_table(xml, sheet)
        else:
            read_comments(xml, kind, sheet)


def _named_table(xml: bytes, sheet: Sheet) -> None:
    for table in ended(xml, "table"):
        headings = [each.get("name", "") for each in table.iter() if local(each) == "tableColumn"]
        name, area = table.get("displayName", ""), area_of(table.get("ref", ""))
        sheet.workbook.formulas.define_table(name, sheet.name or "", area, headings)


def read_text_boxes(drawing: bytes, sheet: Sheet) -> None:
    for body in ended(drawing, "txBody"):
        pieces = ((local(each), each.text or "") for each in body.iter())
        spaced = (" " if tag in ("p", "br") else text * (tag == "t") for tag, text in pieces)
        sheet.text_box("".join(spaced))


def read_comments(xml: bytes, kind: str, sheet: Sheet) -> None:
    (tag, inner), texts = _COMMENTS[kind], defaultdict(list)
    for each in ended(xml, tag):
        words = "".join(part.text or "" for part in each.iter() if local(part) == inner)
        texts[area_of(each.get("ref") or "A1")[:2]].append(words)
    for (row, column), said in texts.items():
        sheet.comment(row, column, " / ".join(said))
