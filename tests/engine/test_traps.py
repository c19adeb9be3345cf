import pytest

from compliance.engine.rulesets.files import earlier_releases
from compliance.loading import load_rules, rulebook_from
from tests.build import TN16, edited_rules, judge

OWN = """\
format: 1
id: own
title: Own
version: "1"
constants:
  two: {title: Two, value: 2, source: Own, basis: primary}
tables:
  limits: {title: Limits, source: Own, basis: primary, columns: [at: temperature], rows: ROWS}
blocks:
  never:
    all_of: [{id: n, title: N, measure: 1, over: 2, otherwise: fail, source: O, basis: primary}]
checks:
  test:
    title: Test
    statement: It holds
    inputs: {wall: {title: Wall, type: length, optional: yes}}
    let:
      hours: {each: specimens, as: s, take: s.hours}
      baths: {temperatures: specimens}
    all_of:
      - {id: rule, title: Rule, otherwise: fail, source: Own, basis: primary, RULE}
      - MORE
"""
ROWS = [(80, 825, 250, "running")] * 3


def judged(folder, rule, more="{use: never, when: no}", rows="[[80 C]]"):
    text = OWN.replace("RULE", rule).replace("MORE", more).replace("ROWS", rows)
    (folder / "own.yaml").write_text(text, encoding="utf-8")
    return judge({"check": "own.test"}, ROWS, rules=folder)


@pytest.mark.parametrize(
    ("trap", "sound", "words"),
    [
        (
            "measure: {any: [{is: 1, over: 2}]}, equals: yes",
            "measure: {either: [{is: 1, over: 2}]}, equals: yes",
            "either",
        ),
        (
            "measure: {any: {each: hours, as: h, take: {is: h, over: 900 h}}}, equals: yes",
            "measure: {any: {keep: hours, as: h, where: {is: h, over: 900 h}}}, equals: yes",
            "keep",
        ),
        (
            "measure: {count: {without: hours, these: [250 h]}}, at_least: 3",
            "measure: {count: {keep: hours, as: h, where: {is: h, none_of: [250 h]}}}, at_least: 3",
            "none_of",
        ),
        (
            "measure: {count: {without: baths, these: {temperatures: specimens}}}, at_least: 1",
            "measure: {count: {without: baths, these: [first: baths]}}, at_least: 1",
            "made apart",
        ),
        (
            "measure: {count: {join: [[250 h], [250 h]]}}, at_least: 2",
            "measure: {count: {distinct: {join: [[250 h], [250 h]]}}}, at_least: 2",
            "distinct",
        ),
        (
            "measure: 80 C, at_least: {add: 10 F, to: 176 F}",
            "measure: 80 C, at_least: {warm: 176 F, by: 5.6 K}",
            "warm",
        ),
        (
            "measure: 900 psi, at_most: {increase: 825 psi, by: 2}",
            "measure: 900 psi, at_most: {increase: 825 psi, by: 2 %}",
            "Write 2 %",
        ),
        (
            "measure: 900 psi, at_least: {decrease: 1000 psi, by: two}",
            "measure: 900 psi, at_least: {decrease: 1000 psi, by: 0.02}",
            "means 200 %",
        ),
        (
            "measure: {ratio: 3 mm, to: 10 mm}, at_most: 10",
            "measure: {ratio: 3 mm, to: 10 mm}, at_most: 10 %",
            "Write 10 %",
        ),
    ],
)
def test_a_trap_keeps_its_meaning_and_is_warned_of_with_the_sound_form(
    tmp_path, trap, sound, words
):
    result = judged(tmp_path, trap)
    [warning] = result.warnings
    assert (result.outcome, "own.yaml, line 21" in warning, words in warning) == (
        "pass",
        True,
        True,
    )
    result = judged(tmp_path, sound)
    assert (result.outcome, result.warnings) == ("fail", ())


def test_a_repeated_row_is_warned_of_in_any_unit(tmp_path):
    [warning] = judged(tmp_path, "measure: 1, at_least: 1", rows="[[80 C], [176 F]]").warnings
    assert "line 8: this row of limits repeats another" in warning


def test_a_tolerance_that_lost_its_percent_sign(tmp_path):
    folder = edited_rules(
        tmp_path, "tr3", "that stress\n    value: 2 %", "that stress\n    value: 2"
    )
    assert "a bare 2 here means 200 %" in load_rules(folder).warnings[0]


def test_no_set_that_was_ever_built_in_has_one():
    earlier = (rulebook_from(each.values(), with_builtin=False) for each in earlier_releases())
    assert [trap for book in (load_rules(), *earlier) for trap in book.traps] == []


UNKNOWN = "{is: claim.wall, over: 1 mm}"


@pytest.mark.parametrize(
    "more",
    [
        f"{{use: never, when: {UNKNOWN}}}",
        f"{{when: {UNKNOWN}, all_of: [use: never]}}",
        f"{{when: {{not: {UNKNOWN}}}, any_of: [use: never]}}",
        f"{{when: {{all: [yes, {UNKNOWN}]}}, all_of: [use: never]}}",
        f"{{provided: [{{use: never, when: {UNKNOWN}}}], meanwhile: advise, all_of: [use: never]}}",
        f"{{for_each: {{keep: hours, as: h, where: {UNKNOWN}}}, as: x, need: all, "
        "if_none: not_applicable, all_of: [use: never]}",
        f"{{all_of: [{{use: never, when: no}}, {{id: w, title: W, when: {UNKNOWN}, measure: 1, "
        "at_least: 1, otherwise: fail, source: Own, basis: primary}]}",
    ],
)
def test_a_condition_that_cannot_be_worked_out_never_drops_a_required_rule(tmp_path, more):
    result = judged(tmp_path, "measure: 1, at_least: 1", more)
    assert result.outcome == "incomplete"
    assert "No wall is given." in [each.message for each in result.claims[0].findings]


def test_a_matrix_refuses_baths_that_leave_specimens_out(tmp_path):
    only_one = "baths: {own_temperatures: {select: slits, at: 80 C}}"
    rules = edited_rules(tmp_path, "tn16", "baths: {own_temperatures: slits}", only_one)
    result = judge({"check": "tn16.matrix"}, TN16, rules=rules)
    assert result.outcome == "incomplete"
    assert any("'baths' leaves out" in each.message for each in result.claims[0].findings)
