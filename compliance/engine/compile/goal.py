"""Compiles a goal: the claims that it needs, and the ways in which each may be made."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, NoReturn

from compliance.engine.compile.check import Check
from compliance.engine.compile.inputs import compile_readings, input_kind, kind_of_input
from compliance.engine.compile.rule import optional_term
from compliance.engine.language.frames import Term
from compliance.engine.language.kinds import TRUTH, record_of
from compliance.engine.language.refusal import refuse
from compliance.engine.language.scope import Compilation, Scope
from compliance.engine.language.terms import compile_term
from compliance.engine.rulesets import schema
from compliance.engine.rulesets.rule_set import RuleSet


class Way(NamedTuple):
    """One way to make a claim, with all of its inputs."""

    when: Term | None
    inputs: dict[str, Term]


class Needed(NamedTuple):
    id: str
    check: Check
    when: Term | None
    ways: list[Way]
    if_unknown: str | None


class Goal(NamedTuple):
    spec: schema.Goal
    readings: dict[str, Term]
    claims: list[Needed]
    uses: frozenset[tuple[str, str, str]]


def compile_goal(
    home: RuleSet, name: str, sets: Mapping[str, RuleSet], check_of: Callable[[str], Check]
) -> Goal:
    def no_claims(check: str) -> NoReturn:
        refuse(check, "a goal cannot read claims", "Put that rule in a check.")

    spec = home.spec.goals[name]
    given = {"goal": record_of({key: input_kind(key, each) for key, each in spec.inputs.items()})}
    scope = Scope(Compilation(sets, given, no_claims), home)
    claims = [_needed(each, check_of(each.check), scope) for each in spec.claims]
    readings = compile_readings(spec.inputs, scope)
    uses = {(home.id, "goals", name), *(use for use in scope.compilation.uses if use[0])}
    return Goal(spec, readings, claims, frozenset(uses))


def _needed(spec: schema.GoalClaim, check: Check, scope: Scope) -> Needed:
    kinds = {name: check.record.fields[name] for name in check.spec.inputs}
    ways = []
    for way in spec.by or [schema.Way(inputs={})]:
        written = spec.inputs | way.inputs
        for name, each in check.spec.inputs.items():
            if name not in written and not (each.optional or each.default):
                refuse(spec.check, f"{check.id} needs {name}", "Add it under 'inputs'.")
        terms = {k: compile_term(v, scope, kind_of_input(k, kinds)) for k, v in written.items()}
        ways.append(Way(optional_term(way.when, scope, TRUTH), terms))
    return Needed(spec.id, check, optional_term(spec.when, scope, TRUTH), ways, spec.if_unknown)
