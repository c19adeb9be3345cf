import pytest

from compliance.changes.claims import with_claims
from compliance.model.changes import Changes, Flag
from compliance.model.forecast import ClaimForecast, Forecast
from tests.small_rules import (
    CITED,
    COLUMNS,
    check,
    evaluated,
    lasted,
    rulebook,
    specimen,
    taking,
)

INPUTS = {"life": taking("time"), "method": taking("choice", choices=["a", "b"], default="a")}
SHORT, LONG = ({"check": "own.life", "life": each} for each in ("100 h", "200 h"))
DECLARED = {"name": "Lot 7", "designation": "PE4710", "cell_class": "PE445574C", "pent": "500 h"}


def result(claims=(LONG,), hours=150, **more):
    by = [{"inputs": {"method": each}} for each in "ab"]
    needed = {"id": "life", "check": "own.life", "inputs": {"life": "200 h"}, "by": by}
    time = {"if": {"is": "claim.method", "one_of": ["a"]}, "then": "claim.life", "else": "180 h"}
    book = rulebook(
        {"life": check(lasted("a", 1, time), inputs=INPUTS, statement="It lasts {claim.life}")},
        goals={"g1": CITED | {"designation": "G1", "claims": [needed]}},
    )
    return evaluated(
        book, claims, [specimen("A", hours, "running", "x")], f"{COLUMNS},series", **more
    )


def moves(old, new):
    changes = with_claims(Changes(), old, new)
    return [(each.id, each.old_outcome, each.new_outcome) for each in changes.claims]


def with_chances(found, overall, *chances, assumed=False):
    words = {"status": "at risk", "text": ""}
    claims = [
        ClaimForecast(id=claim.id, chance=chance, values={}, **words)
        for claim, chance in zip(found.claims, chances, strict=True)
    ]
    outlook = Forecast(chance=overall, simulations=100, claims=claims, assumed=assumed, **words)
    return found.model_copy(update={"outlook": outlook})


@pytest.mark.parametrize(
    ("name", "value"),
    [("name", "Lot 8"), ("designation", "PE3608"), ("cell_class", "PE445474C"), ("pent", "900 h")],
)
def test_a_changed_declaration_is_flagged(name, value):
    old, new = result(material=DECLARED), result(material=DECLARED | {name: value})
    (flag,) = with_claims(Changes(), old, new).flags
    assert flag.kind == "declared"
    assert DECLARED[name] in flag.text and value in flag.text


def test_a_declaration_may_be_added_but_not_withdrawn():
    bare, full = result(material={"name": "Lot 7"}), result(material=DECLARED)
    assert with_claims(Changes(), bare, full).flags == ()
    assert with_claims(Changes(), full, full).flags == ()
    assert [each.kind for each in with_claims(Changes(), full, bare).flags] == ["declared"] * 3


def test_a_claim_that_is_dropped_is_flagged_after_the_records():
    earlier = Flag(kind="vanished", text="Gone.")
    changes = with_claims(Changes(flags=(earlier,)), result([SHORT, LONG]), result([SHORT]))
    assert [each.kind for each in changes.flags] == ["vanished", "claim"]
    assert "It lasts 200 h" in changes.flags[1].text
    assert (changes.overall.old_outcome, changes.overall.new_outcome) == ("incomplete", "pass")


def test_claims_are_followed_by_their_meaning_and_not_their_place():
    assert moves(result([SHORT, LONG]), result([LONG, SHORT])) == []
    assert moves(result([SHORT, LONG]), result([LONG, SHORT], 250)) == [
        ("own.life", "incomplete", "pass")
    ]


@pytest.mark.parametrize("change", [{"life": "90 h"}, {"series": "x"}, {"method": "b"}])
@pytest.mark.parametrize("id", ["own.life", "mine"])
def test_a_claim_with_another_input_or_series_is_another_claim(change, id):
    old, new = (result([LONG | {"id": id} | each], 250) for each in ({}, change))
    assert moves(old, new) == [(id, None, "pass"), (id, "pass", None)]


def test_a_goals_claim_stays_the_same_when_its_method_changes():
    old, new = result([], goal="G1"), result([], 190, goal="G1")
    assert [each.claims[0].inputs["method"] for each in (old, new)] == ["a", "b"]
    assert moves(old, new) == [("life", "incomplete", "pass")]


def test_a_claim_of_ones_own_keeps_its_meaning_when_a_goal_takes_it_up():
    assert moves(result(), result(goal="G1")) == []


@pytest.mark.parametrize(("chance", "is_shown"), [(0.01, False), (0.02, True), (0.5, True)])
def test_a_chance_moves_by_two_points_or_more(chance, is_shown):
    found = result([SHORT, LONG])
    low, high = with_chances(found, 0.1, 1, 0), with_chances(found, 0.2, 0.7, chance)
    rise, fall = with_claims(Changes(), low, high), with_claims(Changes(), high, low)
    assert [(each.old_chance, each.new_chance) for each in rise.claims] == [(0, chance)] * is_shown
    assert [(each.old_chance, each.new_chance) for each in fall.claims] == [(chance, 0)] * is_shown
    assert (rise.overall.old_chance, rise.overall.new_chance) == (0.1, 0.2)


def test_a_steady_chance_is_not_shown_and_that_of_a_typical_resin_is_no_chance():
    known, typical = (with_chances(result(), 0.5, 0.6, assumed=each) for each in (False, True))
    assert moves(known, known) == []
    (move,) = with_claims(Changes(), typical, known).claims
    assert (move.old_chance, move.new_chance) == (None, 0.6)
    (move,) = with_claims(Changes(), known, typical).claims
    assert (move.old_chance, move.new_chance) == (0.6, None)
