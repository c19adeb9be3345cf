"""Turns the verdict on one claim into its part of the result."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace
from typing import Any

from compliance.engine.judging.compiler import Check
from compliance.engine.judging.findings import describe, specimens_of
from compliance.engine.judging.group import Value
from compliance.engine.judging.inputs import Inputs
from compliance.engine.judging.plan_wording import plan_from
from compliance.engine.judging.verdict import Verdict
from compliance.engine.language.frames import Frame
from compliance.engine.rulebook import Rulebook
from compliance.model.figures import listed
from compliance.model.fit import Fit, Point
from compliance.model.quantity import Quantity
from compliance.model.result import (
    ClaimResult,
    Figure,
    Finding,
    Level,
    Note,
    Outcome,
    Reference,
    SetAside,
    Shown,
)
from compliance.model.submission import Claim, Submission


@dataclass(frozen=True)
class Judged:
    claim: Claim
    check: Check
    inputs: Inputs
    frame: Frame
    verdict: Verdict

    @cached_property
    def gap(self) -> str | None:
        """Why a claim that broke no rule is still not shown. No rule set can waive this."""
        run = self.frame.run
        if self.verdict.blocked:
            return None
        if self.verdict.outcome != "pass":
            return "No required rule applied to this claim."
        if run.read & {"specimens", "all_specimens"} and not run.given["specimens"]:
            return "There are no usable specimens."
        return None

    @property
    def outcome(self) -> Outcome:
        return "incomplete" if self.gap else self.verdict.outcome

    @cached_property
    def values(self) -> dict[str, tuple[Value, Quantity]]:
        found = {}
        # The innermost group reaches the conclusion, so its values lead.
        for visit in reversed(self.verdict.visits):
            for name, value in visit.group.values.items():
                if (quantity := value.term.known(visit.frame)) is None:
                    continue
                if visit.provisional:
                    provisional = value._replace(label=f"{value.label} (provisional)")
                    found[f"provisional_{name}"] = provisional, quantity
                else:
                    found[str(name)] = value, quantity
        return found

    @property
    def record(self) -> SimpleNamespace:
        """The claim as the checks that rest on it see it."""
        fields: dict[str, object] = dict.fromkeys(self.check.record.fields)
        fields |= {name: quantity for name, (_, quantity) in self.values.items()}
        fields |= {**self.inputs, "id": self.claim.id, "outcome": self.outcome}
        return SimpleNamespace(**fields)


def claim_result(
    judged: Judged, submission: Submission, rulebook: Rulebook, other_ways: list[str], brief: bool
) -> ClaimResult:
    claim, check, verdict, run = judged.claim, judged.check, judged.verdict, judged.frame.run
    outcome = judged.outcome
    told = [j for j in verdict.judgements if not brief or j.missed]
    findings = [describe(each, run.display, rulebook.confirmed) for each in told]
    plan = None
    if outcome == "incomplete":
        plan = plan_from(
            verdict, zip(told, findings, strict=True), claim, check.spec.medium, run, judged.gap
        )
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
        statement=check.statement.evaluate(judged.frame),
        outcome=outcome,
        inputs={str(k): str(v) for k, v in judged.inputs.items() if v is not None},
        series=tuple(map(str, claim.series)),
        values={name: q.to(value.unit) for name, (value, q) in judged.values.items()},
        figures=tuple(
            Figure(name=name, label=value.label, text=run.display.show(quantity))
            for name, (value, quantity) in judged.values.items()
        ),
        findings=tuple(findings),
        notes=tuple(dict.fromkeys(_notes(verdict))),
        plan=plan,
        **({} if brief else _workings(judged, submission, rulebook)),
    )


def _workings(judged: Judged, submission: Submission, rulebook: Rulebook) -> dict[str, Any]:
    verdict = judged.verdict
    counted = {
        s.id
        for each in verdict.judgements
        if each.rule.spec.level == "required"
        for s in specimens_of(each)
    }
    shown = [term.known(visit.frame) for visit in verdict.visits for term in visit.group.show]
    return {
        "counted": tuple(s.id for s in submission.specimens if s.id in counted),
        "set_aside": _set_aside(judged, submission, counted),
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


def _notes(verdict: Verdict) -> Iterator[Note]:
    for visit in verdict.visits:
        for spec, when, text in visit.group.notes:
            if when is None or when.known(visit.frame) is not False:
                yield Note(text=text.evaluate(visit.frame), source=spec.source, basis=spec.basis)


def _references(judged: Judged, rulebook: Rulebook) -> Iterator[Reference]:
    read = {id for id in judged.frame.run.read if "." in id}
    if judged.frame.run.given["all_specimens"]:
        read |= {f"common.{name}" for name in rulebook.conventions}
    return map(rulebook.reference, sorted(read))


def _set_aside(judged: Judged, submission: Submission, counted: set[str]) -> tuple[SetAside, ...]:
    """Each specimen that did not count, under the innermost reason that the rules give."""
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
        elif judged.claim.series and s.series not in judged.claim.series:
            why = "not in the claim's series"
        else:
            why = reasons.get(s.id, "not at the condition that decides this claim")
        groups[why].append(s.id)
    return tuple(SetAside(reason=why, specimens=tuple(ids)) for why, ids in groups.items())
