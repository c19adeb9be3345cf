"""Turns the verdict on one claim into its part of the result."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, Literal

from compliance.engine.compile.check import Check
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.compile.verdict import Verdict
from compliance.engine.run.findings import cite, describe, specimens_of
from compliance.engine.run.judged_claim import JudgedClaim, Objection
from compliance.model.figures import listed
from compliance.model.fit import Fit, Knee, LotLine, Point, Strength
from compliance.model.result import (
    ClaimResult,
    Figure,
    Finding,
    Level,
    Note,
    Reference,
    SetAside,
    Shown,
)
from compliance.model.submission import Submission


def claim_result(
    judged: JudgedClaim,
    submission: Submission,
    rulebook: Rulebook,
    other_ways: list[str],
    brief: bool,
) -> ClaimResult:
    claim, check, verdict, run = judged.claim, judged.check, judged.verdict, judged.frame.run
    outcome = judged.outcome
    told = [j for j in verdict.judgements if not brief or j.missed]
    findings = [describe(each, run.display, rulebook.confirmed) for each in told]
    findings += objections_of(judged)
    if judged.gap:
        title = "The claim rests on a rule that ran, and on data"
        findings.append(_own_finding(check, "evidence", title, "required", judged.gap))
    if other_ways:
        message = (
            f"The claim would pass with {check.spec.suggest}: {listed(other_ways, word='or')}."
        )
        title = f"No other {check.spec.suggest} would pass"
        findings.append(
            _own_finding(check, f"other-{check.spec.suggest}", title, "advice", message)
        )
    return ClaimResult(
        id=str(claim.id),
        check=check.id,
        title=str(check.spec.title),
        statement=": ".join(
            [check.statement.evaluate(judged.frame), *beside_a_pass(judged, "statement")]
        ),
        outcome=outcome,
        inputs={str(k): str(v) for k, v in judged.inputs.items() if v is not None},
        series=tuple(map(str, claim.series)),
        values={name: q.to(value.unit) for name, (value, q) in judged.values.items()},
        figures=tuple(
            Figure(name=name, label=value.label, text=run.display.show(quantity))
            for name, (value, quantity) in judged.values.items()
        ),
        findings=tuple(findings),
        notes=tuple(
            dict.fromkeys(
                note for place, note in _notes(verdict) if outcome == "pass" or place != "statement"
            )
        ),
        **({} if brief else _workings(judged, submission, rulebook)),
    )


def _workings(judged: JudgedClaim, submission: Submission, rulebook: Rulebook) -> dict[str, Any]:
    verdict = judged.verdict
    required = (each for each in verdict.judgements if each.rule.spec.level == "required")
    counted = {s.id for s in set().union(*map(specimens_of, required))}
    terms = [term.known(visit.frame) for visit in verdict.visits for term in visit.group.show]
    shown = [item for each in terms for item in (each if isinstance(each, list) else [each])]
    return {
        "counted": tuple(s.id for s in submission.specimens if s.id in counted),
        "set_aside": _set_aside(judged, submission, counted),
        "knees": tuple(each for each in shown if isinstance(each, Knee)),
        "lots": tuple(each for each in shown if isinstance(each, LotLine)),
        "strengths": tuple(each for each in shown if isinstance(each, Strength)),
        "targets": tuple(each for each in shown if isinstance(each, Point)),
        "fits": tuple(each for each in shown if isinstance(each, Fit)),
        "references": tuple(_references(judged, rulebook)),
    }


def _own_finding(check: Check, name: str, title: str, level: Level, message: str) -> Finding:
    """A finding that the engine makes for any check."""
    return Finding(
        rule=f"{check.id}.{name}",
        title=title,
        level=level,
        outcome="incomplete",
        observed="no",
        comparison="",
        limit="yes",
        margin=None,
        unit="",
        shown=Shown(observed="no", limit="yes", margin=""),
        message=message,
        source="pipecert, for every check",
        basis="interpretation",
    )


def objections_of(judged: JudgedClaim) -> list[Finding]:
    """Return a finding for each review that keeps a claim from passing."""
    return [_objection(judged.check, each) for each in judged.objections if each.blocks]


def _objection(check: Check, objection: Objection) -> Finding:
    spec, name = objection.review.spec, objection.review.id.partition(".")[2]
    return _own_finding(check, name, str(spec.title), "required", objection.message).model_copy(
        update={
            "remedy": objection.remedy,
            "source": str(spec.source),
            "basis": spec.basis,
            "specimens": tuple(s.id for s in objection.specimens),
            "rows": cite(tuple(objection.specimens)),
        }
    )


def _notes(verdict: Verdict) -> Iterator[tuple[str | None, Note]]:
    """Yield each note that applies, with its ``beside_a_pass`` setting."""
    for visit in verdict.visits:
        for spec, when, text in visit.group.notes:
            if when is None or when.known(visit.frame) is not False:
                words = text.evaluate(visit.frame)
                yield spec.beside_a_pass, Note(text=words, source=spec.source, basis=spec.basis)


def beside_a_pass(judged: JudgedClaim, where: Literal["warning", "statement"]) -> list[str]:
    """Return the notes that a passing claim adds to its warnings, or to its statement."""
    notes = _notes(judged.verdict) if judged.outcome == "pass" else ()
    texts = dict.fromkeys(note.text for place, note in notes if place == where)
    return [
        text[:1].lower() + text[1:].rstrip(".") if where == "statement" else text for text in texts
    ]


def _references(judged: JudgedClaim, rulebook: Rulebook) -> Iterator[Reference]:
    read = {id for id in judged.frame.run.read if "." in id}
    if judged.frame.run.given["all_specimens"]:
        read |= {f"common.{name}" for name in rulebook.conventions}
    return map(rulebook.reference, sorted(read))


def _set_aside(
    judged: JudgedClaim, submission: Submission, counted: set[str]
) -> tuple[SetAside, ...]:
    """Group the specimens that did not count by the most specific reason that the rules give."""
    if not judged.frame.run.read & {"specimens", "all_specimens"}:
        return ()
    reasons: dict[str, str] = {}
    for visit in reversed(judged.verdict.visits):
        for specimens, reason in visit.group.set_aside:
            text = reason.evaluate(visit.frame)
            for each in specimens.known(visit.frame) or ():
                reasons.setdefault(each.id, text)
    groups: dict[str, list[str]] = defaultdict(list)
    for s in (s for s in submission.specimens if s.id not in counted):
        if s.excluded is not None:
            why = f"excluded: {s.excluded}"
        elif s.medium != judged.check.spec.medium:
            why = f"its medium is {s.medium}, and this check uses {judged.check.spec.medium}"
        elif s.cycles and not judged.check.spec.allows_cycles:
            why = "it gives cycles, and this check uses hours"
        elif judged.claim.series and s.series not in judged.claim.series:
            why = "not in the claim's series"
        else:
            why = reasons.get(s.id, "not at the condition that decides this claim")
        groups[why].append(s.id)
    return tuple(SetAside(reason=why, specimens=tuple(ids)) for why, ids in groups.items())
