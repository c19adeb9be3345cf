import pytest

from compliance.intake.files import read_file
from compliance.loading import load_rules, rulebook_from
from compliance.model.errors import InputError
from compliance.ruletests.examples import load_examples
from compliance.ruletests.mutation import run_mutants
from compliance.ruletests.runner import run_examples
from tests.build import edited_rules
from tests.command import ROOT

COMPANY = ROOT / "examples" / "company-rules"


def faults(*folders):
    return run_examples(load_examples(list(folders)), load_rules(folders)).faults


def copy_company(folder, keep=lambda line: True):
    for path in COMPANY.iterdir():
        lines = path.read_text("utf-8").splitlines(keepends=True)
        (folder / path.name).write_text("".join(filter(keep, lines)), "utf-8")
    return folder


def test_the_built_in_and_the_company_examples_hold():
    assert faults(COMPANY) == []


def test_a_changed_cell_breaks_an_example(tmp_path):
    found = faults(edited_rules(tmp_path, "n755", "2.96 MPa, 430 psi", "2.96 MPa, 431 psi"))
    assert any("430" in fault and "n755.examples.yaml, line" in fault for fault in found)


def test_a_rule_with_no_example_fails(tmp_path):
    (tmp_path / "company.yaml").write_bytes((COMPANY / "company.yaml").read_bytes())
    assert "company.lot_release.lasted has no pass or miss or boundary example" in faults(tmp_path)


def test_mutation_finds_what_the_examples_miss(tmp_path):
    assert run_mutants([COMPANY], ["company"], lambda *_: None).alive == []
    weakened = copy_company(tmp_path, lambda line: "165 h, slit" not in line)
    alive = run_mutants([weakened], ["company"], lambda *_: None).alive
    assert "company.early: under to at_most" in alive


@pytest.mark.parametrize(
    ("old", "new", "remedy"),
    [
        ("[stress: stress, time: time]", "[stress, time]", "as in [stress: stress, hold: time]"),
        ("[stress: stress, time: time]", "{stress: stress, time: time}", "as in [stress: stress"),
        ("[stress: stress, time: time]", "[stress: MPa, time: h]", "Units go in the cells"),
        ("[stress: stress, time: time]", "[time: stress, time: time]", "the same name"),
        ("[5.4 MPa, 165 h]", "{stress: 5.4 MPa, time: 165 h}", "as in - [5.4 MPa, 165 h]"),
        ("status: [ductile]", "status: ductile", "Write [ductile]."),
        ("at_least: sample", "at_least: trio", "Name it under 'let'"),
    ],
)
def test_a_newcomers_slip_gets_one_short_remedy(tmp_path, old, new, remedy):
    text = (COMPANY / "company.yaml").read_text("utf-8")
    (tmp_path / "company.yaml").write_text(text.replace(old, new), "utf-8")
    with pytest.raises(InputError) as caught:
        load_rules(tmp_path)
    (problem,) = caught.value.problems
    assert remedy in str(problem)
    assert len(problem.cause + problem.remedy) < 250


def test_a_set_stands_alone_with_the_common_one():
    files = [read_file(COMPANY / "company.yaml"), load_rules().sets["common"].file]
    assert rulebook_from(files, with_builtin=False).check_ids == ["company.lot_release"]
