"""Compiles a review: a second look at the whole file, beside the checks."""

from collections.abc import Mapping
from typing import NamedTuple, NoReturn

from compliance.engine.compile.rule import SPECIMENS, optional_term
from compliance.engine.language.frames import Term
from compliance.engine.language.kinds import MESSAGE, TEXT, TRUTH
from compliance.engine.language.refusal import refuse
from compliance.engine.language.scope import Compilation, Scope
from compliance.engine.language.terms import compile_names, compile_term
from compliance.engine.rulesets import schema
from compliance.engine.rulesets.rule_set import RuleSet
from compliance.model.errors import Problem

GIVEN = ("specimens", "excluded", "accepted")


class Review(NamedTuple):
    id: str
    spec: schema.Review
    names: dict[str, Term]
    when: Term | None
    specimens: Term
    message: Term
    remedy: Term | None
    uses: frozenset[tuple[str, str, str]]
    traps: tuple[Problem, ...]

    @property
    def marks(self) -> bool:
        """Whether it puts test faults back, only to mark those that a pass depends on."""
        return self.spec.otherwise == "mark"


def compile_review(home: RuleSet, name: str, sets: Mapping[str, RuleSet]) -> Review:
    def no_claims(check: str) -> NoReturn:
        refuse(check, "a review cannot read claims", "Put that rule in a check.")

    spec = home.spec.reviews[name]
    compilation = Compilation(sets, dict.fromkeys(GIVEN, SPECIMENS), no_claims)
    scope, names = compile_names(spec.let, Scope(compilation, home))
    wording = scope.bind(
        {"found": SPECIMENS, **dict.fromkeys(("claims", "outcome", "reason"), TEXT)}
    )
    return Review(
        f"{home.id}.{name}",
        spec,
        names,
        optional_term(spec.when, scope, TRUTH),
        compile_term(getattr(spec, spec.action), scope, SPECIMENS),
        compile_term(spec.message, wording, MESSAGE),
        optional_term(spec.remedy, wording, MESSAGE),
        frozenset({(home.id, "reviews", name), *(use for use in compilation.uses if use[0])}),
        tuple(compilation.traps),
    )
