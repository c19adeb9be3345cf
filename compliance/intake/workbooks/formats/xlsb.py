"""Reads xlsb. calamine gives the values; the records are examined first, as for xlsx."""

from collections.abc import Iterator
from struct import unpack_from

from compliance.intake import limits
from compliance.intake.workbooks.archive import Archive
from compliance.intake.workbooks.formats.tokens import Tokens
from compliance.intake.workbooks.formats.xlsx import read_comments, read_text_boxes
from compliance.intake.workbooks.formatting import Font, Runs, Style, cut_runs
from compliance.intake.workbooks.formulas import Source
from compliance.intake.workbooks.grid import ERROR_VALUE
from compliance.intake.workbooks.number_format import builtin_format
from compliance.intake.workbooks.sheet import Sheet, with_values
from compliance.intake.workbooks.workbook import Workbook

BOOK = "xl/workbook.bin"

# Record types, as [MS-XLSB] numbers them.
_ROW, _STRING, _FONT, _FORMAT, _STYLE, _COLUMNS, _RICH_CELL = 0, 19, 43, 44, 47, 60, 62
_SHEET, _MERGE, _CELL_STYLES, _COMMENT, _COMMENT_TEXT = 156, 176, 617, 635, 637
_NAME, _LINKED_SHEETS, _ARRAY_FORMULA, _SHARED_FORMULA, _PRINTED = 39, 362, 426, 427, 479
_OWN_BOOKS, _OTHER_BOOKS = (357, 358), (355, 667)
# The size of the stored value in each type of formula. That of text is given in the record.
_FORMULAS = {8: 0, 9: 8, 10: 1, 11: 1}
_BLANK, _ERRORS, _SHARED = 1, (3, 11), 7
# A short cell has no column, and follows the one before. Its type is 11 more than the full one's.
_CELLS, _SHORT_CELLS = {*range(1, 12), _RICH_CELL}, range(12, 19)


def read_xlsb(archive: Archive, workbook: Workbook) -> list[Sheet]:
    data, links, sheets = archive.read(BOOK), archive.links(BOOK), {}
    book = _Book(archive.read("xl/styles.bin"), archive.read("xl/sharedstrings.bin"))
    workbook.formulas.has_text = False
    book.define_names(data, workbook)
    for body in (body for kind, body in _records(data) if kind == _SHEET):
        link, end = _text(body, 8)
        if link in links:
            name, part = _text(body, end)[0], links[link][1]
            sheet = sheets[name] = Sheet(name, workbook)
            book.examine(archive.read(part), sheet)
            _attachments(archive, part, sheet)
    return with_values(archive.for_calamine(BOOK), sheets)


def _attachments(archive: Archive, part: str, sheet: Sheet) -> None:
    """Threads and drawings are kept as XML, as in xlsx."""
    for kind, data in archive.attachments(part, "comments", "threadedComment", "drawing"):
        if kind == "comments":
            _comments(data, sheet)
        elif kind == "drawing":
            read_text_boxes(data, sheet)
        else:
            read_comments(data, kind, sheet)


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        if kind >= 2**14 or at + size > len(data):
            raise ValueError("one of its records is damaged or cut short")
        yield kind, data[at : at + size]
        at += size


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Return a number and its end. Each byte gives seven bits; its eighth says if more follow."""
    value = 0
    for shift in (0, 7, 14, 21):
        byte, at = data[at], at + 1
        value |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return value, at


def _text(body: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * unpack_from("<I", body, at)[0]
    return body[at + 4 : end].decode("utf-16-le", "replace"), end


def _tokens(body: bytes, at: int) -> bytes:
    return body[at + 4 : at + 4 + int.from_bytes(body[at : at + 4], "little")]


def _comments(data: bytes, sheet: Sheet) -> None:
    row = column = 0
    for kind, body in _records(data):
        if kind == _COMMENT:
            row, _, column = unpack_from("<3I", body, 4)
        elif kind == _COMMENT_TEXT:
            sheet.comment(row, column, _text(body, 1)[0])


class _Book:
    def __init__(self, styles: bytes, strings: bytes) -> None:
        self._fonts, self._styles = dict[int, Font](), dict[int, Style]()
        self._tokens = Tokens(xlsb=True)
        codes, of_cells = {}, False
        for kind, body in _records(styles):
            if kind == _FONT:
                flags, _, script = unpack_from("<3H", body, 2)
                self._fonts[len(self._fonts)] = Font(bool(flags & 8), bool(script))
            elif kind == _FORMAT:
                codes[unpack_from("<H", body)[0]] = _text(body, 2)[0]
            elif kind == _CELL_STYLES:
                of_cells = True
            elif kind == _STYLE and of_cells:
                code, font = unpack_from("<2H", body, 2)
                style = Style(self._fonts.get(font, Font()), builtin_format(code, codes))
                self._styles[len(self._styles)] = style
        self._strings = [
            (unpack_from("<I", body, 1)[0], self._runs(body))
            for kind, body in _records(strings)
            if kind == _STRING
        ]

    def define_names(self, data: bytes, workbook: Workbook) -> None:
        sheets, is_own, names = list[str](), list[bool](), list[bytes]()
        for kind, body in _records(data):
            if kind == _SHEET:
                sheets.append(_text(body, _text(body, 8)[1])[0])
            elif kind in _OWN_BOOKS + _OTHER_BOOKS:
                is_own.append(kind in _OWN_BOOKS)
            elif kind == _LINKED_SHEETS:
                for at in range(4, len(body) - 11, 12):
                    book, first, last = unpack_from("<3I", body, at)
                    self._tokens.link(sheets, first, last, any(is_own[book : book + 1]))
            elif kind == _NAME:
                names.append(body)
        self._tokens.names = [_text(body, 9)[0] for body in names]
        for body in names:
            (name, end), scope = _text(body, 9), unpack_from("<I", body, 5)[0]
            text = self._tokens.source(_tokens(body, end), shared=True)(0, 0)
            workbook.formulas.define(name, text, sheets[scope] if scope < len(sheets) else None)

    def _runs(self, body: bytes) -> Runs:
        if not body[0] & 1:
            return ()
        text, end = _text(body, 1)
        count = unpack_from("<I", body, end)[0]
        starts = (unpack_from("<2H", body, end + 4 + 4 * i) for i in range(count))
        return cut_runs(text, [(at, self._fonts.get(font, Font())) for at, font in starts])

    def examine(self, data: bytes, sheet: Sheet) -> None:
        row, column, filled = 0, -1, set()
        shared, pointer = dict[bytes, Source](), b""
        for kind, body in _records(data):
            if kind in _SHORT_CELLS:
                kind, body = kind - 11, (column + 1).to_bytes(4, "little") + body
            if kind in _CELLS:
                column = unpack_from("<I", body)[0]
                if kind != _BLANK:
                    filled.add(row)
                    self._cell(kind, body, row, column, sheet)
                if kind in _FORMULAS:
                    at = 2 + (8 + _FORMULAS[kind] if _FORMULAS[kind] else _text(body, 8)[1])
                    pointer, source = body[at:], self._tokens.source(_tokens(body, at))
                    sheet.formula(row, column, shared.get(pointer, source))
            elif kind in (_SHARED_FORMULA, _ARRAY_FORMULA):
                # This record follows the first of the cells whose tokens point to it.
                tokens = _tokens(body, 16 + (kind == _ARRAY_FORMULA))
                shared[pointer] = self._tokens.source(tokens, shared=kind == _SHARED_FORMULA)
                sheet.formula(row, column, shared[pointer])
            elif kind == _ROW:
                row, column = unpack_from("<I", body)[0], -1
                if body[11] & 0x10:
                    sheet.hide_row(row)
            else:
                _layout(kind, body, sheet)
            if len(filled) > limits.FILLED_ROWS:
                raise limits.too_many_specimens(sheet.place)

    def _cell(self, kind: int, body: bytes, row: int, column: int, sheet: Sheet) -> None:
        sheet.reach(row + 1, column + 1)
        runs: Runs = ()
        if kind in _ERRORS:
            sheet.override(row, column, ERROR_VALUE)
        elif kind == _SHARED:
            length, runs = self._strings[unpack_from("<I", body, 8)[0]]
            sheet.count_text(length)
        elif kind == _RICH_CELL:  # calamine passes over these.
            runs = self._runs(body[8:])
            sheet.override(row, column, _text(body, 9)[0])
        style = self._styles.get(int.from_bytes(body[4:7], "little"), Style())
        sheet.set_style(row, column, style, runs)


def _layout(kind: int, body: bytes, sheet: Sheet) -> None:
    """Record a merge, hidden columns, or the page headers and footers."""
    if kind == _MERGE:
        top, bottom, left, right = unpack_from("<4I", body)
        sheet.merge(top, left, bottom - top + 1, right - left + 1)
    elif kind == _COLUMNS and body[16] & 1:
        sheet.hide_columns(*unpack_from("<2I", body))
    elif kind == _PRINTED:
        at = 2
        for where in ("header", "footer") * 3:
            text, at = ("", at + 4) if body[at : at + 4] == b"\xff" * 4 else _text(body, at)
            sheet.print_on_page(where, text)
