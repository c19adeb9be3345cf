"""Works a certificate's verdict out again from what it carries."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.assessment import evaluate
from compliance.intake.documents.submission import submission_from
from compliance.loading import rulebook_from
from compliance.model.errors import InputError
from compliance.model.result import ClaimResult, Finding, Result
from compliance.model.submission import Submission
from compliance.signing.verify.attachments import Carried, Unreplayable

# Linear algebra differs between platforms in its last digits.
_RELATIVE, _ABSOLUTE = 1e-6, 1e-9

# Wording, queries, plots and plans may change between versions. Everything else must replay.
_RESULT_WORDING = {"units", "warnings", "harmless", "queries"}
_CLAIM_WORDING = {"title", "figures", "notes", "set_aside", "references", "targets", "fits", "plan"}
_FINDING = {"rule", "level", "outcome", "observed", "limit", "basis", "specimens", "confirmation"}


@dataclass(frozen=True)
class Replay:
    submission: Submission
    rulebook: Rulebook
    result: Result
    warnings: tuple[str, ...] = ()


def replay(carried: Carried) -> Replay:
    """Evaluate the attached data by the attached rules.

    Raise unless that gives the attached result, and the result is a pass.
    """
    try:
        submission = submission_from(carried.data[0], {f.name: f.data for f in carried.data[1:]})
        rulebook = rulebook_from(carried.rules, with_builtin=False)
        again = evaluate(submission, rulebook)
    except InputError as error:
        raise Unreplayable(f"The attached files cannot be evaluated: {error}") from error
    if found := list(_differences(carried.result, again, "result")):
        text = (
            f"The attached result does not follow from the attached data: {'; '.join(found[:3])}."
        )
        raise Unreplayable(text + _other_reading(carried, again))
    if again.outcome != "pass":
        raise Unreplayable(f"The attached result is {again.outcome}, which certifies nothing.")
    return Replay(submission, rulebook, again, tuple(_new_queries(carried.result, again)))


def _new_queries(attached: Result, again: Result) -> Iterator[str]:
    """A later version may ask more of the same files. That alters nothing that was signed."""
    listed = {each.id for each in attached.queries}
    if count := sum(each.id not in listed for each in again.open_queries):
        yield (
            f"This version of pipecert raises {count} {'query' if count == 1 else 'queries'} about "
            "the attached data that the certificate does not list as such. The verdict is the same."
        )


def _other_reading(carried: Carried, again: Result) -> str:
    """Say so if the difference begins in how the same files were read, and not in the rules."""
    attached = carried.result
    if attached.files != again.files or len(attached.specimens) != len(again.specimens):
        return ""
    for old, new in zip(attached.specimens, again.specimens, strict=True):
        for name in (n for n in _compared(old) if not _equal(getattr(old, n), getattr(new, n))):
            return (
                f" Nothing was changed after signing, but specimen {old.id} has {name} "
                f"{_quoted(getattr(old, name))} on the certificate, and this version reads "
                f"{_quoted(getattr(new, name))} in the attached file. The version that made it may "
                f"have misread that file. As it is read now, the outcome is {again.outcome}. Ask "
                "for a new certificate."
            )
    return ""


def _compared(attached: BaseModel) -> list[str]:
    """The fields that must replay. One that the stored result lacks is newer than its release."""
    names = [name for name in type(attached).model_fields if name in attached.model_fields_set]
    if isinstance(attached, Result | ClaimResult):
        wording = _RESULT_WORDING if isinstance(attached, Result) else _CLAIM_WORDING
        return [name for name in names if name not in wording]
    if isinstance(attached, Finding):
        return [name for name in names if name in _FINDING]
    # Whether a set is built in depends on the release that verifies it.
    return [name for name in names if name != "builtin"]


def _differences(attached: Any, replayed: Any, path: str) -> Iterator[str]:
    if isinstance(attached, BaseModel) and isinstance(replayed, BaseModel):
        for name in _compared(attached):
            pair = getattr(attached, name), getattr(replayed, name)
            yield from _differences(*pair, f"{path}.{name}")
    elif isinstance(attached, dict) and isinstance(replayed, dict):
        for key in attached | replayed:
            yield from _differences(attached.get(key), replayed.get(key), f"{path}.{key}")
    elif isinstance(attached, tuple) and isinstance(replayed, tuple):
        if len(attached) != len(replayed):
            yield f"{path} has {len(attached)} entries, and {len(replayed)} on replay"
        for index, pair in enumerate(zip(attached, replayed, strict=False)):
            yield from _differences(*pair, f"{path}[{index}]")
    elif not _equal(attached, replayed):
        yield f"{path} is {_quoted(attached)}, and {_quoted(replayed)} on replay"


def _equal(attached: object, replayed: object) -> bool:
    if isinstance(attached, float) and isinstance(replayed, float):
        return math.isclose(attached, replayed, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    return attached == replayed


def _quoted(value: object) -> str:
    return f'"{value[:120]}"' if isinstance(value, str) else str(value)[:60]
