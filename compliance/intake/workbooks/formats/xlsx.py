"""Reads xlsx and xlsm.

calamine gives the values. It takes an error or an uncalculated formula for an empty cell, knows
nothing of appearance, and allocates every cell up to the furthest, so the XML is examined first.
"""

import re
from collections import defaultdict
from functools import partial
from html import unescape
from xml.etree.ElementTree import Element

from compliance.intake import limits
from compliance.intake.workbooks.archive import Archive
from compliance.intake.workbooks.elements import attributes, children, ended, is_on, local
from compliance.intake.workbooks.formats.stored import with_values
from compliance.intake.workbooks.formats.xlsx_styles import Styles, runs_of
from compliance.intake.workbooks.formulas import NOT_UNDERSTOOD, Source
from compliance.intake.workbooks.grid import ERROR_VALUE, UNCALCULATED
from compliance.intake.workbooks.references import area_of, as_written, copied
from compliance.intake.workbooks.sheet import CONDITIONAL, Runs, Sheet, Style, Workbook

BOOK = "xl/workbook.xml"

_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})([0-9]{1,9})["'][^<>]*(?<!/)>""")
_FILLED_ROW = re.compile(rb"</(?:\w+:)?c>\s*(?:<[^<>]*/>\s*)*</(?:\w+:)?row>")
# Quick searches that spare most sheets the slow ones: a far cell, a formula, an error, a marking.
_FAR = re.compile(rb"""r=["'](?:[A-Z]{2}|[A-Z](?:[2-9][0-9]{5}|[0-9]{7}))""")
_SUSPECT = (b"<f>", b"<f ", b"<f/", b"<f\n", b":f", b'"e"', b"'e'", b"rPr", b"dxfId")
_HIDING = (re.compile(rb"""hidden=["'][1t]"""), re.compile(rb""" ht=["'][01][."']"""))
# The kind of link, the element of one comment, and the element of its text.
_COMMENTS = (("comments", "comment", "t"), ("threadedComment", "threadedComment", "text"))
_PRINTED = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(Header|Footer)[^<>]*>([^<]+)")
# In points. A row that is lower than this cannot be seen.
_LEAST_HEIGHT = 2


def read_xlsx(archive: Archive, workbook: Workbook) -> list[Sheet]:
    parts, links, sheets = archive.parts, archive.links(BOOK), {}
    styles = Styles(parts.get("xl/styles.xml", b""), parts.get("xl/sharedstrings.xml", b""))
    # A program that cannot calculate stores 0 for each formula, and asks for a calculation.
    stale = b"fullCalcOnLoad" in parts[BOOK]
    for about in map(attributes, ended(parts[BOOK], "sheet")):
        part = links[about["id"]][1]
        sheet = sheets[about["name"]] = Sheet(about["name"], workbook)
        xml = parts[part]
        _check_extent(xml, sheet)
        if styles.cells or styles.strings or _is_suspect(xml):
            _examine(xml, sheet, styles, stale)
        _comments(archive, part, sheet)
        read_text_boxes(archive, part, sheet)
        for where, coded in _PRINTED.findall(xml, max(xml.rfind(b"sheetData>"), 0)):
            sheet.print_on_page(where.decode().lower(), unescape(coded.decode(errors="replace")))
    scopes = {str(index): name for index, name in enumerate(sheets)}
    for name in ended(parts[BOOK], "definedName"):
        scope = scopes.get(name.get("localSheetId", ""))
        workbook.formulas.define(name.get("name", ""), as_written(name.text or "", 0, 0), scope)
    return with_values(archive.regular(), sheets, workbook)


def _is_suspect(xml: bytes) -> bool:
    return any(mark in xml for mark in _SUSPECT) or any(each.search(xml) for each in _HIDING)


def _column(address: str) -> int:
    letters = address.rstrip("0123456789")[:3].upper()
    return sum((ord(c) - ord("A") + 1) * 26**i for i, c in enumerate(reversed(letters))) - 1


def _check_extent(xml: bytes, sheet: Sheet) -> None:
    if xml.count(b"row>") > limits.FILLED_ROWS and (
        len(_FILLED_ROW.findall(xml)) > limits.FILLED_ROWS
    ):
        raise limits.too_many_specimens(sheet.place)
    if not _FAR.search(xml):
        return
    height, columns = 0, {b"A"}
    for match in _ADDRESS.finditer(xml):
        columns.add(match[1])
        height = max(height, int(match[2]))
    if height * (max(_column(each.decode()) for each in columns) + 1) > limits.CELLS:
        raise limits.too_many_cells(sheet.place)


def _examine(xml: bytes, sheet: Sheet, styles: Styles, stale: bool) -> None:
    row, shared = -1, dict[str, Source]()
    for element in ended(xml, "row", "col", "cfRule"):
        hidden = is_on(element.get("hidden"))
        if local(element) == "row":
            row, column = int(element.get("r", row + 2)) - 1, -1
            if hidden or float(element.get("ht") or _LEAST_HEIGHT) < _LEAST_HEIGHT:
                sheet.hide_row(row)
            for cell in element:
                column = _column(cell.get("r", "")) if cell.get("r") else column + 1
                if len(cell):
                    _examine_cell(cell, row, column, sheet, styles, stale)
                for formula in children(cell, "f"):
                    _formula(formula, row, column, sheet, shared)
        elif hidden:
            sheet.hide_columns(int(element.get("min", 1)) - 1, int(element.get("max", 0)) - 1)
        elif int(element.get("dxfId", -1)) in styles.conditional:
            sheet.appearance.cautions = [CONDITIONAL]


def _examine_cell(
    cell: Element, row: int, column: int, sheet: Sheet, styles: Styles, stale: bool
) -> None:
    inside, kind = {local(child): child for child in cell}, cell.get("t")
    value = inside["v"].text if "v" in inside else None
    # A formula that gives empty text has a stored value, though an empty one.
    stored = value or (kind == "str" and "v" in inside) or "is" in inside
    if kind == "e":
        sheet.override(row, column, ERROR_VALUE)
    elif "f" in inside and (not stored or (stale and value == "0")):
        sheet.override(row, column, UNCALCULATED)
    runs: Runs = runs_of(inside["is"]) if "is" in inside else ()
    if kind == "s" and value and styles.strings:
        runs = styles.strings.get(int(value), ())
    style = styles.cells.get(int(cell.get("s") or 0))
    if style or runs:
        sheet.dress(row, column, style or Style(), runs)


def _formula(
    element: Element, row: int, column: int, sheet: Sheet, shared: dict[str, Source]
) -> None:
    """Only the first cell of a shared formula has its text. The others are copies of it."""
    text, kind, key = element.text, element.get("t"), element.get("si", "")
    source: Source = partial(as_written, text or NOT_UNDERSTOOD)
    if kind == "shared" and text:
        source = shared[key] = partial(copied, text, row, column)
    elif kind == "shared":
        source = shared.get(key, source)
    if kind in ("array", "dataTable") and (cells := element.get("ref")):
        sheet.formula(row, column, source, area_of(cells).height, area_of(cells).width)
    else:
        sheet.formula(row, column, source)


def read_text_boxes(archive: Archive, part: str, sheet: Sheet) -> None:
    for drawing in archive.linked(part, "drawing"):
        for body in ended(drawing, "txBody"):
            pieces = ((local(each), each.text or "") for each in body.iter())
            spaced = (" " if tag in ("p", "br") else text * (tag == "t") for tag, text in pieces)
            sheet.text_box("".join(spaced))


def _comments(archive: Archive, part: str, sheet: Sheet) -> None:
    """A thread is also stored as a plain comment, and takes its place."""
    for kind, tag, inner in _COMMENTS:
        texts = defaultdict(list)
        for xml in archive.linked(part, kind):
            for each in ended(xml, tag):
                words = "".join(e.text or "" for e in each.iter() if local(e) == inner)
                texts[each.get("ref", "").partition(":")[0]].append(words)
        for address, said in texts.items():
            if number := re.search(r"[0-9]+", address):
                sheet.comment(int(number[0]) - 1, _column(address), " / ".join(said))
