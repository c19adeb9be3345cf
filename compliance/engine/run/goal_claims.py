"""Expands a submission's goal into claims, each by the method that passes or is nearest."""

from collections.abc import Iterator
from dataclasses import replace
from graphlib import TopologicalSorter
from types import SimpleNamespace
from typing import NamedTuple

from compliance.engine.compile.goal import Goal, Needed
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.frames import Frame, Run, Term, Undetermined
from compliance.engine.run.inputs import Inputs, typed_inputs
from compliance.engine.run.judge import Judge, with_ids
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.engine.run.reviewer import Reviewer
from compliance.model.errors import InputError, Place
from compliance.model.result import GoalRecord
from compliance.model.submission import Claim, Submission


class Expanded(NamedTuple):
    """The submission with the goal's claims after its own, and the rule sets that this read."""

    submission: Submission
    goal: GoalRecord | None = None
    uses: frozenset[tuple[str, str, str]] = frozenset()


def expand_goal(submission: Submission, rulebook: Rulebook) -> Expanded:
    wanted = submission.goal
    if wanted is None:
        return Expanded(submission)
    goal, own = rulebook.goal(wanted.designation), with_ids(submission.claims)
    inputs = typed_inputs(
        wanted.inputs, goal.spec.inputs, wanted.place, f"the goal {goal.spec.designation}"
    )
    judge = Judge(submission, rulebook)
    inputs |= judge.read(wanted.inputs, goal.spec.inputs, goal.readings)
    frame = Frame(Run(judge.display, {"goal": SimpleNamespace(**inputs)}, judge), {})
    chosen: dict[str, Claim] = {}
    for needed in _foundations_first(goal):
        if ways := _ways(needed, frame, wanted.place, {str(each.id) for each in own}):
            made = (*own, *(each for each in chosen.values() if each not in own))
            chosen[needed.id] = _already_made(ways, own, needed, judge) or _nearest(
                ways, Judge(replace(submission, claims=made), rulebook)
            )
    claims = [chosen[each.id] for each in goal.claims if each.id in chosen]
    description = _description(goal, inputs)
    record = GoalRecord(
        designation=str(goal.spec.designation),
        statement=f"Goal {description}",
        description=description,
        claims=tuple(str(each.id) for each in claims),
    )
    everything = (*own, *(each for each in claims if each not in own))
    return Expanded(replace(submission, claims=everything), record, goal.uses)


def _description(goal: Goal, inputs: Inputs) -> str:
    specs = goal.spec.inputs
    extras = (f"; {specs[k].title}: {value}" for k, value in inputs.items() if value is not None)
    text, offer = f"{goal.spec.designation}. {goal.spec.title}{''.join(extras)}.", goal.spec.offer
    is_declined = offer and all(inputs[name] is None for name in offer.inputs)
    return f"{text} {offer.without}" if offer and is_declined else text


def _foundations_first(goal: Goal) -> Iterator[Needed]:
    order = TopologicalSorter({each.check.id: each.check.spec.rests_on for each in goal.claims})
    for check in order.static_order():
        yield from (each for each in goal.claims if each.check.id == check)


def _ways(needed: Needed, frame: Frame, place: Place, taken: set[str]) -> list[Claim]:
    """Return the claim in each way that the goal permits, or nothing if it is not needed."""

    def applies(when: Term | None) -> bool:
        return when is None or when.evaluate(frame)

    id = needed.id
    while id in taken:
        id = f"goal-{id}"
    try:
        if not applies(needed.when):
            return []
        ways = [
            {str(name): str(term.evaluate(frame)) for name, term in way.inputs.items()}
            for way in needed.ways
            if applies(way.when)
        ]
    except Undetermined as error:
        cause = f"the goal's claim {needed.id} cannot be made, as {error}"
        remedy = needed.if_unknown or "Give that under 'goal'."
        raise InputError.at(place, cause, remedy, "goal") from error
    if not ways:
        cause = f"the goal permits no way to make its claim {needed.id}"
        raise InputError.at(place, cause, "Check the goal's inputs.", "goal")
    return [Claim(check=needed.check.id, place=place, inputs=each, id=str(id)) for each in ways]


def _already_made(
    ways: list[Claim], own: list[Claim], needed: Needed, judge: Judge
) -> Claim | None:
    def is_same(claim: Claim, way: Claim) -> bool:
        try:
            first, second = judge.inputs_of(claim), judge.inputs_of(way)
        except InputError:  # The way is one that the check's tables cannot judge.
            return False
        return all(first[name] == second[name] for name in needed.check.spec.inputs)

    same_check = (claim for claim in own if claim.check == needed.check.id)
    return next((claim for claim in same_check if any(is_same(claim, w) for w in ways)), None)


def _nearest(ways: list[Claim], judge: Judge) -> Claim:
    """Return the first way that passes, or else the one nearest to a pass. A way that cannot take
    the goal's inputs is passed over, unless it is the first."""
    if len(ways) == 1:
        return ways[0]
    reviewer, tried = Reviewer(judge), list[JudgedClaim]()
    for claim in ways:
        try:
            tried.append(reviewer.reviewed(judge.try_claim(claim)))
        except InputError:
            if not tried:
                raise
        if tried[-1].outcome == "pass":
            return tried[-1].claim
    waiting = {each.check.id for each in judge.judged() if each.outcome == "incomplete"}
    ranks = [_distance(each, each is tried[0], waiting) for each in tried]
    return tried[ranks.index(min(ranks))].claim


def _distance(judged: JudgedClaim, is_usual: bool, waiting: set[str]) -> tuple[object, ...]:
    """Return a key that sorts ways by the work left. A way that has failed, that no testing can
    mend, or whose needs are not yet known sorts after the others."""
    verdict = judged.verdict
    programme = verdict.programme
    if programme:
        stuck = any(j.required and j.missed and not j.planned for j in verdict.judgements)
    else:
        # With no work of its own, it waits for the claims that it rests on, if it reads no data.
        reads_data = any(j.missed and j.required and j.planned for j in verdict.judgements)
        stuck = reads_data or not waiting & set(judged.check.spec.rests_on)
    added, _, hours = programme.effort if programme else (0, False, 0)
    return judged.outcome == "fail", stuck, verdict.is_gated and not is_usual, added, hours
