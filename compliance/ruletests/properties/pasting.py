"""Writes submissions as an example to paste into a file of examples."""

from collections.abc import Mapping, Sequence
from itertools import groupby

import yaml

from compliance.model.specimen import Specimen
from compliance.model.submission import Claim, Submission
from compliance.ruletests.properties.subject import in_full

Expected = tuple[Submission, Mapping[str, str]]


def as_example(name: str, cases: Sequence[Expected]) -> str:
    """Items for the list under ``examples``: one if the cases differ in specimens alone."""
    first = cases[0][0]
    if any(each.claims != first.claims for each, _ in cases):
        return "\n".join(as_example(name, [each]) for each in cases)
    shared, own = _parted([[as_line(s) for s in each.specimens] for each, _ in cases])
    *others, claim = first.claims
    entries = {
        "check": str(claim.check),
        "claim": _entries(claim),
        "others": [{"check": str(each.check), **_entries(each)} for each in others],
        "material": first.material.model_dump(exclude={"name"}, exclude_none=True),
        "component": None if first.component == "pipe" else first.component,
        "specimens": _counted(shared) + ["$these"] * any(own),
        "cases": [
            ({"$these": "; ".join(_counted(lines)) or "-"} if any(own) else {}) | dict(expected)
            for lines, (_, expected) in zip(own, cases, strict=True)
        ],
    }
    lines = [f"  - name: {_flow(name)}"]
    for key, value in entries.items():
        if value and isinstance(value, list):
            lines += [f"    {key}:", *(f"      - {_flow(each)}" for each in value)]
        elif value:
            lines.append(f"    {key}: {_flow(value)}")
    return "\n".join(lines)


def _parted(cases: list[list[str]]) -> tuple[list[str], list[list[str]]]:
    """The lines that all cases begin with, and the rest of each."""
    alike = [len(set(lines)) == 1 for lines in zip(*cases, strict=False)]
    length = [*alike, False].index(False)
    return cases[0][:length], [lines[length:] for lines in cases]


def _entries(claim: Claim) -> dict[str, str]:
    return {**claim.inputs, **({"series": " ".join(claim.series)} if claim.series else {})}


def as_line(s: Specimen) -> str:
    figures = [in_full(each) for each in (s.temperature, s.stress, s.hours) if each]
    medium = None if s.medium == "water" else s.medium
    extras = {"series": s.series, "lot": s.lot, "medium": medium, "excluded": s.excluded}
    extras["cause"] = s.cause
    return ", ".join([*figures, s.status, *(f"{k} {v}" for k, v in extras.items() if v)])


def _counted(lines: list[str]) -> list[str]:
    runs = ((line, len(list(same))) for line, same in groupby(lines))
    return [f"{count} x {line}" if count > 1 else line for line, count in runs]


def _flow(value: object) -> str:
    plain = {str(k): str(v) for k, v in value.items()} if isinstance(value, dict) else str(value)
    text = yaml.safe_dump(
        plain, default_flow_style=True, sort_keys=False, allow_unicode=True, width=2**30
    )
    return text.removesuffix("...\n").strip()
