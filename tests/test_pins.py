import tomllib

from packaging.requirements import Requirement

from compliance.windows import pango
from tests.command import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
NEEDED = [Requirement(each) for each in PROJECT["dependencies"]]


def test_each_dependency_is_pinned_within_its_bounds_and_to_no_address():
    lines = (ROOT / "constraints.txt").read_text("utf-8").splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    assert [line for line in lines if "://" in line] == []
    for needed in NEEDED:
        versions = [
            str(pin.specifier).removeprefix("==") for pin in pins if pin.name == needed.name
        ]
        assert versions, f"{needed.name} has no pin; run: make pins"
        assert all(each in needed.specifier for each in versions), "run: make pins"


def test_the_remedy_names_the_pango_wheel_that_is_installed():
    assert pango.REQUIREMENT in [f"{each.name}{each.specifier}" for each in NEEDED]
