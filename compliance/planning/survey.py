"""Tries the claims that each check lists under ``survey``, to find what the data support."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from graphlib import TopologicalSorter
from itertools import product

from compliance.engine.compile.check import Check
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.frames import Term
from compliance.engine.language.kinds import STRESS
from compliance.engine.rulesets.schema import Ladder
from compliance.engine.run.composition import is_for, made_of
from compliance.engine.run.findings import specimens_of
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.engine.run.reviewer import Reviewer
from compliance.model.errors import InputError, Place
from compliance.model.quantity import Quantity
from compliance.model.specimen import Composition
from compliance.model.submission import Claim, Submission
from compliance.model.survey import Rating, Survey
from compliance.planning.needs.plans import evaluate_with_plans


def survey_of(submission: Submission, rulebook: Rulebook) -> Survey:
    """Return the highest claims that the specimens support, and the nearest misses.

    The submission's own claims only show what the pipe is made of. Each check for such pipe is
    tried with the passing claims of the checks that it rests on.
    """
    order = TopologicalSorter({id: rulebook.check(id).spec.rests_on for id in rulebook.check_ids})
    composition = _likely_made_of(submission, rulebook)
    passing: list[Claim] = []
    pairs: list[tuple[Check, Claim | None, Claim | None]] = []
    for check in map(rulebook.check, order.static_order()):
        if not (check.ladders and is_for(composition, check.id, rulebook)):
            continue
        judge = Judge(replace(submission, claims=tuple(passing), goal=None), rulebook)
        for best, miss in _ratings(check, judge):
            passing += [best] if best else []
            pairs.append((check, best, miss))
    pairs.sort(key=lambda pair: pair[0].id)
    tried = tuple(claim for _, *claims in pairs for claim in claims if claim)
    result = evaluate_with_plans(replace(submission, claims=tried, goal=None), rulebook)
    results = iter(result.claims)
    ratings = tuple(
        Rating(
            title=check.spec.title,
            supported=next(results) if best else None,
            nearest_miss=next(results) if miss else None,
        )
        for check, best, miss in pairs
    )
    against = (each.message for each in result.declared if each.missed and each.level == "required")
    return Survey(
        ratings=ratings, rule_sets=result.rule_sets, warnings=(*against, *result.warnings)
    )


def _likely_made_of(submission: Submission, rulebook: Rulebook) -> Composition:
    """Return what the submission says the pipe is made of, or else what its stresses suggest."""
    stated, material = made_of(submission, rulebook), submission.material
    floor = rulebook.constant("d2992.survey_from", STRESS)
    if stated != "polyethylene" or submission.goal or material.designation or material.cell_class:
        return stated
    counted = [s for s in submission.specimens if s.excluded is None]
    beyond = (s.cycles or (floor and s.stress and s.stress.value > floor.value) for s in counted)
    return "fibreglass" if counted and all(beyond) else stated


def _ratings(check: Check, judge: Judge) -> Iterator[tuple[Claim | None, Claim | None]]:
    """Yield the best passing claim and the nearest miss for each of a check's ratings."""
    told, reviewer = set(), Reviewer(judge)
    for ladder, terms in zip(check.spec.survey, check.ladders, strict=True):
        for claims in _rungs(check, ladder, terms, judge):
            best, miss = _climb(
                claims, ladder, lambda claim: reviewer.reviewed(judge.try_claim(claim))
            )
            # A rating is skipped if it differs from an earlier one only in a choice, such as the
            # method.
            lead = best or miss
            inputs = lead.inputs.items() if lead else ()
            key = bool(best), *(v for k, v in inputs if not check.spec.inputs[k].choices)
            if lead and key not in told:
                told.add(key)
                yield best, miss


def _rungs(check: Check, ladder: Ladder, terms: dict[str, Term], judge: Judge) -> list[list[Claim]]:
    """Return the claims to try, highest first, in a list for each temperature or other quantity."""
    frame = judge.frame(check, dict.fromkeys(check.spec.inputs))
    values = {name: list(dict.fromkeys(term.known(frame) or ())) for name, term in terms.items()}
    if ladder.highest:
        highest = sorted(values.pop(ladder.highest), key=lambda each: -each.value)
        values = {ladder.highest: highest, **values}
    groups = defaultdict(list)
    for chosen in product(*values.values()):
        inputs = dict(zip(values, chosen, strict=True))
        fixed = (v for k, v in inputs.items() if k != ladder.highest and isinstance(v, Quantity))
        texts = {str(name): str(value) for name, value in inputs.items()}
        groups[tuple(fixed)].append(Claim(check=check.id, place=Place("survey"), inputs=texts))
    return list(groups.values())


def _climb(
    claims: list[Claim], ladder: Ladder, try_claim: Callable[[Claim], JudgedClaim]
) -> tuple[Claim | None, Claim | None]:
    """Try the claims in order, and return the first that passes and the nearest miss."""
    best, misses = None, []
    for claim in claims:
        with suppress(InputError):
            judged = try_claim(claim)
            if judged.outcome != "pass":
                misses.append(judged)
            elif not judged.doubted:
                best = claim
                break
    if best and ladder.highest:
        misses = [
            m for m in misses if m.claim.inputs[ladder.highest] != best.inputs[ladder.highest]
        ]
    elif not best:
        misses = [m for m in misses if any(map(specimens_of, m.verdict.judgements))]
    # Among equal misses, take the one just above the pass, or the highest if none passed.
    ranked = misses[::-1] if best else misses
    return best, min(ranked, key=partial(_distance, best is None)).claim if ranked else None


def _distance(none_passed: bool, judged: JudgedClaim) -> tuple[object, ...]:
    """Return a sort key that puts first the claim that is nearest to a pass."""
    verdict, specs = judged.verdict, judged.check.spec.inputs
    missed = [j for j in verdict.judgements if j.missed]
    effort = verdict.programme.effort if verdict.programme else (float("inf"),)
    usual = any(specs[name].example == text for name, text in judged.claim.inputs.items())
    no_evidence = not any(map(specimens_of, verdict.judgements))
    failed = sum(j.outcome == "fail" for j in missed)
    return no_evidence, failed, effort, len(missed), not (usual and none_passed)
