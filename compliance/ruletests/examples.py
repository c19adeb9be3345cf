"""Reads example files into cases."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from compliance.engine.language.refusal import refuse
from compliance.engine.rulesets.files import is_examples, yaml_files
from compliance.intake.files import read_file
from compliance.intake.validation import PLACED, Words, validate
from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import Text, place_of
from compliance.model.errors import Place
from compliance.model.particulars import Component, Frozen, Material
from compliance.model.submission import Claim, Submission
from compliance.resources import bundled
from compliance.ruletests.shorthand import specimens_from

Entries = Annotated[dict[Words, Words], PLACED]


class Example(Frozen):
    """One submission with blanks. Each case fills them, for each row, and says what must result."""

    name: Words
    check: Words
    claim: Entries = Field(default_factory=dict)
    others: list[Entries] = Field(default_factory=list)
    material: Entries = Field(default_factory=dict)
    component: Words = "pipe"
    specimens: list[Any] = Field(default_factory=list)
    usually: Entries = Field(default_factory=dict)
    columns: list[Words] = Field(default_factory=list)
    rows: list[Annotated[list[Words], PLACED]] = Field(default_factory=list)
    cases: list[Entries] = Field(min_length=1)


class _Kind(Frozen):
    component: Component


class ExampleFile(Frozen):
    """``data`` is a place for YAML anchors. The others map a name to the reason for it.

    ``equivalent_mutants`` is the earlier name of ``excused_mutants``.
    """

    format: Literal["1"]
    data: Any = None
    examples: list[Example] = Field(default_factory=list)
    no_boundary: dict[Words, Words] = Field(default_factory=dict)
    excused_mutants: dict[Words, Words] = Field(default_factory=dict)
    equivalent_mutants: dict[Words, Words] = Field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Case:
    """The claim under test is the submission's last."""

    name: str
    place: Place
    submission: Submission
    expected: dict[str, str]


def load_examples(folders: list[Path]) -> list[ExampleFile]:
    """A folder's file takes the place of the built-in one of the same name."""
    paths = {
        path.name: path
        for folder in (bundled("rules"), *folders)
        for path in yaml_files(folder)
        if is_examples(path.name)
    }
    return [
        validate(ExampleFile, read_yaml(read_file(path)), Place(name))
        for name, path in paths.items()
    ]


def cases_of(example: Example) -> Iterator[Case]:
    for row, case in product(example.rows or [[]], example.cases):
        if len(row) != len(example.columns):
            refuse(row, "this row does not match 'columns'", "Give one value for each.")
        own = {key: value for key, value in case.items() if key.startswith("$")}
        blanks = {**example.usually, **dict(zip(example.columns, row, strict=True)), **own}
        expected = {key: _fill(value, blanks) for key, value in case.items() if key not in own}
        if not expected:
            refuse(case, "this case expects nothing", "Name a rule and its outcome.")
        place = place_of(case, Place("examples"))
        name = f"{example.name} ({', '.join(row)})" if row else example.name
        yield Case(name, place, _submission(example, blanks, place), expected)


def _fill(text: str, blanks: Mapping[str, str], depth: int = 0) -> str:
    def value(match: re.Match[str]) -> str:
        if match[0] not in blanks or depth > 5:
            refuse(text, f"{match[0]} has no value", "Give it one in the case or under 'usually'.")
        return _fill(blanks[match[0]], blanks, depth + 1)

    return Text.at(re.sub(r"\$\w+", value, text), place_of(text, Place("examples")))


def _filled(entries: Mapping[str, str], blanks: Mapping[str, str]) -> dict[str, str]:
    """An entry that comes to ``-`` is left out."""
    return {key: text for key, value in entries.items() if (text := _fill(value, blanks)) != "-"}


def _lines(node: object) -> Iterator[str]:
    if isinstance(node, list):
        yield from (line for item in node for line in _lines(item))
    elif isinstance(node, str):
        yield node
    else:
        refuse(node, "specimens are written as lines of text", "See docs/writing-rules.md.")


def _submission(example: Example, blanks: Mapping[str, str], place: Place) -> Submission:
    claims = []
    for entries in (*example.others, {"check": example.check, **example.claim}):
        inputs = _filled(entries, blanks)
        series = tuple(inputs.pop("series", "").split())
        if check := inputs.pop("check", None):
            claims.append(Claim(check=check, place=place, inputs=inputs, series=series))
    lines = [_fill(line, blanks) for line in _lines(example.specimens)]
    return Submission(
        material=validate(
            Material, {"name": "Example", **_filled(example.material, blanks)}, place
        ),
        claims=tuple(claims),
        specimens=specimens_from(lines, place),
        component=validate(_Kind, {"component": _fill(example.component, blanks)}, place).component,
    )
