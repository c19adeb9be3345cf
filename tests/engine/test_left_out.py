"""A failure that is left out by exclusion, series or method never earns a silent pass."""

import pytest

from compliance.loading import load_rules
from compliance.model.errors import InputError
from compliance.report.terminal.results import render_text
from compliance.report.text import summary
from tests.build import HEADINGS, TN16, VALIDATION, edited_rules, finding, judge, line_rows

COLUMNS = f"id,{HEADINGS},excluded,cause"
SIX = [(f"V{i}", 80.2, 830 + i, 250, "running", "", "") for i in range(6)]
LINE = {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "73 F", "scope": "regression"}
SERIES = f"{HEADINGS},series"


def excluding(reason, cause="", status="failed", hours=90, **more):
    exclusion = {"specimens": ["X"], "reason": reason, **({"cause": cause} if cause else {})}
    rows = [*SIX, ("X", 80, 828, hours, status, "", "")]
    return judge(VALIDATION, rows, COLUMNS, exclusions=[exclusion], **more)


@pytest.mark.parametrize(
    "reason",
    [
        "End-cap leak",
        "CAPS blew off",
        "badly capped",
        "sealing ring",
        "hoses swapped",
        "bath's pump",
    ],
)
def test_a_reason_that_names_only_the_rig_declares_a_test_fault(reason):
    result = excluding(reason)
    assert (result.outcome, result.put_back, result.queries) == ("pass", (), ())
    assert result.test_faults == {"X": ("tr3.validation",)}


@pytest.mark.parametrize(
    "reason",
    [
        *("leak", "operator error", "Leck an der Kappe", "over capacity", "does not fit"),
        *("cracking at the cap", "splitting by the seal", "ruptured in the bath", "hose; OUTLIERS"),
        *("thin-walled at the closure", "pin-hole under the fitting", "welded cap"),
    ],
)
def test_any_other_reason_leaves_a_failure_of_the_pipe(reason):
    result = excluding(reason)
    assert (result.outcome, result.put_back, result.test_faults) == ("incomplete", ("X",), {})
    assert "cause 'test'" in finding(result, "exclusions").remedy


@pytest.mark.parametrize(("component", "outcome"), [("pipe", "pass"), ("joint", "incomplete")])
def test_a_fitting_is_part_of_the_rig_only_in_a_test_of_pipe(component, outcome):
    rows = [(*row, "") for row in TN16] + [(80, 300, 5, "failed", "leak at the fitting")]
    result = judge({"check": "tn16.matrix"}, rows, f"{HEADINGS},excluded", component=component)
    assert result.outcome == outcome


def test_reports_quote_a_test_fault_and_mark_it_only_if_the_pass_needs_it():
    rows = [("X", 80, 828, 90, "failed", "cap leak", ""), ("Y", 80, 828, 900, "failed", "hose", "")]
    result = judge(VALIDATION, [*SIX, *rows], COLUMNS)
    assert result.test_faults == {"X": ("tr3.validation",), "Y": ()}
    needed, spare = summary.exceptions(result)
    assert "declared a test fault" in needed.lead and "would lose the pass" in needed.lead
    assert (needed.text, needed.weighty) == ("X: “cap leak”", True)
    assert spare == ("1 excluded: declared a test fault.", "Y: “hose”", False)
    assert "no failure of the pipe" not in render_text(result)


@pytest.mark.parametrize(
    ("reason", "cause", "status"),
    [("crack at the cap", "test", "failed"), ("slit", "", "stopped"), ("off", "pipe", "running")],
)
def test_an_exclusion_that_contradicts_its_record_is_a_query(reason, cause, status):
    result = excluding(reason, cause, status)
    (query,) = result.queries
    assert (result.outcome, query.specimens) == ("pass", ("X",))
    assert reason in query.text
    answers = [{"query": query.id, "answer": "The cap cracked", "by": "Laboratory manager"}]
    assert excluding(reason, cause, status, answers=answers).strict_outcome == "pass"


def test_weak_points_in_another_series_block_the_line_until_a_deviation_accepts_them():
    main = [(f"M{i}", *row, "main", "") for i, row in enumerate(line_rows(1560, scatter=0.004))]
    weak = line_rows(1450, scatter=0.004)[9:]
    claim, columns = {**LINE, "series": "main"}, f"id,{SERIES},excluded"
    blocked = judge(claim, main + [(f"W{i}", *r, "b", "") for i, r in enumerate(weak)], columns)
    assert blocked.outcome == "incomplete"
    assert "submission of their own" in finding(blocked, "all-series").remedy
    squeezed = [(f"W{i}", *row, "b", "squeezed off before the test") for i, row in enumerate(weak)]
    assert judge(claim, main + squeezed, columns).outcome == "incomplete"
    deviation = {"specimens": [r[0] for r in squeezed], "reason": "Squeezed", "accepted_by": "QA"}
    accepted = judge(claim, main + squeezed, columns, deviations=[deviation])
    assert (accepted.outcome, len(accepted.warnings)) == ("pass", 1)


def test_tn16_names_the_series_whose_slits_it_leaves_out():
    rows = [(*row, "control") for row in TN16] + [(80, 300, 120, "slit", "indented")]
    result = judge({"check": "tn16.matrix", "series": "control"}, rows, SERIES)
    assert result.outcome == "pass"
    assert ["indented" in each for each in result.warnings] == [True]


@pytest.mark.parametrize("reason", ["", "outlier"])
def test_any_check_warns_where_its_pass_depends_on_the_series(reason):
    rows = [(80, 825, 210, "running", "a", "")] * 6 + [(80, 825, 20, "ductile", "b", reason)]
    result = judge({**VALIDATION, "series": "a"}, rows, f"{SERIES},excluded")
    (warning,) = result.warnings
    assert result.outcome == "pass"
    assert "series b" in warning and "#7" in warning and "incomplete" in warning


def test_a_series_that_hides_nothing_gives_no_warning():
    rows = [(80, 825, 210, "running", "a")] * 6 + [(80, 990, 20, "ductile", "b")]
    assert judge({**VALIDATION, "series": "a"}, rows, SERIES).warnings == ()


RATE_PROCESS = [
    *((*row, "line") for row in line_rows(1650, scatter=0.003)),
    *((90, psi, h + i, "slit", "rpm") for psi, h in ((600, 200), (490, 600)) for i in range(6)),
    *[(80, 600, 3000, "running", "rpm")] * 6,
]


@pytest.mark.parametrize(
    "asked",
    [
        {"claims": [{**VALIDATION, "method": "rpm"}]},
        {"claims": [{**VALIDATION, "method": "rpm", "series": "rpm"}]},
        {"claims": [], "goal": "PE3608"},
    ],
    ids=["claim", "series", "goal"],
)
def test_a_pass_by_another_method_says_that_the_standard_one_fails(asked):
    assert judge(rows=RATE_PROCESS, headings=SERIES, **asked).warnings == ()
    slit = (80, 826, 150, "slit", "standard")
    result = judge(rows=[*RATE_PROCESS, slit], headings=SERIES, **asked)
    (warning,) = summary.real_warnings(result)
    assert result.outcome == "pass"
    assert "standard method fails" in warning and "#37" in warning


def test_a_goal_reads_a_metric_hdb_as_its_category():
    result = judge([], [], goal={"designation": "PE4710", "hdb_140f": "5.5 MPa"})
    assert {c.inputs["hdb"] for c in result.claims if c.id.endswith("140")} == {"800 psi"}
    assert "HDB at 140 °F: 800 psi." in result.goal.statement


def test_every_check_that_judges_specimens_declares_the_invariant():
    book = load_rules()
    checks = [c for c in map(book.check, book.check_ids) if c.reads_specimens or c.spec.rests_on]
    declaring = [
        check
        for check in checks
        if any(each.holds == "leaving-failures-out-never-helps" for each in check.spec.invariants)
    ]
    assert declaring == checks and len(checks) > 10


@pytest.mark.parametrize(
    ("old", "new"),
    [("[tr3.validation,", "[tr3.validaton,"), ("{method: standard}", "{method: usual}")],
)
def test_a_review_that_could_never_run_is_refused(tmp_path, old, new):
    with pytest.raises(InputError, match=r"validaton|usual"):
        load_rules(edited_rules(tmp_path / "rules", "common", old, new))
