"""Reads from the records of an xls file what neither calamine nor xlrd reports.

That is its formulas, defined names, text boxes, and page headers and footers.
"""

import io
from collections.abc import Iterator
from contextlib import suppress
from struct import unpack_from

from xlrd.compdoc import CompDoc, CompDocError

from compliance.intake.workbooks.formats.tokens import Tokens
from compliance.intake.workbooks.formulas import Source
from compliance.intake.workbooks.sheet import Sheet, Workbook

# Record types, as [MS-XLS] numbers them.
_BEGIN, _END, _CONTINUE, _CODE_PAGE, _SHEET = 0x809, 0x0A, 0x3C, 0x42, 0x85
_NAME, _LINKED_SHEETS, _LINKED_BOOK = 0x18, 0x17, 0x1AE
_FORMULA, _SHARED_FORMULA, _ARRAY_FORMULA = 0x06, 0x4BC, 0x221
_HEADER, _FOOTER, _OBJECT, _OBJECT_TEXT = 0x14, 0x15, 0x5D, 0x1B6
_EXCEL_97, _THIS_BOOK, _COMMENT = b"\0\x06", b"\x01\x04", b"\x19\0"


def examine_records(data: bytes, workbook: Workbook) -> dict[str, Sheet]:
    try:
        container = CompDoc(data, io.StringIO(), ignore_workbook_corruption=True)
        stream = container.get_named_stream("Workbook") or container.get_named_stream("Book")
    except CompDocError as error:
        raise ValueError(error) from error
    if not stream:
        raise ValueError("it has no workbook stream")
    book, sheets = _Book(stream, workbook), {}
    for name, start in book.starts:
        sheets[name] = Sheet(name, workbook)
        book.examine(start, sheets[name])
    return sheets


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes, list[bytes]]]:
    """Yield the type, body and continuations of each record, up to the end of the sheet."""
    depth = 0
    while at + 4 <= len(stream):
        kind, bodies = unpack_from("<H", stream, at)[0], list[bytes]()
        while not bodies or stream[at : at + 2] == _CONTINUE.to_bytes(2, "little"):
            end = at + 4 + int.from_bytes(stream[at + 2 : at + 4], "little")
            bodies.append(stream[at + 4 : end])
            at = end
        # A chart within a sheet has a beginning and an end of its own.
        depth += (kind == _BEGIN) - (kind == _END)
        if kind == _END and depth <= 0:
            return
        if depth <= 1:
            yield kind, bodies[0], bodies[1:]


def _tokens(body: bytes, at: int) -> bytes:
    return body[at + 2 : at + 2 + int.from_bytes(body[at : at + 2], "little")]


class _Book:
    def __init__(self, stream: bytes, workbook: Workbook) -> None:
        self._stream, self._tokens, self._code_page = stream, Tokens(xlsb=False), "cp1252"
        # Excel 5 and 95 have other tokens and strings. Their formulas are only noted.
        self._modern = stream[4:6] == _EXCEL_97
        self.starts: list[tuple[str, int]] = []
        is_own, names = list[bool](), list[bytes]()
        for kind, body, more in _records(stream, 0):
            if kind == _CODE_PAGE:
                self._code_page = f"cp{unpack_from('<H', body)[0]}"
            elif kind == _SHEET:
                self.starts.append((self._text(body, 7, body[6])[0], unpack_from("<I", body)[0]))
            elif kind == _LINKED_BOOK:
                is_own.append(body[2:4] == _THIS_BOOK)
            elif kind == _LINKED_SHEETS and self._modern:
                links = b"".join([body[2:], *more])
                for at in range(0, len(links) - 5, 6):
                    book, first, last = unpack_from("<3H", links, at)
                    own = any(is_own[book : book + 1])
                    self._tokens.link([name for name, _ in self.starts[first : last + 1]], own)
            elif kind == _NAME and self._modern:
                names.append(body)
        self._define(names, workbook)

    def _define(self, records: list[bytes], workbook: Workbook) -> None:
        texts = [self._text(body, 14, body[3]) for body in records]
        self._tokens.names = [name for name, _ in texts]
        for body, (name, end) in zip(records, texts, strict=True):
            size, _, scope = unpack_from("<3H", body, 4)
            sheet = self.starts[scope - 1][0] if 0 < scope <= len(self.starts) else None
            source = self._tokens.source(body[end : end + size], shared=True)
            workbook.formulas.define(name, source(0, 0), sheet)

    def _text(self, body: bytes, at: int, length: int) -> tuple[str, int]:
        """Return a string of so many characters, and where it ends."""
        if not self._modern:
            with suppress(LookupError):
                return body[at : at + length].decode(self._code_page, "replace"), at + length
            return body[at : at + length].decode("latin-1"), at + length
        wide = any(flags & 1 for flags in body[at : at + 1])
        end = at + 1 + length * (1 + wide)
        return body[at + 1 : end].decode("utf-16-le" if wide else "latin-1", "replace"), end

    def examine(self, start: int, sheet: Sheet) -> None:
        shared: dict[bytes, Source] = {}
        tokens, is_comment, row, column = b"", False, 0, 0
        for kind, body, more in _records(self._stream, start):
            if kind == _FORMULA:
                row, column = unpack_from("<2H", body)
                tokens = _tokens(body, 20) * self._modern
                sheet.formula(row, column, shared.get(tokens) or self._tokens.source(tokens))
            elif kind in (_SHARED_FORMULA, _ARRAY_FORMULA) and self._modern:
                # This follows the first of the cells that point to it.
                own = _tokens(body, 8 if kind == _SHARED_FORMULA else 12)
                shared[tokens] = self._tokens.source(own, shared=kind == _SHARED_FORMULA)
                sheet.formula(row, column, shared[tokens])
            elif kind in (_HEADER, _FOOTER) and body:
                text = self._text(body, 1 + self._modern, len(body))[0]
                sheet.print_on_page("header" if kind == _HEADER else "footer", text)
            elif kind == _OBJECT:
                is_comment = body[4:6] == _COMMENT
            elif kind == _OBJECT_TEXT and not is_comment:
                sheet.text_box(self._object_text(unpack_from("<H", body, 10)[0], more))

    def _object_text(self, length: int, parts: list[bytes]) -> str:
        text = ""
        for part in parts:
            text += self._text(part, 0, max(length - len(text), 0))[0]
        return text
