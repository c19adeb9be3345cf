"""One rule: a measure against a limit."""

from dataclasses import dataclass
from typing import Any

from compliance.engine.language.bounds import COMPARISONS, Comparison
from compliance.engine.language.frames import Frame, Term, Undetermined, constant, with_names
from compliance.engine.language.kinds import MESSAGE, NUMBER, TEXT, TRUTH, Kind
from compliance.engine.language.observations import Specimens
from compliance.engine.language.scope import Scope
from compliance.engine.language.signatures import kind_of
from compliance.engine.language.terms import compile_limit, compile_names, compile_term
from compliance.engine.language.traps import note_bare_ratio
from compliance.engine.measures.lists import count
from compliance.engine.rulesets import schema
from compliance.model.result import FindingOutcome

SPECIMENS = kind_of(Specimens)
# What a rule's own messages may use, beside the names in scope.
SHOWN = ("observed", "limit", "margin")


@dataclass(frozen=True)
class Rule:
    id: str
    spec: schema.Rule
    names: dict[str, Term]
    when: Term | None
    measure: Term
    comparison: Comparison
    limit: Term
    specimens: Term | None
    message: Term | None
    if_missed: Term | None
    if_unknown: Term | None
    remedy: Term | None

    def judge(self, outer: Frame) -> "Judgement":
        frame = with_names(outer, self.names)
        try:
            if self.when and not self.when.evaluate(frame):
                return Judgement(self, frame, "not_applicable")
            observed, limit = self.measure.evaluate(frame), self.limit.evaluate(frame)
        except Undetermined as error:
            reason = self.if_unknown.evaluate(frame) if self.if_unknown else str(error)
            return self.unknown(frame, reason, self.limit.known(frame))
        holds = self.comparison.holds(observed, limit)
        outcome = "pass" if holds else self.spec.otherwise or "incomplete"
        return Judgement(self, frame, outcome, observed, limit)

    def unknown(self, frame: Frame | None, reason: str, limit: object = None) -> "Judgement":
        """Return the judgement of a rule that cannot be worked out, which is never a pass."""
        outcome: FindingOutcome = (
            "incomplete" if self.spec.level == "required" else "not_applicable"
        )
        return Judgement(self, frame, outcome, limit=limit, reason=reason)


@dataclass(slots=True)
class Judgement:
    """A finding before it is put into words. ``frame`` is None if the rule was never reached."""

    rule: Rule
    frame: Frame | None
    outcome: FindingOutcome
    observed: Any = None
    limit: Any = None
    reason: str | None = None
    provisional: bool = False
    planned: bool = False

    @property
    def missed(self) -> bool:
        return self.outcome in ("fail", "incomplete")

    @property
    def required(self) -> bool:
        return self.rule.spec.level == "required" and not self.provisional


def optional_term(node: object, scope: Scope, wanted: Kind | None = None) -> Term | None:
    return None if node is None else compile_term(node, scope, wanted)


def compile_rule(id: str, spec: schema.Rule, outer: Scope) -> Rule:
    scope, names = compile_names(spec.let, outer)
    specimens = optional_term(spec.specimens, scope, SPECIMENS)
    if spec.none is not None:
        found = names["found"] = compile_term(spec.none, scope, SPECIMENS)
        scope = scope.bind({"found": found.kind})
        measure = Term(NUMBER, lambda frame: count(frame.get("found")))
        comparison, limit = COMPARISONS["at_most"], constant(NUMBER, count([]))
    else:
        measure, key = compile_term(spec.measure, scope), spec.comparisons[0]
        comparison, limit = compile_limit(key, getattr(spec, key), scope, measure.kind)
        note_bare_ratio(spec.measure, key, getattr(spec, key), scope)
    wording = scope.bind(dict.fromkeys(SHOWN, TEXT))
    return Rule(
        id,
        spec,
        names,
        optional_term(spec.when, scope, TRUTH),
        measure,
        comparison,
        limit,
        specimens,
        optional_term(spec.message, wording, MESSAGE),
        optional_term(spec.if_missed, wording, MESSAGE),
        optional_term(spec.if_unknown, scope, MESSAGE),
        optional_term(spec.remedy, wording, MESSAGE),
    )
