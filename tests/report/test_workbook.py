"""The Excel report. LibreOffice works out its formulas anew, and must reach our figures."""

import shutil
import subprocess
import zipfile

import openpyxl
import pytest

import compliance
from compliance.model.errors import InputError
from tests.command import EXAMPLES, pipecert

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
LISTING = EXAMPLES / "pe4710-listing" / "submission.yaml"
NAMES = ("pe4710-listing", "pe100", "tn16", "fibreglass")


def figures(sheet):
    """Return each figure's label, with what its formula gives and what pipecert found."""
    rows = list(sheet.iter_rows(max_col=3, values_only=True))
    first = rows.index(("Figure", "Formula", "pipecert")) + 1
    return rows[first : rows.index((None, None, None), first)]


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Return each example's result and workbook, and one in which a lot's hours are ten times."""
    folder, results = tmp_path_factory.mktemp("reports"), {}
    for name in NAMES:
        path = folder / f"{name}.xlsx"
        results[name] = compliance.write_report(EXAMPLES / name / "submission.yaml", path)
        # openpyxl drops the stored values, so that nothing of ours is left in a formula's cell.
        openpyxl.load_workbook(path).save(path)
    book = openpyxl.load_workbook(folder / "pe4710-listing.xlsx")
    for row in book[book.sheetnames[2]].iter_rows():
        if str(row[10].value).startswith("=LOG10"):
            row[8].value *= 10
    book.save(folder / "longer.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=300)
    return {
        path.stem: (results.get(path.stem), openpyxl.load_workbook(path, data_only=True))
        for path in (folder / "out").iterdir()
    }


@needs_libreoffice
@pytest.mark.parametrize("name", NAMES)
def test_every_formula_gives_our_figure(recalculated, name):
    result, book = recalculated[name]
    sheets = [sheet for sheet in book if sheet.title.startswith(("Lot ", "Line", "Fit"))]
    assert len(sheets) == len({fit for claim in result.claims for fit in claim.fits}) > 0
    for sheet in sheets:
        pairs = [(live, own) for _, live, own in figures(sheet) if own is not None]
        assert len(pairs) >= 5
        assert [live for live, _ in pairs] == pytest.approx([own for _, own in pairs], rel=1e-7)
    assert not [c for sheet in book for row in sheet for c in row if c.data_type == "e"]


@needs_libreoffice
def test_the_table_of_lots_recalculates_to_the_lths_and_lcl_of_the_verdict(recalculated):
    result, book = recalculated["pe4710-listing"]
    rows = {row[0]: list(row[1:8]) for row in book["Lots"].values}
    [lots] = [claim.lots for claim in result.claims if claim.lots]
    assert len(lots) == 3
    for lot in lots:
        lcl = lot.lths_psi * lot.lcl_ratio
        expected = lot.points, lot.longest_hours, lot.lths_psi, lcl, lot.lcl_ratio, 1600
        assert rows[lot.name].pop(2) == lot.level
        assert rows[lot.name] == pytest.approx(list(expected), rel=1e-8)


@needs_libreoffice
def test_the_lpl_recalculates_to_that_of_the_verdict(recalculated):
    result, book = recalculated["pe100"]
    label, live, _ = figures(book[f"Fit for {result.claims[0].id}"])[-1]
    assert label == "LPL at that life (MPa)"
    assert live == pytest.approx(result.claims[0].values["lpl_mpa"], rel=1e-7)


@needs_libreoffice
def test_the_figures_follow_a_change_to_the_specimens(recalculated):
    found = {
        name: {label: live for label, live, _ in figures(recalculated[name][1].worksheets[2])}
        for name in ("pe4710-listing", "longer")
    }
    before, after = found.values()
    expected = before["LTHS (psi)"] * 10 ** (-1 / before["Coefficient b"])
    assert after["LTHS (psi)"] == pytest.approx(expected)


def test_the_command_writes_every_sheet_and_a_chart_for_each_line(tmp_path):
    assert pipecert("report", LISTING, "--out", tmp_path / "r.xlsx").returncode == 0
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    wanted = {"Particulars", "Lots", "Validation", "Exclusions", "Deviations", "Queries"}
    assert wanted <= set(book.sheetnames)
    lines = [name for name in book.sheetnames if name.startswith(("Lot ", "Line"))]
    with zipfile.ZipFile(tmp_path / "r.xlsx") as archive:
        assert sum("/charts/chart" in name for name in archive.namelist()) == len(lines) >= 4
    assert "not a certificate" in book["Particulars"]["A2"].value
    tests = {row[0] for row in book["Validation"].iter_rows(values_only=True)}
    assert "A01" not in tests
    assert len(tests) > 12


def test_users_text_stays_text(tmp_path):
    text = '=HYPERLINK("x","y")'
    rows = [
        {"id": f"={n}+1", "lot": "it's [a]/=1", "temperature_c": 23, "status": "ductile"}
        | {"stress_psi": 2000 - 20 * n, "hours": 10 * 1.7**n, "notes": text}
        for n in range(12)
    ]
    rows[0] |= {"excluded": text, "cause": "pipe"}
    submission = {
        "material": {"name": text},
        "claims": [{"check": "tr3.listing", "hdb": "1600 psi", "temperature": "73 F", "id": "@a"}],
        "deviations": [{"specimens": ["=0+1"], "reason": text, "accepted_by": "+1"}],
    }
    compliance.write_report(submission, tmp_path / "r.xlsx", specimens=rows)
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    cells = [cell for sheet in book for row in sheet for cell in row if cell.value]
    assert {cell.data_type for cell in cells if cell.value in (text, "=3+1", "+1")} == {"s"}
    assert not [c for c in cells if c.data_type == "f" and "HYPERLINK" in c.value]
    assert book["Lots"]["E4"].value.startswith("='Lot it''s  a  =1 at 23 °C'!")
    for name in ("Exclusions", "Deviations", "Queries"):
        assert any(text in str(cell.value) for row in book[name] for cell in row)


def test_a_report_with_no_specimens_says_what_is_missing(tmp_path):
    submission = {"material": {"name": "Synthetic"}, "goal": "PE100"}
    compliance.write_report(submission, tmp_path / "r.xlsx")
    values = list(openpyxl.load_workbook(tmp_path / "r.xlsx")["Particulars"].values)
    assert values[2][1].startswith("INCOMPLETE")


def test_it_never_takes_the_place_of_a_workbook_that_was_filled_in(tmp_path):
    compliance.write_workbook(LISTING, tmp_path / "book.xlsx")
    with pytest.raises(InputError, match="would be overwritten"):
        compliance.write_report(EXAMPLES / "passing" / "submission.yaml", tmp_path / "book.xlsx")
