"""The stored values of xlsx, xlsb, xls and ods workbooks, which calamine reads."""

import io
from collections.abc import Mapping

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from compliance.intake.workbooks.sheet import Sheet, Workbook


def with_values(data: bytes, examined: Mapping[str, Sheet], workbook: Workbook) -> list[Sheet]:
    """The worksheets in order. ``examined`` have what calamine does not report."""
    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(data)), []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        stored = book.get_sheet_by_name(about.name)
        sheet = examined.get(about.name) or Sheet(about.name, workbook)
        bottom, right = stored.end or (0, 0)
        sheet.reach(bottom + 1, right + 1)
        sheet.fill(stored.to_python(skip_empty_area=False))
        sheet.merges += stored.merged_cell_ranges or []
        sheet.appearance.hidden |= about.visible != SheetVisibleEnum.Visible
        sheets.append(sheet)
    return sheets
