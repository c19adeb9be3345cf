import pytest

from compliance import InputError
from tests.small_rules import (
    FALSE,
    SLITS,
    TRUE,
    UNKNOWN,
    UNKNOWN_TIME,
    check,
    claim_under,
    failing,
    lasted,
    no_slit,
    outcomes,
    passing,
    rule,
    specimen,
    waiting,
)


def finding_of(one_rule, rows=None):
    return claim_under(check(one_rule, passing("other")), rows).findings[0]


@pytest.mark.parametrize(
    ("comparison", "expected"),
    [
        ("at_least", ["fail", "pass", "pass"]),
        ("over", ["fail", "fail", "pass"]),
        ("at_most", ["pass", "pass", "fail"]),
        ("under", ["pass", "fail", "fail"]),
        ("equals", ["fail", "pass", "fail"]),
    ],
)
def test_a_measure_under_at_and_over_its_limit(comparison, expected):
    rules = [rule(f"r{n}", "fail", measure=f"{n} h", **{comparison: "5 h"}) for n in (4, 5, 6)]
    findings = claim_under(check(*rules)).findings
    assert [each.outcome for each in findings] == expected
    assert [(each.observed, each.limit) for each in findings] == [(4, 5), (5, 5), (6, 5)]


@pytest.mark.parametrize(("when", "outcome"), [(TRUE, "fail"), (FALSE, "not_applicable")])
def test_a_rule_applies_only_under_its_condition(when, outcome):
    assert finding_of(failing("a", when=when)).outcome == outcome


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"measure": UNKNOWN_TIME, "at_least": "5 h"}, 5),
        ({"measure": "5 h", "at_least": UNKNOWN_TIME}, None),
        ({"measure": "5 h", "at_least": "5 h", "when": UNKNOWN}, 5),
    ],
)
@pytest.mark.parametrize(
    ("level", "outcome", "overall"),
    [("required", "incomplete", "incomplete"), ("advice", "not_applicable", "pass")],
)
def test_a_rule_that_cannot_be_worked_out_never_passes(keys, limit, level, outcome, overall):
    claim = claim_under(check(rule("a", "fail", level=level, **keys), passing("b")))
    found = claim.findings[0]
    assert (claim.outcome, found.outcome, found.limit) == (overall, outcome, limit)
    assert "pent" in found.message.lower()


def test_advice_that_is_missed_is_reported_and_blocks_nothing():
    advice = rule("b", level="advice", measure=0, at_least=1)
    del advice["otherwise"]
    claim = claim_under(check(passing("a"), advice, failing("c", level="advice")))
    assert claim.outcome == "pass"
    assert outcomes(claim) == [("a", "pass"), ("b", "incomplete"), ("c", "fail")]


@pytest.mark.parametrize(("slits", "outcome"), [((), "pass"), (("B",), "fail")])
def test_none_counts_and_names_the_specimens_that_it_finds(slits, outcome):
    found = finding_of(no_slit(), [specimen("A"), *(specimen(id, 9, "slit") for id in slits)])
    assert (found.outcome, found.observed, found.limit) == (outcome, len(slits), 0)
    assert found.specimens == slits


def test_a_rule_names_its_own_specimens():
    assert finding_of(lasted("a", 1), [specimen("A"), specimen("B", 99)]).specimens == ("A",)


def test_a_rule_fills_in_its_own_words():
    words = {"message": "Saw {observed}", "remedy": "Reach {limit} from {n}", "let": {"n": 7}}
    missed = finding_of(waiting("a", if_missed="Short by {margin}", **words))
    assert (missed.message, missed.remedy) == ("Short by −1.", "Reach 1 from 7")
    passed = finding_of(passing("a", if_missed="Short", **words))
    assert (passed.message, passed.remedy) == ("Saw 1.", None)
    unknown = finding_of(passing("a", when=UNKNOWN, if_unknown="Not even {n}", **words))
    assert (unknown.message, unknown.remedy) == ("Not even 7.", "Reach 1 from 7")
    slit = finding_of(no_slit(message="Found {found}"), [specimen("B", 9, "slit")])
    assert slit.message == "Found B."


@pytest.mark.parametrize(
    "keys",
    [
        {"none": "5 h"},
        {"none": SLITS, "specimens": "5 h"},
        {"none": SLITS, "when": "5 h"},
        {"measure": "5 h", "at_least": "5 psi"},
    ],
)
def test_a_term_of_the_wrong_kind_is_refused(keys):
    with pytest.raises(InputError):
        claim_under(check(rule("a", **keys)), [specimen("A")])
