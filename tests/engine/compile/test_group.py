import pytest

from tests.small_rules import (
    FALSE,
    TRUE,
    UNKNOWN,
    UNKNOWN_TIME,
    check,
    claim_under,
    failing,
    hold,
    outcomes,
    passing,
    rule,
    specimen,
    waiting,
)

RULES = {"pass": passing, "incomplete": waiting, "fail": failing}
NA = "not_applicable"


def group(*rules, **keys):
    return {"all_of": rules, **keys}


def each_of(items, need, *rules, if_none="None given", **keys):
    keys |= {"for_each": items, "as": "item", "need": need, "if_none": if_none}
    return group(*(rules or [rule("a", measure="item", at_least=2)]), **keys)


def steps(claim, which="steps"):
    return [(each.count, each.hours) for each in getattr(claim.plan, which)]


@pytest.mark.parametrize(
    ("first", "second", "of_all", "of_any"),
    [
        ("pass", "pass", "pass", "pass"),
        ("pass", "incomplete", "incomplete", "pass"),
        ("pass", "fail", "fail", "fail"),
        ("incomplete", "incomplete", "incomplete", "incomplete"),
        ("incomplete", "fail", "fail", "fail"),
    ],
)
def test_how_two_outcomes_combine_in_either_order(first, second, of_all, of_any):
    rules = [RULES[first]("a"), RULES[second]("b")]
    for ordered in (rules, rules[::-1]):
        assert claim_under(check(all_of=ordered)).outcome == of_all
        assert claim_under(check(any_of=ordered)).outcome == of_any


def test_an_alternative_that_does_not_apply_is_no_pass():
    idle = passing("a", when=FALSE)
    assert outcomes(claim_under(check(any_of=[idle, waiting("b")]))) == [("b", "incomplete")]
    claim = claim_under(check(any_of=[idle, passing("b", when=FALSE)]))
    assert (claim.outcome, outcomes(claim)[:2]) == ("incomplete", [("a", NA), ("b", NA)])


@pytest.mark.parametrize("make", RULES.values())
def test_the_preferred_of_equal_alternatives_is_reported(make):
    ranks = {"unranked": UNKNOWN_TIME, "low": "-5 h", "high": "-2 h", "middle": "-3 h"}
    alternatives = [group(make(id), prefer=rank) for id, rank in ranks.items()]
    assert [id for id, _ in outcomes(claim_under(check(any_of=alternatives)))] == ["high"]


def test_of_unmet_alternatives_the_one_with_most_rules_met_is_reported():
    far, near = group(waiting("a"), waiting("b")), group(waiting("c"), passing("d"))
    for ordered in ([far, near], [near, far]):
        assert outcomes(claim_under(check(any_of=ordered))) == [("c", "incomplete"), ("d", "pass")]


def test_of_unmet_alternatives_the_least_work_is_reported_and_planned():
    many = group(waiting("many"), passing("met"), plan=hold(5, "50 h"))
    few = group(waiting("few"), plan=hold(2, "300 h"), values={"n": {"label": "N", "measure": 2}})
    claim = claim_under(check(any_of=[many, few]))
    assert (outcomes(claim), claim.values) == ([("few", "incomplete")], {"n": 2})
    assert (steps(claim), steps(claim, "faster")) == ([(2, 300)], [(5, 50)])


@pytest.mark.parametrize(
    ("items", "need", "outcome"),
    [
        ([2, 3], "all", "pass"),
        ([2, 1], "all", "incomplete"),
        ([1, 2], "any", "pass"),
        ([0, 1], "any", "incomplete"),
    ],
)
def test_a_repeated_group_needs_all_or_any(items, need, outcome):
    assert claim_under(check(each_of(items, need))).outcome == outcome


@pytest.mark.parametrize("need", ["all", "any"])
def test_no_items_are_no_pass_unless_the_rule_set_says_so(need):
    def under(if_none):
        empty = each_of({"keep": [1], "as": "one", "where": FALSE}, need, if_none=if_none)
        return claim_under(check(empty, passing("b"), let={"n": 7}))

    claim = under("None of {n}")
    assert (claim.outcome, claim.findings[0].message) == ("incomplete", "None of 7.")
    claim = under(NA)
    assert (claim.outcome, outcomes(claim)) == ("pass", [("a", NA), ("b", "pass")])
    assert "nothing" in claim.findings[0].message


@pytest.mark.parametrize("as_block", [False, True])
@pytest.mark.parametrize(
    ("when", "outcome", "expected"),
    [
        (TRUE, "fail", [("tip", "pass"), ("a", "fail"), ("b", "pass")]),
        (FALSE, "pass", []),
        (UNKNOWN, "incomplete", [("a", "incomplete"), ("tip", NA), ("b", NA)]),
    ],
)
def test_the_condition_of_a_group_or_block(as_block, when, outcome, expected):
    inner = group(passing("tip", level="advice"), failing("a"), group(passing("b")))
    node = {"use": "inner", "when": when} if as_block else inner | {"when": when}
    blocks = {"inner": inner} if as_block else {}
    claim = claim_under(check(node, passing("z")), blocks=blocks)
    assert (claim.outcome, outcomes(claim)) == (outcome, [*expected, ("z", "pass")])
    if when is UNKNOWN:
        assert "pent" in claim.findings[0].message.lower()
        assert "same reason" in claim.findings[1].message


def test_a_group_of_advice_that_cannot_be_reached_blocks_nothing():
    tips = group(passing("a", level="advice"), passing("b", level="advice"), when=UNKNOWN)
    claim = claim_under(check(tips, passing("z")))
    assert (claim.outcome, outcomes(claim)) == ("pass", [("a", NA), ("b", NA), ("z", "pass")])


def test_a_block_sees_what_it_is_given():
    blocks = {"inner": group(rule("a", measure="n", at_least=5), takes=["n"])}
    claim = claim_under(check({"use": "inner", "given": {"n": "m"}}, let={"m": 4}), blocks=blocks)
    assert (claim.outcome, claim.findings[0].observed) == ("incomplete", 4)


@pytest.mark.parametrize(
    ("gate", "meanwhile", "outcome", "body", "values"),
    [
        ("pass", "skip", "fail", ("fail", "required"), {"n": 3}),
        ("pass", "advise", "fail", ("fail", "required"), {"n": 3}),
        ("incomplete", "skip", "incomplete", (NA, "required"), {}),
        ("incomplete", "advise", "incomplete", ("fail", "advice"), {"provisional_n": 3}),
    ],
)
def test_what_waits_for_an_earlier_rule(gate, meanwhile, outcome, body, values):
    inner = group(failing("b"), values={"n": {"label": "N", "measure": 3}})
    claim = claim_under(check(inner, provided=[RULES[gate]("a")], meanwhile=meanwhile))
    first, second = claim.findings
    assert (claim.outcome, first.outcome, claim.values) == (outcome, gate, values)
    assert (second.outcome, second.level) == body


def test_an_earlier_rule_sees_the_names_of_its_group():
    gate = rule("a", measure="n", at_least=5)
    assert claim_under(check(passing("b"), provided=[gate], let={"n": 5})).outcome == "pass"


def test_a_rule_that_does_not_apply_keeps_the_subject_of_its_group():
    claim = claim_under(check(passing("a", when=FALSE), passing("b"), subject="Bath 2"))
    assert [each.subject for each in claim.findings] == ["Bath 2", "Bath 2"]


def test_the_plans_of_members_run_side_by_side_and_a_met_member_has_none():
    members = [
        group(waiting("a"), plan=hold(2, "300 h")),
        group(passing("b"), plan=hold(9)),
        group(waiting("c"), plan=hold(3, "50 h")),
        waiting("d", message="No plan covers this"),
    ]
    claim = claim_under(check(*members))
    assert (steps(claim), claim.plan.notes) == ([(2, 300), (3, 50)], ("No plan covers this.",))


@pytest.mark.parametrize(("own", "count"), [(2, 2), (4, 3)])
def test_a_groups_own_plan_competes_with_that_of_its_members(own, count):
    claim = claim_under(check(group(waiting("a"), plan=hold(3)), plan=hold(own)))
    assert steps(claim) == [(count, 100)]


def test_a_plan_with_no_work_gives_way_to_one_with_work():
    inner = group(waiting("a"), plan=hold(3))
    claim = claim_under(check(inner, plan=hold(1, of="specimens")), [specimen("A")])
    assert steps(claim) == [(3, 100)]


def test_a_plan_that_cannot_be_worked_out_leaves_the_finding_as_the_note():
    claim = claim_under(check(waiting("a", message="Wait"), plan=hold(3, UNKNOWN_TIME)))
    assert (steps(claim), claim.plan.notes) == ([], ("Wait.",))


def test_a_plan_that_reads_specimens_does_not_make_the_verdict_rest_on_them():
    planned = group(waiting("a"), plan=hold(3, of="specimens"))
    rival = group(waiting("b"), plan=hold(4))
    claim = claim_under(check(any_of=[{"any_of": [planned, rival]}, passing("c")]))
    assert claim.outcome == "pass"
