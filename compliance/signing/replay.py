"""Works a certificate's verdict out again from what it carries."""

import math
from collections.abc import Iterator
from typing import Any

from compliance.engine.evaluate import evaluate
from compliance.engine.loading import load_rules, rulebook_from
from compliance.engine.rulesets.files import builtin_files
from compliance.intake.submission import submission_from
from compliance.model.errors import InputError
from compliance.model.result import Result
from compliance.model.verification import RulesComparison
from compliance.signing.attachments import Carried, Unreplayable

# Linear algebra differs between platforms in its last digits.
_RELATIVE, _ABSOLUTE = 1e-6, 1e-9


def replay(carried: Carried) -> RulesComparison:
    """Raises unless the attached data and rules give the attached result, and it is a pass."""
    try:
        submission = submission_from(carried.data[0], {f.name: f.data for f in carried.data[1:]})
        again = evaluate(submission, rulebook_from(carried.rules, with_builtin=False))
    except InputError as error:
        raise Unreplayable(f"The attached files cannot be evaluated: {error}") from error
    if found := list(differences(_substance(carried.result), _substance(again), "result")):
        raise Unreplayable(
            f"The attached result does not follow from the attached data: {'; '.join(found[:3])}."
        )
    if again.outcome != "pass":
        raise Unreplayable(f"The attached result is {again.outcome}, which certifies nothing.")
    installed = {id: file.sha256 for id, file in builtin_files().items()}
    differing = tuple(each.id for each in again.rule_sets if installed.get(each.id) != each.sha256)
    if not differing:
        return RulesComparison()
    try:
        outcome = evaluate(submission, load_rules()).outcome
    except InputError as error:
        return RulesComparison(differing=differing, installed_problem=error.problems[0].cause)
    return RulesComparison(differing=differing, installed_outcome=outcome)


def _substance(result: Result) -> dict[str, Any]:
    """What a replay must reproduce. Wording, plots and plans may change between versions."""
    finding = {
        "rule",
        "level",
        "outcome",
        "observed",
        "limit",
        "basis",
        "specimens",
        "confirmation",
    }
    claim = {"id": True, "check": True, "outcome": True, "inputs": True, "values": True}
    return result.model_dump(
        include={
            **dict.fromkeys(("outcome", "material", "component", "laboratory", "listing"), True),
            "files": True,
            "specimens": True,
            "rule_sets": {"__all__": {"id", "version", "sha256"}},
            "claims": {"__all__": {**claim, "findings": {"__all__": finding}}},
        }
    )


def differences(attached: Any, replayed: Any, path: str) -> Iterator[str]:
    if isinstance(attached, dict) and isinstance(replayed, dict):
        for key in attached | replayed:
            yield from differences(attached.get(key), replayed.get(key), f"{path}.{key}")
    elif isinstance(attached, tuple) and isinstance(replayed, tuple):
        if len(attached) != len(replayed):
            yield f"{path} has {len(attached)} entries, and {len(replayed)} on replay"
        for index, pair in enumerate(zip(attached, replayed, strict=False)):
            yield from differences(*pair, f"{path}[{index}]")
    elif attached != replayed and not (
        isinstance(attached, float)
        and isinstance(replayed, float)
        and math.isclose(attached, replayed, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    ):
        yield f"{path} is {str(attached)[:60]}, and {str(replayed)[:60]} on replay"
