"""The workbook takes the place of the specimen files, and changes nothing that they say."""

import shutil
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment

import compliance
from compliance.changes.records import compare_records
from compliance.intake.documents.in_memory import submission_of
from compliance.intake.documents.specimen_file import load_specimens
from compliance.model.errors import InputError
from tests.command import EXAMPLES, pipecert
from tests.intake.queries.asking import as_xlsx
from tests.intake.test_libreoffice import saved
from tests.starter.programme.technician import START, Book

CLAIM = {"check": "tr3.validation", "hdb": "1600 psi", "temperature": "73 F"}
HEAD = "id,temperature_c,stress_psi,hours,status"
MEASURED = {"od_in": 2.377, "wall_in": 0.2213, "pressure_psig": 151.2, "status": "running"}


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def document(specimens, **more):
    return {"material": {"name": "Synthetic"}, "claims": [CLAIM], "specimens": specimens, **more}


def read(specimens, **more):
    return submission_of(document(specimens, **more), None)


def written(specimens, name="book.xlsx", dr=None, **more):
    compliance.write_workbook(document(specimens, **more), name, dr=dr)
    return Book(name)


def file(content, name="s.csv"):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def records(submission):
    return [each._replace(place=None, columns=()) for each in submission.specimens]


def queries(submission):
    return {each.id: (each.answer, set(each.specimens)) for each in submission.queries}


def started(**cells):
    """A new workbook with N1 started, and read ten days later."""
    book = written([], dr=11)
    book.enter("N1", started=START, **MEASURED | cells)
    book.as_of.value = START + timedelta(days=10)
    return book


@pytest.mark.parametrize("example", ["passing", "failing", "incomplete", "tn16"])
def test_an_example_keeps_its_specimens_and_verdict(example, tmp_path):
    source = EXAMPLES / example / "submission.yaml"
    assert pipecert("workbook", source, "--out", "book.xlsx").returncode == 0
    assert records(load_specimens(tmp_path / "book.xlsx")[0]) == records(load_specimens(source)[0])
    diff = pipecert("diff", source, "book.xlsx", "--format", "json")
    assert (diff.returncode, '"flags":[]' in diff.stdout, diff.stderr) == (0, True, "")


SOURCES = {
    "units": "Probe;T (°F);Druck (bar);OD (mm);Wall (mm);Zeit (days);Status\n"
    "0123;175,3;11,37;60,31;5,62;8,5;duktil\n",
    "rare units": "id,T (K),Pressure (kgf/cm²),SDR,Time (min),status\nK1,353.4,11.7,11,12001,D\n",
    "durations": f"{HEAD}\nD1,80,825,165:20,ductile\nD2,80,825,>1500:07,\n",
    "dates": "id,temperature_c,stress_mpa,started,ended,downtime_h,status\n"
    "T1,80.2,5.71,25.03.2025 00:00,13.04.2025 17:43,2.25,slit\n"
    "T2,80.2,5.71,2025-03-25T08:00+01:00,2025-04-13T08:00+02:00,,stopped\n",
    "no ids": "temperature_c,stress_kpa,hours,status,lot\n80,5700,212,failed,007\n",
    "excluded": f"{HEAD},excluded,cause,medium\nX1,80,825,3,failed,Cap leaked,test,\n"
    "C1,90,450,70,running,,,chlorinated\n",
}


def test_several_files_in_any_units_read_exactly_as_before():
    names = [file(text, f"{name}.csv") for name, text in SOURCES.items()]
    more = {"exclusions": [{"specimens": ["#7"], "reason": "Hose burst"}]}
    before = read(names, **more)
    written(names, **more).saved()
    written("book.xlsx", "again.xlsx", **more)
    for after in (read("book.xlsx", **more), read("again.xlsx", **more)):
        assert (records(after), queries(after)) == (records(before), queries(before))
        assert compare_records(before, after).flags == ()
    assert len(before.specimens) == 9


def struck():
    book = openpyxl.Workbook()
    for row in (HEAD.split(","), ["V1", 80, 825, 212, "ductile"], ["V2", 80, 825, 300, "slit"]):
        book.active.append(row)
    book.active.row_dimensions[2].hidden = True
    book.active["D3"].comment = Comment("Timer reset", "QA")
    book.save("s.xlsx")
    return "s.xlsx"


def two_baths():
    rows = ([[*HEAD.split(","), "Remarks"], [1, t, 825, t, "ductile", "odd"]] for t in (80, 90))
    return file(as_xlsx(next(rows), Bath=next(rows)), "s.xlsx")


DOUBTFUL = {
    "remark": lambda: file(f"{HEAD},Comments\nV1,80,825,212,ductile,hose swapped\n"),
    "title": lambda: file(f"Bath ran cold in May\n{HEAD}\nV1,80,825,212,ductile\n"),
    "column": lambda: file(f"{HEAD},Repaired\nV1,80,825,212,ductile,twice\n"),
    "heading": lambda: file(f"{HEAD.replace('hours', 'Hours (estimated)')}\nV1,80,825,9,slit\n"),
    "stress": lambda: file(f"{HEAD},pressure_psig,od_in,wall_in\nV1,80,825,9,slit,150,2.2,0.2\n"),
    "sign": lambda: file(f"{HEAD}\nV1,80,825,212,running*\n"),
    "order": lambda: {
        "file": file(
            "id,temperature_c,stress_psi,started,ended,status\n"
            "V1,80,825,03.01.25 08:00,05.02.26 09:00,slit\n"
        )
    },
    "ignored": lambda: {
        "file": file(f"{HEAD},Rig,TTF\nV1,80,825,212,ductile,the old one,190\n"),
        "columns": {"hours": "TTF"},
        "ignore": ["Rig"],
    },
    "markings": struck,
    "ids that recur": two_baths,
}


@pytest.mark.parametrize("source", DOUBTFUL.values(), ids=DOUBTFUL)
def test_a_query_stays_open_or_answered(source):
    before = read(specimens := source())
    written(specimens)
    written("book.xlsx", "again.xlsx")
    assert before.queries
    assert queries(read("book.xlsx")) == queries(read("again.xlsx")) == queries(before)
    assert len(read("again.xlsx").warnings) == len(before.queries)
    answers = [{"query": each.id, "answer": "Checked", "by": "QA"} for each in before.queries]
    assert read("again.xlsx", answers=answers).warnings == ()


def test_a_reworded_remark_is_open_again_and_an_exclusion_settles_only_a_rows_query(tmp_path):
    book = written(
        [DOUBTFUL["markings"](), file(f"Ran cold\n{HEAD},notes\nW1,80,825,9,slit,odd\n")]
    )
    before = {each.id for each in read("book.xlsx").queries}
    book.enter("W1", notes="very odd")
    book.enter("V1", excluded="Cap leaked")
    book.saved(tmp_path / "book.xlsx")
    after = {each.id for each in read("book.xlsx").queries}
    kinds = [sorted(id.partition("-")[0] for id in ids) for ids in (before - after, after - before)]
    assert (kinds, len(after)) == ([["hidden", "remark"], ["remark"]], 3)


def test_running_hours_come_from_as_of_less_downtime(tmp_path):
    book = started(downtime_h=2.5)
    book.enter("N2", started=START + timedelta(days=1), hours=100.5, **MEASURED)
    book.enter("N3", started=START + timedelta(days=10), **MEASURED)
    book.enter("N4", started=START, ended=START + timedelta(hours=31), **MEASURED)
    book.enter("N4", status="ductile")
    book.saved(tmp_path / "book.xlsx")
    again = written("book.xlsx", "again.xlsx")
    for found in (read("book.xlsx"), read("again.xlsx")):
        assert [each.hours.value for each in found.specimens] == [237.5, 100.5, 1 / 60, 31]
        assert found.specimens[0].stress.value == pytest.approx(151.2 * 2.1557 / 0.4426)
        assert found.warnings == ()
    assert (again.as_of.value, again.rows()["N1"]["hours"]) == (book.as_of.value, None)


def test_two_workbooks_keep_the_hours_of_their_own_readings(tmp_path):
    book = started()
    book.saved(tmp_path / "a.xlsx")
    book.sheet.delete_rows(3, 99)
    book.sheet["A2"], book.as_of.value = "B1", START + timedelta(days=20)
    book.saved(tmp_path / "b.xlsx")
    written(["a.xlsx", "b.xlsx"], "both.xlsx")
    assert [each.hours.value for each in read("both.xlsx").specimens] == [240, 480]


@pytest.mark.parametrize(
    ("as_of", "words"),
    [
        (None, "sheet Visit, row 2, cell E2: as_of: it is empty"),
        ("=NOW()", "as_of: it is a formula"),
        ("last week", "is not a date"),
        (datetime(2020, 1, 1), "row 2, cell J2: it started after the last reading"),
    ],
)
def test_a_running_row_needs_a_sound_as_of(as_of, words, tmp_path):
    book = started()
    book.as_of.value = as_of
    book.saved(tmp_path / "book.xlsx")
    with pytest.raises(InputError, match=words) as error:
        read("book.xlsx")
    assert len(error.value.problems) == 1


def test_a_target_is_never_a_result(tmp_path):
    started(pressure_psig=None).saved(tmp_path / "book.xlsx")
    with pytest.raises(InputError, match="pressure is empty"):
        read("book.xlsx")


def test_replanning_keeps_what_was_entered_and_gives_no_id_out_twice(tmp_path):
    book = started()
    book.enter("N5", wall_in=0.2209, notes="cut from the second coil", Station="B-4")
    book.book.create_sheet("Log").append(["Bath 2", START])
    book.saved(tmp_path / "book.xlsx")
    same = written("book.xlsx", "same.xlsx")
    assert list(same.rows()) == [f"N{n}" for n in range(1, 7)]
    passing = file(HEAD + "".join(f"\nV{n},80,825,{250 + n},stopped" for n in range(6)))
    done = written(["book.xlsx", passing], "done.xlsx")
    (kept,) = done.rows("planned").values()
    assert [kept[key] for key in ("id", "wall_in", "notes", "Station", "instruction")] == [
        *("N5", 0.2209, "cut from the second coil", "B-4", "Not needed now. Do not start it.")
    ]
    assert [*done.book["Log"].values] == [("Bath 2", START)]
    done.sheet.delete_rows(4, 6)
    done.saved(tmp_path / "done.xlsx")
    assert list(written("done.xlsx", "more.xlsx").rows()) == ["N1", "N5", "N7", "N8", "N9", "N10"]


def test_what_is_typed_over_an_instruction_or_on_the_printed_sheet_is_queried(tmp_path):
    book = started(instruction="leaked at once")
    book.book["Visit"]["A60"] = "N1 was repressurised"
    book.saved(tmp_path / "book.xlsx")
    again = written("book.xlsx", "again.xlsx")
    assert queries(read("book.xlsx")) == queries(read("again.xlsx"))
    assert len(read("again.xlsx").queries) == 2
    assert "N1 was repressurised" in again.printed


def test_text_stays_text():
    texts = ["=1+1", "@SUM(A1)", "<r><t>x</t></r>", "{=A1}"]
    rows = "".join(f"\n{text},80,825,9,slit,{text},{text}" for text in texts)
    book = written(file(f"{HEAD},lot,=cmd{rows}"), material={"name": "=2+2"})
    cells = [cell for sheet in book.book for row in sheet for cell in row]
    formulas = {book.headings[cell.column - 1] for cell in cells if cell.data_type == "f"}
    assert formulas == {"set_pressure_psig", "hours_so_far"}
    assert [(s.id, s.lot) for s in read("book.xlsx").specimens] == [(t, t) for t in texts]


def test_it_overwrites_no_input_and_no_entries(tmp_path):
    written([])
    first = (tmp_path / "book.xlsx").read_bytes()
    written([])
    assert (tmp_path / "book.xlsx").read_bytes() == first
    filled = started().saved(tmp_path / "book.xlsx")
    for specimens, words in (("book.xlsx", "one of the inputs"), ([], "has entries that")):
        with pytest.raises(InputError, match=words):
            written(specimens)
    assert (tmp_path / "book.xlsx").read_bytes() == filled


def test_a_submission_in_one_workbook_stays_one(tmp_path):
    pipecert("init", "lot.xlsx", "--workbook", "--name", "Lot 9")
    compliance.write_workbook("lot.xlsx", "book.xlsx")
    book = Book("book.xlsx")
    for id in book.rows():
        book.enter(id, stress_psi=741.5, hours=230, status="stopped")
    book.saved(tmp_path / "book.xlsx")
    result = compliance.write_workbook("book.xlsx", "again.xlsx")
    for found in (result, compliance.check("again.xlsx")):
        assert (found.material.name, found.outcome, found.warnings) == ("Lot 9", "pass", ())


def test_the_sheets_guide_the_technician():
    book = written(file(f"{HEAD}\nV1,80,825,150,running\nV2,23,1900,20,running\n"), dr=11)
    lists = [each.formula1 for each in book.sheet.data_validations.dataValidation]
    assert '"planned,ductile,slit,mixed,failed,running,stopped"' in lists
    assert (book.sheet.freeze_panes, book.as_of.value) == ("C2", None)
    assert "N1 | 80 °C | ≥ 825 psi | 165 psig | 200 h or more" in book.printed  # 2S/(DR − 1)
    assert "V1 at 80 °C: for 50 h more" in book.printed


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_libreoffice_calculates_it_and_changes_no_reading(kind, tmp_path):
    book = written(DOUBTFUL["title"](), dr=11)
    book.enter("N1", started=START, downtime_h=2.5, **MEASURED)
    book.as_of.value = START + timedelta(days=10)
    book.saved(tmp_path / "book.xlsx")
    written("book.xlsx", "table.xlsx", dr=11).saved(tmp_path / "table.xlsx")
    path = saved(tmp_path / "table.xlsx", kind, tmp_path)
    before, after = read("book.xlsx"), read(str(path))
    assert (records(after), queries(after)) == (records(before), queries(before))
    if kind == "xlsx":
        rows = [*openpyxl.load_workbook(path, data_only=True)["Specimens"].values]
        shown = {row[0]: dict(zip(rows[0], row, strict=True)) for row in rows[1:]}
        # 2 × 825 psi × 0.2213 / (2.377 − 0.2213) is 169.39 psig.
        assert [shown[id]["set_pressure_psig"] for id in ("N1", "N2")] == [169.4, 165]
        assert shown["N1"]["hours_so_far"] == pytest.approx(237.5)


def test_a_plans_sheet_that_is_partly_filled_in_raises_no_query(tmp_path):
    pipecert("init", ".")
    pipecert("plan", "submission.yaml", "--sheet", "todo.xlsx")
    book = Book("todo.xlsx")
    book.enter("N1", hours=12.5, **MEASURED | {"pressure_psig": 153.9})
    book.enter("N2", hours=12.5, **MEASURED | {"pressure_psig": 150.2})
    book.saved(tmp_path / "todo.xlsx")
    found = read("todo.xlsx")
    stresses = [pressure * 2.1557 / 0.4426 for pressure in (153.9, 150.2)]
    assert [each.stress.value for each in found.specimens] == pytest.approx(stresses)
    assert (found.warnings, len(found.planned)) == ((), 4)
    written("todo.xlsx")
    assert (records(read("book.xlsx")), read("book.xlsx").warnings) == (records(found), ())


def kept(book, tmp_path):
    book.saved(tmp_path / "book.xlsx")
    return [(each.text, each.specimens) for each in read("book.xlsx").queries]


def test_a_wrong_year_in_the_last_reading_is_queried_until_it_is_answered(tmp_path):
    book = started()
    book.as_of.value = datetime(2022, 1, 14, 9)
    ((text, specimens),) = kept(book, tmp_path)
    assert ("between 2021-01-11 and 2022-01-14" in text, specimens) == (True, ("N1",))
    written("book.xlsx", "next.xlsx")
    assert queries(read("next.xlsx")) == queries(read("book.xlsx"))


def test_a_start_that_is_typed_with_last_year_is_queried(tmp_path):
    kept(started(), tmp_path)
    book = written("book.xlsx", "next.xlsx")
    book.enter("N2", started=datetime(2020, 1, 22, 10), **MEASURED)
    book.enter("N3", started=datetime(2021, 1, 22, 10), **MEASURED)
    book.as_of.value = datetime(2021, 1, 25, 9)
    assert [specimens for _, specimens in kept(book, tmp_path)] == [("N2",)]


def test_readings_every_few_months_raise_no_query_in_years(tmp_path):
    book = started()
    for days in (200, 400, 600):
        book.as_of.value = START + timedelta(days=days)
        assert kept(book, tmp_path) == []
        book = written("book.xlsx", f"{days}.xlsx")


def test_an_end_after_the_last_reading_is_queried(tmp_path):
    book = started()
    book.enter("N2", started=START, ended=START + timedelta(days=40), **MEASURED)
    book.enter("N2", status="ductile")
    ((text, specimens),) = kept(book, tmp_path)
    assert ("a test ended after it" in text, specimens) == (True, ("N2",))


@pytest.mark.parametrize(
    ("cells", "words"), [({"status": "slit"}, "ended is empty"), ({"started": None}, "started is")]
)
def test_a_missing_time_is_asked_for_in_the_cell_that_the_technician_fills(cells, words, tmp_path):
    book = started()
    book.enter("N1", **cells)
    with pytest.raises(InputError, match=words):
        kept(book, tmp_path)


def test_a_corrected_wall_is_named_in_the_changes(tmp_path):
    started(wall_in=0.0221).saved(tmp_path / "a.xlsx")
    started().saved(tmp_path / "b.xlsx")
    (flag,) = compare_records(read("a.xlsx"), read("b.xlsx")).flags
    assert "its wall was 0.0221 in, now 0.2213 in" in flag.text


def test_the_printed_sheet_asks_for_what_the_goal_lacks():
    given = {"material": {"name": "Synthetic"}, "goal": {"designation": "PE4710"}, "specimens": []}
    compliance.write_workbook(given, "book.xlsx")
    assert "PENT" in Book("book.xlsx").printed


def test_cycles_are_carried_as_cycles():
    name = file("id,temperature_c,stress_psi,cycles,status\nC1,23,14210,1523400,failed\n")
    claim = {"check": "d2992.hdb", "hdb": "5000 psi", "temperature": "23 C", "procedure": "cyclic"}
    assert written(name, claims=[claim]).rows()["C1"]["cycles"] == 1523400
