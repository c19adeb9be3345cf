import io
import zipfile
from datetime import datetime, time, timedelta

import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P

from compliance import InputError
from tests.build import read, values

HEAD = ["id", "temperature_c", "stress_psi", "hours", "status"]
ROWS = [["0123", 80, 825, 212.5, "ductile"], ["1E3", 80, 830, 1251, "running"]]
EXPECTED = [tuple(row) for row in ROWS]


def xlsx(sheets, merges=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in merges:
        sheet.merge_cells(cells)
    book.save(out := io.BytesIO())
    return out.getvalue()


def ods(rows):
    document, table = OpenDocumentSpreadsheet(), Table(name="Data")
    for row in rows:
        table.addElement(line := TableRow())
        for value in row:
            if isinstance(value, str):
                line.addElement(cell := TableCell(valuetype="string"))
                cell.addElement(P(text=value))
            else:
                line.addElement(
                    TableCell(valuetype="float", value=value)
                    if isinstance(value, int | float)
                    else value
                )
    document.spreadsheet.addElement(table)
    document.write(out := io.BytesIO())
    return out.getvalue()


def test_xlsx_with_a_cover_sheet_remembers_sheet_and_row():
    table = read(
        xlsx(
            {"Cover": [["Test report"], ["Temperature", 80]], "Data": [["Title"], [], HEAD, *ROWS]}
        ),
        "lab.xlsx",
    )
    assert values(table) == EXPECTED
    assert str(table.specimens[1].place) == "lab.xlsx, sheet Data, row 5"


def test_xls_with_a_merged_cell():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data", cell_overwrite_ok=True)
    for r, row in enumerate([HEAD, *ROWS]):
        for c, value in enumerate(row):
            sheet.write(r, c, value)
    sheet.write_merge(1, 2, 1, 1, 80)
    book.save(out := io.BytesIO())
    assert values(read(out.getvalue(), "lab.xls")) == EXPECTED


def test_ods_with_a_merged_cell():
    merged = TableCell(valuetype="float", value=80, numberrowsspanned=2)
    rows = [
        HEAD,
        [ROWS[0][0], merged, *ROWS[0][2:]],
        [ROWS[1][0], CoveredTableCell(), *ROWS[1][2:]],
    ]
    assert values(read(ods(rows), "lab.ods")) == EXPECTED


def test_merged_headings_over_a_units_row():
    rows = [
        ["Specimen", "Temperature", "Stress", None, "Time", "Mode"],
        [None, "°C", "psi", "MPa", "h", None],
        ["0123", 80, 825, 5.688, 212.5, "D"],
        ["1E3", None, 830, 5.723, ">1251", None],
    ]
    assert values(read(xlsx({"Data": rows}, ["A1:A2", "C1:D1", "F1:F2", "B3:B4"]))) == EXPECTED


@pytest.mark.parametrize(
    ("cell", "hours"),
    [(timedelta(hours=8760, minutes=30), 8760.5), (time(5, 15), 5.25), ("165:30", 165.5)],
)
def test_durations(cell, hours):
    assert values(read(xlsx({"Data": [HEAD, [7, 80, 825, cell, "slit"]]}))) == [
        ("7", 80, 825, hours, "slit")
    ]


def test_start_and_end_as_dates_with_times_beside_them():
    head = ["temperature_c", "stress_psi", "Start date", "Start time", "End", "status"]
    row = [80, 825, datetime(2026, 1, 1), time(8, 0), datetime(2026, 1, 10, 4, 30), "slit"]
    assert read(xlsx({"Data": [head, row]})).specimens[0].hours.value == 212.5


@pytest.mark.parametrize(
    ("column", "cell", "words"),
    [
        (3, datetime(2026, 1, 8), "cell D2.*date"),
        (3, "=100*2", "cell D2.*formula"),
        (3, True, "cell D2.*hours"),
        (4, "#N/A", "cell E2.*error"),
        (4, '=IF(1,"slit")', "cell E2.*formula"),
    ],
)
def test_a_cell_that_is_not_a_value_is_refused_even_with_a_default(column, cell, words):
    row = [*ROWS[0][:column], cell, *ROWS[0][column + 1 :]]
    with pytest.raises(InputError, match=words):
        read(xlsx({"Data": [HEAD, row]}), defaults={"status": "running"})


def test_a_row_of_uncalculated_formulas_is_not_taken_for_a_blank_one():
    with pytest.raises(InputError, match="row 3.*formula"):
        read(xlsx({"Data": [HEAD, ROWS[0], [f"=Other!{c}1" for c in "ABCDE"]]}))


def test_an_ods_formula_with_no_value_is_refused():
    with pytest.raises(InputError, match="cell D2.*formula"):
        read(ods([HEAD, [*ROWS[0][:3], TableCell(formula="of:=2*100"), "slit"]]))


def test_one_time_is_not_spread_over_two_specimens():
    with pytest.raises(InputError, match="cell D3.*hours is empty"):
        read(xlsx({"Data": [HEAD, *ROWS]}, ["D2:D3"]))


def test_two_tables_are_both_read_unless_one_is_named():
    data = xlsx({"80 C": [HEAD, ROWS[0]], "90 C": [HEAD, ROWS[1]]})
    assert values(read(data)) == EXPECTED
    assert values(read(data, sheet="90 c")) == EXPECTED[1:]


def test_a_damaged_workbook():
    with pytest.raises(InputError, match="cannot be read as a workbook"):
        read(xlsx({"Data": [HEAD]})[:900])


def test_a_stray_far_cell_is_refused_before_it_is_allocated():
    book = openpyxl.load_workbook(io.BytesIO(xlsx({"Data": [HEAD, *ROWS]})))
    book.active["XFD1048576"] = 1
    book.save(out := io.BytesIO())
    with pytest.raises(InputError, match="limit"):
        read(out.getvalue())


def test_a_workbook_that_unpacks_past_the_limit():
    out = io.BytesIO(xlsx({"Data": [HEAD]}))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("padding", bytes(50_000_001))
    with pytest.raises(InputError, match="unpacked.*50 MB"):
        read(out.getvalue())


def test_an_ods_duration_past_a_day():
    cell = TableCell(valuetype="time", timevalue="PT165H30M00S")
    assert values(read(ods([HEAD, ["A", 80, 825, cell, "slit"]])))[0][3] == 165.5


def test_a_second_page_with_no_headings_is_not_dropped():
    data = xlsx(
        {"Page 1": [HEAD, *ROWS], "Page 2": [["V7", "80", "830", timedelta(hours=12), "slit"]]}
    )
    with pytest.raises(InputError, match="several sheets"):
        read(data)
