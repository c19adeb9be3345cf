"""The verdict on one claim, before it is put into words."""

from dataclasses import dataclass
from functools import cached_property
from types import SimpleNamespace

from compliance.engine.compile.check import Check
from compliance.engine.compile.review import Review
from compliance.engine.compile.verdict import Value, Verdict
from compliance.engine.language.frames import Frame
from compliance.engine.language.observations import Specimens
from compliance.engine.run.inputs import Inputs
from compliance.model.quantity import Quantity
from compliance.model.result import Outcome
from compliance.model.submission import Claim


@dataclass(frozen=True)
class Objection:
    """A pass that did not survive a review: with which specimens, to which outcome, and why."""

    review: Review
    specimens: Specimens
    outcome: Outcome
    reason: str
    message: str
    remedy: str | None

    @property
    def blocks(self) -> bool:
        return self.review.spec.otherwise == "incomplete"


@dataclass(frozen=True, eq=False)
class JudgedClaim:
    claim: Claim
    check: Check
    inputs: Inputs
    frame: Frame
    verdict: Verdict
    objections: tuple[Objection, ...] = ()

    @property
    def name(self) -> str:
        return "declared" if self.check.spec.unclaimed else str(self.claim.id)

    @cached_property
    def gap(self) -> str | None:
        """Why a claim that broke no rule still cannot pass, if so. No rule set can waive this."""
        run = self.frame.run
        if self.verdict.blocked or self.check.spec.unclaimed:
            return None
        if self.verdict.outcome != "pass":
            return "No required rule applied to this claim."
        if run.read & {"specimens", "all_specimens"} and not run.given["specimens"]:
            return "There are no usable specimens."
        return None

    @property
    def outcome(self) -> Outcome:
        """The claim's outcome after its reviews. A declaration passes unless a rule misses."""
        if self.gap or any(each.blocks for each in self.objections):
            return "incomplete"
        return self.verdict.outcome if self.verdict.blocked else "pass"

    @property
    def doubted(self) -> bool:
        """Whether advice says that the evidence so far points against the claim."""
        return any(j.missed and j.rule.spec.casts_doubt for j in self.verdict.judgements)

    @cached_property
    def values(self) -> dict[str, tuple[Value, Quantity]]:
        found = {}
        # The innermost group reaches the conclusion, so its values lead.
        for visit in reversed(self.verdict.visits):
            for name, value in visit.group.values.items():
                if (quantity := value.term.known(visit.frame)) is None:
                    continue
                if visit.provisional:
                    provisional = value._replace(label=f"{value.label} (provisional)")
                    found[f"provisional_{name}"] = provisional, quantity
                else:
                    found[str(name)] = value, quantity
        return found

    def value(self, name: str) -> tuple[Value, Quantity] | None:
        """Return one of the claim's final values, without working out the others."""
        for visit in self.verdict.visits:
            value = None if visit.provisional else visit.group.values.get(name)
            if value and (quantity := value.term.known(visit.frame)) is not None:
                return value, quantity
        return None

    @cached_property
    def record(self) -> SimpleNamespace:
        """The claim as the checks that rest on it see it."""
        fields: dict[str, object] = dict.fromkeys(self.check.record.fields)
        fields |= {name: quantity for name, (_, quantity) in self.values.items()}
        fields |= {**self.inputs, "id": self.claim.id, "outcome": self.outcome}
        return SimpleNamespace(**fields)
