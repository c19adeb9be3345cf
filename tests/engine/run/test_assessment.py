import pytest

from compliance.engine.run.assessment import evaluate
from tests.small_rules import (
    CITED,
    COLUMNS,
    check,
    evaluated,
    failing,
    no_slit,
    outcomes,
    passing,
    rulebook,
    specimen,
    submitted,
    waiting,
)

CHECKS = {
    "pass": check(passing("a")),
    "incomplete": check(waiting("a")),
    "fail": check(failing("a")),
}
MATERIAL = {"name": "Synthetic", "pent": "500 h"}
ROWS = [specimen("A", 150, "stopped", ""), specimen("X", 9, "slit", "Inclusion")]
EXCLUDING = f"{COLUMNS},excluded"


@pytest.mark.parametrize(
    ("claims", "outcome"),
    [
        (["pass", "pass"], "pass"),
        (["pass", "incomplete"], "incomplete"),
        (["incomplete", "fail", "pass"], "fail"),
    ],
)
def test_the_worst_claim_decides(claims, outcome):
    assert evaluated(rulebook(CHECKS), claims).outcome == outcome


@pytest.mark.parametrize(
    ("claim", "other", "confirmed"),
    [("pass", passing, ("pent",)), ("pass", waiting, ()), ("overturned", passing, ())],
)
def test_a_declaration_is_confirmed_only_if_nothing_speaks_against_it(claim, other, confirmed):
    missed = waiting("c", level="advice", confirms="cell_class")
    declared = check(passing("a", confirms="pent"), other("b"), missed, unclaimed=True)
    review = CITED | {"put_back": "excluded", "otherwise": "incomplete", "message": "No"}
    checks = CHECKS | {"overturned": check(no_slit()), "declared": declared}
    book = rulebook(checks, reviews={"back": review})
    assert evaluated(book, [claim], ROWS, EXCLUDING, material=MATERIAL).confirmed == confirmed


@pytest.mark.parametrize(("first", "is_warned"), [(passing, True), (waiting, False)])
def test_a_pass_carries_its_doubts_as_warnings(first, is_warned):
    it = check(
        first("a"),
        waiting("b", level="advice", casts_doubt=True, message="Doubt"),
        waiting("c", level="advice"),
        passing("d", level="advice", casts_doubt=True),
        notes=[
            {"text": "Mind.", "beside_a_pass": "warning", "source": "Own", "basis": "primary"},
        ],
    )
    warnings = evaluated(rulebook({"it": it}), ["it"]).warnings
    expected = ["own.it: Mind.", "own.it: Doubt."] * is_warned
    assert [each for each in warnings if each.startswith("own.it")] == expected


def test_a_result_records_what_it_was_made_from():
    more = {"laboratory": {"name": "Lab"}, "listing": {"owner": "Owner"}, "component": "joint"}
    given = submitted(["it"], ROWS, EXCLUDING, **more)
    result = evaluate(given, rulebook({"it": check(no_slit())}))
    assert (result.submission, result.component) == ("submission.json", "joint")
    assert (result.laboratory.name, result.listing.owner) == ("Lab", "Owner")
    assert [each.sha256 for each in result.files] == [each.sha256 for each in given.files]
    assert ([each.id for each in result.rule_sets], result.warnings) == (["common", "own"], ())
    assert ([each.id for each in result.specimens], result.units.load) == (["A", "X"], "stress")


def test_a_rule_set_that_no_claim_uses_is_said_to_be_unused():
    result = evaluated(rulebook(CHECKS), ["pass"])
    assert [each.id for each in result.rule_sets] == ["own"]
    (warning,) = result.warnings
    assert ("common" in warning, result.harmless) == (True, (warning,))


def test_a_brief_result_has_the_same_verdict_and_only_what_missed_or_was_excluded():
    given, book = (
        submitted(["it"], ROWS, EXCLUDING),
        rulebook({"it": check(no_slit(), waiting("b"))}),
    )
    brief, whole = evaluate(given, book, brief=True), evaluate(given, book)
    assert brief.outcome == whole.outcome == "incomplete"
    assert outcomes(brief.claims[0]) == outcomes(whole.claims[0])[1:] == [("b", "incomplete")]
    assert [each.id for each in brief.specimens] == ["X"]
