"""Finds the cells, names and functions in a formula of xls or xlsb, which is stored as tokens."""

import struct
from collections.abc import Iterator
from functools import partial
from struct import unpack_from

from compliance.intake.workbooks.formulas import Source
from compliance.intake.workbooks.references import (
    ANOTHER_FILE,
    LONGEST,
    NOT_UNDERSTOOD,
    from_r1c1,
    with_sheet,
)

# Token types, as [MS-XLS] and [MS-XLSB] number them.
_STRING, _TABLE, _ATTRIBUTE, _INTEGER, _NUMBER = 0x17, 0x18, 0x19, 0x1E, 0x1F
_FUNCTION, _VARIABLE_FUNCTION, _NAME, _OUTSIDE_NAME = 0x21, 0x22, 0x23, 0x39
_CELLS, _AREAS = (0x24, 0x2C, 0x3A), (0x25, 0x2D, 0x3B)
_OFFSETS, _ON_OTHER_SHEET = (0x2C, 0x2D), (0x3A, 0x3B)
# The bytes that follow each type of token, in xls and in xlsb.
_SIZES = {
    **dict.fromkeys(range(0x03, 0x17), (0, 0)),
    **dict.fromkeys((0x1C, 0x1D), (1, 1)),
    **dict.fromkeys((_INTEGER, _FUNCTION, 0x29), (2, 2)),
    **dict.fromkeys((_ATTRIBUTE, _VARIABLE_FUNCTION), (3, 3)),
    **dict.fromkeys((0x26, 0x27, 0x28, _OUTSIDE_NAME), (6, 6)),
    **dict.fromkeys((0x24, 0x2A, 0x2C), (4, 6)),
    **dict.fromkeys((0x25, 0x2B, 0x2D), (8, 12)),
    **dict.fromkeys((0x3A, 0x3C), (6, 8)),
    **dict.fromkeys((0x3B, 0x3D), (10, 14)),
    **{_STRING: (2, 2), _TABLE: (13, 13), _NUMBER: (8, 8), 0x20: (7, 14), _NAME: (4, 4)},
}
_FUNCTIONS = {74: "NOW()", 221: "TODAY()", 78: "OFFSET()", 148: "INDIRECT()"}
_CHOOSE = 0x04


class Tokens:
    """Turns tokens into a list of what they read, such as "D4 NOW() as_of", with no operators.

    ``names`` are the defined names, in the order by which tokens refer to them.
    """

    def __init__(self, *, xlsb: bool) -> None:
        self._xlsb = xlsb
        self.names: list[str] = []
        self._sheets: list[str | None] = []

    def source(self, tokens: bytes, shared: bool = False) -> Source:
        return partial(self._outline, tokens if len(tokens) <= 2 * LONGEST else b"", shared)

    def link(self, sheets: list[str], first: int, last: int, in_this_file: bool) -> None:
        """Add the next of the sheets, or runs of sheets, that tokens refer to by number."""
        ends = dict.fromkeys(sheets[each][:255] for each in (first, last) if each < len(sheets))
        self._sheets.append(":".join(ends) if in_this_file else None)

    def _outline(self, tokens: bytes, shared: bool, row: int, column: int) -> str:
        words: list[str] = []
        try:
            for kind, body in self._split(tokens):
                words.append(self._word(kind, body, shared, len(tokens) == len(body) + 1))
        except (struct.error, LookupError):
            words.append(NOT_UNDERSTOOD)
        return from_r1c1(" ".join(words) or NOT_UNDERSTOOD, row, column)

    def _split(self, tokens: bytes) -> Iterator[tuple[int, bytes]]:
        at = 0
        while at < len(tokens):
            # Two high bits give the class of a token's value, which does not matter here.
            kind = tokens[at] & 0x1F | 0x20 if tokens[at] >= 0x20 else tokens[at]
            size, at = _SIZES[kind][self._xlsb], at + 1
            if kind == _STRING and self._xlsb:
                size += 2 * unpack_from("<H", tokens, at)[0]
            elif kind == _STRING:
                size += tokens[at] * (1 + (tokens[at + 1] & 1))
            elif kind == _ATTRIBUTE and tokens[at] & _CHOOSE:
                size += 2 * (unpack_from("<H", tokens, at + 1)[0] + 1)
            yield kind, tokens[at : at + size]
            at += size

    def _word(self, kind: int, body: bytes, shared: bool, alone: bool) -> str:
        if kind in (_FUNCTION, _VARIABLE_FUNCTION):
            return _FUNCTIONS.get(unpack_from("<H", body, len(body) - 2)[0] & 0x7FFF, "")
        if kind in (_INTEGER, _NUMBER) and alone:  # The value of a defined name.
            return repr(unpack_from("<H" if kind == _INTEGER else "<d", body)[0])
        if kind == _NAME:
            return self.names[int.from_bytes(body, "little") - 1][:255]
        if kind in _ON_OTHER_SHEET:
            sheet = self._sheets[unpack_from("<H", body)[0]]
            cells = self._reference(kind, body[2:], shared)
            return ANOTHER_FILE if sheet is None else with_sheet(sheet, cells)
        if kind in (*_CELLS, *_AREAS):
            return self._reference(kind, body, kind in _OFFSETS)
        return {_TABLE: "[]", _OUTSIDE_NAME: ANOTHER_FILE}.get(kind, "")

    def _reference(self, kind: int, body: bytes, as_offsets: bool) -> str:
        """Return a cell or an area in R1C1 notation."""
        count = 2 if kind in _AREAS else 1
        numbers = unpack_from(f"<{count}{'I' if self._xlsb else 'H'}{count}H", body)
        rows, columns = (2**20, 2**14) if self._xlsb else (2**16, 2**8)

        def step(number: int, size: int, is_relative: int) -> str:
            if is_relative and as_offsets:
                return f"[{(number + size // 2) % size - size // 2}]"
            return str(number % size + 1)

        return ":".join(
            f"R{step(row, rows, column & 0x8000)}C{step(column, columns, column & 0x4000)}"
            for row, column in zip(numbers[:count], numbers[count:], strict=True)
        )
