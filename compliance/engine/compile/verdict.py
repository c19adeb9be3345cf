"""What a group of rules concluded, and how such conclusions combine."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from compliance.engine.compile.rule import Judgement
from compliance.engine.language.frames import Frame, Term
from compliance.engine.language.programme import Programme, least_effort, side_by_side
from compliance.engine.rulesets import schema
from compliance.model.quantity import Unit
from compliance.model.result import Outcome, worst

GATED = "Not judged, because an earlier rule is not met."


class Value(NamedTuple):
    label: str
    term: Term
    unit: Unit


@dataclass(frozen=True, kw_only=True)
class Reporting:
    """What a group of rules reports beside its outcome."""

    values: dict[str, Value]
    show: list[Term]
    set_aside: list[tuple[Term, Term]]
    notes: list[tuple[schema.Note, Term | None, Term]]


@dataclass(slots=True)
class Visit:
    """A group that had a part in the verdict, and so supplies its values, plots and notes."""

    group: Reporting
    frame: Frame
    provisional: bool = False


@dataclass
class Verdict:
    judgements: list[Judgement] = field(default_factory=list)
    visits: list[Visit] = field(default_factory=list)
    propose: Callable[[], Programme | None] = lambda: None
    preference: tuple[float, ...] = ()

    @cached_property
    def outcome(self) -> Outcome:
        return worst(each.outcome for each in self.judgements if each.required)

    @cached_property
    def blocked(self) -> bool:
        """Whether a required rule missed. Rules that do not apply neither pass nor block."""
        return any(j.required and j.missed for j in self.judgements)

    @property
    def is_gated(self) -> bool:
        """Whether some required rules have not been reached, so that their needs are unknown."""
        return any(j.required and j.reason == GATED for j in self.judgements)

    @cached_property
    def programme(self) -> Programme | None:
        programme = self.propose() if self.blocked else None
        return programme if programme and programme.work else None


def all_of(parts: list[Verdict]) -> Verdict:
    return Verdict(
        [judgement for part in parts for judgement in part.judgements],
        [visit for part in parts for visit in part.visits],
        lambda: side_by_side([part.programme for part in parts if part.programme]),
    )


def any_of(alternatives: list[Verdict]) -> Verdict:
    """Return the alternative that decides. One that fails outranks one that passes."""
    failed = [each for each in alternatives if each.outcome == "fail"]
    decisive = failed or [each for each in alternatives if each.outcome == "pass"]
    if decisive:
        return max(decisive, key=lambda each: each.preference)
    unmet = [each for each in alternatives if each.blocked]
    if not unmet:
        return all_of(alternatives)
    nearest = max(unmet, key=_nearness)
    programmes = [each.programme for each in unmet if each.programme]
    return Verdict(
        nearest.judgements, nearest.visits, lambda: least_effort(programmes) if programmes else None
    )


def _nearness(verdict: Verdict) -> tuple[tuple[float, ...], list[float], int]:
    effort = [-part for part in verdict.programme.effort] if verdict.programme else []
    passed = sum(each.outcome == "pass" for each in verdict.judgements)
    return verdict.preference, effort, passed


def as_advice(verdict: Verdict) -> Verdict:
    """Return the same judgements as provisional advice, which changes no outcome."""
    for judgement in verdict.judgements:
        judgement.provisional = True
    for visit in verdict.visits:
        visit.provisional = True
    return Verdict(verdict.judgements, verdict.visits)


def with_plan(verdict: Verdict, own: Callable[[], Programme | None]) -> Verdict:
    """Give a verdict the easier of two plans: the group's own, or that of its members."""
    for judgement in verdict.judgements:
        judgement.planned = True

    def propose() -> Programme | None:
        ways = [way for way in (verdict.programme, own()) if way and way.work]
        return least_effort(ways) if ways else None

    return replace(verdict, propose=propose)
