"""Cell references in formulas. Rows and columns count from 0.

The formats write references in three notations. All are translated to Excel's A1 notation.
"""

import re
from typing import NamedTuple

ROWS, COLUMNS = 1_048_576, 16_384
# These stand in a formula for another file's cells, and for a part that was not understood.
ANOTHER_FILE = NOT_UNDERSTOOD = "[1]!A1"
# The longest formula that Excel accepts.
LONGEST = 8192

STRING = r'"[^"]*"'
QUOTED_NAME = r"'(?:[^']|'')*+'"
_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_WHOLE_LINES = r"\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?[0-9]{1,7}:\$?[0-9]{1,7}"
RANGE = rf"(?<![\w.$])(?:{_CELL}(?::{_CELL})?|{_WHOLE_LINES})(?![\w.(!\[])"

# Each pattern matches text in quotation marks first, so that such text is left as it is.
_A1 = re.compile(rf"{STRING}|{QUOTED_NAME}|\[[^\[\]]*\]|(?P<range>{RANGE})")
_PART = re.compile(r"(\$?)([A-Za-z]+|[0-9]+)")
_STEP = r"(?:\[-?[0-9]{1,7}\]|[0-9]{1,7})?"
_POSITION = rf"(?:R{_STEP}(?:C{_STEP})?|C{_STEP})"
_R1C1 = re.compile(
    rf"{STRING}|{QUOTED_NAME}|(?<![\w.])(?P<first>{_POSITION})(?::(?P<last>{_POSITION}))?(?![\w.(!])"
)
_OPEN_DOCUMENT = re.compile(rf"{STRING}|\[(?P<range>(?:{QUOTED_NAME}|[^\[\]'])*+)\]")
_OPEN_DOCUMENT_CELL = re.compile(rf"\$?({QUOTED_NAME}|[^.:']*+)\.([$\w]+)")


class Area(NamedTuple):
    """A rectangle of cells, which includes its last row and its last column."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper()[:7]:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def area_of(text: str) -> Area:
    """Return the cells of a reference such as B2, $B$2:C7 or B:B."""
    parts = [part for _, part in _PART.findall(text)]
    rows = [int(part[:12]) - 1 for part in parts if part.isdigit()] or [0, ROWS - 1]
    columns = [column_index(part) for part in parts if part.isalpha()] or [0, COLUMNS - 1]
    return Area(min(rows), min(columns), max(rows), max(columns))


def is_relative(reference: str) -> bool:
    return not all(dollar for dollar, _ in _PART.findall(reference))


def with_sheet(sheet: str, reference: str) -> str:
    return "'{}'!{}".format(sheet.replace("'", "''"), reference)


def _bounded(text: str) -> str:
    return text if len(text) <= LONGEST else NOT_UNDERSTOOD


def as_written(text: str, _row: int, _column: int) -> str:
    return _bounded(text)


def copied(text: str, from_row: int, from_column: int, row: int, column: int) -> str:
    """Return an A1 formula as it reads once it is copied from one cell to another."""

    def move(part: re.Match[str]) -> str:
        if part[1]:
            return part[0]
        if part[2].isdigit():
            return str((int(part[2]) - 1 + row - from_row) % ROWS + 1)
        return column_letters((column_index(part[2]) + column - from_column) % COLUMNS)

    return _A1.sub(lambda m: _PART.sub(move, m[0]) if m["range"] else m[0], _bounded(text))


def from_r1c1(text: str, row: int, column: int) -> str:
    """Translate a formula such as =RC[-1]*24, which stands in the given cell."""

    def position(written: str) -> str:
        found = ""
        for axis, step in reversed(re.findall(rf"([RC])({_STEP})", written)):
            own, size = (row, ROWS) if axis == "R" else (column, COLUMNS)
            fixed = step.isdigit()
            index = (int(step) - 1 if fixed else own + int(step.strip("[]") or 0)) % size
            found += "$" * fixed + (str(index + 1) if axis == "R" else column_letters(index))
        return found

    def reference(match: re.Match[str]) -> str:
        first, last = match["first"], match["last"]
        if not first:
            return match[0]
        if not last and "R" in first and "C" in first:
            return position(first)
        return f"{position(first)}:{position(last or first)}"

    return _R1C1.sub(reference, _bounded(text).removeprefix("="))


def from_open_document(text: str, _row: int, _column: int) -> str:
    """Translate a formula such as of:=[$Log.B2]*24."""

    def reference(match: re.Match[str]) -> str:
        if not match["range"] or "'#" in match["range"]:  # The second is in another file.
            return ANOTHER_FILE if match["range"] else match[0]
        ends = _OPEN_DOCUMENT_CELL.findall(match["range"])[:2]
        sheets = dict.fromkeys(unquoted(sheet) for sheet, _ in ends if sheet)
        cells = ":".join(cell for _, cell in ends) or "#REF!"
        return with_sheet(":".join(sheets), cells) if sheets else cells

    if len(text) > LONGEST:
        return NOT_UNDERSTOOD
    return _OPEN_DOCUMENT.sub(reference, re.sub(r"^(\w+:)?=", "", text))


def unquoted(sheet: str) -> str:
    return sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
