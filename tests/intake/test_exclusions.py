import pytest

from compliance import InputError
from compliance.intake.documents.specimen_file import load_specimens
from compliance.intake.documents.submission import submission_from
from compliance.model.document import SourceFile
from tests.build import VALIDATION, judge
from tests.intake.books import HEAD, ROWS, STRUCK, Marked, Tab, xlsx

HEADINGS = "id,temperature_c,stress_psi,hours,status,excluded,Remarks"
GOOD = [(f"V{n}", 80, 825, 250, "running", "", "") for n in range(1, 7)]
LEAKED = ("V7", 80, 825, 3, "ductile", "", "leak at the end cap")
EXCLUSION = {"specimens": ["V7"], "reason": "End cap leaked"}


def test_a_doubt_is_harmless_only_once_its_specimen_is_excluded():
    counted = judge(VALIDATION, [*GOOD, LEAKED], HEADINGS)
    assert (counted.specimens[-1].excluded, len(counted.warnings), counted.harmless) == (
        None,
        1,
        (),
    )
    excluded = judge(VALIDATION, [*GOOD, LEAKED], HEADINGS, exclusions=[EXCLUSION])
    assert excluded.specimens[-1].excluded == "End cap leaked"
    assert excluded.claims[0].values["log_average_hours"] == pytest.approx(250)
    assert len(excluded.harmless) == len(excluded.warnings) == 1


def test_a_deviation_may_rest_on_an_exclusion_and_the_laboratorys_reason_stays():
    deviation = {**EXCLUSION, "accepted_by": "QA department"}
    rows = [*GOOD, (*LEAKED[:5], "Wet", "")]
    for each, reason in ((rows, "Wet; End cap leaked"), ([*GOOD, LEAKED], "End cap leaked")):
        result = judge(VALIDATION, each, HEADINGS, exclusions=[EXCLUSION], deviations=[deviation])
        assert result.specimens[-1].excluded == reason


@pytest.mark.parametrize(
    ("exclusions", "words"),
    [
        ([{**EXCLUSION, "specimens": "v7"}], "line 1.*no specimen has that id. Did you mean V7"),
        ([EXCLUSION, EXCLUSION], "excluded twice"),
        ([{"specimens": "V7"}], "reason is missing"),
        ([{**EXCLUSION, "reason": " "}], "reason"),
    ],
)
def test_a_bad_exclusion_is_an_input_error(exclusions, words):
    with pytest.raises(InputError, match=words):
        judge(VALIDATION, [*GOOD, LEAKED], HEADINGS, exclusions=exclusions)


def workbook(*more):
    data = xlsx(
        Tab([["key", "value"], ["format", "1"], ["material.name", "Synthetic"]], "Submission"),
        Tab([["check"], ["tn16.matrix"]], "Claims"),
        Tab([HEAD, *ROWS], "Specimens"),
        Tab([[80, 825, 200]], "Choices", hidden=True),
        *more,
    )
    return submission_from(SourceFile("lot.xlsx", data), {})


def test_a_workbook_excludes_on_a_sheet_of_its_own():
    found = workbook(Tab([["specimens", "reason"], ["0123; V-2", "Bath ran dry"]], "Exclusions"))
    assert ([s.excluded for s in found.specimens], found.warnings) == (["Bath ran dry"] * 2, ())


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["id", "why"], ["V-2", "Leak"]], "was not read"),
        ([["specimens", "reason"], [Marked("V-2", STRUCK), "Leak"]], "struck out"),
    ],
)
def test_a_doubtful_sheet_of_exclusions_is_warned_of(rows, words):
    assert words in workbook(Tab(rows, "Exclusions")).queries[0].text


def named(line, more=""):
    text = f"format: 1 # 1\nmaterial:\n  name: {line}\nclaims: [{{check: tn16.matrix}}]\n{more}"
    return submission_from(SourceFile("s.yaml", text.encode()), {})


@pytest.mark.parametrize("line", ["Résine #12 black", "Résine # 12", "Résine #B"])
def test_a_name_cut_short_by_yaml_is_quoted(line):
    found = named(line)
    assert found.material.name == "Résine"
    assert [(w.place.line, line in w.cause) for w in found.warnings] == [(3, True)]


@pytest.mark.parametrize("line", ["'Resin #12'", "Resin#12", "Resin  # as sold", "Resin # as sold"])
def test_a_real_comment_is_not(line):
    assert named(line).warnings == ()


def test_a_cut_name_explains_a_file_that_is_not_found():
    with pytest.raises(InputError, match="(?s)not among.*'bath #2.csv' was read as 'bath'"):
        named("Resin", "specimens: bath #2.csv")


def test_headings_with_no_rows_are_refused_as_a_file_but_may_be_planned_for(tmp_path):
    (tmp_path / "empty.csv").write_text(f"Results\n{HEADINGS}\n")
    with pytest.raises(InputError, match="row 2.*no rows of specimens"):
        load_specimens(tmp_path / "empty.csv")
    assert judge(VALIDATION, [], HEADINGS).outcome == "incomplete"


def test_a_workbook_takes_a_cause_answers_and_its_own_status_words():
    notes = Tab([["V-2 lost pressure on Sunday"]], "Notes")
    (query,) = workbook(notes).queries
    found = workbook(
        notes,
        Tab([["query", "answer", "by"], [query.id, "Only the gauge; it held", "QA"]], "Answers"),
        Tab([["specimens", "reason", "cause"], ["0123", "Leak", "Test"]], "Exclusions"),
    )
    assert ([q.answer for q in found.queries], found.specimens[0].cause) == (
        ["Only the gauge; it held"],
        "test",
    )
    data = xlsx(
        Tab(
            [
                ["key", "value"],
                ["format", "1"],
                ["material.name", "A"],
                ["statuses.Nie pękła", "stopped"],
            ],
            "Submission",
        ),
        Tab([["check"], ["tn16.matrix"]], "Claims"),
        Tab([HEAD, [*ROWS[0][:4], "nie pękła"]], "Specimens"),
    )
    assert submission_from(SourceFile("lot.xlsx", data), {}).specimens[0].status == "stopped"
