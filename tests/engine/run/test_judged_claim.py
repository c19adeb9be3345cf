import pytest

from compliance.engine.run.judge import Judge
from tests.small_rules import (
    FALSE,
    UNKNOWN_TIME,
    check,
    claim_under,
    evaluated,
    failing,
    no_slit,
    outcomes,
    passing,
    rule,
    rulebook,
    specimen,
    submitted,
    taking,
    waiting,
)


def judged(one_check):
    return Judge(submitted(["it"]), rulebook({"it": one_check})).judged()[0]


def values(**measures):
    return {name: {"label": name, "measure": each, "unit": "h"} for name, each in measures.items()}


def test_a_claim_to_which_no_required_rule_applied_is_incomplete():
    claim = claim_under(check(passing("a", when=FALSE), passing("b", level="advice")))
    assert (claim.outcome, outcomes(claim)[-1]) == ("incomplete", ("evidence", "incomplete"))


@pytest.mark.parametrize("of", ["specimens", "all_specimens"])
def test_finding_no_fault_in_no_specimens_is_no_pass(of):
    lenient = check(rule("a", none={"select": of, "status": ["slit"]}))
    assert claim_under(lenient).outcome == "incomplete"
    assert claim_under(lenient, [specimen("A")]).outcome == "pass"


def test_a_failure_needs_no_specimens():
    claim = claim_under(check(no_slit(), failing("b")))
    assert (claim.outcome, outcomes(claim)) == ("fail", [("no-slit", "pass"), ("b", "fail")])


@pytest.mark.parametrize(
    ("declared", "outcome"),
    [
        (passing("a", when=FALSE), "pass"),
        (waiting("a"), "incomplete"),
        (failing("a"), "fail"),
    ],
)
def test_what_is_declared_passes_unless_a_rule_speaks_against_it(declared, outcome):
    rules = rulebook({"it": check(passing("a")), "declared": check(declared, unclaimed=True)})
    result = evaluated(rules, ["it"], material={"name": "Synthetic", "pent": "500 h"})
    assert (result.outcome, result.claims[0].outcome) == (outcome, "pass")
    result = evaluated(rules, ["it"])
    assert (result.outcome, result.declared) == ("pass", ())


@pytest.mark.parametrize(
    ("make", "casts_doubt", "doubted"),
    [(waiting, True, True), (waiting, False, False), (passing, True, False)],
)
def test_only_missed_advice_that_says_so_casts_doubt(make, casts_doubt, doubted):
    claim = judged(check(passing("a"), make("b", level="advice", casts_doubt=casts_doubt)))
    assert (claim.outcome, claim.doubted) == ("pass", doubted)


def test_the_values_are_those_that_are_known_and_final():
    gated = {
        "provided": [waiting("a")],
        "meanwhile": "advise",
        "all_of": [{"all_of": [passing("b")], "values": values(early="4 h")}],
    }
    inner = {"all_of": [passing("c")], "values": values(both="2 h", late="3 h")}
    outer = values(lacking=UNKNOWN_TIME, both="1 h", late=UNKNOWN_TIME)
    claim = judged(check(gated, inner, values=outer))
    found = {name: (value.label, hours.value) for name, (value, hours) in claim.values.items()}
    assert found == {
        "both": ("both", 1),
        "late": ("late", 3),
        "provisional_early": ("early (provisional)", 4),
    }
    for name in ("both", "late", "early", "lacking"):
        assert claim.value(name) == claim.values.get(name)


def test_a_claim_as_the_checks_that_rest_on_it_see_it():
    inputs = {"life": taking("time", default="9 h")}
    found = judged(
        check(waiting("a"), inputs=inputs, values=values(a="2 h", b=UNKNOWN_TIME))
    ).record
    assert (found.id, found.outcome) == ("own.it", "incomplete")
    assert (found.life.value, found.a.value, found.b) == (9, 2, None)
