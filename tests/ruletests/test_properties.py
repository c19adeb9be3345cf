"""The properties hold on every built-in check, and on the company example."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance import InputError, testing
from tests.command import EXAMPLES, pipecert, run_python

COMPANY = EXAMPLES / "company-rules"
# No single number leads from a pass of these to a miss.
OUT_OF_REACH = {
    "d2837.hdb.line-slope-known",
    "d2992.hdb.procedure",
    "declared.material.hds-shown",
    "declared.mrs.mrs-shown",
    "iso9080.mrs.temperatures-apart",
    "tr3.brittle_hdb.no-slit-left-out",
    "tr3.substantiation.high-enough-140f",
}


@pytest.mark.parametrize("check", testing.checks())
def test_the_properties_hold(check):
    summary = testing.assert_properties(check)
    assert {each.rule for each in summary.flips if each.shown == "nothing"} <= OUT_OF_REACH
    assert all(each.cases >= 5 for each in summary.invariants)


def test_the_command_tries_a_companys_set_and_leaves_nothing_behind(tmp_path):
    options = "--properties", "--rules", COMPANY, "--only", "company", "--seed", 7
    run = pipecert("rules", "test", *options, cwd=tmp_path)
    assert run.returncode == 0, run.stdout
    assert re.search(r"limits: [1-9]\d* confirmed, .* 0 wrong", run.stdout)
    assert re.search(r"invariants: [1-9]\d* held, 0 broken, 0 ran on nothing", run.stdout)
    assert "to repeat: --properties --seed 7\n" in run.stdout
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--long"], "go with --properties"),
        (["--seed", "1"], "go with --properties"),
        (["--properties", "--seed", "x"], "--seed"),
        (["--properties", "--only", "tr4"], "No rule set has the id 'tr4'"),
        (["--properties", "--only", "common"], "common has no checks"),
    ],
)
def test_bad_options_are_refused(options, said):
    run = pipecert("rules", "test", *options)
    assert (run.returncode, said in run.stderr) == (2, True), run.stderr


def test_checking_a_submission_does_not_import_hypothesis():
    code = (
        "import sys, compliance, compliance.cli.main;"
        "compliance.check('examples/passing/submission.yaml');"
        "print('hypothesis' in sys.modules)"
    )
    assert run_python(code).strip() == "False"


judge = testing.judge()


@given(st.data(), testing.submissions("d3350.chlorine"))
def test_the_strategies_serve_a_property_of_ones_own(data, submission):
    spare = data.draw(testing.specimens_near(submission.specimens, ["stopped"]))
    more = testing.with_added(submission, [spare._replace(excluded="leak")])
    assert len({s.id for s in more.specimens}) == len(submission.specimens) + 1
    assert judge(more) == judge(submission), testing.as_example(more, judge(submission))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ({"holds": "more-hours-never-hurts"}, "more-hours-never-hurt"),
        ({"holds": "more-hours-never-hurt", "where": {"method": ["x"]}}, "choices of the input"),
        ({"holds": "more-hours-never-hurt", "cases": 0}, "would show nothing"),
    ],
)
def test_bad_arguments_are_refused(arguments, said):
    with pytest.raises(InputError, match=said):
        testing.assert_invariant("tr3.validation", **arguments)
