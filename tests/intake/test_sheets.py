"""Several sheets, and the kinds of file that hold them."""

import quopri
import struct

import pytest

from compliance import InputError
from compliance.intake import limits
from compliance.intake.documents.submission import submission_from
from compliance.model.document import SourceFile
from tests.build import read, values
from tests.intake.books import (
    EXPECTED,
    FORMATS,
    HEAD,
    ROWS,
    WORKBOOKS,
    Marked,
    Tab,
    fods,
    html,
    ods,
    record,
    unzipped,
    xls,
    xlsb,
    xlsx,
    xml2003,
    zipped,
)

TABLE = Tab([HEAD, *ROWS])
NO_TEMPERATURE = ["Specimen", "Stress (psi)", "Time (h)", "Status"]
LISTS = [["Temperature", "Stress", "Status"], [80, 825, "ductile"], [90, 735, "slit"]]


@pytest.mark.parametrize("write", FORMATS)
def test_each_bath_has_the_temperature_of_its_title(write):
    table = read(
        write(
            Tab([NO_TEMPERATURE, ["A", 825, 210, "D"]], "80C"),
            Tab([["Bath 2 at 194 ± 2 °F"], NO_TEMPERATURE, ["B", 735, 75, "NF"]], "Second"),
        )
    )
    assert values(table) == [("A", 80, 825, 210, "ductile"), ("B", 90, 735, 75, "stopped")]
    assert "the temperature, 194 °F, was taken from 'Bath 2 at" in str(table.warnings[-1])
    assert [warning.harmless for warning in table.warnings] == [True] * 3


@pytest.mark.parametrize("hidden", [True, False])
@pytest.mark.parametrize("write", WORKBOOKS)
def test_a_pick_list_is_passed_over(write, hidden):
    table = read(write(TABLE, Tab(LISTS, "Lists", hidden)))
    assert (values(table), table.warnings) == (EXPECTED, [])


@pytest.mark.parametrize("write", WORKBOOKS)
def test_hidden_specimens_are_warned_of(write):
    table = read(write(TABLE, Tab([HEAD, ["X", 80, 825, 5, "slit"]], "More", hidden=True)))
    assert values(table) == EXPECTED
    assert [(w.place.sheet, w.harmless) for w in table.warnings] == [("More", False)]


def test_sheets_that_number_afresh_put_their_names_in_the_ids():
    tabs = [Tab([HEAD, [1, celsius, 825, 200, "NF"]], f"B{celsius}") for celsius in (80, 90)]
    assert [row[0] for row in values(read(xlsx(*tabs)))] == ["B80/1", "B90/1"]


@pytest.mark.parametrize(
    ("second", "words"),
    [
        (Tab([HEAD, ROWS[1]], "Summary"), "Summary, row 2.*repeated"),
        (Tab([HEAD[1:], ROWS[0][1:]], "Summary"), "Summary, row 2.*count twice"),
        (Tab([HEAD, ["X", 80, 825, 5, "D"]], "Invalid tests"), "must not count"),
        (Tab([HEAD, ["X", 80, 825, 5, "D"]], "Example"), "must not count"),
        (Tab([HEAD, ["X", 80, 825, 5, "D"]], "Chlorine loop"), "medium"),
    ],
)
def test_a_sheet_that_would_count_wrongly_is_refused(second, words):
    with pytest.raises(InputError, match=words):
        read(xlsx(TABLE, second))
    assert values(read(xlsx(TABLE, second), sheet="Data")) == EXPECTED


def test_unfailed_specimens_with_no_ids_on_two_sheets_are_a_doubt():
    tabs = [Tab([HEAD[1:], [80, 825, 168 * n, "running"]], f"Week {n}") for n in (1, 2)]
    assert [w.place.sheet for w in read(xlsx(*tabs)).warnings if not w.harmless] == ["Week 2"]


def test_a_sheet_is_not_read_again_by_name():
    text = b"""{format: 1, material: {name: A}, claims: [{check: tn16.matrix}],
        specimens: [a.xlsx, {file: a.xlsx, sheet: Two}]}"""
    data = xlsx(Tab([HEAD[1:], ROWS[0][1:]], "One"), Tab([HEAD[1:], ROWS[1][1:]], "Two"))
    with pytest.raises(InputError, match="already listed"):
        submission_from(SourceFile("s.yaml", text), {"a.xlsx": data})


@pytest.mark.parametrize("write", FORMATS)
def test_start_and_end_merged_over_date_and_time(write):
    rows = [
        [*HEAD[:3], Marked("Start", across=2), "", Marked("End", across=2), "", "Status"],
        ["", "", "", "Date", "Time", "Date", "Time", ""],
        ["0123", 80, 825, "2026-01-01", "08:00", "2026-01-10", "04:30", "D"],
    ]
    assert values(read(write(Tab(rows)))) == EXPECTED[:1]


@pytest.mark.parametrize("write", [xlsx, xlsb, ods])
@pytest.mark.parametrize("rename", [str.upper, str.lower, lambda name: name.replace("/", "\\")])
def test_zip_parts_however_they_are_spelt(write, rename):
    parts = unzipped(write(Tab([HEAD, *ROWS], hidden_rows=(2,))))
    table = read(zipped({rename(name): data for name, data in parts.items()}))
    assert (values(table), len(table.warnings)) == (EXPECTED, 1)


@pytest.mark.parametrize(
    ("stored", "hours"), [("PT1000H0-1M59.999999999S", 1000), ("PT05H0-1M59.999999999S", 5)]
)
def test_durations_as_libreoffice_stores_them(stored, hours):
    time = f'"time" office:time-value="{stored}"'.encode()
    data = fods(TABLE).replace(b'"float" office:value="212.5"', time)
    assert read(data).specimens[0].hours.value == hours


@pytest.mark.parametrize(
    ("stored", "hours"), [("1900-01-08T20:30:00.000", 212.5), ("1901-01-01T00:00:00.000", 8808)]
)
def test_durations_as_excel_stores_them_in_xml(stored, hours):
    data = xml2003(Tab([HEAD, ["A", 80, 825, Marked(7, around=("", "x")), "D"]]))
    data = data.replace(b'\'""0.0"x"\'', b'"[h]:mm"')
    data = data.replace(b'"Number">7', f'"DateTime">{stored}'.encode())
    assert read(data).specimens[0].hours.value == hours


PAGE = html(TABLE).decode()
PAGES = {
    "utf-16": PAGE.encode("utf-16"),
    "declared code page": PAGE.replace("<html>", "<html><meta charset=gb2312>").encode("gbk"),
    "bare table": PAGE[PAGE.index("<table") :].replace("°", "&deg;").replace(">80", ">&nbsp;80"),
    "within a layout": PAGE.replace("<table>", "<table><tr><td>Rig 4<td><table>") + "</table>",
    "headings apart": PAGE.replace("Status<tr>", "Status</table><table><tr>"),
    "script": PAGE.replace("<body>", "<body><script>'<tr><td>1<td>2'</script>"),
    "sort key": PAGE.replace("212.5", "<span hidden>000</span>212.5"),
    "stored number": PAGE.replace(">212.5", ' x:num="212.5">213'),
    "edited since stored": PAGE.replace(">212.5", ' x:num="999">212.5'),
    "web archive": b"MIME-Version: 1.0\nContent-Type: text/html\n"
    b"Content-Transfer-Encoding: quoted-printable\n\n" + quopri.encodestring(PAGE.encode()),
}


@pytest.mark.parametrize("name", PAGES)
def test_web_pages_as_rigs_write_them(name):
    assert values(read(PAGES[name], "export.xls")) == EXPECTED


def test_text_below_a_web_table_is_quoted():
    (warning,) = read(PAGE + "<p>0123 leaked at the end cap").warnings
    assert ("0123 leaked" in warning.cause, warning.harmless) == (True, False)


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
UNREADABLE = {
    "encrypted xlsx": (OLE + "EncryptedPackage\0".encode("utf-16-le"), "encrypted with a password"),
    "encrypted xls": (xls(TABLE).replace(b"\xe1\0\2\0", b"\x2f\0\2\0", 1), "with a password"),
    "encrypted ods": (
        zipped({"content.xml": "?", "META-INF/manifest.xml": "<m><encryption-data/></m>"}),
        "encrypted with a password",
    ),
    "damaged xls": (OLE, "cannot be read as a workbook(?!.*password)"),
    "other zip": (zipped({"word/document.xml": "<a/>"}), "not a workbook"),
    "other xml": (b"<?xml version='1.0'?><results/>", "not a spreadsheet"),
    "cut xml": (xml2003(TABLE)[:-30], "cannot be read as a workbook"),
    "entities": (b"<!DOCTYPE a [<!ENTITY b 'c'>]><Workbook >&b;</Workbook>", "entities"),
    "frames": (b"<html><frameset><frame src=a_files/sheet1.htm>", "other files"),
}


@pytest.mark.parametrize("name", UNREADABLE)
def test_a_refusal_names_the_true_cause(name):
    data, words = UNREADABLE[name]
    with pytest.raises(InputError, match=words):
        read(data)


@pytest.mark.parametrize("write", [each for each in FORMATS if each is not xls])
def test_the_limit_on_rows_holds(write, monkeypatch):
    monkeypatch.setattr(limits, "FILLED_ROWS", 2)
    with pytest.raises(InputError, match="specimens, the limit"):
        read(write(TABLE))


@pytest.mark.parametrize("write", FORMATS)
def test_the_limit_on_cells_holds_over_all_sheets(write, monkeypatch):
    monkeypatch.setattr(limits, "CELLS", 25)
    with pytest.raises(InputError, match="limit of 25 cells"):
        read(write(TABLE, Tab([HEAD, *ROWS], "More")))


def far_xlsb():
    parts, name = unzipped(xlsb(TABLE)), "xl/worksheets/sheet0.bin"
    far = record(0, struct.pack("<I13x", 1_000_000)) + record(5, struct.pack("<2Id", 16_000, 0, 1))
    return zipped(parts | {name: parts[name].replace(record(146), far + record(146))})


@pytest.mark.parametrize(
    "data",
    [
        far_xlsb(),
        xml2003(TABLE).replace(b"<Row ", b'<Row ss:Index="900000000" ', 1),
        fods(TABLE).replace(b'columns-spanned="1', b'columns-repeated="900000000', 1),
    ],
    ids=["xlsb", "xml", "fods"],
)
def test_a_far_cell_is_refused_before_it_is_allocated(data):
    with pytest.raises(InputError, match="limit"):
        read(data)
