"""Tells a workbook from a text table, and reads it into grids."""

import re
from weakref import WeakKeyDictionary

from compliance.intake.workbooks.grid import Grid
from compliance.model.document import SourceFile

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".fods")

_MARKUP = re.compile(
    rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(mime-version:|<(\?xml|\?mso|!doctype|!--|office:document"
    rb"|(\w+:)?workbook|(html|head|meta|body|style|table|title|div|center|h[1-6]|p|b|br|font)[\s>/]))",
    re.IGNORECASE,
)
# A workbook is opened to see what it is, and again for each sheet that is used.
_OPENED: WeakKeyDictionary[SourceFile, dict[str | None, list[Grid]]] = WeakKeyDictionary()


def _kind(file: SourceFile) -> str | None:
    """By content, since rigs export text, web pages and XML under the name .xls."""
    if file.data.startswith(b"PK\x03\x04"):
        return "zip"
    if file.data.startswith(b"\xd0\xcf\x11\xe0"):
        return "ole"
    return "markup" if _MARKUP.match(file.data[:2000].replace(b"\0", b"")) else None


def is_workbook(file: SourceFile) -> bool:
    return _kind(file) is not None


def read_workbook(file: SourceFile, encoding: str | None = None) -> list[Grid]:
    from compliance.intake.workbooks.opening import open_workbook

    opened = _OPENED.setdefault(file, {})
    if encoding not in opened:
        opened[encoding] = open_workbook(file, _kind(file) or "", encoding)
    return opened[encoding]
