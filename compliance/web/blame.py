"""Traces an error in a generated submission to the form field that it is about."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import replace

from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import Entries, place_of
from compliance.model.errors import InputError, Place, Problem
from compliance.workspace.draft import GENERATED, Draft


def blame(draft: Draft, error: InputError) -> dict[str, list[str]]:
    """Return the problems by the name of their form field, or by "" where there is none."""
    document = read_yaml(draft.main_file()) if draft.original is None else None
    starts: list[tuple[int, str]] = []
    if isinstance(document, Entries):
        claims = document["claims"] if isinstance(document["claims"], list) else []
        nodes = [
            *((k, f"{k}.") for k in document),
            *((c, f"claim.{i}.") for i, c in enumerate(claims)),
        ]
        starts = sorted((place_of(node, Place("")).line or 0, prefix) for node, prefix in nodes)
    found = defaultdict(list)
    for problem in error.problems:
        name = _field_name(problem, starts)
        found[name].append(str(replace(problem, place=None) if name else problem))
    return found


def _field_name(problem: Problem, starts: list[tuple[int, str]]) -> str:
    place = problem.place
    if not (starts and place and place.file == GENERATED and place.line and problem.field):
        return ""
    return (
        starts[bisect_right(starts, place.line, key=lambda start: start[0]) - 1][1] + problem.field
    )
