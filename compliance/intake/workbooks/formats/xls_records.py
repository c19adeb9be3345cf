"""Goes through the records of an xls file, before calamine and xlrd are given them.

It counts the cells and their text against the limits. It also reads what neither of those reports:
formulas, defined names, text boxes, and page headers and footers.
"""

from collections.abc import Iterator
from contextlib import suppress
from struct import unpack_from

from compliance.intake.workbooks.formats.tokens import Tokens
from compliance.intake.workbooks.formulas import Source
from compliance.intake.workbooks.sheet import Sheet
from compliance.intake.workbooks.workbook import Workbook, has_password

# Record types, as [MS-XLS] numbers them.
_BEGIN, _END, _CONTINUE, _CODE_PAGE, _PASSWORD, _SHEET = 0x809, 0x0A, 0x3C, 0x42, 0x2F, 0x85
_NAME, _LINKED_SHEETS, _LINKED_BOOK, _STRINGS, _DIMENSIONS = 0x18, 0x17, 0x1AE, 0xFC, 0x200
_FORMULA, _SHARED_FORMULA, _ARRAY_FORMULA = 0x06, 0x4BC, 0x221
_HEADER, _FOOTER, _OBJECT, _OBJECT_TEXT = 0x14, 0x15, 0x5D, 0x1B6
_SHARED_STRING, _NUMBERS = 0xFD, 0xBD
_CELLS = (_FORMULA, _SHARED_STRING, _NUMBERS, 0xD6, 0x27E, *range(0x203, 0x206), *range(2, 6))
_EXCEL_97, _THIS_BOOK, _COMMENT, _NO_TYPE = b"\0\x06", b"\x01\x04", b"\x19\0", b"\xff\x7f"


def _tokens(body: bytes, at: int) -> bytes:
    return body[at + 2 : at + 2 + int.from_bytes(body[at : at + 2], "little")]


def _string_lengths(parts: list[bytes]) -> Iterator[int]:
    """Yield the length of each shared string. One can run on from a record into the next."""
    later, part, at = iter(parts[1:]), parts[0], 8
    while True:
        while at >= len(part):
            at -= len(part)
            if (following := next(later, None)) is None:
                return
            part = following
        if at + 3 > len(part):
            return
        length, flags = unpack_from("<HB", part, at)
        sizes = f"<{'H' if flags & 8 else ''}{'I' if flags & 4 else ''}"
        extra = unpack_from(sizes, part, at + 3)
        trailing = (4 * extra[0] if flags & 8 else 0) + (extra[-1] if flags & 4 else 0)
        at += 3 + 2 * bool(flags & 8) + 4 * bool(flags & 4)
        yield length
        width = 1 + (flags & 1)
        while length * width > len(part) - at:
            length -= (len(part) - at) // width
            if not (part := next(later, b"")):
                return
            at, width = 1, 1 + (part[0] & 1)
        at += length * width + trailing


class Records:
    """``safe`` is the same stream, without the records that would mislead calamine."""

    def __init__(self, stream: bytes, workbook: Workbook) -> None:
        self._stream, self.safe, self._workbook = stream, bytearray(stream), workbook
        self._tokens, self._code_page, self._bytes_read = Tokens(xlsb=False), "cp1252", 0
        # Excel 5 and 95 have other tokens and strings. Their formulas are only noted.
        self._modern = stream[4:6] == _EXCEL_97
        self._starts: list[tuple[Sheet, int]] = []
        self._lengths: list[int] = []

    def sheets(self) -> dict[str, Sheet]:
        self._examine_book()
        for sheet, start in self._starts:
            self._examine_sheet(start, sheet)
        return {sheet.name or "": sheet for sheet, _ in self._starts}

    def _records(self, at: int) -> Iterator[tuple[int, bytes, list[bytes]]]:
        """Yield the type, body and continuations of each record, up to the end of the sheet."""
        stream, depth = self._stream, 0
        while at + 4 <= len(stream):
            start, kind, bodies = at, unpack_from("<H", stream, at)[0], list[bytes]()
            while not bodies or stream[at : at + 2] == _CONTINUE.to_bytes(2, "little"):
                end = at + 4 + int.from_bytes(stream[at + 2 : at + 4], "little")
                bodies.append(stream[at + 4 : end])
                at = end
            self._bytes_read += at - start
            if self._bytes_read > len(stream):
                break
            depth += kind == _BEGIN
            # A chart within a sheet has its own beginning, numbers and end, which calamine takes
            # for the sheet's. It also sets aside memory for whatever dimensions a sheet claims.
            if depth > 1 or kind == _DIMENSIONS:
                self.safe[start : start + 2] = _NO_TYPE
            elif kind == _END:
                return
            else:
                yield kind, bodies[0], bodies[1:]
            depth -= kind == _END
        raise ValueError("it is cut short, or its sheets overlap")

    def _examine_book(self) -> None:
        is_own, names = list[bool](), list[bytes]()
        for kind, body, more in self._records(0):
            if kind == _PASSWORD:
                raise has_password(self._workbook.file)
            if kind == _CODE_PAGE:
                self._code_page = f"cp{unpack_from('<H', body)[0]}"
            elif kind == _SHEET:
                sheet = Sheet(self._text(body, 7, body[6])[0], self._workbook)
                self._starts.append((sheet, unpack_from("<I", body)[0]))
            elif kind == _STRINGS:
                self._add_strings([body, *more])
            elif kind == _LINKED_BOOK:
                is_own.append(body[2:4] == _THIS_BOOK)
            elif kind == _LINKED_SHEETS and self._modern:
                self._link(b"".join([body[2:], *more]), is_own)
            elif kind == _NAME and self._modern:
                names.append(body)
        self._define(names)

    def _add_strings(self, parts: list[bytes]) -> None:
        if unpack_from("<I", parts[0], 4)[0] > len(self._stream):
            raise ValueError("it claims more strings than it has")
        self._lengths = list(_string_lengths(parts))

    def _link(self, links: bytes, is_own: list[bool]) -> None:
        names = [sheet.name or "" for sheet, _ in self._starts]
        for at in range(0, len(links) - 5, 6):
            book, first, last = unpack_from("<3H", links, at)
            self._tokens.link(names, first, last, any(is_own[book : book + 1]))

    def _define(self, records: list[bytes]) -> None:
        texts = [self._text(body, 14, body[3]) for body in records]
        self._tokens.names = [name for name, _ in texts]
        for body, (name, end) in zip(records, texts, strict=True):
            size, _, scope = unpack_from("<3H", body, 4)
            sheet = self._starts[scope - 1][0].name if 0 < scope <= len(self._starts) else None
            source = self._tokens.source(body[end : end + size], shared=True)
            self._workbook.formulas.define(name, source(0, 0), sheet)

    def _text(self, body: bytes, at: int, length: int) -> tuple[str, int]:
        """Return a string of so many characters, and where it ends."""
        if not self._modern:
            with suppress(LookupError):
                return body[at : at + length].decode(self._code_page, "replace"), at + length
            return body[at : at + length].decode("latin-1"), at + length
        wide = any(flags & 1 for flags in body[at : at + 1])
        end = at + 1 + length * (1 + wide)
        return body[at + 1 : end].decode("utf-16-le" if wide else "latin-1", "replace"), end

    def _examine_sheet(self, start: int, sheet: Sheet) -> None:
        shared: dict[bytes, Source] = {}
        tokens, is_comment, row, column = b"", False, 0, 0
        for kind, body, more in self._records(start):
            if kind in _CELLS:
                row, column = self._count_cell(kind, body, sheet)
            if kind == _FORMULA:
                tokens = _tokens(body, 20) * self._modern
                sheet.formula(row, column, shared.get(tokens) or self._tokens.source(tokens))
            elif kind in (_SHARED_FORMULA, _ARRAY_FORMULA) and self._modern:
                # This record follows the first of the cells whose tokens point to it.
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

    def _count_cell(self, kind: int, body: bytes, sheet: Sheet) -> tuple[int, int]:
        row, column = unpack_from("<2H", body)
        sheet.reach(row + 1, column + (len(body) // 6 - 1 if kind == _NUMBERS else 1))
        if kind == _SHARED_STRING and (index := unpack_from("<I", body, 6)[0]) < len(self._lengths):
            sheet.count_text(self._lengths[index])
        elif kind == _SHARED_STRING:
            raise ValueError("a cell refers to text that is missing")
        return row, column

    def _object_text(self, length: int, parts: list[bytes]) -> str:
        text = ""
        for part in parts:
            text += self._text(part, 0, max(length - len(text), 0))[0]
        return text
