"""Formulas, defined names, and the text that is in no cell."""

import io
import shutil
import struct
from datetime import datetime

import pytest
import xlsxwriter
import xlwt

from compliance.intake import limits
from compliance.intake.workbooks.detection import read_workbook
from compliance.intake.workbooks.grid import Unreadable
from compliance.intake.workbooks.references import copied, from_open_document, from_r1c1
from compliance.model.document import SourceFile
from tests.intake.books import Tab, fods, record, unzipped, wide, xlsb, xml2003, zipped
from tests.intake.test_libreoffice import saved

READING = datetime(2026, 3, 2, 8, 30)
# Each formula of column B, and whether it depends on the clock. Column A holds plain numbers.
FORMULAS = {
    "(NOW()-A1)*24": True,
    "A2*24": False,
    "B1+1": True,
    "SUM(B2:B3)": True,
    "SUM(A1:A4)": False,
    "'Bath log'!A1-A6": True,
    "clock-A7": True,
    "as_of-A8": False,
    'IF(A9>0,"NOW()","B1")': False,
    'INDIRECT("B1")': None,
}


def first_sheet(data):
    return read_workbook(SourceFile("lab", data))[0]


def xlsx_with_formulas(formulas=FORMULAS, clock="=TODAY()"):
    book = xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True})
    sheet, log = book.add_worksheet("Data"), book.add_worksheet("Bath log")
    for row, text in enumerate(formulas):
        sheet.write_row(row, 0, [row + 1])
        sheet.write_formula(row, 1, text, None, 5)
    log.write_formula("A1", clock, None, 5)
    log.write_datetime("B2", READING, book.add_format({"num_format": "yyyy-mm-dd hh:mm"}))
    book.define_name("as_of", "='Bath log'!$B$2")
    book.define_name("clock", "='Bath log'!$A$1")
    book.define_name("bath", "=80")
    sheet.insert_textbox("E2", "Bath 2 ran\ncold")
    sheet.set_header('&L&"Arial,Bold"&12R&&D: chlorinated&R&D')
    sheet.set_footer("&CPage &P of &N&RDraft")
    book.close()
    return out.getvalue()


@pytest.fixture(scope="module", params=["as written", "xlsx", "ods", "fods", "xls"])
def kind_and_grid(request, tmp_path_factory):
    source = tmp_path_factory.mktemp("formulas") / "table.xlsx"
    source.write_bytes(xlsx_with_formulas())
    if request.param != "as written":
        if not shutil.which("soffice"):
            pytest.skip("needs LibreOffice")
        source = saved(source, request.param, source.parent)
    return request.param, first_sheet(source.read_bytes())


def test_the_clock_is_followed_through_cells_ranges_sheets_and_names(kind_and_grid):
    kind, grid = kind_and_grid
    assert [grid.formula(row, 1).uses_clock for row in range(1, 11)] == list(FORMULAS.values())
    assert grid.formula(1, 1).text == (None if kind == "xls" else "(NOW()-A1)*24")
    assert grid.formula(1, 0) is None


def test_a_defined_name_gives_its_value_and_place(kind_and_grid):
    grid = kind_and_grid[1]
    value, place, formula = grid.named("AS_OF")
    assert (value, place.sheet, place.cell, formula) == (READING, "Bath log", "B2", None)
    assert grid.named("clock").formula.uses_clock
    assert grid.named("bath").value == 80
    assert grid.named("other") is None


def test_text_boxes_and_page_headers_are_kept_without_page_numbers(kind_and_grid):
    assert set(kind_and_grid[1].appearance.loose_texts) == {
        ("text box", "Bath 2 ran cold"),
        ("page header", "R&D: chlorinated"),
        ("page footer", "Draft"),
    }


@pytest.mark.parametrize(
    ("text", "clock", "expected"),
    [
        ('INDIRECT("A1")', "=1", False),
        ("Log[Start]", "=1", False),
        ("Log[Start]", "=NOW()", None),
        ("[1]Rig!A1", "=1", None),
        ("'[1]Rig 2'!A1", "=1", None),
        ("B1+1", "=NOW()", False),
        ("SUM('Bath log'!A:A)", "=NOW()", True),
        ("SUM('Bath log'!2:9)", "=NOW()", False),
    ],
)
def test_what_cannot_be_followed_is_unknown(text, clock, expected):
    assert first_sheet(xlsx_with_formulas([text], clock)).formula(1, 1).uses_clock is expected


def test_the_columns_of_a_named_table_are_followed():
    book = xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True})
    sheet = book.add_worksheet()
    hours = {"header": "Hours", "formula": "Log[[#This Row],[End]]-Log[[#This Row],[Start]]"}
    columns = [{"header": "Start"}, {"header": "End"}, hours]
    sheet.add_table("A1:C3", {"name": "Log", "columns": columns, "data": [[1, 2], [1, "=NOW()"]]})
    sheet.write_column("E1", ["=MAX(Log[End])", "=MAX(Log[Start])"])
    book.close()
    grid = first_sheet(out.getvalue())
    cells = [(2, 2), (3, 2), (1, 4), (2, 4)]
    assert [grid.formula(*cell).uses_clock for cell in cells] == [False, True, True, False]


def test_a_long_chain_is_followed_up_to_the_limit(monkeypatch):
    data = xlsx_with_formulas(["NOW()", *(f"B{row}+1" for row in range(1, 3000))])
    assert first_sheet(data).formula(3000, 1).uses_clock is True
    monkeypatch.setattr(limits, "FORMULA_STEPS", 100)
    assert first_sheet(data + b"\0").formula(3000, 1).uses_clock is None


def test_shared_and_array_formulas_reach_all_their_cells():
    parts, name = (
        unzipped(xlsx_with_formulas(["ONE", "TWO", "THREE", "FOUR"])),
        "xl/worksheets/sheet1.xml",
    )
    for old, new in {
        b"<f>ONE</f>": b'<f t="shared" si="0" ref="B1:B2">\'Bath log\'!A1+$A$1</f>',
        b"<f>TWO</f>": b'<f t="shared" si="0"/>',
        b"<f>THREE</f>": b'<f t="array" ref="B3:B4">NOW()-A3:A4</f>',
        b"<f>FOUR</f>": b"",
    }.items():
        parts[name] = parts[name].replace(old, new)
    grid = first_sheet(zipped(parts))
    assert [grid.formula(row, 1) for row in (1, 2, 4)] == [
        ("'Bath log'!A1+$A$1", True),
        ("'Bath log'!A2+$A$1", False),
        ("NOW()-A3:A4", True),
    ]


def test_notations_are_translated():
    assert copied('LOG10(A1)&"A1"&$B2&C$3:D4', 0, 0, 2, 1) == 'LOG10(B3)&"A1"&$B4&D$3:E6'
    assert from_r1c1("=ROUND(RC[-1]*R1C1,0)+SUM(C2,Log!R[1]C:R9C)", 4, 2) == (
        "ROUND(B5*$A$1,0)+SUM($B:$B,Log!C6:C$9)"
    )
    assert from_open_document("of:=SUM([$'A.b'.$A$1:.B2])+[.C3]", 0, 0) == "SUM('A.b'!$A$1:B2)+C3"


def xml2003_with_formulas():
    names = b'<Names><NamedRange ss:Name="as_of" ss:RefersTo="=Data!R1C1"/></Names><Styles>'
    header = b'</Table><WorksheetOptions><Header Data="&amp;CDraft"/></WorksheetOptions>'
    data = xml2003(Tab([[1, 2, 3]])).replace(b"<Styles>", names).replace(b"</Table>", header)
    for index, text in enumerate([b"=NOW()", b"=as_of-1", b"=2*R[1]C"], 1):
        data = data.replace(b'Index="%d"' % index, b'Index="%d" ss:Formula="%s"' % (index, text))
    return data


def test_excel_2003_xml():
    grid = first_sheet(xml2003_with_formulas())
    assert [grid.formula(1, index) for index in (1, 2)] == [("as_of-1", True), ("2*C2", False)]
    assert grid.named("as_of").value == 1
    assert grid.appearance.loose_texts == [("page header", "Draft")]


def fods_with_formulas():
    name = b'<table:named-expression table:name="as_of" table:expression="of:=NOW()"/>'
    formula, end = b'table:formula="of:=as_of-[$Data.A1:.A2]" ', b"</office:spreadsheet>"
    data = fods(Tab([[1, 2]])).replace(b'office:value="2"', formula + b'office:value="2"')
    return data.replace(end, name + end)


def test_a_name_that_is_a_calculation_has_no_value():
    grid = first_sheet(fods_with_formulas())
    value, _, formula = grid.named("as_of")
    assert (isinstance(value, Unreadable), formula) == (True, ("NOW()", True))
    assert grid.formula(1, 1) == ("as_of-'Data'!A1:A2", True)


def xls_with_formulas():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for row, text in enumerate(['IF(B1="é",1.5,NOW())', "SUM(A1:B1)", "ROUND(B2,1)"]):
        sheet.write(row, 0, xlwt.Formula(text))
    book.save(out := io.BytesIO())
    return out.getvalue()


def test_xls_keeps_no_text_but_tells_of_the_clock():
    grid = first_sheet(xls_with_formulas())
    assert [grid.formula(row, 0) for row in (1, 2, 3)] == [(None, True)] * 2 + [(None, False)]


def xlsb_with_formulas():
    def sized(tokens):
        return struct.pack("<I", len(tokens)) + tokens + bytes(4)

    def cell(column, tokens):
        return record(9, struct.pack("<2IdH", column, 0, 5, 0) + sized(tokens))

    now, pointer, name = b"\x41\x4a\0", b"\x01\0\0\0\0", b"\x43\1\0\0\0"
    two_to_the_left = b"\x4c" + struct.pack("<IH", 0, 0xFFFE)
    cells = cell(1, now) + cell(2, pointer) + record(427, bytes(16) + sized(two_to_the_left))
    cells += cell(3, pointer) + cell(4, name) + cell(5, b"\x7f")
    header = record(479, bytes(2) + wide("&CDraft") + b"\xff" * 20)
    defined = (
        struct.pack("<5xi", -1) + wide("as_of") + sized(b"\x3a" + struct.pack("<HIH", 0, 0, 1))
    )
    names = record(357) + record(362, struct.pack("<4I", 1, 0, 0, 0)) + record(39, defined)
    parts, sheet, book = unzipped(xlsb(Tab([[1]]))), "xl/worksheets/sheet0.bin", "xl/workbook.bin"
    parts[sheet] = parts[sheet].replace(record(146), cells + record(146) + header)
    parts[book] = parts[book].replace(record(144), record(144) + names)
    return zipped(parts)


def test_xlsb_keeps_no_text_but_tells_of_the_clock():
    grid = first_sheet(xlsb_with_formulas())
    assert [grid.formula(1, i).uses_clock for i in range(1, 6)] == [True, False, True, True, None]
    assert grid.named("as_of").value == 5
    assert grid.appearance.loose_texts == [("page header", "Draft")]
