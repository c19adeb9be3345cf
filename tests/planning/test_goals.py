import pytest

import compliance
from compliance import InputError
from tests.build import VALIDATION, judge, line_rows
from tests.command import EXAMPLES, PASSPHRASE

MATERIAL = {"name": "Synthetic", "pent": "900 h"}
HOT = {"designation": "PE4710", "hdb_140f": "1000 psi"}
LINE = line_rows(1650, scatter=0.003)
HELD_73 = [(80, 830 + n, 250, "stopped") for n in range(6)]
SUBSTANTIATED = [(90, 800 + n, 90 + n, "ductile") for n in range(3)]
SUBSTANTIATED += [(90, 710 + n, 2500, "running") for n in range(6)]


def toward(goal, rows=None, claims=(), material=MATERIAL, **more):
    return judge(list(claims), rows, goal=goal, material=material, **more)


def methods(result):
    return {c.id: c.inputs["method"] for c in result.claims if "method" in c.inputs}


@pytest.mark.parametrize(
    ("goal", "ids"),
    [
        ("PE4710", "hdb-73 validation-73 substantiation design-factor"),
        (HOT, "hdb-73 validation-73 hdb-140 validation-140 substantiation design-factor"),
        ("pe 3608", "hdb-73 validation-73 design-factor"),
        ("PE2708", "hdb-73 validation-73 substantiation design-factor"),
        ("PE100", "mrs"),
        ({"designation": "PE80", "hdb_140f": "800 psi"}, "mrs hdb-140 validation-140"),
    ],
)
def test_a_goal_with_no_data_is_its_claims_all_incomplete(goal, ids):
    result = toward(goal)
    assert [c.id for c in result.claims] == list(result.goal.claims) == ids.split()
    assert {c.outcome for c in result.claims} == {result.outcome} == {"incomplete"}


@pytest.mark.parametrize(
    ("goal", "lths", "hds"), [("PE4710", 1650, 1000), ("PE3608", 1650, 800), ("PE2708", 1300, 800)]
)
def test_a_goal_that_is_met_shows_its_design_stress(goal, lths, hds):
    result = toward(goal, line_rows(lths, scatter=0.003) + HELD_73 + SUBSTANTIATED)
    assert (result.outcome, result.claims[-1].values["hds_psi"]) == ("pass", hds)


def test_the_140f_hdb_substantiates_if_it_is_high_enough():
    assert methods(toward(HOT))["substantiation"] == "validated_140f"
    assert methods(toward({**HOT, "hdb_140f": "630 psi"}))["substantiation"] == "standard"


def test_a_method_that_passes_is_taken_over_the_usual_one():
    assert methods(toward(HOT, SUBSTANTIATED))["substantiation"] == "standard"
    rate_process = [(90, 600, 200 + n, "slit") for n in range(6)]
    rate_process += [(90, 500, 600 + n, "slit") for n in range(6)] + [
        (80, 600, 3000, "running")
    ] * 6
    result = toward("PE3608", LINE + rate_process)
    assert (result.outcome, methods(result)) == ("pass", {"validation-73": "rpm"})
    assert "rate process method" in result.claims[1].statement


def test_a_method_whose_needs_are_still_hidden_is_not_taken_for_the_nearest():
    rows = [(*row[:3], "running") for row in LINE]
    assert methods(toward("PE3608", rows)) == {"validation-73": "standard"}


def test_a_claim_that_is_already_made_is_not_made_twice():
    result = toward("PE3608", claims=[{**VALIDATION, "id": "hdb-73"}])
    assert [c.id for c in result.claims] == ["hdb-73", "goal-hdb-73", "design-factor"]
    assert result.goal.claims == ("goal-hdb-73", "hdb-73", "design-factor")


def test_a_goal_answers_to_the_cell_class():
    rows = LINE + HELD_73 + SUBSTANTIATED
    assert (
        toward("PE4710", rows, material={**MATERIAL, "cell_class": "PE345474C"}).outcome == "fail"
    )


@pytest.mark.parametrize(
    ("goal", "words"),
    [
        ("PE47", "unknown goal 'PE47'.*PE4710, PE3608"),
        ({**HOT, "hdb_140": "800 psi"}, "unknown key 'hdb_140'.*hdb_140f"),
        ({**HOT, "hdb_140f": "1000"}, "no unit"),
        ({**HOT, "hdb_140f": "900 psi"}, "no table entry for hdb 900 psi"),
    ],
)
def test_a_bad_goal_is_refused(goal, words):
    with pytest.raises(InputError, match=words):
        toward(goal)


OWN = """
format: 1
id: own
title: Own goals
version: "1"
goals:
  release:
    designation: RELEASE
    title: A validation of any HDB
    source: Example company procedure
    basis: primary
    inputs: {hdb: {title: HDB, type: stress, default: 1250 psi}}
    claims: [{id: test, check: tr3.validation, inputs: {hdb: goal.hdb, temperature: 73 F}}]
"""


def test_a_company_writes_its_own_but_cannot_take_a_built_in_name(tmp_path):
    (tmp_path / "own.yaml").write_text(OWN)
    result = toward("release", HELD_73, rules=tmp_path)
    assert (result.outcome, result.claims[0].inputs["hdb"]) == ("pass", "1250 psi")
    assert "own" in [each.id for each in result.rule_sets]
    (tmp_path / "own.yaml").write_text(OWN.replace("RELEASE", "PE 4710"))
    with pytest.raises(InputError, match="two goals have the designation"):
        toward("PE4710", rules=tmp_path)


def test_a_goal_is_certified_and_replays(tmp_path, keys):
    data = (EXAMPLES / "pe4710" / "specimens.csv").as_posix()
    source, out = tmp_path / "goal.yaml", tmp_path / "goal.pdf"
    source.write_text(f"format: 1\nmaterial: {MATERIAL}\nspecimens: {data}\ngoal: {HOT}")
    compliance.certify(source, out, key=keys / "lab.p12", passphrase=PASSPHRASE)
    found = compliance.verify(out, keys / "lab.pem")
    assert (found.outcome, found.result.goal.designation) == ("pass", "PE4710")
