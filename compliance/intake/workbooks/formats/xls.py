"""Reads xls. calamine gives the values, and xlrd how they are shown."""

import io
from typing import Any

import xlrd

from compliance.intake.workbooks.formats.xls_container import contained, workbook_stream
from compliance.intake.workbooks.formats.xls_records import Records
from compliance.intake.workbooks.formatting import Font, Look, Style, cut_runs
from compliance.intake.workbooks.sheet import Sheet, with_values
from compliance.intake.workbooks.workbook import Workbook, has_password, not_a_workbook
from compliance.model.errors import InputError

_UNSEEN = "struck text, footnote marks, number formats and hidden rows could not be examined"
# In twentieths of a point. A row that is lower than this cannot be seen.
_LEAST_HEIGHT = 40


def read_xls(data: bytes, workbook: Workbook) -> list[Sheet]:
    def has_stream(*names: str) -> bool:
        return any(f"{name}\0".encode("utf-16-le") in data for name in names)

    # An encrypted xlsx or xlsb is kept in the same container as an xls.
    if has_stream("EncryptedPackage"):
        raise has_password(workbook.file)
    if has_stream("WordDocument") and not has_stream("Workbook", "Book"):
        raise not_a_workbook(workbook.file, "a Word document")
    workbook.formulas.has_text = False
    records = Records(workbook_stream(data), workbook)
    examined = records.sheets()
    seen = _examine_formatting(bytes(records.safe), examined)
    sheets = with_values(contained(bytes(records.safe)), examined)
    for sheet in sheets:
        if sheet.name not in seen:
            sheet.appearance.cautions.append(_UNSEEN)
    return sheets


def _examine_formatting(stream: bytes, sheets: dict[str, Sheet]) -> set[str]:
    """Return the names of the sheets whose formatting xlrd could read."""
    seen = set()
    try:
        book = xlrd.open_workbook(
            file_contents=stream,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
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
            sheet.set_style(row, column, styles[source.cell_xf_index(row, column)], runs)
            if kind == xlrd.XL_CELL_ERROR:
                sheet.set_look(row, column, Look(error=True))
    for row, about in source.rowinfo_map.items():
        if about.hidden or (about.height_mismatch and about.height < _LEAST_HEIGHT):
            sheet.hide_row(row)
    sheet.appearance.hidden_columns = {i for i, each in source.colinfo_map.items() if each.hidden}
    for (row, column), note in source.cell_note_map.items():
        sheet.comment(row, column, note.text)
