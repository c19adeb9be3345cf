"""Submissions as YAML."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import get_args

import yaml

from compliance.engine.compile.check import Check
from compliance.engine.rulesets.schema import Input
from compliance.model.particulars import Formulation, Process, Request
from compliance.starter.beginning import Beginning

# Each optional particular, with an example of it.
PARTICULARS = {
    "material.producer": "who makes the compound",
    "material.designation": "such as PE4710",
    "material.compound": "resin and masterbatch",
    "material.cell_class": "ASTM D3350, such as PE445574C",
    "material.pent": "with its unit, such as 2500 h or '>2000 h'",
    "material.process": "extrusion, moulding or either",
    "material.formulation": "new or modified",
    "material.parent": "the formulation that was modified",
    "material.change": "how it differs from that parent",
    "laboratory.name": "who ran the tests",
    "laboratory.address": "where they were run",
    "laboratory.technician": "who was responsible for them",
    "laboratory.test_start": "such as 2025-01-06",
    "laboratory.test_end": "once testing has ended, such as 2026-03-27",
    "laboratory.stations": "how many pressures it can hold at once, such as 24",
    "listing.owner": "who would own the listing",
    "listing.address": "the owner's address",
    "listing.contact": "how to reach them",
    "listing.request": "routine, or special for a special case",
    "listing.statement_by": "who signed that the data are true and nothing material is left out",
    "listing.statement_date": "when they signed it, such as 2026-04-02",
}
# The particulars that take one of a few words.
CHOICES: dict[str, tuple[str, ...]] = {
    "material.process": get_args(Process),
    "material.formulation": get_args(Formulation),
    "listing.request": get_args(Request),
}


def as_yaml(document: Mapping[str, object]) -> str:
    plain = json.loads(json.dumps(document))  # YAML cannot write subclasses of str.
    return yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=100)


def describe_input(spec: Input) -> str:
    if spec.choices:
        return f"{spec.title}: {', '.join(spec.choices)}"
    return f"{spec.title}{' (optional)' if spec.optional else ''}"


def starting_value(spec: Input) -> str | None:
    if spec.optional:
        return None
    return next(filter(None, (spec.default, spec.example, *spec.choices)), None)


def commented_submission(start: Beginning, specimens: str) -> str:
    lines = [
        "# A pipecert submission. Replace the example values, and give every quantity its unit.",
        "format: 1",
        "material:",
        f"  name: {json.dumps(start.name, ensure_ascii=False)}",
    ]
    section = "material"
    for key, hint in PARTICULARS.items():
        parent, _, field = key.partition(".")
        lines += [f"# {parent}:"] if parent != section else []
        lines.append(f"{'  # ' if parent == 'material' else '#   '}{f'{field}:':<16}# {hint}")
        section = parent
    lines += [
        "component: pipe  # or fusion_fitting, joint, mechanical_fitting",
        f"specimens: {specimens}  # 'pipecert read {specimens}' shows how it is understood",
        *_goal(start),
        *["claims:"] * bool(start.checks),
    ]
    for check in start.checks:
        lines += _claim(check)
    return "\n".join(lines) + "\n"


def goal_entries(start: Beginning) -> Iterator[tuple[str, str | None, str]]:
    """Yield each key of the goal, with its value if it has one, and a hint."""
    if start.goal:
        yield "designation", start.goal.designation, " ".join(start.goal.title.split())
        for name, spec in start.goal.inputs.items():
            hint = describe_input(spec) + (f", such as {spec.example}" if spec.example else "")
            if (offer := start.goal.offer) and name in offer.inputs:
                hint += f". Write {offer.inputs[name]} {offer.title}"
            yield name, start.goal_inputs.get(name) or starting_value(spec), " ".join(hint.split())


def _goal(start: Beginning) -> Iterator[str]:
    if start.goal:
        yield "goal:  # It adds the claims that it needs. 'pipecert plan' says what to test."
    for key, value, hint in goal_entries(start):
        plain = value and re.fullmatch(r"[\w. ]+", value)
        text = value if plain else json.dumps(value, ensure_ascii=False)
        yield f"  {key}: {text}  # {hint}" if value else f"  # {key}:  # {hint}"


def _claim(check: Check) -> Iterator[str]:
    yield f"  - check: {check.id}  # {' '.join(check.spec.title.split())}"
    for name, spec in check.spec.inputs.items():
        prefix = "# " if spec.optional else ""
        value = starting_value(spec) or spec.example or ""
        yield f"    {prefix}{name}: {value}  # {' '.join(describe_input(spec).split())}"
    if "stress" in check.spec.inputs:
        yield "    # In place of stress, you may give pressure and dr."
    if check.reads_specimens:
        yield "    # series: NAME  # use only these specimens"
