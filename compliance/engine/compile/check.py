"""Compiles a check: its inputs, rules and what it reports."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import get_args

from compliance.engine.compile import group as groups
from compliance.engine.compile.group import Group, Node, Use
from compliance.engine.compile.inputs import compile_readings, input_kind, kind_of_input
from compliance.engine.compile.rule import SPECIMENS, Rule, compile_rule, optional_term
from compliance.engine.compile.verdict import Value
from compliance.engine.language.frames import Term
from compliance.engine.language.kinds import MESSAGE, TEXT, TIME, TRUTH, Kind, list_of, record_of
from compliance.engine.language.programme import Programme
from compliance.engine.language.refusal import refuse
from compliance.engine.language.scope import Compilation, Scope
from compliance.engine.language.signatures import kind_of
from compliance.engine.language.terms import compile_names, compile_term
from compliance.engine.rulesets import schema
from compliance.engine.rulesets.rule_set import RuleSet
from compliance.model.errors import Problem, suggest
from compliance.model.fit import Fit, Knee, LotLine, Point, Strength
from compliance.model.particulars import Component, Material
from compliance.model.quantity import find_unit
from compliance.model.result import Outcome

_MATERIAL = record_of(
    dict.fromkeys(Material.__annotations__, TEXT) | {"pent": TIME, "pent_is_bound": TRUTH}
)


@dataclass(frozen=True)
class Check:
    """``record`` is how a claim under this check looks to the checks that rest on it."""

    id: str
    spec: schema.Check
    statement: Term
    readings: dict[str, Term]
    accepts: list[tuple[str, Term | None, Term, Term]]
    ladders: list[dict[str, Term]]
    root: Group
    rules: dict[str, Rule]
    record: Kind
    uses: frozenset[tuple[str, str, str]]
    traps: tuple[Problem, ...]

    @cached_property
    def reads_specimens(self) -> bool:
        return any(("", "given", name) in self.uses for name in ("specimens", "all_specimens"))

    @cached_property
    def parts(self) -> set[tuple[str, str, str]]:
        """The check itself and all that it draws on, each as rule set, section and name."""
        home, _, name = self.id.partition(".")
        return {(home, "checks", name), *(use for use in self.uses if use[0])}


def compile_check(
    home: RuleSet, name: str, sets: Mapping[str, RuleSet], other: Callable[[str], Check]
) -> Check:
    spec, id = home.spec.checks[name], f"{home.spec.id}.{name}"
    inputs = {key: input_kind(key, each) for key, each in spec.inputs.items()}
    rests_on = {check: other(check).record for check in spec.rests_on}

    def claims_of(check: str) -> Kind:
        if check not in rests_on:
            refuse(check, f"{id} does not rest on {check}", "List it under 'rests_on'.")
        return rests_on[check]

    given = {
        "claim": record_of(inputs),
        "material": _MATERIAL,
        "component": kind_of(Component),
        "specimens": SPECIMENS,
        "all_specimens": SPECIMENS,
        "series_chosen": TRUTH,
    }
    scope = Scope(Compilation(sets, given, claims_of), home)
    builder = _Builder(id, sets)
    root = builder.group(spec, scope)
    if not any(rule.spec.level == "required" for rule in builder.rules.values()):
        refuse(spec.title, f"{id} has no required rule", "Add one: advice alone cannot pass.")
    if spec.unclaimed and spec.inputs:
        refuse(spec.title, f"{id} is unclaimed, so nothing can give its inputs", "Remove them.")
    if spec.suggest and not inputs.get(spec.suggest, TEXT).choices:
        refuse(spec.suggest, f"{spec.suggest} is not an input with choices", "Name one that is.")
    outcome = Kind(TEXT.name, choices=get_args(Outcome))
    return Check(
        id,
        spec,
        compile_term(spec.statement, scope, MESSAGE),
        compile_readings(spec.inputs, scope),
        [_acceptance(each, inputs, scope) for each in spec.accepts],
        [_ladder(each, inputs, scope) for each in spec.survey],
        root,
        builder.rules,
        record_of(builder.values | inputs | {"id": TEXT, "outcome": outcome}),
        frozenset(scope.compilation.uses),
        tuple(scope.compilation.traps),
    )


def _acceptance(
    spec: schema.Acceptance, inputs: dict[str, Kind], scope: Scope
) -> tuple[str, Term | None, Term, Term]:
    kind = kind_of_input(spec.input, inputs)
    return (
        spec.input,
        optional_term(spec.when, scope, TRUTH),
        compile_term(spec.measure or f"claim.{spec.input}", scope, kind),
        compile_term(spec.one_of, scope, list_of(kind)),
    )


def _ladder(spec: schema.Ladder, inputs: dict[str, Kind], scope: Scope) -> dict[str, Term]:
    if spec.highest and not (
        spec.highest in spec.claim and kind_of_input(spec.highest, inputs).dimension
    ):
        refuse(spec.highest, f"{spec.highest} is not a quantity in 'claim'", "Name one that is.")
    return {
        name: compile_term(values, scope, list_of(kind_of_input(name, inputs)))
        for name, values in spec.claim.items()
    }


@dataclass
class _Builder:
    check: str
    sets: Mapping[str, RuleSet]
    rules: dict[str, Rule] = field(default_factory=dict)
    values: dict[str, Kind] = field(default_factory=dict)

    def node(self, spec: schema.Node, scope: Scope) -> Node:
        if isinstance(spec, schema.Rule):
            return self._rule(spec, scope)
        return self._use(spec, scope) if isinstance(spec, schema.Use) else self.group(spec, scope)

    def group(self, spec: schema.Group, outer: Scope) -> Group:
        items, scope = optional_term(spec.for_each, outer, list_of(Kind("T"))), outer
        if items and items.kind.item and spec.as_:
            scope = outer.bind({spec.as_: items.kind.item})
        scope, names = compile_names(spec.let, scope)
        if spec.subject:
            names[groups.SUBJECT] = compile_term(spec.subject, scope, MESSAGE)
        if spec.evidence is not None:
            names[groups.EVIDENCE] = compile_term(spec.evidence, scope, SPECIMENS)
        prefer = spec.prefer if isinstance(spec.prefer, list) else [spec.prefer]
        if_none = None if spec.if_none == groups.NOT_APPLICABLE else spec.if_none
        return Group(
            spec=spec,
            when=optional_term(spec.when, outer, TRUTH),
            items=items,
            if_none=optional_term(if_none, outer, MESSAGE),
            names=names,
            prefer=[compile_term(node, scope, Kind("Q")) for node in prefer if node is not None],
            provided=[self.node(node, scope) for node in spec.provided],
            members=[self.node(node, scope) for node in spec.all_of or spec.any_of],
            values={name: self._value(name, each, scope) for name, each in spec.values.items()},
            show=[_shown(node, scope) for node in spec.show],
            set_aside=[
                (
                    compile_term(s.specimens, scope, SPECIMENS),
                    compile_term(s.reason, scope, MESSAGE),
                )
                for s in spec.set_aside
            ],
            notes=[
                (n, optional_term(n.when, scope, TRUTH), compile_term(n.text, scope, MESSAGE))
                for n in spec.notes
            ],
            plan=optional_term(spec.plan, scope, kind_of(Programme)),
        )

    def _rule(self, spec: schema.Rule, scope: Scope) -> Rule:
        rule = compile_rule(f"{self.check}.{spec.id}", spec, scope)
        if self.rules.setdefault(rule.id, rule).spec is not spec:
            refuse(spec.id, f"two rules of {self.check} have the id {spec.id}", "Rename one.")
        return rule

    def _use(self, spec: schema.Use, scope: Scope) -> Use:
        home, name = scope.split(spec.use)
        blocks = self.sets[home.id].spec.blocks
        if name not in blocks:
            refuse(spec.use, f"unknown block {spec.use!r}", suggest(name, blocks))
        block = blocks[name]
        if set(spec.given) != set(block.takes):
            takes = ", ".join(block.takes) or "nothing"
            refuse(spec.use, f"{spec.use} takes {takes}", "Put exactly those under 'given'.")
        given = {key: compile_term(node, scope) for key, node in spec.given.items()}
        inner = scope.enter(spec.use, "blocks", {key: term.kind for key, term in given.items()})
        return Use(optional_term(spec.when, scope, TRUTH), given, self.group(block, inner))

    def _value(self, name: str, spec: schema.Value, scope: Scope) -> Value:
        term = compile_term(spec.measure, scope, Kind("Q"))
        unit = find_unit(spec.unit or "", term.kind.dimension)
        if unit is None:
            refuse(spec.unit or name, f"{name} needs a unit of {term.kind}", "Give it as 'unit'.")
        if self.values.setdefault(name, term.kind) != term.kind:
            refuse(name, f"the value {name} has two dimensions", "Rename one.")
        return Value(str(spec.label), term, unit)


def _shown(node: object, scope: Scope) -> Term:
    term = compile_term(node, scope)
    kinds = Point, Fit, list[Fit], list[Knee], list[LotLine], list[Strength]
    if term.kind not in map(kind_of, kinds):
        remedy = "Use point, chart, crossings, lot_line or strength_for."
        refuse(node, f"{term.kind} cannot be shown", remedy)
    return term
