"""Runs cases, and finds the rules that lack one."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, replace

from compliance.engine.compile.rule import Judgement, Rule
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.engine.run.reviewer import Reviewer
from compliance.loading import load_rules
from compliance.model.errors import BadValue, InputError
from compliance.model.quantity import ONE, Quantity, parse_quantity
from compliance.model.submission import Submission
from compliance.ruletests.examples import Case, ExampleFile, cases_of

# Expected figures are written to seven digits.
_CLOSE = 1e-6
_EXPECTATION = re.compile(r"(pass|fail|incomplete|advice|n/a)(?: at ([^;]+?))?(?: of ([^;]+))?")


@dataclass(frozen=True)
class Outcome:
    """``shown`` pairs each finding that the case asserted with what it showed of its rule."""

    faults: list[str]
    shown: list[tuple[Rule, str]]


@dataclass(frozen=True)
class Summary:
    passed: int
    faults: list[str]


def applicable_cases(files: list[ExampleFile], rulebook: Rulebook) -> list[Case]:
    """Built-in examples for a check that a company's set has removed are passed over."""
    gone = set(load_rules().check_ids) - set(rulebook.check_ids)
    examples = (each for file in files for each in file.examples if each.check not in gone)
    return [case for example in examples for case in cases_of(example)]


def run_examples(files: list[ExampleFile], rulebook: Rulebook) -> Summary:
    rulebook.validate()
    passed, faults, shown = 0, [], defaultdict(set)
    for case in applicable_cases(files, rulebook):
        outcome = run_case(case, rulebook)
        passed += not outcome.faults
        faults += [f"{case.place}: {case.name}: {fault}" for fault in outcome.faults]
        for rule, kind in outcome.shown:
            # A block's rule is one rule, whichever check uses it.
            shown[id(rule.spec)].add(kind)
    excused = {name for file in files for name in file.no_boundary}
    rules = {
        id(r.spec): r for c in rulebook.check_ids[::-1] for r in rulebook.check(c).rules.values()
    }
    for key, rule in rules.items():
        needed = ["pass", "miss"]
        needed += ["boundary"] if rule.comparison.direction and rule.id not in excused else []
        if lacking := [kind for kind in needed if kind not in shown[key]]:
            faults.append(f"{rule.id} has no {' or '.join(lacking)} example")
    return Summary(passed, faults)


def run_case(case: Case, rulebook: Rulebook) -> Outcome:
    try:
        judged = judge_last(case.submission, rulebook)
    except InputError as error:
        return Outcome([] if case.expected.get("outcome") == "error" else [str(error)], [])
    outcome = Outcome([], [])
    for key, expected in case.expected.items():
        if key == "outcome":
            fault = None if judged.outcome == expected else f"it is {judged.outcome}"
        elif key.startswith("="):
            fault = _value_fault(judged, key[1:], expected)
        else:
            fault = _rule_fault(judged, key, expected, outcome.shown)
        if fault:
            outcome.faults.append(f"{key} should be {expected}, but {fault}")
    return outcome


def judge_last(submission: Submission, rulebook: Rulebook, *, warn: bool = False) -> JudgedClaim:
    """The verdict on the submission's last claim. ``warn`` adds the reviews that only warn."""
    *others, claim = submission.claims
    review = Reviewer.with_warnings if warn else Reviewer.reviewed
    if not rulebook.check(claim.check).spec.unclaimed:
        judge = Judge(submission, rulebook)
        return review(Reviewer(judge), judge.judged()[-1])
    judge = Judge(replace(submission, claims=tuple(others)), rulebook)
    for each in judge.declared:
        if each.check.id == claim.check:
            return review(Reviewer(judge), each)
    raise InputError.at(claim.place, "nothing is declared", "Give the example a 'material'.")


def _value_fault(judged: JudgedClaim, name: str, expected: str) -> str | None:
    if name not in judged.values:
        return None if expected == "-" else "there is no such value"
    value, quantity = judged.values[name]
    number = quantity.to(value.unit)
    return None if _matches(Quantity.of(number, ONE), expected) else f"it is {number}"


def _rule_fault(
    judged: JudgedClaim, name: str, expected: str, shown: list[tuple[Rule, str]]
) -> str | None:
    """The rule's worst outcome must be the expected one, and one such finding have the figures."""
    wanted = _EXPECTATION.fullmatch(expected)
    if wanted is None:
        return "that is not 'OUTCOME at OBSERVED of LIMIT'"
    found = [j for j in judged.verdict.judgements if j.rule.id == f"{judged.check.id}.{name}"]
    if not found:
        return "the rule did not run"
    worst = min(map(mark, found), key=("fail", "incomplete", "advice", "pass", "n/a").index)
    for each in (j for j in found if mark(j) == worst == wanted[1]):
        if _matches(each.observed, wanted[2]) and _matches(each.limit, wanted[3]):
            if worst != "n/a" and each.observed is not None:
                shown.append((each.rule, "pass" if worst == "pass" else "miss"))
            if isinstance(each.observed, Quantity) and _is_close(each.observed, each.limit):
                shown.append((each.rule, "boundary"))
            return None
    return "it is " + "; ".join(f"{mark(j)} at {j.observed} of {j.limit}" for j in found[:6])


def mark(judgement: Judgement) -> str:
    if judgement.outcome == "not_applicable":
        return "n/a"
    return judgement.outcome if judgement.required or judgement.outcome == "pass" else "advice"


def _is_close(first: Quantity, second: object) -> bool:
    return isinstance(second, Quantity) and math.isclose(first.value, second.value, rel_tol=_CLOSE)


def _matches(value: object, expected: str | None) -> bool:
    if expected is None:
        return True
    if not isinstance(value, Quantity):
        return expected == ({True: "yes", False: "no"}[value] if isinstance(value, bool) else value)
    try:
        return _is_close(value, parse_quantity(expected, value.unit.dimension))
    except BadValue:
        return False
