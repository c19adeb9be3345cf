from dataclasses import replace

import pytest

from compliance import InputError
from compliance.engine.run.judge import Judge
from tests.small_rules import (
    CITED,
    COLUMNS,
    FALSE,
    TRUE,
    UNKNOWN,
    check,
    evaluated,
    lasted,
    no_slit,
    passing,
    rule,
    rulebook,
    specimen,
    submitted,
    taking,
    waiting,
)

LIFE = {"life": taking("time")}
STRESS = {"stress": taking("stress")}
ON_PRESSURE = {
    "rows": [("A", 80, 160, 150, "stopped")],
    "columns": "id,temperature_c,pressure_psig,hours,status",
    "component": "fusion_fitting",
}


def seeing(**terms):
    """A check that passes, and gives these terms as the messages of its rules."""
    return check(*(passing(id, let={"it": term}, message="{it}") for id, term in terms.items()))


def seen(findings):
    return [each.message.removesuffix(".") for each in findings]


def refused(book, claims, **more):
    with pytest.raises(InputError) as caught:
        evaluated(book, claims, **more)
    assert all(each.place.file == "submission.json" for each in caught.value.problems)
    assert all(each.cause and each.remedy for each in caught.value.problems)
    return caught.value.problems


def test_a_claim_sees_its_series_in_its_medium_and_nothing_that_is_excluded():
    rows = [
        specimen("A", 150, "stopped", "one", "water", ""),
        specimen("B", 150, "stopped", "two", "water", ""),
        specimen("C", 150, "stopped", "one", "chlorinated", ""),
        specimen("D", 150, "stopped", "one", "water", "Bath ran dry"),
        specimen("E", 150, "stopped", "", "water", ""),
    ]
    chosen = {"if": "series_chosen", "then": 1, "else": 0}
    it = seeing(own="specimens", all="all_specimens", chosen=chosen)
    book = rulebook({"it": it, "chlorine": it | {"medium": "chlorinated"}})
    claims = ["it", {"check": "own.it", "series": "one"}, "chlorine"]
    result = evaluated(book, claims, rows, f"{COLUMNS},series,medium,excluded")
    assert [seen(each.findings) for each in result.claims] == [
        ["A, B and E", "A, B and E", "0"],
        ["A", "A, B and E", "1"],
        ["C", "C", "0"],
    ]


def test_claims_without_ids_are_numbered_around_those_that_have_one():
    book = rulebook({"it": check(passing("a"))})
    named = {"check": "own.it", "id": "own.it-2"}
    ids = [each.id for each in evaluated(book, ["it", "it", named, "it"]).claims]
    assert ids == ["own.it", "own.it-3", "own.it-2", "own.it-4"]
    assert [each.id for each in evaluated(book, ["it", "it"]).claims] == ["own.it", "own.it-2"]
    assert [each.field for each in refused(book, [named, named])] == ["id"]


def test_every_claim_that_cannot_be_judged_is_reported_at_once():
    checks = {"it": check(no_slit()), "idle": check(passing("a"))}
    book = rulebook(checks | {"declared": check(passing("a"), unclaimed=True)})
    claims = [
        "declared",
        {"check": "own.idle", "series": "one"},
        {"check": "own.it", "series": ["one", "onw"]},
    ]
    rows = [specimen("A", 150, "stopped", "one")]
    problems = refused(book, claims, rows=rows, columns=f"{COLUMNS},series")
    assert [each.field for each in problems] == ["check", "series", "series"]
    assert "'onw'" in problems[2].cause
    assert "one" in problems[2].remedy


@pytest.mark.parametrize(("when", "is_refused"), [(TRUE, True), (UNKNOWN, True), (FALSE, False)])
def test_an_input_that_the_check_does_not_accept(when, is_refused):
    accepts = [
        {"input": "life", "when": FALSE, "one_of": ["9 h"]},
        {"input": "life", "when": when, "one_of": ["1 h", "2 h"]},
    ]
    inputs = {"life": taking("time", optional=True)}
    book = rulebook({"it": check(passing("a"), inputs=inputs, accepts=accepts)})
    assert evaluated(book, ["it", {"check": "own.it", "life": "2 h"}]).outcome == "pass"
    claims = [{"check": "own.it", "life": "3 h"}]
    if is_refused:
        (problem,) = refused(book, claims)
        assert problem.field == "life"
        assert "3 h" in problem.cause
        assert "1 h or 2 h" in problem.remedy
    else:
        assert evaluated(book, claims).outcome == "pass"


def test_a_refusal_lists_every_value_that_the_other_inputs_allow():
    allowed = ["claim.other", *(f"{hours} h" for hours in range(2, 21))]
    inputs = LIFE | {"other": taking("time", default="1 h")}
    it = check(passing("a"), inputs=inputs, accepts=[{"input": "life", "one_of": allowed}])
    (problem,) = refused(rulebook({"it": it}), [{"check": "own.it", "life": "99 h"}])
    assert [hours for hours in range(1, 21) if f" {hours} h" not in problem.remedy] == []


def test_pressure_stands_for_stress_only_where_the_check_allows_it():
    it = check(no_slit(), inputs=STRESS)
    idle = check(passing("a"), inputs=STRESS)
    book = rulebook({"it": it, "fitting": it | {"allows_pressure": True}, "idle": idle})
    claims = [
        {"check": "own.fitting", "pressure": "60 psig"},
        {"check": "own.idle", "stress": "300 psi"},
    ]
    result = evaluated(book, claims, **ON_PRESSURE)
    assert (result.outcome, result.units.load) == ("pass", "pressure")
    assert [each.inputs["stress"] for each in result.claims] == ["60 psi", "300 psi"]
    (problem,) = refused(book, [{"check": "own.it", "pressure": "60 psig"}], **ON_PRESSURE)
    assert "hoop stress" in problem.cause


def test_a_fitting_with_no_specimens_yet_may_be_claimed_on_pressure():
    it = check(no_slit(), inputs=STRESS)
    book = rulebook({"it": it, "fitting": it | {"allows_pressure": True}})
    alone = {"check": "own.fitting", "pressure": "60 psig"}
    claims = [alone, alone | {"dr": 11}, {"check": "own.fitting", "stress": "250 psi"}]
    result = evaluated(book, claims, component="fusion_fitting")
    assert [each.inputs["stress"].split()[0] for each in result.claims] == ["60", "300", "250"]
    for claim, more in [
        (alone, {}),
        (alone, {"component": "fusion_fitting", "rows": [specimen("A")]}),
        (alone | {"check": "own.it"}, {"component": "fusion_fitting"}),
    ]:
        assert [each.field for each in refused(book, [claim], **more)] == ["dr"]


@pytest.mark.parametrize(
    ("designation", "goal", "expected"),
    [
        ("G2", None, "G2"),
        (None, "G1", "G1"),
        ("g 1", "G1", "g 1"),
        ("G2", "G1", "G2 / G1"),
    ],
)
def test_a_goal_is_checked_as_a_declared_designation_is(designation, goal, expected):
    declared = seeing(a="material.designation", b="component") | {"unclaimed": True}
    goals = {"g1": CITED | {"designation": "G1", "claims": [{"id": "it", "check": "own.it"}]}}
    book = rulebook({"it": check(passing("a")), "declared": declared}, goals=goals)
    material = {"name": "Synthetic"} | ({"designation": designation} if designation else {})
    result = evaluated(book, ["it"], material=material, **({"goal": goal} if goal else {}))
    assert seen(result.declared) == [expected, "pipe"]


@pytest.mark.parametrize(
    ("pent", "expected"), [("500 h", ["500 h", "0"]), (">500 h", ["500 h", "1"]), (None, ["0"])]
)
def test_rules_see_whether_the_pent_is_only_a_lower_bound(pent, expected):
    bound = {"if": "material.pent_is_bound", "then": 1, "else": 0}
    book = rulebook({"it": seeing(**({"a": "material.pent"} if pent else {}), b=bound)})
    material = {"name": "Synthetic"} | ({"pent": pent} if pent else {})
    assert seen(evaluated(book, ["it"], material=material).claims[0].findings) == expected


def test_a_check_sees_the_claims_of_the_one_that_it_rests_on_in_any_order():
    lives = {"each": {"claims": "own.life"}, "as": "one", "take": "one.outcome"}
    life = check(lasted("a", 1, "claim.life"), inputs=LIFE)
    book = rulebook({"life": life, "it": seeing(a=lives) | {"rests_on": ["own.life"]}})
    short, long = ({"check": "own.life", "life": each} for each in ("100 h", "200 h"))
    result = evaluated(book, [short, "it", long], [specimen("A")])
    assert seen(result.claims[1].findings) == ["pass and incomplete"]


@pytest.mark.parametrize(
    ("life", "outcome", "words"),
    [("100 h", "pass", "pass"), ("200 h", "fail", "incomplete"), ("300 h", "incomplete", "300 h")],
)
def test_a_check_can_try_a_claim_that_is_not_made(life, outcome, words):
    accepts = [{"input": "life", "one_of": ["100 h", "200 h"]}]
    tried = {"it": {"tried": "own.life", "inputs": {"life": life}}}
    passes = rule("a", "fail", let=tried, measure="it.outcome", one_of=["pass"])
    life = check(lasted("a", 1, "claim.life"), inputs=LIFE, accepts=accepts)
    book = rulebook({"life": life, "it": check(passes, rests_on=["own.life"])})
    (claim,) = evaluated(book, ["it"], [specimen("A")]).claims
    assert claim.outcome == outcome
    assert words in claim.findings[0].message


@pytest.mark.parametrize(
    ("rows", "columns", "expected"),
    [
        ([specimen("A")], COLUMNS, ("°C", "psi")),
        ([("A", 176, 5, 9, "slit")], "id,temperature_f,stress_mpa,hours,status", ("°F", "MPa")),
        ([], COLUMNS, ("°C", "psi")),
        (None, COLUMNS, ("°F", "MPa")),
    ],
)
def test_the_units_are_those_of_the_specimens_or_their_headings_or_the_claims(
    rows, columns, expected
):
    inputs = STRESS | {"temperature": taking("temperature")}
    accepts = [{"input": "stress", "one_of": ["5 MPa"]}]
    book = rulebook({"it": check(passing("a"), inputs=inputs, accepts=accepts)})
    claim = {"check": "own.it", "stress": "5 MPa", "temperature": "73 F"}
    units = evaluated(book, [claim], rows, columns).units
    assert (units.temperature, units.stress) == expected


def test_a_claim_that_reads_no_specimens_keeps_its_own_units():
    enough = rule("a", measure="claim.stress", at_least="1 MPa")
    checks = {"idle": check(enough, inputs=STRESS), "it": check(enough, no_slit(), inputs=STRESS)}
    claims = [{"check": f"own.{name}", "stress": "5 MPa"} for name in checks]
    result = evaluated(rulebook(checks), claims, [specimen("A")])
    assert [each.findings[0].unit for each in result.claims] == ["MPa", "psi"]


def test_supposed_specimens_are_judged_afresh_and_without_advice():
    it = check(no_slit(), waiting("tip", level="advice"))
    chlorine, declared = it | {"medium": "chlorinated"}, it | {"unclaimed": True}
    book = rulebook({"it": it, "chlorine": chlorine, "declared": declared})
    rows = [
        specimen("A", 150, "stopped", "water"),
        specimen("B", 9, "slit", "water"),
        specimen("C", 150, "stopped", "chlorinated"),
    ]
    material = {"name": "Synthetic", "pent": "500 h"}
    given = submitted(["it", "chlorine"], rows, f"{COLUMNS},medium", material=material)

    def verdicts(judge):
        claims = [*judge.judged(), *judge.declared]
        return [(each.outcome, len(each.verdict.judgements)) for each in claims]

    judge = Judge(given, book)
    before = verdicts(judge)
    sound = judge.observations("water")[:1]
    supposed = judge.supposing(sound)
    assert Judge(given, book).supposing(sound).observations("water")[0] is sound[0]
    assert verdicts(supposed) == [("pass", 1), ("incomplete", 1), ("pass", 1)]
    assert supposed.submission == replace(given, specimens=given.specimens[:1])
    assert verdicts(judge) == before == [("fail", 2), ("pass", 2), ("fail", 2)]
