"""A small file that asks for much memory is refused before that memory is taken."""

import json
import struct
import subprocess
import sys
import zipfile

import pytest

from compliance import InputError
from compliance.intake import limits
from compliance.intake.workbooks.formats.xls_container import contained, workbook_stream
from tests.build import read, values
from tests.intake.books import (
    EXPECTED,
    HEAD,
    ROWS,
    Marked,
    Tab,
    fods,
    record,
    unzipped,
    wide,
    xls,
    xlsb,
    xlsx,
    xml2003,
    zipped,
)
from tests.intake.workbooks.test_formulas import first_sheet

TABLE = Tab([HEAD, *ROWS])
LONG = "x" * 30_000
WITH_LONG_TEXT = Tab([[LONG]])
SHEET, BINARY_SHEET = "xl/worksheets/sheet1.xml", "xl/worksheets/sheet0.bin"
CELLS, TEXT, MARKED, DAMAGED = "5,000,000 cells", "characters", "merged, hidden", "cannot be read"


def replaced(data, old, new, part=None):
    """Return the file with the first ``old`` replaced, within one part if it is zipped."""
    old, new = (each.encode() if isinstance(each, str) else each for each in (old, new))
    parts = unzipped(data) if part else {part: data}
    assert old in parts[part]
    parts[part] = parts[part].replace(old, new, 1)
    return zipped(parts) if part else parts[part]


def xlsx_with(rows="", after="", tab=TABLE):
    return replaced(xlsx(tab), "</sheetData>", f"{rows}</sheetData>{after}", SHEET)


def xlsb_with(records, tab=TABLE):
    return replaced(xlsb(tab), record(146), records + record(146), BINARY_SHEET)


def biff(kind, body=b""):
    return struct.pack("<2H", kind, len(body)) + body


def xls_with(records, tab=TABLE):
    before, end, _ = workbook_stream(xls(tab)).rpartition(biff(0x0A))
    return contained(before + records + end)


def fods_with(cell, inside="<text:p>1</text:p>", rows=1):
    row = f'<table:table-row table:number-rows-repeated="{rows}">'
    row += f"<table:table-cell {cell}>{inside}</table:table-cell></table:table-row>"
    return replaced(fods(TABLE), "</table:table>", f"{row}</table:table>")


def xml2003_with(rows):
    return replaced(xml2003(TABLE), "</Table>", f"{rows}</Table>")


def looped_xls():
    data = bytearray(contained(workbook_stream(xls(TABLE))))
    data[-4096:-4092] = bytes(4)
    return bytes(data)


def one_part_for_many_sheets():
    sheets = "".join(f'<sheet name="S{n}" sheetId="{n}" r:id="rId1"/>' for n in range(100))
    data = xlsx_with(after=" " * 1_000_000)
    return replaced(data, "</sheets>", f"{sheets}</sheets>", "xl/workbook.xml")


ONE, REPEATED = "<c><v>1</v></c>", 'table:number-columns-repeated="{}"'.format
NUMBER = '<Data ss:Type="Number">1</Data>'
OVERSIZED = {
    "xlsx, no addresses": lambda: (
        xlsx_with(f"<row>{'<c/>' * 16_000}{ONE}</row>{'<row/>' * 20_000}<row>{ONE}</row>"),
        CELLS,
    ),
    "xlsx, only the row's address": lambda: (
        xlsx_with(f'<row r="1000000">{"<c/>" * 200}{ONE}</row>'),
        CELLS,
    ),
    "xlsx, lower case": lambda: (xlsx_with('<row><c r="xfd99999"><v>1</v></c></row>'), CELLS),
    "xlsx, spaces": lambda: (xlsx_with("<row><c\nr = 'XFD99999'><v>1</v></c></row>"), CELLS),
    "xlsx, no row": lambda: (xlsx_with('<c r="XFD99999"><v>1</v></c>'), CELLS),
    "xlsx, shared text": lambda: (
        xlsx_with(
            "".join(f'<row><c r="A{n}" t="s"><v>0</v></c></row>' for n in range(2, 40_000)),
            tab=WITH_LONG_TEXT,
        ),
        TEXT,
    ),
    "xlsx, merges": lambda: (
        xlsx_with(
            '<row><c r="XFD9"><v>1</v></c></row>',
            "<mergeCells>" + '<mergeCell ref="A1:XFD1048576"/>' * 1000 + "</mergeCells>",
        ),
        f"{MARKED}|{TEXT}",
    ),
    "xlsx, array formula": lambda: (
        xlsx_with('<row><c><f t="array" ref="A1:XFD1048576">1</f><v>1</v></c></row>'),
        MARKED,
    ),
    "xlsx, hidden columns": lambda: (
        xlsx_with(after='<col min="1" max="16384" hidden="1"/>' * 1000),
        MARKED,
    ),
    "xlsx, one part for many sheets": lambda: (one_part_for_many_sheets(), "50 MB"),
    "xlsx, nesting": lambda: (xlsx_with(f"<c>{'<a>' * 9000}{'</a>' * 9000}</c>"), DAMAGED),
    "xlsb, shared text": lambda: (
        xlsb_with(
            b"".join(record(7, struct.pack("<3I", n, 0, 0)) for n in range(16_000)), WITH_LONG_TEXT
        ),
        TEXT,
    ),
    "xlsb, runs that go back": lambda: (
        xlsb_with(
            record(
                62,
                bytes(8)
                + b"\1"
                + wide(LONG)
                + struct.pack("<I", 200_000)
                + struct.pack("<4H", 0, 0, 30_000, 0) * 100_000,
            )
            + record(5, struct.pack("<2Id", 16_000_000, 0, 1))
        ),
        CELLS,
    ),
    "xls, far cell": lambda: (
        xls_with(biff(0x203, struct.pack("<3Hd", 65_535, 65_535, 0, 1))),
        CELLS,
    ),
    "xls, shared text": lambda: (
        xls_with(
            b"".join(biff(0xFD, struct.pack("<3HI", n, 0, 0, 0)) for n in range(40_000)),
            WITH_LONG_TEXT,
        ),
        TEXT,
    ),
    "xls, loop": lambda: (looped_xls(), "loop"),
    "ods, repeated cells": lambda: (fods_with(REPEATED(16_000), rows=90_000), CELLS),
    "ods, repeated text": lambda: (fods_with("", f"<text:p>{LONG}</text:p>", 40_000), TEXT),
    "ods, repeated spaces": lambda: (
        fods_with("", '<text:p>a<text:s text:c="4000000000"/>b</text:p>'),
        TEXT,
    ),
    "ods, repeated comment": lambda: (
        fods_with("", f"<office:annotation><text:p>{LONG}</text:p></office:annotation>", 40_000),
        TEXT,
    ),
    "ods, merged text": lambda: (
        replaced(
            fods_with(REPEATED(1000), rows=3),
            "<text:p>Specimen",
            f"<text:p>{LONG}",
        ).replace(b'spanned="1"', b'spanned="1000"', 2),
        TEXT,
    ),
    "xml, index": lambda: (
        xml2003_with(f'<Row ss:Index="9000"><Cell ss:Index="9000">{NUMBER}</Cell></Row>'),
        CELLS,
    ),
    "xml, spans": lambda: (
        xml2003_with(
            f'<Row ss:Span="9000"/><Row><Cell ss:MergeAcross="9000"/><Cell>{NUMBER}</Cell></Row>'
        ),
        CELLS,
    ),
    "xml, sheets": lambda: (
        replaced(xml2003(TABLE), "</Workbook>", "<Worksheet/>" * 20_000 + "</Workbook>"),
        "10,000 sheets",
    ),
    "html, column spans": lambda: (
        f"<table><tr>{'<td colspan=1000>' * 1000}<td>1{'<tr><td>1' * 9}".encode(),
        CELLS,
    ),
    "html, row spans": lambda: (
        f"<table><tr>{'<td colspan=1000 rowspan=9999>' * 100}{'<tr><td>' * 9000}".encode(),
        MARKED,
    ),
    "html, open comments": lambda: (b"<table><tr><td>1" + b"<!--" * 100_000, "never closed"),
    "csv, separators": lambda: (b"id,hours\n" + b"," * 5_000_001, CELLS),
    "csv, lines": lambda: (b"id,hours" + b"\n" * 1_100_000, CELLS),
}

# Without a guard, most of these files would take gigabytes. So they are read under a cap.
CAPPED_READER = """
import json, resource, sys, zipfile
resource.setrlimit(resource.RLIMIT_AS, (1_500_000_000, 1_500_000_000))
from compliance import InputError
from tests.build import read
files = zipfile.ZipFile(sys.argv[1])
for name in files.namelist():
    try:
        said = f"{len(read(files.read(name)).specimens)} specimens"
    except InputError as error:
        said = str(error)
    print(json.dumps([name, said]), flush=True)
"""
# A workbook may claim any size. Only what it holds counts.
BOASTFUL = {
    "xlsx, dimension": lambda: replaced(xlsx(TABLE), "A1:E3", "A1:XFD1048576", SHEET),
    "xlsx, count of strings": lambda: replaced(
        xlsx(TABLE), 'uniqueCount="', 'uniqueCount="400000000', "xl/sharedStrings.xml"
    ),
    "xlsx, empty far cell": lambda: xlsx_with('<row r="1048576"><c r="XFD1048576" s="0"/></row>'),
    "xlsx, merge": lambda: xlsx_with(
        after='<mergeCells><mergeCell ref="A9:XFD1048576"/></mergeCells>'
    ),
    "xls, dimensions": lambda: xls_with(biff(0x200, struct.pack("<2I3H", 0, 2**31, 0, 255, 0))),
    "ods, empty cells": lambda: fods_with(REPEATED(16_384), "", 1_048_000),
}


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory, pytestconfig):
    if sys.platform != "linux":
        pytest.skip("needs a cap on memory")
    files = {name: build() for name, build in BOASTFUL.items()}
    files |= {name: build()[0] for name, build in OVERSIZED.items()}
    (path := tmp_path_factory.mktemp("limits") / "files.zip").write_bytes(zipped(files))
    command = [sys.executable, "-c", CAPPED_READER, path]
    run = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-300:] + run.stderr[-2000:]
    return dict(map(json.loads, run.stdout.splitlines()))


@pytest.mark.parametrize("name", OVERSIZED)
def test_a_small_file_that_asks_for_too_much_is_refused(outcomes, name):
    assert any(words in outcomes[name] for words in OVERSIZED[name]()[1].split("|")), outcomes[name]


@pytest.mark.parametrize("name", BOASTFUL)
def test_a_size_that_is_only_claimed_takes_no_memory(outcomes, name):
    assert outcomes[name] == "2 specimens"


def test_cells_with_no_addresses_are_read():
    row = '<c t="inlineStr"><is><t>V-3</t></is></c><c><v>80</v></c><c><v>830</v></c><c><v>5</v></c>'
    data = xlsx_with(f'<row>{row}<c t="inlineStr"><is><t>slit</t></is></c></row>')
    assert values(read(data)) == [*EXPECTED, ("V-3", 80, 830, 5, "slit")]


@pytest.mark.parametrize("write", [xlsx, xlsb, xls])
def test_shared_text_is_counted_for_each_cell_that_shows_it(write, monkeypatch):
    """In xls, these strings run on over several records, in one and in two bytes a letter."""
    texts = ["a" * 9000, Marked([("b" * 3000, 0), ("c", 1)]), "试" * 9000, "d", "a" * 9000]
    monkeypatch.setattr(limits, "CHARACTERS", 30_002)
    assert list(map(len, first_sheet(write(Tab([texts]))).rows[0].cells)) == [
        9000,
        3001,
        9000,
        1,
        9000,
    ]
    monkeypatch.setattr(limits, "CHARACTERS", 30_001)
    with pytest.raises(InputError, match="30,001 characters"):
        first_sheet(write(Tab([[*texts, 1]])))


def test_a_part_that_understates_its_size_is_refused():
    data = xlsx_with(after=" " * 100_000)
    size = struct.pack("<I", len(unzipped(data)[SHEET]))
    with pytest.raises(InputError, match=DAMAGED):
        read(data.replace(size, struct.pack("<I", 100)))


def test_a_zip_of_another_method_is_refused(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "lab.xlsx", "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
    with pytest.raises(InputError, match="packed by a method"):
        read(path.read_bytes())


def test_an_xls_that_is_cut_short_loses_no_rows_in_silence():
    stream = workbook_stream(xls(TABLE))
    with pytest.raises(InputError, match="cut short"):
        read(contained(stream[: stream.rindex(b"\x08\x02\x10\0")]))


def test_the_numbers_of_a_chart_within_an_xls_sheet_are_not_its_cells():
    number = biff(0x203, struct.pack("<3Hd", 1, 3, 0, 9999))
    chart = biff(0x809, b"\0\x06\x20\0" + bytes(12)) + number + biff(0x0A)
    assert values(read(xls_with(chart))) == EXPECTED
