import pytest

from compliance.loading import load_rules
from compliance.report.rules.outline import outline_of
from tests.build import edited_rules
from tests.command import EXAMPLES, pipecert

RULES = load_rules(EXAMPLES / "company-rules")


def standard_method(rules=RULES):
    text = "\n".join(outline_of(rules, "tr3.validation"))
    return text.partition("When the method is rpm:")[0]


def test_the_standard_method_fits_one_screen_with_its_logic_and_figures():
    text = standard_method()
    assert len(text.splitlines()) <= 50
    words = " ".join(text.split())
    assert words.index("For AT LEAST ONE step") < words.index("For EVERY step")
    for expected in (
        "count of set ≥ 6, else INCOMPLETE (specimen-count [U])",
        "log average of set ≥ step's time, else INCOMPLETE (log-average [S])",
        "else FAIL (no-early-slit [S])",
        "100,000 h",
        "step drop 15 % [U], step rounding 5 psi [U], step time factor 6 [U]",
        "stress tolerance 2 % [I]",
        "temperature tolerance 2 K [U]",
    ):
        assert expected in words
    assert "rpm-" not in text


def test_it_is_made_from_the_rules(tmp_path):
    folder = edited_rules(
        tmp_path, "tr3", "one condition\n    value: 6", "one condition\n    value: 9"
    )
    assert "count of set ≥ 9" in standard_method(load_rules(folder))


@pytest.mark.parametrize("id", RULES.check_ids)
def test_every_rule_is_in_it(id):
    words = " ".join(" ".join(outline_of(RULES, id)).split())
    absent = {
        rule.spec.id for rule in RULES.check(id).rules.values() if f"({rule.spec.id} [" not in words
    }
    # These checks share a block with another, and switch some of its rules off.
    off = {
        "tr3.validation": {"rpm-no-early-slit", "rpm-no-doubtful-slit", "rpm-no-hidden-slit"},
        "iso9080.mrs": {"one-year", "time-limit"},
    }
    assert absent == off.get(id, set())


def test_rules_show_leads_with_it():
    assert (
        "When the method is standard:" in pipecert("rules", "show", "tr3.validation").stdout[:700]
    )
