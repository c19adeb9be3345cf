"""Evaluates a submission: its claims, what it declares, and the reviews of the whole file."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.claim_result import beside_a_pass, claim_result, objections_of
from compliance.engine.run.composition import refuse_other_compositions
from compliance.engine.run.findings import describe
from compliance.engine.run.goal_claims import expand_goal
from compliance.engine.run.hours import refuse_impossible_hours
from compliance.engine.run.inputs import gauge_warnings
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.engine.run.reviewer import Reviewer
from compliance.model.errors import InputError
from compliance.model.query import answered
from compliance.model.result import (
    FileRecord,
    Finding,
    Particular,
    Result,
    SpecimenRecord,
    Units,
    worst,
)
from compliance.model.submission import Submission


class Assessment(NamedTuple):
    """A result, with the verdicts behind it for those who look ahead."""

    result: Result
    judge: Judge
    claims: list[JudgedClaim]


def evaluate(submission: Submission, rulebook: Rulebook, *, brief: bool = False) -> Result:
    """Return a submission's result. With ``brief``, it describes only misses and exclusions."""
    return assess(submission, rulebook, brief=brief).result


def assess(submission: Submission, rulebook: Rulebook, *, brief: bool = False) -> Assessment:
    refuse_impossible_hours(submission, rulebook)
    expanded = expand_goal(submission, rulebook)
    submission = expanded.submission
    refuse_other_compositions(submission, rulebook)
    judge = Judge(submission, rulebook)
    reviewer = Reviewer(judge)
    claims = [reviewer.with_warnings(each) for each in judge.judged()]
    declared = [reviewer.with_warnings(each) for each in judge.declared]
    everything = [*claims, *declared]
    used = {id for each in everything for id, _, _ in each.check.parts}
    used |= {id for id, _, _ in expanded.uses}
    if submission.specimens:
        used |= {id for review in rulebook.reviews for id, _, _ in review.uses}
    unused = [
        f"The rule set {id} was given, but no claim here uses it."
        for id in rulebook.sets
        if id not in used and rulebook.is_custom(id)
    ]
    raised = answered(reviewer.queries(), submission.answers)
    result = Result(
        # Nothing that is only declared can make a pass.
        outcome=worst([worst(c.outcome for c in claims), *(each.outcome for each in declared)]),
        submission=submission.files[0].name if submission.files else "",
        material=submission.material,
        component=submission.component,
        laboratory=submission.laboratory,
        listing=submission.listing,
        goal=expanded.goal,
        units=Units(
            temperature=judge.display.temperature.symbol,
            stress=judge.display.stress.symbol,
            load="pressure" if judge.on_pressure else "stress",
        ),
        rule_sets=tuple(map(rulebook.record, sorted(used))),
        files=tuple(FileRecord(name=file.name, sha256=file.sha256) for file in submission.files),
        warnings=(
            *reviewer.warnings(everything),
            *(warning for each in claims for warning in _warnings(each)),
            *(each.text for each in raised if each.answer is None),
            *map(str, submission.warnings),
            *rulebook.warnings,
            *unused,
        ),
        harmless=(*(str(each) for each in submission.warnings if each.harmless), *unused),
        queries=(*raised, *submission.queries),
        answers=submission.answers,
        claims=tuple(
            claim_result(each, submission, rulebook, _other_ways(each, judge, reviewer), brief)
            for each in claims
        ),
        declared=tuple(finding for each in declared for finding in _findings(each, rulebook)),
        confirmed=_confirmed(declared, claims),
        put_back=reviewer.put_back,
        test_faults=reviewer.test_faults(everything),
        deviations=reviewer.deviations(everything),
        specimens=tuple(
            SpecimenRecord.of(s) for s in submission.specimens if s.excluded or not brief
        ),
    )
    return Assessment(result, judge, claims)


def _warnings(judged: JudgedClaim) -> Iterator[str]:
    yield from map(str, gauge_warnings(judged.claim, judged.check.spec))
    yield from (f"{judged.name}: {text}" for text in beside_a_pass(judged, "warning"))
    for each in judged.verdict.judgements if judged.outcome == "pass" else ():
        if each.missed and each.rule.spec.casts_doubt:
            yield f"{judged.name}: {describe(each, judged.frame.run.display, {}).message}"


def _findings(declared: JudgedClaim, rulebook: Rulebook) -> list[Finding]:
    display, judgements = declared.frame.run.display, declared.verdict.judgements
    findings = [describe(each, display, rulebook.confirmed) for each in judgements]
    return findings + objections_of(declared)


def _confirmed(declared: list[JudgedClaim], claims: list[JudgedClaim]) -> tuple[Particular, ...]:
    """Return the declarations that the data confirm. If a review blocks any claim, none is,
    because the rules saw that claim before its review."""
    overturned = any(each.blocks for claim in claims for each in claim.objections)
    if overturned or any(each.outcome != "pass" for each in declared):
        return ()
    judgements = (j for each in declared for j in each.verdict.judgements if j.outcome == "pass")
    return tuple(dict.fromkeys(j.rule.spec.confirms for j in judgements if j.rule.spec.confirms))


def _other_ways(judged: JudgedClaim, judge: Judge, reviewer: Reviewer) -> list[str]:
    """The other choices of the check's ``suggest`` input with which the claim would pass."""
    claim, spec, ways = judged.claim, judged.check.spec, []
    if spec.suggest is None or judged.outcome == "pass":
        return []
    for choice in spec.inputs[spec.suggest].choices:
        if choice != judged.inputs[spec.suggest]:
            with suppress(InputError):
                other = replace(claim, inputs={**claim.inputs, spec.suggest: choice})
                if reviewer.reviewed(judge.try_claim(other)).outcome == "pass":
                    ways.append(choice)
    return ways
