import json

import pytest

from compliance import InputError
from compliance.model.query import rule_query
from tests.build import VALIDATION, as_csv, judge, submission
from tests.command import pipecert

HEADINGS = "id,temperature_c,stress_psi,hours,status,Remarks"


def rows(hours=250, remarks=("leak",)):
    said = dict(enumerate(remarks, 1))
    return [(f"V{n}", 80, 825, hours, "running", said.get(n, "")) for n in range(1, 7)]


def ids(rows):
    return [each.id for each in submission([VALIDATION], rows, HEADINGS).queries]


def answer(id):
    return {"query": id, "answer": "It was the hose", "by": "Laboratory manager"}


def test_an_open_query_is_a_warning_and_changes_no_outcome():
    result = judge(VALIDATION, rows(), HEADINGS)
    (query,) = result.queries
    assert (query.specimens, query.answer, result.warnings) == (("V1",), None, (query.text,))
    assert (result.outcome, result.strict_outcome) == ("pass", "incomplete")


def test_an_answer_closes_its_query_and_a_stray_one_is_kept():
    answers = [answer(ids(rows())[0]), answer("remark-000000")]
    result = judge(VALIDATION, rows(), HEADINGS, answers=answers)
    assert [(q.answer, q.by) for q in result.queries] == [("It was the hose", "Laboratory manager")]
    assert (result.warnings, result.strict_outcome, len(result.answers)) == ((), "pass", 2)
    assert judge(VALIDATION, rows(), HEADINGS, answers=answers[1:]).open_queries


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        ([answer("a-1"), answer("A-1")], "answered twice"),
        ([{"query": "a-1", "answer": "Yes"}], "by is missing"),
        ([{**answer("a-1"), "answer": " "}], "answer is empty"),
    ],
)
def test_a_bad_answer_is_an_input_error(answers, words):
    with pytest.raises(InputError, match=words):
        submission([VALIDATION], rows(), HEADINGS, answers=answers)


def test_an_id_follows_the_doubtful_content_and_not_the_row_or_the_hours():
    assert ids(rows()) == ids(rows(hours=900)[::-1])
    assert ids(rows()) != ids(rows(remarks=["leak at the cap"]))
    assert ids(rows()) != ids(rows(remarks=["", "leak"]))


def test_a_rules_query_keeps_its_id_while_hours_grow():
    def id(rows, text):
        return rule_query("a.doubt", text, submission([VALIDATION], rows, HEADINGS).specimens).id

    assert id(rows(), "250 h") == id(rows(hours=900)[::-1], "900 h") != id(rows()[1:], "250 h")


def test_strict_stops_a_pass_until_its_query_is_answered(tmp_path, keys):
    def write(*answers):
        document = {"format": 1, "material": {"name": "Synthetic"}, "specimens": "s.csv"}
        path.write_text(json.dumps({**document, "claims": [VALIDATION], "answers": answers}))

    path, out = tmp_path / "s.json", tmp_path / "c.pdf"
    (tmp_path / "s.csv").write_text(as_csv(rows(), HEADINGS))
    write()
    run = pipecert("check", path, "--strict", "--format", "junit")
    assert (run.returncode, 'failures="1"' in run.stdout) == (3, True)
    run = pipecert("certify", path, "--strict", "--key", keys / "lab.p12", "--out", out)
    assert (run.returncode, out.exists()) == (3, False)
    write(answer(ids(rows())[0]))
    assert pipecert("check", path, "--strict").returncode == 0
