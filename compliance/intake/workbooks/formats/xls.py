"""Reads xls. calamine gives the values, and xlrd how they are shown."""

import io
import re
from typing import Any

import xlrd

from compliance.intake.workbooks.formats.stored import with_values
from compliance.intake.workbooks.formats.xls_records import examine_records
from compliance.intake.workbooks.formatting import Font, Look
from compliance.intake.workbooks.refusals import has_password, not_a_workbook
from compliance.intake.workbooks.sheet import Sheet, Style, Workbook, cut_runs
from compliance.model.errors import InputError

_UNSEEN = "struck text, footnote marks, number formats and hidden rows could not be examined"
# In twentieths of a point. A row that is lower than this cannot be seen.
_LEAST_HEIGHT = 40
# The record that opens a workbook, and the type of the one that says it is encrypted.
_BEGINNING, _FILEPASS = re.compile(rb"\x09\x08[\x08\x10]\0\0[\x05\x06]\x05\0"), b"\x2f\0"


def read_xls(data: bytes, workbook: Workbook) -> list[Sheet]:
    def has_stream(*names: str) -> bool:
        return any(f"{name}\0".encode("utf-16-le") in data for name in names)

    # An encrypted xlsx or xlsb is kept in the same container as an xls.
    if has_stream("EncryptedPackage") or _is_encrypted(data):
        raise has_password(workbook.file)
    if has_stream("WordDocument") and not has_stream("Workbook", "Book"):
        raise not_a_workbook(workbook.file, "a Word document")
    workbook.formulas.has_text = False
    examined = examine_records(data, workbook)
    seen = _examine_formatting(data, examined)
    sheets = with_values(data, examined, workbook)
    for sheet in sheets:
        if sheet.name not in seen:
            sheet.appearance.cautions.append(_UNSEEN)
    return sheets


def _is_encrypted(data: bytes) -> bool:
    """It is said within the first few records. calamine reports it only as an unknown format."""
    at = match.start() if (match := _BEGINNING.search(data)) else len(data)
    for _ in range(6):
        if data[at : at + 2] == _FILEPASS:
            return True
        at += 4 + int.from_bytes(data[at + 2 : at + 4], "little")
    return False


def _examine_formatting(data: bytes, sheets: dict[str, Sheet]) -> set[str]:
    """Return the names of the sheets whose formatting xlrd could read."""
    seen = set()
    try:
        book = xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
        )
        fonts = [Font(bool(each.struck_out), bool(each.escapement)) for each in book.font_list]
        codes = {key: each.format_str or "" for key, each in book.format_map.items()}
        styles = [Style(fonts[xf.font_index], codes.get(xf.format_key, "")) for xf in book.xf_list]
        for index, name in enumerate(book.sheet_names()):
            _examine(book.sheet_by_index(index), sheets[name], styles, fonts)
            seen.add(name)
            book.unload_sheet(index)
    except InputError:
        raise
    except Exception:
        # xlrd fails in many ways on files that calamine reads. Those sheets get a caution.
        return seen
    return seen


def _examine(source: Any, sheet: Sheet, styles: list[Style], fonts: list[Font]) -> None:
    for row in range(source.nrows):
        for column, kind in enumerate(source.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            sheet.reach(row + 1, column + 1)
            starts = source.rich_text_runlist_map.get((row, column), ())
            runs = starts and cut_runs(
                source.cell_value(row, column), [(at, fonts[font]) for at, font in starts]
            )
            sheet.dress(row, column, styles[source.cell_xf_index(row, column)], runs)
            if kind == xlrd.XL_CELL_ERROR:
                sheet.mark(row, column, Look(error=True))
    for row, about in source.rowinfo_map.items():
        if about.hidden or (about.height_mismatch and about.height < _LEAST_HEIGHT):
            sheet.hide_row(row)
    sheet.appearance.hidden_columns = {i for i, each in source.colinfo_map.items() if each.hidden}
    for (row, column), note in source.cell_note_map.items():
        sheet.comment(row, column, note.text)
