"""How rules combine: conditions, gates, alternatives and repetition."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from compliance.engine.compile.rule import Judgement, Rule
from compliance.engine.compile.verdict import (
    GATED,
    Reporting,
    Verdict,
    Visit,
    all_of,
    any_of,
    as_advice,
    with_plan,
)
from compliance.engine.language.frames import Deferred, Frame, Term, Undetermined, with_names
from compliance.engine.language.programme import Programme
from compliance.engine.rulesets import schema

# Names that no rule can spell, under which a group hands these down to its rules.
SUBJECT, EVIDENCE = "#subject", "#evidence"
NOT_APPLICABLE = "not_applicable"


@dataclass(frozen=True, kw_only=True)
class Group(Reporting):
    spec: schema.Group
    when: Term | None
    items: Term | None
    if_none: Term | None
    names: dict[str, Term]
    prefer: list[Term]
    provided: list["Node"]
    members: list["Node"]
    plan: Term | None

    def judge(self, frame: Frame) -> Verdict:
        try:
            if self.when and not self.when.evaluate(frame):
                return Verdict()
            items = self.items.evaluate(frame) if self.items else None
        except Undetermined as error:
            return unreached(self, str(error))
        if items is None:
            return self._judge_one(frame)
        if not items:
            if self.if_none:
                return unreached(self, self.if_none.evaluate(frame))
            return skipped([self], "There is nothing that it applies to.")
        parts = [self._judge_one(frame.child({str(self.spec.as_): item})) for item in items]
        return all_of(parts) if self.spec.need == "all" else any_of(parts)

    def _judge_one(self, outer: Frame) -> Verdict:
        frame = with_names(outer, self.names)
        gate = [judge(node, frame) for node in self.provided]
        is_blocked = any(each.blocked for each in gate)
        if is_blocked and self.spec.meanwhile == "skip":
            body = skipped(self.members, GATED)
        else:
            parts = [judge(node, frame) for node in self.members]
            body = any_of(parts) if self.spec.any_of else all_of(parts)
            body = as_advice(body) if is_blocked else body
        verdict = all_of([Verdict(visits=[Visit(self, frame)]), *gate, body])
        if self.prefer:
            ranks = [term.known(frame) for term in self.prefer]
            verdict.preference = tuple(rank.value if rank else float("-inf") for rank in ranks)
        return (
            verdict
            if self.plan is None
            else with_plan(verdict, partial(_quietly, self.plan, frame))
        )


def _quietly(plan: Term, frame: Frame) -> Programme | None:
    """Work out a plan, without adding what it reads to the data that the verdict rests on."""
    read = set(frame.run.read)
    programme: Programme | None = plan.known(frame)
    frame.run.read = read
    return programme


class Use(NamedTuple):
    """A block of rules, which sees only what it is given."""

    when: Term | None
    given: dict[str, Term]
    block: Group

    def judge(self, frame: Frame) -> Verdict:
        try:
            if self.when and not self.when.evaluate(frame):
                return Verdict()
        except Undetermined as error:
            return unreached(self, str(error))
        given = {name: Deferred(term, frame) for name, term in self.given.items()}
        return self.block.judge(frame.child(dict(given)))


Node = Rule | Use | Group


def judge(node: Node, frame: Frame) -> Verdict:
    if not isinstance(node, Rule):
        return node.judge(frame)
    needless = node.spec.level == "advice" and not frame.run.with_advice
    return Verdict([] if needless else [node.judge(frame)])


def rules_in(node: Node) -> Iterator[Rule]:
    if isinstance(node, Rule):
        yield node
    else:
        group = node.block if isinstance(node, Use) else node
        for member in (*group.provided, *group.members):
            yield from rules_in(member)


def skipped(nodes: list[Node], reason: str) -> Verdict:
    rules = {rule.id: rule for node in nodes for rule in rules_in(node)}
    return Verdict([Judgement(r, None, "not_applicable", reason=reason) for r in rules.values()])


def unreached(node: Node, reason: str) -> Verdict:
    """Return the verdict on rules that could not run. The first required one gives the reason."""
    rules = list({rule.id: rule for rule in rules_in(node)}.values())
    lead = next((rule for rule in rules if rule.spec.level == "required"), rules[0])
    rest = skipped([rule for rule in rules if rule is not lead], "Not judged, for the same reason.")
    return Verdict([lead.unknown(None, reason), *rest.judgements])
