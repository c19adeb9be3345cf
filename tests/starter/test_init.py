import json

import openpyxl
import pytest

import compliance
from compliance import InputError
from compliance.loading import load_rules
from tests.command import PASSPHRASE, pipecert


def fill(path, change=None):
    book = openpyxl.load_workbook(path)
    for row in range(2, 8):
        for column, value in enumerate([f"0{row}", 80, 825, 200, "running"], 1):
            book["Specimens"].cell(row, column, value)
    if change:
        change(book)
    book.save(path)


@pytest.mark.parametrize(
    ("option", "name"), [((), "submission.yaml"), (("--workbook",), "submission.xlsx")]
)
def test_every_check_starts_out_valid_and_incomplete(tmp_path, option, name):
    # Fibreglass pipe cannot share a submission with polyethylene.
    checks = [id for id in load_rules().claimable if id != "d2992.hdb"]
    assert pipecert("init", tmp_path, *option, *(f"--check={id}" for id in checks)).returncode == 0
    result = compliance.check(tmp_path / name)
    assert [(claim.check, claim.outcome) for claim in result.claims] == [
        (id, "incomplete") for id in checks
    ]
    assert pipecert("init", tmp_path, *option).returncode == 2


def test_the_specimen_workbook_has_lists_and_fills_to_a_pass(tmp_path):
    pipecert("init", cwd=tmp_path)
    sheet = openpyxl.load_workbook(tmp_path / "specimens.xlsx")["Specimens"]
    assert '"ductile,slit,mixed,failed,running,stopped,planned"' in [
        v.formula1 for v in sheet.data_validations.dataValidation
    ]
    fill(tmp_path / "specimens.xlsx")
    assert compliance.check(tmp_path / "submission.yaml").strict_outcome == "pass"


@pytest.fixture
def workbook(tmp_path):
    pipecert("init", tmp_path / "lot.xlsx", "--workbook", "--name", "=1+1")
    return tmp_path / "lot.xlsx"


def test_one_workbook_goes_all_the_way_to_a_certificate(workbook, keys, tmp_path):
    cell = openpyxl.load_workbook(workbook)["Submission"]["B3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    fill(workbook)
    compliance.certify(workbook, tmp_path / "c.pdf", key=keys / "lab.p12", passphrase=PASSPHRASE)
    found = compliance.verify(tmp_path / "c.pdf", keys / "lab.pem")
    assert found.result.queries == ()
    assert (found.outcome, found.result.material.name, found.result.specimens[0].id) == (
        "pass",
        "=1+1",
        "02",
    )


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda book: book["Claims"].cell(2, 4, 1600), "sheet Claims, row 2, cell D2.*no unit"),
        (
            lambda book: book["Claims"].cell(3, 4, "1600 psi"),
            "sheet Claims, row 3.*check is missing",
        ),
        (lambda book: book["Submission"].cell(4, 2, "hose"), "sheet Submission, row 4.*component"),
        (
            lambda book: book.create_sheet("90 C").append([90, 735, 20, "slit"]),
            "sheet 90 C.*would not be read",
        ),
    ],
)
def test_an_error_in_a_workbook_names_its_cell(workbook, change, words):
    fill(workbook, change)
    with pytest.raises(InputError, match=words):
        compliance.check(workbook)


def test_a_plans_sheet_is_not_mistaken_for_results(tmp_path):
    pipecert("init", cwd=tmp_path)
    assert pipecert("plan", "submission.yaml", "--sheet", "todo.xlsx", cwd=tmp_path).returncode == 0
    rows = list(openpyxl.load_workbook(tmp_path / "todo.xlsx").active.values)[1:]
    assert [row[1:5] for row in rows] == [(90, 735, None, "planned")] * 6
    read = pipecert("read", tmp_path / "todo.xlsx", "--format", "json")
    assert {each["status"] for each in json.loads(read.stdout)["specimens"]} == {"planned"}
