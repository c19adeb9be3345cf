import pytest

from compliance import InputError
from tests.small_rules import (
    CITED,
    COLUMNS,
    FALSE,
    check,
    evaluated,
    failing,
    lasted,
    no_slit,
    outcomes,
    passing,
    rule,
    rulebook,
    specimen,
    taking,
)

WORDS = {"message": "[{claims}]|{found}|[{outcome}]|[{reason}]", "remedy": "Mend {found}."}
UNACCEPTED = {"without": "excluded", "these": "accepted"}
REVIEWS = {
    "deviations": {"put_back": "excluded", "when": {"any": "accepted"}, "otherwise": "warning"},
    "exclusions": {"put_back": UNACCEPTED, "otherwise": "incomplete"},
}
SOUND = check(lasted("lasted", 1), no_slit(message="Slit"))
RESTING = check(
    rule(
        "rests",
        measure={"count": {"passing": {"claims": "own.sound"}}},
        at_least=1,
    ),
    rests_on=["own.sound"],
)
PASSING = {
    "title": "Those that pass",
    "takes": ["of"],
    "means": {"keep": "of", "as": "it", "where": {"is": "it.outcome", "one_of": ["pass"]}},
}


def rules(reviews=REVIEWS, **checks):
    reviews = {name: CITED | WORDS | each for name, each in reviews.items()}
    checks = {"sound": SOUND, "resting": RESTING, "idle": check(passing("a")), **checks}
    return rulebook(checks, reviews=reviews, definitions={"passing": PASSING})


def reviewed(excluded, claims=("sound",), accepted=(), book=None, **more):
    """One sound specimen, and these excluded ones, by id and status."""
    rows = [specimen("A", 150, "stopped", "")]
    rows += [specimen(id, 9, status, "Inclusion") for id, status in excluded.items()]
    deviations = [{"specimens": [id], "reason": "Metal", "accepted_by": "QA"} for id in accepted]
    columns = f"{COLUMNS},excluded"
    return evaluated(book or rules(), claims, rows, columns, deviations=deviations, **more)


def objection(result, claim=0):
    (found,) = (each for each in result.claims[claim].findings if each.outcome == "incomplete")
    return found


def own_warnings(result):
    return [each for each in result.warnings if "|" in each]


def test_a_pass_that_needs_an_exclusion_is_incomplete_and_names_only_that_specimen():
    result = reviewed({"X": "ductile", "Y": "slit"}, ["sound", "idle"])
    assert [each.outcome for each in result.claims] == ["incomplete", "pass"]
    found = objection(result)
    assert (found.rule, found.specimens) == ("own.sound.exclusions", ("Y",))
    assert (found.message, found.remedy) == ("own.sound|Y|fail|Slit.", "Mend Y.")
    assert (result.put_back, own_warnings(result)) == (("X", "Y"), [])


def test_a_pass_that_survives_stands():
    result = reviewed({"X": "ductile"})
    assert (result.outcome, result.put_back, own_warnings(result)) == ("pass", ("X",), [])


def test_a_deviation_accepts_only_the_specimens_that_it_names():
    result = reviewed({"X": "slit", "Y": "slit"}, accepted=["X"])
    assert (result.outcome, objection(result).specimens) == ("incomplete", ("Y",))
    assert (result.deviations[0].decides, own_warnings(result)) == ({}, [])


def test_a_review_puts_back_only_the_specimens_that_it_found():
    assert reviewed({"X": "slit", "Y": "ductile"}, accepted=["X"]).outcome == "pass"


def test_each_deviation_records_the_claims_that_it_decides():
    twice = ["sound", "idle", "sound"]
    result = reviewed({"X": "ductile", "Y": "slit"}, twice, accepted=["X", "Y"])
    assert result.outcome == "pass"
    assert [(each.specimens, each.decides) for each in result.deviations] == [
        (("X",), {}),
        (("Y",), {"own.sound": "fail", "own.sound-2": "fail"}),
    ]
    assert own_warnings(result) == ["own.sound and own.sound-2|Y|fail|Slit. Mend Y."]


def test_a_deviation_decides_nothing_for_a_claim_that_is_blocked_all_the_same():
    book = rules({"strict": {"put_back": "excluded", "otherwise": "incomplete"}})
    result = reviewed({"X": "slit"}, accepted=["X"], book=book)
    assert (result.outcome, result.deviations[0].decides) == ("incomplete", {})


def test_a_failure_is_not_softened_to_incomplete():
    book = rules(bad=check(failing("a")))
    (claim,) = reviewed({"X": "slit"}, ["bad"], book=book).claims
    assert (claim.outcome, outcomes(claim)) == ("fail", [("a", "fail")])


def test_a_claim_falls_with_the_one_that_it_rests_on():
    result = reviewed({"X": "ductile", "Y": "slit"}, ["resting", "sound"])
    assert [each.outcome for each in result.claims] == ["incomplete", "incomplete"]
    assert objection(result).specimens == ("Y",)


def test_each_claim_names_the_specimens_that_overturn_it():
    unburst = check(rule("a", "fail", none={"select": "specimens", "status": ["ductile"]}))
    book = rules(unburst=unburst)
    result = reviewed({"X": "ductile", "Y": "slit"}, ["sound", "unburst"], book=book)
    assert [objection(result, each).specimens for each in (0, 1)] == [("Y",), ("X",)]


def test_specimens_that_only_advice_or_a_claim_that_still_passes_names_are_not_blamed():
    bursts = {"select": "specimens", "status": ["ductile"]}
    book = rules(
        sound=check(no_slit(), rule("tip", level="advice", none=bursts)),
        other=check(lasted("a", 1, "1 h")),
    )
    result = reviewed({"X": "ductile", "Y": "slit"}, ["sound", "resting", "other"], book=book)
    assert [objection(result, each).specimens for each in (0, 1)] == [("Y",), ("Y",)]


def test_where_no_rule_names_specimens_the_objection_names_them_all():
    book = rules(few=check(rule("a", measure={"count": "specimens"}, at_most=1)))
    found = objection(reviewed({"X": "ductile", "Y": "slit"}, ["few"], book=book))
    assert (found.specimens, found.message.split("|")[2]) == (("X", "Y"), "incomplete")


def test_what_is_declared_is_reviewed_too():
    book = rules(declared=SOUND | {"unclaimed": True})
    material = {"name": "Synthetic", "pent": "500 h"}
    result = reviewed({"X": "slit"}, ["idle"], book=book, material=material)
    assert (result.outcome, result.claims[0].outcome) == ("incomplete", "pass")
    result = reviewed({"X": "slit"}, ["idle"], ["X"], book=book, material=material)
    assert (result.outcome, result.deviations[0].decides) == ("pass", {"declared": "fail"})


def test_an_error_in_the_second_judgement_does_not_keep_the_pass():
    # With a specimen put back that has no hoop stress, the submission cannot be judged at all.
    columns = "id,temperature_c,pressure_psig,dr,hours,status,excluded"
    rows = [("A", 80, 160, 11, 150, "stopped", ""), ("X", 80, 160, "", 9, "slit", "Inclusion")]
    result = evaluated(rules(), ["sound"], rows, columns)
    assert (result.outcome, objection(result).specimens) == ("incomplete", ("X",))
    assert "|incomplete|specimen X has a pressure" in objection(result).message


@pytest.mark.parametrize(
    ("otherwise", "outcome"), [("incomplete", "incomplete"), ("warning", "pass")]
)
def test_a_review_can_take_specimens_out(otherwise, outcome):
    burst = {"select": "specimens", "status": ["ductile"]}
    book = rules(
        {"out": {"let": {"burst": burst}, "take_out": "burst", "otherwise": otherwise}},
        two=check(passing("tip", level="advice"), lasted("a", 2, message="Too few")),
    )
    rows = [specimen("A"), specimen("B", 150, "ductile"), specimen("C", 9, "ductile")]
    result = evaluated(book, ["two"], rows)
    assert (result.outcome, result.put_back) == (outcome, ())
    if outcome == "pass":
        assert own_warnings(result) == ["own.two|B|incomplete|Too few. Mend B."]
    else:
        assert objection(result).message == "own.two|B|incomplete|Too few."


def test_a_pass_with_every_specimen_taken_out_says_that_none_is_left():
    book = rules({"out": {"take_out": "specimens", "otherwise": "incomplete"}}, it=check(no_slit()))
    assert "no usable specimens" in objection(evaluated(book, ["it"], [specimen("A")])).message


def test_every_review_that_only_warns_is_heard():
    warns = {"put_back": "excluded", "otherwise": "warning"}
    book = rules({name: warns | {"message": f"{name}|"} for name in ("first", "second")})
    result = reviewed({"X": "slit"}, book=book)
    assert own_warnings(result) == ["first| Mend X.", "second| Mend X."]


def test_a_review_that_names_specimens_sees_both_media_and_changes_no_verdict():
    reviews = {"all": {"warn_of": "specimens"}, "off": {"warn_of": "specimens", "when": FALSE}}
    rows = [specimen("A", 150, "stopped", "water"), specimen("B", 9, "slit", "chlorinated")]
    result = evaluated(rules(reviews), ["sound"], rows, f"{COLUMNS},medium")
    assert (result.outcome, own_warnings(result)) == ("pass", ["|A and B|| Mend A and B."])


def test_a_review_describes_specimens_in_the_users_units():
    book = rules({"all": {"warn_of": "specimens", "message": "|{found:detail}"}})
    rows, columns = [("A", 176, 5, 150, "stopped")], "id,temperature_f,stress_mpa,hours,status"
    (warning,) = own_warnings(evaluated(book, ["sound"], rows, columns))
    assert "5 MPa" in warning


def test_a_review_that_cannot_be_worked_out_is_an_error():
    hours = {"greatest": {"each": "excluded", "as": "it", "take": "it.hours"}}
    book = rules({"odd": {"warn_of": "specimens", "when": {"is": hours, "over": "1 h"}}})
    with pytest.raises(InputError, match="own.odd.*rule set"):
        reviewed({}, book=book)


def test_another_method_is_suggested_only_if_it_survives_the_reviews():
    def method(name):
        return {"is": "claim.method", "one_of": [name]}

    either = check(
        lasted("long", 1, "999 h", when=method("long")),
        no_slit(when=method("short")),
        inputs={"method": taking("choice", choices=["long", "short"], default="long")},
        suggest="method",
    )
    for status, is_suggested in (("ductile", True), ("slit", False)):
        (claim,) = reviewed({"X": status}, ["either"], book=rules(either=either)).claims
        assert ("other-method" in dict(outcomes(claim))) == is_suggested


@pytest.mark.parametrize(
    "review",
    [
        {"warn_of": "5 h"},
        {"warn_of": "specimens", "when": "5 h"},
    ],
)
def test_a_review_with_a_term_that_it_cannot_use_is_refused(review):
    with pytest.raises(InputError):
        rules({"odd": review})


def test_a_review_cannot_read_claims():
    with pytest.raises(InputError, match="own.yaml.*cannot read claims.*in a check"):
        rules({"odd": {"warn_of": "specimens", "when": {"any": {"claims": "own.sound"}}}})
