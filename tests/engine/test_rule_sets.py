import jsonschema
import pytest
import yaml

from compliance import InputError
from compliance.engine.rulesets.files import builtin_files
from compliance.engine.rulesets.json_schema import rule_set_schema
from compliance.loading import load_rules
from tests.build import VALIDATION, edited_rules, finding, judge
from tests.command import ROOT

COMPANY = """\
format: 1
id: acme
title: A company's own rules
version: "4.10"
checks:
  release:
    title: Lot release
    statement: The lot lasts {claim.time}
    inputs:
      time: {title: Time, type: time}
    all_of:
      - id: lasts
        title: The log average reaches the time
        measure: {log_average: {select: specimens, at: 80 C}}
        at_least: claim.time
        otherwise: fail
        source: Company procedure
        basis: primary
"""
RELEASE = {"check": "acme.release", "time": "100 h"}


def company(folder, *changes):
    text = COMPANY
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (folder / "acme.yaml").write_text(text)
    return folder


def test_a_company_adds_a_check_without_python(tmp_path):
    outcomes = [
        judge(RELEASE, rows, rules=company(tmp_path))
        for rows in ([(80, 800, 100, "running")], [(80, 800, 99, "running")], [])
    ]
    assert [result.outcome for result in outcomes] == ["pass", "fail", "incomplete"]
    record = outcomes[0].rule_sets[0]
    assert (record.id, record.version, record.builtin) == ("acme", "4.10", False)


def test_a_replaced_set_changes_the_verdict_and_is_marked(tmp_path):
    folder = edited_rules(tmp_path, "tr3", "80 C, 825 psi, 200 h", "80 C, 825 psi, 100 h")
    rows = [(80, 825, 100, "running")] * 6
    assert judge(VALIDATION, rows).outcome == "incomplete"
    result = judge(VALIDATION, rows, rules=folder)
    assert result.outcome == "pass"
    assert [each.id for each in result.rule_sets if not each.builtin] == ["tr3"]


@pytest.mark.parametrize(
    ("change", "line", "words"),
    [
        (("log_average:", "log_avrage:"), 14, "unknown measure.*Did you mean log_average"),
        (("at: 80 C", "att: 80 C"), 14, "no option 'att'.*Did you mean at"),
        (("at: 80 C", "at: 80 psi"), 14, "not a unit of temperature"),
        (("at: 80 C", "status: [slitt]"), 14, "Did you mean slit"),
        (("select: specimens", "select: no_such_table"), 14, "unknown name or table"),
        (("at_least: claim.time", "at_least: claim.tme"), 15, "unknown field.*Did you mean time"),
        (("at_least: claim.time", "at_least: 100 fortnights"), 15, "not a unit of time"),
        (("at_least: claim.time", "at_least: 100"), 15, "no unit"),
        (("at_least: claim.time", "at_least: common.level_width"), 15, "wrong dimension"),
        (("at_least: claim.time", "at_least:"), 15, "empty"),
        (("at_least: claim.time", "at_lest: claim.time"), 15, "Did you mean at_least"),
        (("otherwise: fail", "level: advice"), 7, "no required rule"),
        (("        otherwise: fail\n", ""), 12, "needs 'otherwise'"),
        (("basis: primary", "basis: certain"), 18, "Use one of"),
        (("{claim.time}", "{claim.tme}"), 8, "unknown field"),
        (("    all_of:", "    rests_on: [acme.release]\n    all_of:"), 11, "cycle"),
        (("    all_of:", "    let: {a: b, b: a}\n    all_of:"), 11, "defined by itself"),
        (("    title: Lot release", "    title: A\n    title: B"), 8, "repeated"),
        (
            ("checks:", "definitions:\n  spare: {title: T, means: nonsense}\nchecks:"),
            6,
            "never runs",
        ),
    ],
)
def test_an_error_in_a_rule_set_is_found_at_load(tmp_path, change, line, words):
    with pytest.raises(InputError, match=f"acme.yaml, line {line}: .*{words}"):
        load_rules(company(tmp_path, change))


def test_a_cycle_through_built_in_checks_is_refused(tmp_path):
    old = "    suggest: method\n    accepts:"
    with pytest.raises(InputError, match="cycle: .*tr3.validation"):
        load_rules(edited_rules(tmp_path, "tr3", old, f"    rests_on: [d2837.hdb]\n{old}"))


def test_a_rule_that_never_ran_is_no_pass(tmp_path):
    folder = company(tmp_path, ("        otherwise", "        when: no\n        otherwise"))
    result = judge(RELEASE, [(80, 800, 100, "running")], rules=folder)
    assert (result.outcome, finding(result, "evidence").message) == (
        "incomplete",
        "No required rule applied to this claim.",
    )


def test_finding_nothing_wrong_in_no_specimens_is_no_pass(tmp_path):
    rule = "measure: {log_average: {select: specimens, at: 80 C}}\n        at_least: claim.time"
    folder = company(tmp_path, (rule, "none: {select: specimens, status: [slit]}"))
    assert judge(RELEASE, [], rules=folder).outcome == "incomplete"
    assert judge(RELEASE, [(80, 800, 1, "running")], rules=folder).outcome == "pass"


@pytest.mark.parametrize("name", ["empty", "absent"])
def test_a_rules_folder_that_gives_nothing_is_an_error(tmp_path, name):
    (tmp_path / "empty").mkdir()
    with pytest.raises(InputError, match=name):
        load_rules(tmp_path / name)


@pytest.mark.parametrize("id", builtin_files())
def test_built_in_sets_meet_the_json_schema_and_are_named_by_their_ids(id):
    document = yaml.safe_load(builtin_files()[id].data)
    jsonschema.validate(document, rule_set_schema())
    assert document["id"] == id


def confirm(folder, id):
    entry = {
        "rule": id,
        "fingerprint": load_rules().fingerprint(id),
        "by": "QA department",
        "date": "2026-01-31",
        "edition": "TR-3",
        "clause": "as read",
    }
    (folder / "confirmed.yaml").write_text(yaml.safe_dump({"format": 1, "confirmations": [entry]}))


def test_a_confirmation_shows_until_its_rule_changes(tmp_path):
    confirm(tmp_path, "tr3.validation.specimen-count")
    rows = [(80, 825, 200, "running")] * 6
    found = finding(judge(VALIDATION, rows, rules=tmp_path), "specimen-count")
    assert (found.confirmation.by, found.basis) == ("QA department", "unconfirmed")

    edited_rules(tmp_path, "tr3", "format: 1\n", "format: 1  # a comment changes no rule\n")
    assert finding(judge(VALIDATION, rows, rules=tmp_path), "specimen-count").confirmation

    edited_rules(
        tmp_path,
        "tr3",
        "validation needs at one condition\n    value: 6",
        "validation needs at one condition\n    value: 5",
    )
    result = judge(VALIDATION, rows, rules=tmp_path)
    assert finding(result, "specimen-count").confirmation is None
    assert "is void" in result.warnings[0]


def test_an_edit_that_no_claim_uses_is_reported(tmp_path):
    result = judge(VALIDATION, rules=company(tmp_path))
    assert "acme was given, but no claim" in result.warnings[0]


def test_a_set_kept_from_the_first_release_still_loads_beside_the_others(tmp_path):
    for path in (ROOT / "rules" / "earlier" / "1").iterdir():
        (folder := tmp_path / path.stem).mkdir()
        (folder / path.name).write_bytes(path.read_bytes())
        assert judge(VALIDATION, [(80, 825, 250, "running")] * 6, rules=folder).outcome == "pass"


def test_a_definition_wins_over_the_measure_of_its_name(tmp_path):
    (tmp_path / "own.yaml").write_text("""
format: 1
id: own
title: Own
version: "1"
definitions:
  count: {title: Twice the number, takes: [of], means: {multiply: {count: of}, by: 2}}
checks:
  size:
    title: Size
    statement: There are enough
    all_of:
      - {id: n, title: N, measure: {count: specimens}, at_least: 6, otherwise: incomplete,
         source: Own, basis: primary}
""")
    result = judge({"check": "own.size"}, [(80, 825, 250, "running")] * 3, rules=tmp_path)
    assert result.claims[0].findings[0].observed == 6
