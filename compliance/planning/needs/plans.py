"""Gives each incomplete claim of a result its plan: the least testing that would complete it."""

from collections.abc import Sequence

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.programme import Work
from compliance.engine.run.assessment import Assessment, assess
from compliance.engine.run.claim_result import objections_of
from compliance.engine.run.findings import describe
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.plan import Plan, Step
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.planning.needs.steps import Gauging, step_of


def evaluate_with_plans(submission: Submission, rulebook: Rulebook) -> Result:
    return with_plans(assess(submission, rulebook))


def with_plans(assessment: Assessment) -> Result:
    result = assessment.result
    claims = tuple(
        claim.model_copy(update={"plan": _plan(judged)}) if claim.outcome == "incomplete" else claim
        for claim, judged in zip(result.claims, assessment.claims, strict=True)
    )
    return result.model_copy(update={"claims": claims})


def _plan(judged: JudgedClaim) -> Plan:
    if blocking := objections_of(judged):
        return Plan(notes=tuple(each.with_remedy for each in blocking))
    run, programme = judged.frame.run, judged.verdict.programme
    notes = [
        describe(each, run.display, {}).with_remedy
        for each in judged.verdict.judgements
        if each.required and each.missed and not (each.planned and programme)
    ]

    def steps(work: Sequence[Work]) -> tuple[Step, ...]:
        gauging = Gauging.of(run.given["specimens"], run.display)
        series = str(judged.claim.series[0]) if judged.claim.series else None
        return tuple(step_of(each, gauging, judged.check.spec.medium, series) for each in work)

    return Plan(
        steps=steps(programme.work) if programme else (),
        faster=steps(programme.faster) if programme else (),
        notes=tuple(dict.fromkeys([judged.gap] if judged.gap else notes)),
    )
