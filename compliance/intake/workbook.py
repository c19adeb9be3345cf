"""Reads xlsx, xls and ods workbooks into grids."""

import io
import zipfile
import zlib
from collections.abc import Iterable
from weakref import WeakKeyDictionary
from xml.etree.ElementTree import ParseError

from compliance.intake import limits
from compliance.intake.grid import Cell, Grid, Row, clean
from compliance.intake.workbook_xml import Extras, Span, ods_extras, xlsx_extras
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, LookupError, ValueError, OSError)
# A workbook is opened to see what it is, and again for each sheet that is used.
_OPENED: WeakKeyDictionary[SourceFile, list[Grid]] = WeakKeyDictionary()


def is_workbook(file: SourceFile) -> bool:
    """By content, since testers export text under the name .xls."""
    return file.data.startswith((_ZIP, _OLE))


def read_workbook(file: SourceFile) -> list[Grid]:
    if (grids := _OPENED.get(file)) is None:
        grids = _OPENED[file] = _read(file)
    return grids


def _read(file: SourceFile) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    try:
        extras = _extras(file) if file.data.startswith(_ZIP) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))
        grids, cells = [], 0
        for about in book.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet, own = book.get_sheet_by_name(about.name), extras.get(about.name, Extras())
            height, width = sheet.end or (0, 0)
            if (cells := cells + (height + 1) * (width + 1)) > limits.CELLS:
                raise limits.too_many_cells(Place(file.name, sheet=about.name))
            own.merges += sheet.merged_cell_ranges or []
            grids.append(_grid(file.name, about.name, sheet.to_python(skip_empty_area=False), own))
        return grids
    except BaseException as error:
        # A damaged file can make the Rust reader panic, which is no Exception.
        damaged = isinstance(error, (CalamineError, RuntimeError, OverflowError, *_DAMAGE))
        if not damaged and type(error).__name__ != "PanicException":
            raise
        raise InputError.at(
            Place(file.name),
            f"cannot be read as a workbook ({str(error)[:120]})",
            "Save it again as xlsx, without a password.",
        ) from error


def _extras(file: SourceFile) -> dict[str, Extras]:
    with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > limits.FILE_BYTES:
            raise limits.too_large(Place(file.name), limits.FILE_BYTES, "unpacked, it is")
        # Reading each part proves its stated size, which the Rust reader takes on trust.
        parts = {each.filename: archive.read(each) for each in archive.infolist()}
    if "content.xml" in parts:
        return ods_extras(parts["content.xml"], file.name)
    return xlsx_extras(parts, file.name)


def _grid(name: str, sheet: str, values: Iterable[Iterable[Cell | int]], extras: Extras) -> Grid:
    table = {
        index: [value if type(value) is float else _cell(value) for value in row]
        for index, row in enumerate(values)
    }
    for (index, column), unreadable in extras.unreadable.items():
        cells = table.setdefault(index, [])
        cells += [""] * (column + 1 - len(cells))
        cells[column] = unreadable
    rows = [Row(i + 1, cells) for i, cells in sorted(table.items()) if cells.count("") < len(cells)]
    grid = Grid(name, sheet, rows)
    budget = limits.CELLS
    for span in extras.merges:
        if (budget := budget - _spread(span, table, grid)) < 0:
            raise limits.too_many_cells(grid.place())
    return grid


def _cell(value: Cell | int) -> Cell:
    if isinstance(value, str):
        return clean(value)
    return float(value) if type(value) is int else value


def _spread(span: Span, table: dict[int, list[Cell]], grid: Grid) -> int:
    """Record a merge's value for the cells that it covers, and return how many those are."""
    (top, left), (bottom, right) = span
    cells = table.get(top, [])
    value = cells[left] if left < len(cells) else ""
    down, across = range(top + 1, min(bottom + 1, len(table))), range(left + 1, right + 1)
    if value != "":
        grid.merged_down.update(((index + 1, left), value) for index in down)
        grid.merged_across.update(((top + 1, column), value) for column in across[: len(cells)])
    return len(down) + len(across[: len(cells)])
