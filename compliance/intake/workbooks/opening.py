"""Hands a workbook to the reader of its kind, and words what goes wrong."""

import struct
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, PasswordError

from compliance.intake.workbooks.archive import Archive
from compliance.intake.workbooks.formats import ods, xlsb, xlsx
from compliance.intake.workbooks.grid import Grid
from compliance.intake.workbooks.refusals import damaged, has_password, not_a_workbook
from compliance.intake.workbooks.sheet import Sheet, Workbook
from compliance.model.document import SourceFile

_DAMAGE = (
    *(CalamineError, zipfile.BadZipFile, zlib.error, struct.error, ParseError, EOFError),
    *(LookupError, ValueError, OSError, RuntimeError, OverflowError, AssertionError),
)


def open_workbook(file: SourceFile, kind: str, encoding: str | None) -> list[Grid]:
    try:
        workbook = Workbook(file.name)
        return workbook.grids(_sheets(file, kind, encoding, workbook))
    except PasswordError as error:
        raise has_password(file.name) from error
    except BaseException as error:
        # A damaged file can make the Rust reader panic. That type cannot be imported.
        if not isinstance(error, _DAMAGE) and type(error).__module__ != "pyo3_runtime":
            raise
        raise damaged(file.name, error) from error


def _sheets(file: SourceFile, kind: str, encoding: str | None, workbook: Workbook) -> list[Sheet]:
    if kind == "ole":
        from compliance.intake.workbooks.formats.xls import read_xls

        return read_xls(file.data, workbook)
    if kind == "markup":
        from compliance.intake.workbooks.formats.markup import read_markup

        return read_markup(file, encoding, workbook)
    archive = Archive(file)
    if ods.CONTENT in archive.parts:
        return ods.read_ods(
            archive.parts[ods.CONTENT], archive.parts.get("styles.xml", b""), workbook
        )
    if xlsb.BOOK in archive.parts:
        return xlsb.read_xlsb(archive, workbook)
    if xlsx.BOOK in archive.parts:
        return xlsx.read_xlsx(archive, workbook)
    raise not_a_workbook(file.name, "a zip archive or another kind of document, not a workbook")
