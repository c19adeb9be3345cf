import pytest

from compliance import InputError
from tests.small_rules import (
    CITED,
    COLUMNS,
    FALSE,
    check,
    evaluated,
    failing,
    hold,
    lasted,
    no_slit,
    passing,
    rule,
    rulebook,
    specimen,
    taking,
    waiting,
)

LIFE = check(lasted("lasted", 1, "claim.life"), inputs={"life": taking("time")})
NEEDS_200_H = {"id": "life", "check": "own.life", "inputs": {"life": "200 h"}}
EXTRA = {"extra": taking("time", optional=True, title="Extra life")}


def with_goal(*claims, inputs=None, reviews=None, **checks):
    goal = CITED | {"designation": "G1", "claims": claims, "inputs": inputs or {}}
    return rulebook({"life": LIFE, **checks}, goals={"g1": goal}, reviews=reviews or {})


def pursued(book, claims=(), rows=None, columns=COLUMNS, **inputs):
    goal = {"designation": "G1", **inputs}
    return evaluated(book, claims, rows or [specimen("A")], columns, goal=goal)


def by_methods(methods, **keys):
    """A check with a group of rules for each method, and a goal's claim that permits them all."""
    groups = [
        {"when": {"is": "claim.method", "one_of": [name]}, **each} for name, each in methods.items()
    ]
    inputs = {"method": taking("choice", choices=list(methods))}
    by = [{"inputs": {"method": name}} for name in methods]
    return check(*groups, inputs=inputs, **keys), {"id": "it", "check": "own.it", "by": by}


def chosen(**methods):
    it, needed = by_methods(methods)
    return pursued(with_goal(needed, it=it)).claims[0].inputs["method"]


def way(*rules, **keys):
    return {"all_of": rules, **keys}


def test_a_weaker_claim_under_the_same_check_does_not_satisfy_a_goal():
    result = pursued(with_goal(NEEDS_200_H), [{"check": "own.life", "life": "100 h"}])
    assert [(each.id, each.inputs["life"], each.outcome) for each in result.claims] == [
        ("own.life", "100 h", "pass"),
        ("life", "200 h", "incomplete"),
    ]
    assert (result.outcome, result.goal.claims) == ("incomplete", ("life",))


def test_the_same_inputs_under_another_check_do_not_satisfy_a_goal():
    easy = check(passing("a"), inputs=LIFE["inputs"])
    result = pursued(with_goal(NEEDS_200_H, easy=easy), [{"check": "own.easy", "life": "200 h"}])
    assert (result.outcome, result.goal.claims) == ("incomplete", ("life",))


def test_the_submissions_own_claim_serves_in_any_unit():
    book = with_goal(NEEDS_200_H | {"inputs": {"life": "48 h"}})
    result = pursued(book, [{"check": "own.life", "life": "2 days", "id": "mine"}])
    assert ([each.id for each in result.claims], result.goal.claims) == (["mine"], ("mine",))


def test_the_result_records_the_rule_set_that_holds_the_goal():
    goal = CITED | {"designation": "G1", "claims": [{"id": "it", "check": "own.it"}]}
    book = rulebook({"it": check(passing("a"))}, {"goals": {"g1": goal}})
    assert [each.id for each in pursued(book).rule_sets] == ["common", "own"]


def test_a_goals_claim_takes_another_id_where_its_own_is_taken():
    own = [{"check": "own.life", "life": "9 h", "id": id} for id in ("life", "goal-life")]
    assert pursued(with_goal(NEEDS_200_H), own).goal.claims == ("goal-goal-life",)


def test_an_input_of_the_goal_adds_a_claim_and_is_stated():
    more = {"id": "more", "check": "own.life", "inputs": {"life": "goal.extra"}}
    book = with_goal(more | {"when": {"stated": "goal.extra"}}, NEEDS_200_H, inputs=EXTRA)
    plain, extended = pursued(book), pursued(book, extra="300 h")
    assert (plain.goal.designation, plain.goal.claims) == ("G1", ("life",))
    assert [each.inputs["life"] for each in extended.claims] == ["300 h", "200 h"]
    assert plain.goal.statement == "Goal G1. Synthetic."
    assert plain.goal.description == "G1. Synthetic."
    assert extended.goal.statement == "Goal G1. Synthetic; Extra life: 300 h."


@pytest.mark.parametrize(
    ("keys", "inputs", "words"),
    [
        ({"inputs": {"life": "goal.extra"}}, {}, "life cannot be made"),
        ({"by": [{"when": FALSE}]}, {}, "no way to make its claim life"),
        ({}, {"wrong": "1 h"}, "'wrong' for the goal G1"),
    ],
)
def test_a_claim_that_cannot_be_made_is_an_error_and_is_not_left_out(keys, inputs, words):
    with pytest.raises(InputError, match=words) as caught:
        pursued(with_goal(NEEDS_200_H | keys, inputs=EXTRA), **inputs)
    (problem,) = caught.value.problems
    assert (problem.place.file, bool(problem.remedy)) == ("submission.json", True)
    assert problem.field == next(iter(inputs), "goal")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"inputs": {}}, "needs life.*'inputs'"),
        ({"inputs": {"life": "5 psi"}}, "time"),
        ({"when": "5 h"}, "time"),
        ({"by": [{"when": "5 h"}]}, "time"),
        ({"when": {"any": {"claims": "own.life"}}}, "cannot read claims.*in a check"),
    ],
)
def test_a_goal_that_cannot_give_a_sound_claim_is_refused(keys, words):
    with pytest.raises(InputError, match=f"own.yaml.*{words}"):
        with_goal(NEEDS_200_H | keys)


def test_a_goal_need_not_give_an_optional_input_or_one_with_a_default():
    inputs = {"a": taking("time", optional=True), "b": taking("time", default="1 h")}
    book = with_goal({"id": "it", "check": "own.it"}, it=check(passing("a"), inputs=inputs))
    assert pursued(book).claims[0].inputs == {"b": "1 h"}


def test_the_first_method_that_passes_is_chosen():
    assert chosen(a=way(failing("a")), b=way(passing("b")), c=way(passing("c"))) == "b"
    assert chosen(a=way(waiting("a")), b=way(waiting("b")), c=way(passing("c"))) == "c"


def planned(id, number, hours="100 h"):
    return way(waiting(id), plan=hold(number, hours))


def gated(id, number):
    return way(passing(f"{id}-later"), provided=[waiting(id)], plan=hold(number))


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        pytest.param(planned("a", 3), planned("b", 3), "first", id="equal"),
        pytest.param(planned("a", 3), planned("b", 2, "900 h"), "second", id="fewer specimens"),
        pytest.param(planned("a", 3), planned("b", 3, "50 h"), "second", id="sooner"),
        pytest.param(way(failing("a"), plan=hold(1)), way(waiting("b")), "second", id="failed"),
        pytest.param(way(waiting("a")), planned("b", 9), "second", id="no plan"),
        pytest.param(
            way(planned("a", 1), waiting("c")), planned("b", 9), "second", id="half a plan"
        ),
        pytest.param(
            way(planned("a", 1), passing("c"), waiting("d", level="advice")),
            planned("b", 9),
            "first",
            id="met rules and advice need no plan",
        ),
        pytest.param(planned("a", 9), gated("b", 1), "first", id="unknown needs"),
        pytest.param(gated("a", 1), planned("b", 9), "first", id="the usual way's unknown needs"),
    ],
)
def test_where_none_passes_the_nearest_method_is_chosen(first, second, expected):
    assert chosen(first=first, second=second) == expected


@pytest.mark.parametrize(
    ("hours", "also", "expected"),
    [
        ("100 h", [], "resting"),
        ("200 h", [], "resting"),
        ("200 h", [way(waiting("c"), plan=hold(3, "material.pent"))], "testing"),
        ("100 h", [waiting("c")], "testing"),
    ],
)
def test_a_method_may_rest_on_another_claim_of_the_goal(hours, also, expected):
    passed = {"is": "it.outcome", "one_of": ["pass"]}
    lives = {"count": {"keep": {"claims": "own.life"}, "as": "it", "where": passed}}
    resting = way(rule("b", measure=lives, at_least=1), way(passing("d"), plan=hold(1)), *also)
    it, needed = by_methods({"testing": planned("a", 1), "resting": resting}, rests_on=["own.life"])
    result = pursued(with_goal(needed, NEEDS_200_H | {"inputs": {"life": hours}}, it=it))
    assert (result.goal.claims, result.claims[0].inputs["method"]) == (("it", "life"), expected)


def test_a_method_that_a_review_overturns_is_passed_over():
    it, needed = by_methods({"a": way(no_slit()), "b": way(passing("b"))})
    review = CITED | {"put_back": "excluded", "otherwise": "incomplete", "message": "No"}
    rows = [specimen("A", 150, "stopped", ""), specimen("X", 9, "slit", "Inclusion")]
    book = with_goal(needed, it=it, reviews={"back": review})
    result = pursued(book, rows=rows, columns=f"{COLUMNS},excluded")
    assert (result.outcome, result.claims[0].inputs["method"]) == ("pass", "b")


def test_only_the_usual_method_must_accept_the_goals_inputs():
    def book(accepted):
        methods = {"a": way(waiting("a")), "b": way(passing("b")), "c": way(passing("c"))}
        it, needed = by_methods(methods, accepts=[{"input": "method", "one_of": accepted}])
        return with_goal(needed, it=it)

    assert pursued(book(["a", "c"])).claims[0].inputs["method"] == "c"
    with pytest.raises(InputError, match="submission.json.*method a"):
        pursued(book(["b", "c"]))
