"""Keeps users' text from acting on a terminal or a spreadsheet."""

import csv
import io
import json
import re
from collections.abc import Iterable

# Controls, line and paragraph separators, direction overrides, and what XML cannot hold.
_ACTIVE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str, *, keep_lines: bool = False) -> str:
    """Return the text with each control character spelt out, as in ``\\x1b``."""
    return _ACTIVE.sub(
        lambda match: match[0] if keep_lines and match[0] == "\n" else ascii(match[0])[1:-1], text
    )


def as_csv(rows: Iterable[Iterable[object]]) -> str:
    """Return CSV in which text that starts like a formula has a leading apostrophe."""
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(_inert, row) for row in rows)
    return out.getvalue()


def _inert(cell: object) -> object:
    if not isinstance(cell, str):
        return cell
    text = printable(cell)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def inert_json(text: str) -> str:
    """Return the JSON with an escape for each character that could act on a terminal."""
    if text.isprintable():
        return text
    return _ACTIVE.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def json_line(data: object) -> str:
    return inert_json(json.dumps(data, ensure_ascii=False, allow_nan=False))
