import json

import pytest

import compliance
from compliance import InputError
from compliance.changes.records import compare_records
from tests.build import VALIDATION, as_csv, judge, read, submission
from tests.command import pipecert

HEADINGS = "id,temperature_c,stress_psi,hours,status,excluded,cause,series,started"
GOOD = [(f"V{n}", 80, 825, 250, "running") for n in range(1, 7)]
LEAKED = ("V7", 80, 825, 3, "failed")


@pytest.mark.parametrize(
    ("in_file", "in_submission", "cause"),
    [
        ("Test", None, "test"),
        ("", "test", "test"),
        ("", None, None),
        ("test", "pipe", "pipe"),
        ("pipe", "Test", "pipe"),
        ("test?", None, None),
    ],
)
def test_a_cause_is_read_and_the_pipe_is_blamed_where_two_disagree(in_file, in_submission, cause):
    exclusion = {"specimens": "V7", "reason": "Leak"}
    exclusion |= {"cause": in_submission} if in_submission else {}
    result = judge(VALIDATION, [*GOOD, (*LEAKED, "", in_file)], HEADINGS, exclusions=[exclusion])
    assert result.specimens[-1].cause == cause


def test_another_word_for_the_cause_is_a_remark_in_a_file_and_an_error_in_a_submission():
    (remark,) = read(as_csv([(*LEAKED, "Leak", "operator")], HEADINGS)).warnings
    assert ("'operator'" in remark.cause, remark.harmless) == (True, False)
    exclusion = {"specimens": "V7", "reason": "Leak", "cause": "rig"}
    with pytest.raises(InputError, match="cause cannot be 'rig'.*test, pipe"):
        submission([VALIDATION], [LEAKED], HEADINGS, exclusions=[exclusion])


def test_rows_in_memory_give_a_cause_and_planned_specimens():
    rows = [
        dict(zip(HEADINGS.split(","), row, strict=False))
        for row in [*GOOD, (*LEAKED, "Cap", "test"), ("P1", 80, None, None, "planned")]
    ]
    document = {"material": {"name": "Synthetic"}, "claims": [VALIDATION]}
    result = compliance.check(document, specimens=rows)
    assert [s.cause for s in result.specimens] == [None] * 6 + ["test"]


@pytest.mark.parametrize("row", [("P1", 80, 825), ("P1", 80, ""), ("P1", "", ""), ("", "", "")])
def test_a_planned_row_counts_nowhere(row):
    rows = [*GOOD[:5], (*row, "", "Planned")]
    assert [s.id for s in submission([VALIDATION], rows, HEADINGS).planned] == [row[0]]
    result = judge(VALIDATION, rows, HEADINGS)
    assert (result.outcome, len(result.specimens), result.warnings) == ("incomplete", 5, ())


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (("P1", 80, 825, 12, "planned"), "D8: the status is planned, but the row has hours '12'"),
        (("P1", 80, 825, "", "planned", "", "", "", "2026-03-01"), "has started '2026-03-01'"),
        (("V1", 80, 825, "", "planned"), "'V1' is repeated"),
    ],
)
def test_a_planned_row_that_has_begun_is_refused(row, words):
    with pytest.raises(InputError, match=words):
        submission([VALIDATION], [*GOOD, row], HEADINGS)


def test_a_file_of_only_planned_rows_is_incomplete_and_read_lists_them(tmp_path):
    rows = [("P1", 80, 825, "", "planned", "", "", "hot")]
    assert judge({**VALIDATION, "series": "hot"}, rows, HEADINGS).outcome == "incomplete"
    (tmp_path / "plan.csv").write_text(as_csv(rows, HEADINGS))
    run = pipecert("read", tmp_path / "plan.csv", "--format", "json")
    (found,) = json.loads(run.stdout)["specimens"]
    assert (found["id"], found["stress_psi"], found["hours"]) == ("P1", 825, None)
    assert found["status"] == "planned"


def test_a_plan_needs_no_columns_for_what_is_not_measured_yet():
    table = read("Bath 2 at 80 °C\nid,temperature_c,target_stress_psi,status\nP1,80,825,planned\n")
    assert (len(table.planned), table.warnings) == (1, [])


def flags(old, new):
    both = (submission([VALIDATION], [*GOOD, *rows], HEADINGS) for rows in (old, new))
    return [each.kind for each in compare_records(*both).flags]


def test_diff_takes_a_changed_cause_for_a_rewritten_record():
    none, test, pipe = ([(*LEAKED, "Leak", cause)] for cause in ("", "test", "pipe"))
    assert flags(pipe, test) == flags(pipe, none) == ["rewritten"]
    assert (flags(none, test), flags([LEAKED], test)) == (["completed"], ["excluded"])


def test_diff_flags_a_planned_row_only_if_it_had_begun():
    planned = [("P1", 80, 825, "", "planned")]
    assert flags(planned, []) == flags(planned, [("P1", 90, 735, "", "planned")]) == []
    assert flags([("P1", 80, 825, 5, "running")], planned) == ["vanished"]
