"""Tells a workbook from a text table, and hands it to the reader of its format."""

import re
import struct
import zipfile
import zlib
from weakref import WeakKeyDictionary

from python_calamine import CalamineError, PasswordError

from compliance.intake.workbooks.grid import Grid
from compliance.intake.workbooks.sheet import Sheet, as_grids
from compliance.intake.workbooks.workbook import Workbook, damaged, has_password, not_a_workbook
from compliance.model.document import SourceFile

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".fods")

_MARKUP = re.compile(
    rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(mime-version:|<(\?xml|\?mso|!doctype|!--|office:document"
    rb"|(\w+:)?workbook|(html|head|meta|body|style|table|title|div|center|h[1-6]|p|b|br|font)[\s>/]))",
    re.IGNORECASE,
)
# What the readers raise on a damaged file. Faulty XML raises a kind of SyntaxError.
_DAMAGE = (
    *(CalamineError, zipfile.BadZipFile, zlib.error, struct.error, SyntaxError, EOFError),
    *(LookupError, ValueError, OSError, RuntimeError, OverflowError, AssertionError),
)
# A workbook is asked for several times: to see what it is, and for each sheet that is used.
_OPENED: WeakKeyDictionary[SourceFile, dict[str | None, list[Grid]]] = WeakKeyDictionary()


def _kind(file: SourceFile) -> str | None:
    """The content decides, since rigs export text, web pages and XML under the name .xls."""
    if file.data.startswith(b"PK\x03\x04"):
        return "zip"
    if file.data.startswith(b"\xd0\xcf\x11\xe0"):
        return "xls"
    return "markup" if _MARKUP.match(file.data[:2000].replace(b"\0", b"")) else None


def is_workbook(file: SourceFile) -> bool:
    return _kind(file) is not None


def read_workbook(file: SourceFile, encoding: str | None = None) -> list[Grid]:
    """Return a grid for each worksheet. ``encoding`` applies to a web page or to XML."""
    opened = _OPENED.setdefault(file, {})
    if encoding not in opened:
        opened[encoding] = _open(file, encoding)
    return opened[encoding]


def _open(file: SourceFile, encoding: str | None) -> list[Grid]:
    try:
        return as_grids(_sheets(file, encoding, Workbook(file.name)))
    except PasswordError as error:
        raise has_password(file.name) from error
    except BaseException as error:
        # A damaged file can make calamine panic. The type of that exception cannot be imported.
        if not isinstance(error, _DAMAGE) and type(error).__module__ != "pyo3_runtime":
            raise
        raise damaged(file.name, error) from error


def _sheets(file: SourceFile, encoding: str | None, workbook: Workbook) -> list[Sheet]:
    # The readers are imported here, so that a submission of text tables does not wait for them.
    if _kind(file) == "xls":
        from compliance.intake.workbooks.formats.xls import read_xls

        return read_xls(file.data, workbook)
    if _kind(file) == "markup":
        from compliance.intake.workbooks.formats.markup import read_markup

        return read_markup(file, encoding, workbook)
    from compliance.intake.workbooks.archive import Archive
    from compliance.intake.workbooks.formats import ods, xlsb, xlsx

    archive = Archive(file)
    if ods.CONTENT in archive:
        return ods.read_ods(archive.read(ods.CONTENT), archive.read("styles.xml"), workbook)
    if xlsb.BOOK in archive:
        return xlsb.read_xlsb(archive, workbook)
    if xlsx.BOOK in archive:
        return xlsx.read_xlsx(archive, workbook)
    raise not_a_workbook(file.name, "a zip archive or another kind of document, not a workbook")
