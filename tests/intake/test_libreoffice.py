"""One table, saved by LibreOffice in each of its spreadsheet formats."""

import re
import shutil
import subprocess
from datetime import datetime

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.build import read, values

pytestmark = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")

EXPECTED = [
    ("0123", 80, 825.5, 212.5, "ductile"),
    ("V-2", 80, 1250, 1000.5, "running"),
    ("V-3", 80, 825, 8760, "stopped"),
    ("V-4", 80, 825, 5.25, "slit"),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Sustained pressure at 80 °C"])
    sheet.append(["Specimen", "Temp (°C)", "Stress (psi)", "Time (h)", "Status", "Started"])
    for row, (id, _, stress, hours, status) in enumerate(EXPECTED, 3):
        sheet.append([id, None, stress, hours / 24, status, datetime(2025, 1, 22, 8, 30)])
        sheet.cell(row, 3).number_format = '#,##0.0" psi"'
        sheet.cell(row, 4).number_format = "[h]:mm"
    sheet["B3"], sheet["C5"] = 80, "=800+25"
    sheet.merge_cells("A1:F1")
    sheet.merge_cells("B3:B6")
    sheet["A4"].font, sheet["D5"].comment = Font(strike=True), Comment("Timer reset", "QA")
    book.save((path := tmp_path_factory.mktemp("libreoffice")) / "table.xlsx")
    return path


def saved(source, kind, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "out", source]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder / "out" / f"table.{kind.partition(':')[0]}"


@pytest.mark.parametrize(
    "kind", ["xlsx", "xlsm", "xls", "ods", "fods", "html", "xml:MS Excel 2003 XML"]
)
def test_it_reads_alike(folder, kind):
    source = folder / "table.xlsx"
    if "XML" in kind:  # That filter fails on the thousands of empty columns of a whole sheet.
        source = saved(source, "fods", folder)
        source.write_bytes(re.sub(rb'repeated="[0-9]{3,}', b'repeated="2', source.read_bytes()))
    table = read(saved(source, kind, folder).read_bytes())
    assert values(table) == EXPECTED
    assert {each.started for each in table.specimens} == {datetime(2025, 1, 22, 8, 30)}
    doubts = [("A4", "id 'V-2' is struck out, and was read")]
    comment = "a comment on V-3 says 'Timer reset', which pipecert did not act on"
    doubts += [("D5", comment)] * ("XML" not in kind)  # That format has none.
    assert [(each.place.cell, each.cause) for each in table.warnings] == doubts
