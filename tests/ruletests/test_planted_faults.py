"""The properties find faults that are planted in a rule set, or in the engine."""

import operator
import shutil
from dataclasses import replace

import pytest

from compliance import InputError, testing
from compliance.engine.language.bounds import COMPARISONS
from compliance.engine.run import judge
from compliance.loading import load_rules
from compliance.model.quantity import PSI, Quantity
from compliance.ruletests.examples import cases_of, load_examples
from compliance.ruletests.properties.run import effort_for
from compliance.ruletests.runner import run_case
from tests.build import edited_rules
from tests.command import ROOT, pipecert

CHECK = "plant.release"
RULES = """
format: 1
id: plant
title: A sound release test, in which to plant faults
version: "1"
constants:
  least_time: {title: Least time, value: 100 h, source: A test, basis: primary}
checks:
  release:
    title: Release
    statement: The lot passes at {claim.stress}
    inputs:
      stress: {title: Test stress, type: stress}
    invariants:
      - holds: leaving-failures-out-never-helps
      - holds: a-slit-never-helps
      - holds: an-early-slit-never-helps
      - holds: more-hours-never-hurt
      - holds: a-just-started-specimen-never-lifts-a-block
      - holds: a-just-started-specimen-never-hurts
      - {holds: a-higher-claim-never-helps, of: [stress]}
      - holds: claim-units-never-matter
    let:
      tested: {select: specimens, at: 80 C, stress: {at_least: claim.stress}}
      lasted: {select: tested, hours: {at_least: least_time}}
    all_of:
      - {id: count, title: Enough lasted, measure: {count: lasted}, at_least: 3,
         otherwise: incomplete, source: A test, basis: primary}
      - {id: time, title: The longest lasted, measure: {log_average: {longest: tested, number: 1}},
         at_least: least_time, otherwise: incomplete, source: A test, basis: primary}
      - {id: slit, title: No early slit, otherwise: fail, source: A test, basis: primary,
         none: {select: specimens, status: [slit], hours: {under: least_time}}}
"""
EXAMPLES = """
format: 1
examples:
  - name: release
    check: plant.release
    claim: {stress: 800 psi}
    specimens: ["$count x 80 C, 800 psi, $hours h, running", $more]
    usually: {$count: 3, $hours: 100, $more: "-"}
    cases:
      - {count: pass at 3 of 3, time: pass at 100 h of 100 h, slit: pass, outcome: pass}
      - {$count: 2, count: incomplete}
      - {$hours: 90, time: incomplete}
      - {$more: "80 C, 800 psi, 50 h, slit", slit: fail}
"""


def planted(folder, old="", new="", examples=EXAMPLES):
    assert old in RULES
    folder.mkdir(exist_ok=True)
    (folder / "plant.yaml").write_text(RULES.replace(old, new), "utf-8")
    (folder / "plant.examples.yaml").write_text(examples, "utf-8")
    return folder


def found_by(assertion, *arguments, **options):
    with pytest.raises(AssertionError) as failure:
        assertion(*arguments, **options)
    return str(failure.value)


def pasted(report, folder):
    """The cases of the examples that a report holds, as read from a file that they are put in."""
    folder.mkdir()
    lines = [line for line in report.splitlines() if line.startswith("  ")]
    (folder / "new.examples.yaml").write_text(
        "\n".join(["format: 1", "examples:", *lines]), "utf-8"
    )
    return [case for each in load_examples([folder])[-1].examples for case in cases_of(each)]


def failing(cases, rules):
    rulebook = load_rules(rules)
    return [case for case in cases if run_case(case, rulebook).faults]


def test_the_sound_set_holds(tmp_path):
    summary = testing.assert_properties(CHECK, planted(tmp_path))
    assert [each.shown for each in summary.flips] == ["limit and side"] * 3
    assert [each.cases for each in summary.invariants] == [40] * len(testing.INVARIANTS)


LASTED = "{select: tested, hours: {at_least: least_time}}"
IN_RULES = {
    "a-slit-never-helps": (LASTED, f"{{join: [{LASTED}, {{select: specimens, status: [slit]}}]}}"),
    "an-early-slit-never-helps": (LASTED, "{select: specimens, at: 80 C}"),
    "more-hours-never-hurt": ("{at_least: least_time}}", "{at_least: least_time, under: 400 h}}"),
    "a-just-started-specimen-never-lifts-a-block": ("{count: lasted}", "{count: tested}"),
    "a-just-started-specimen-never-hurts": ("{longest: tested, number: 1}", "tested"),
    "a-higher-claim-never-helps": ("{at_least: claim.stress}", "{at_most: claim.stress}"),
}


@pytest.mark.parametrize("invariant", IN_RULES)
def test_a_broken_invariant_shrinks_to_an_example_that_fails(invariant, tmp_path):
    rules = planted(tmp_path / "rules", *IN_RULES[invariant])
    if "slit-never" in invariant:
        # Else the rule against early slits would hide the fault.
        path = rules / "plant.yaml"
        path.write_text(path.read_text("utf-8").replace("[slit], hours", "[mixed], hours"), "utf-8")
    of = ["stress"] * ("claim" in invariant)
    report = found_by(testing.assert_invariant, CHECK, invariant, rules, of=of, cases=300)
    assert report.startswith(f"{CHECK}: {invariant} is broken: ")
    before, after = pasted(report, tmp_path / "pasted")
    assert failing([before, after], rules) == [after]
    assert len(after.submission.specimens) <= 4


def in_psi_whatever_the_unit(specimens):
    return [s._replace(stress=Quantity.of(s.stress.number, PSI)) for s in specimens]


IN_ENGINE = {
    "order-never-matters": lambda specimens: specimens[:3],
    "specimen-units-never-matter": in_psi_whatever_the_unit,
    "irrelevant-specimens-never-matter": lambda all: [s._replace(excluded=None) for s in all],
}


@pytest.mark.parametrize("invariant", IN_ENGINE)
def test_a_fault_in_the_engine_is_found(invariant, tmp_path, monkeypatch):
    rules, sound = planted(tmp_path / "rules"), judge.Judge.__init__

    def faulty(self, submission, *more):
        specimens = tuple(IN_ENGINE[invariant](submission.specimens))
        sound(self, replace(submission, specimens=specimens), *more)

    with monkeypatch.context() as patch:
        patch.setattr(judge.Judge, "__init__", faulty)
        report = found_by(testing.assert_invariant, CHECK, invariant, rules, cases=300)
        cases = pasted(report, tmp_path / "pasted")
        assert failing(cases, rules) == cases[1:]
    assert f"{invariant} is broken" in report


LEFT_OUT = "leaving-failures-out-never-helps"


@pytest.mark.parametrize(
    ("review", "route"), [("exclusions", "excluded"), ("series", "series left-out")]
)
def test_a_route_that_no_review_watches_is_found(review, route, tmp_path):
    heading = f"\n  {review}:\n"
    rules = edited_rules(tmp_path / "rules", "common", heading, f"{heading}    when: no\n")
    report = found_by(testing.assert_invariant, "tr3.validation", LEFT_OUT, rules, cases=300)
    assert f"{LEFT_OUT} is broken" in report
    assert route in report


def test_a_companys_check_is_guarded_by_the_built_in_reviews(tmp_path):
    testing.assert_invariant(CHECK, LEFT_OUT, planted(tmp_path / "rules"), cases=60)


def test_units_that_matter_in_a_claim_are_found():
    # N-755 prints 3.59 MPa beside 520 psi, and each governs in its own unit.
    report = found_by(
        testing.assert_invariant, "n755.design", "claim-units-never-matter", cases=400
    )
    assert "claim-units-never-matter is broken" in report


def test_a_limit_on_the_wrong_side_is_found(tmp_path, monkeypatch):
    rules = planted(tmp_path / "rules")
    with monkeypatch.context() as patch:
        patch.setitem(COMPARISONS, "at_most", COMPARISONS["at_most"]._replace(test=operator.lt))
        report = found_by(testing.assert_limits, CHECK, rules)
    assert f"{CHECK}.slit: it states at most 0, but misses at 0" in report


def test_a_comparison_with_a_tolerance_is_found_between_the_examples(tmp_path, monkeypatch):
    rules = planted(tmp_path / "rules")
    lenient = COMPARISONS["at_least"]._replace(test=lambda value, limit: value >= limit - 0.001)
    with monkeypatch.context() as patch:
        patch.setitem(COMPARISONS, "at_least", lenient)
        report = found_by(testing.assert_limits, CHECK, rules)
    assert "it states at least 100 h, but passes at 99.999" in report
    (case,) = pasted(report, tmp_path / "pasted")
    assert (len(case.submission.specimens), failing([case], rules)) == (1, [])


def test_hours_that_are_rounded_before_comparing_are_found(tmp_path):
    average = "{log_average: {longest: tested, number: 1}}"
    rules = planted(tmp_path / "rules", average, f"{{round: {average}, to: 1 h}}")
    report = found_by(testing.assert_limits, CHECK, rules)
    assert f"{CHECK}.time: it states 100 h, but flips with specimen hours at 99.5 h" in report
    cases = pasted(report, tmp_path / "pasted")
    assert (failing(cases, rules), failing(cases, planted(tmp_path / "sound"))) == (cases, [])


# Two sound lines, with no reading off its bath.
TWO_LINES = """
format: 1
examples:
  - name: two lines
    check: tr3.interpolated_hdb
    claim: {hdb: 1250 psi, temperature: 38 C, scope: regression}
    specimens:
      - 23/60 C, 1698/1061 psi, 12500 h, ductile
      - 2 x 23/60 C, 1732/1082 psi, 6250 h, ductile
      - 3 x 23/60 C, 1767/1104 psi, 3125 h, ductile
      - 6 x 23/60 C, 1838/1149 psi, 781 h, ductile
      - 6 x 23/60 C, 1950/1219 psi, 98 h, ductile
      - $slit
    cases:
      - {outcome: pass}
"""


@pytest.mark.parametrize(
    ("given", "readings"),
    [("-", (25.5, 26, 57, 57.5)), ("25.5 C, 1500 psi, 500 h, slit", (25.5,))],
    ids=["with no hint", "at 25.5 C"],
)
def test_version_1s_lost_slit_is_found(given, readings, tmp_path):
    """A running specimen joined a slit to a line's bath, where no rule looked for it."""
    rules = shutil.copytree(ROOT / "rules" / "earlier" / "1", tmp_path / "rules")
    (rules / "tr3.examples.yaml").write_text(TWO_LINES.replace("$slit", f'"{given}"'), "utf-8")
    invariant = "a-just-started-specimen-never-lifts-a-block"
    report = found_by(testing.assert_invariant, "tr3.interpolated_hdb", invariant, rules, cases=900)
    assert "incomplete becomes pass" in report
    cases = pasted(report, tmp_path / "pasted")
    (lost,) = (s for s in cases[0].submission.specimens if s.status != "ductile")
    assert lost.temperature.value in readings, report
    assert (failing(cases, rules), failing(cases, None)) == (cases[1:], [])


def test_an_invariant_that_ran_on_nothing_fails(tmp_path):
    never_passes = EXAMPLES.replace("80 C, 800 psi, $hours", "60 C, 800 psi, $hours")
    rules = planted(tmp_path, examples=never_passes)
    report = found_by(testing.assert_properties, CHECK, rules)
    assert f"{CHECK}: more-hours-never-hurt ran on nothing" in report
    assert f"not reached: {CHECK}.count" in report


def test_a_check_with_no_examples_shows_nothing(tmp_path):
    rules = planted(tmp_path, examples="format: 1")
    assert "nothing was shown" in found_by(testing.assert_limits, CHECK, rules)
    assert "0 held, 0 broken, 11 ran on nothing" in found_by(
        testing.assert_properties, CHECK, rules
    )


def test_a_crash_is_reported_with_its_case(tmp_path, monkeypatch):
    rules, sound = planted(tmp_path), judge.observe

    def fragile(specimens, conventions):
        return sound(specimens, conventions) if len(specimens) < 5 else 1 / 0

    monkeypatch.setattr(judge, "observe", fragile)
    report = found_by(testing.assert_invariant, CHECK, "a-just-started-specimen-never-hurts", rules)
    assert "crashes with ZeroDivisionError" in report and "specimens:" in report


def test_the_command_fails_and_its_seed_repeats_the_run(tmp_path):
    rules = planted(tmp_path, "{count: lasted}", "{count: tested}")
    run = pipecert(
        "rules", "test", "--properties", "--rules", rules, "--only", "plant", "--seed", 3
    )
    assert run.returncode == 1
    assert "never-lifts-a-block is broken: incomplete becomes pass\n  - name: " in run.stdout
    assert run.stdout.endswith(found_by(testing.assert_properties, CHECK, rules, seed=3) + "\n")


def test_only_a_long_run_with_no_seed_is_random():
    assert effort_for(None, long=False).seed == 0
    assert effort_for(5, long=True).seed == 5
    assert len({effort_for(None, long=True).seed for _ in range(5)}) > 1


@pytest.mark.parametrize(
    ("new", "said"),
    [
        ("{holds: slits-are-bad}", "slits-are-bad"),
        ("{holds: a-higher-claim-never-helps}", "'of' goes with"),
        ("{holds: a-higher-claim-never-helps, of: [life]}", "no input with a quantity"),
        ("{holds: a-slit-never-helps, where: {stress: [high]}}", "choices of the input stress"),
    ],
)
def test_a_bad_declaration_is_refused(new, said, tmp_path):
    with pytest.raises(InputError, match=said):
        load_rules(planted(tmp_path, "holds: a-slit-never-helps", new))


def test_declaring_an_invariant_voids_no_confirmation(tmp_path):
    fewer = planted(tmp_path / "fewer", "      - holds: more-hours-never-hurt\n", "")
    prints = {load_rules(each).fingerprint(f"{CHECK}.time") for each in (fewer, planted(tmp_path))}
    assert len(prints) == 1 and None not in prints
