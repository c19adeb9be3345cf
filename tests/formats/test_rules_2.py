"""Certificates made with version 2 of the rules, from synthetic data and PPI TN-16's example.

Every later version must verify them; never regenerate them.
"""

from functools import cache
from pathlib import Path

import pytest

import compliance

SAVED = Path(__file__).parent / "rules-2"
NAMES = sorted(path.stem for path in SAVED.glob("*.pdf"))


@cache
def verified(name):
    return compliance.verify(SAVED / f"{name}.pdf", SAVED / "lab.pem")


def specimens(name, field):
    return [getattr(each, field) for each in verified(name).result.specimens]


@pytest.mark.parametrize("name", NAMES)
def test_a_certificate_verifies_and_replays(name):
    found = verified(name)
    assert (found.problem, found.intact, found.trusted, found.replayed) == (None, True, True, True)
    assert (found.outcome, found.pages_compared, found.rules.replaced) == ("pass", True, ())


def test_between_them_they_use_every_check_choice_and_goal():
    results = [verified(name).result for name in NAMES]
    used = {}
    for claim in (claim for result in results for claim in result.claims):
        choices = (claim.inputs.get(name) for name in ("method", "scope", "edition"))
        used.setdefault(claim.check, set()).update(filter(None, choices))
    assert used == {
        "company.lot_release": set(),
        "d2837.hdb": {"validated", "regression"},
        "d3350.chlorine": set(),
        "iso9080.extrapolation": {"1992", "2012"},
        "iso9080.mrs": set(),
        "mode3.projection": set(),
        "n755.design": {"rev0", "rev1-draft"},
        "tn16.matrix": set(),
        "tn16.projection": set(),
        "tr3.brittle_hdb": set(),
        "tr3.design_factor": set(),
        "tr3.interpolated_hdb": {"validated", "regression"},
        "tr3.substantiation": {"standard", "validated_140f", "rpm"},
        "tr3.validation": {"standard", "rpm", "iso9080"},
    }
    declared = {each.rule.rpartition(".")[0] for result in results for each in result.declared}
    assert declared == {"declared.material", "declared.mrs"}
    goals = {result.goal.designation for result in results if result.goal}
    assert goals == {"PE4710", "PE3608", "PE2708", "PE100", "PE80"}


def test_exclusions_a_deviation_and_a_readers_warning_are_kept():
    name = "exclusion-deviation-warning"
    result = verified(name).result
    assert specimens(name, "excluded")[6:] == ["Metal inclusion", "Leak at the end cap"]
    (deviation,) = result.deviations
    assert (deviation.specimens, deviation.decides) == (("V7",), {"tr3.validation": "fail"})
    assert any("slight leak at the fitting" in each for each in result.warnings)


def test_version_2_needed_no_deviation_to_exclude_a_failure_of_unknown_mode():
    result = verified("passed-by-version-2-only").result
    last = result.specimens[-1]
    assert (last.status, last.excluded) == ("failed", "cracked in the pipe wall")
    assert (result.deviations, result.put_back) == ((), ())


def test_columns_that_version_2_did_not_read_change_no_hours():
    assert specimens("extra-columns", "hours") == [211, 212, 213, 214, 215, 216, 12]


def test_a_merged_cell_gives_each_of_its_rows_the_temperature():
    assert specimens("workbook-with-remarks", "temperature_c") == [80] * 6


def test_hours_come_from_the_dates():
    assert specimens("hours-from-dates", "hours") == [242.5, 243.5, 244.5, 245.5, 264, 240]


def test_queries_that_are_newer_than_a_certificate_are_told_and_alter_nothing():
    found = verified("workbook-with-remarks")
    assert (found.outcome, len(found.result.open_queries)) == ("pass", 4)
    assert any("raises 4 queries" in each for each in found.warnings)
