"""The invariants: each is a change to a submission, and what that may do to the verdict."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal

from hypothesis import strategies as st

from compliance.engine.rulesets import schema
from compliance.engine.run.claim_result import beside_a_pass
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.ruletests.properties import changes, leaving_out, scatter
from compliance.ruletests.properties.changes import Given, Pair
from compliance.ruletests.properties.subject import Start, Subject

# Sums in another order differ in their last digits, and fits magnify that.
_CLOSE = 1e-5


@dataclass(frozen=True)
class Breach:
    """``expected`` is what the changed submission should give, as an example writes it."""

    words: str
    expected: dict[str, str]


@dataclass(frozen=True)
class Invariant:
    """With ``may_warn``, the change may help, provided that the pass carries a warning."""

    name: str
    change: Callable[[st.DrawFn, Given], Pair]
    never: Literal["matters", "helps", "hurts"]
    where: dict[str, list[str]] = field(default_factory=dict)
    inputs: tuple[str, ...] = ()
    may_warn: bool = False

    def starts(self, subject: Subject) -> list[Start]:
        return [
            start
            for start in subject.starts
            if all(start.judged.inputs[name] in values for name, values in self.where.items())
        ]

    def pairs(self, subject: Subject) -> st.SearchStrategy[Pair]:
        """A submission before and after the change."""
        passing = {"matters": None, "helps": False, "hurts": True}[self.never]
        submissions = scatter.submissions(self.starts(subject), passing)

        @st.composite
        def pairs(draw: st.DrawFn) -> Pair:
            return self.change(draw, Given(subject, draw(submissions), self.inputs))

        return pairs()

    def bears_on(self, before: JudgedClaim) -> bool:
        """Only a pass can be hurt, and only a claim that does not pass can be helped."""
        return self.never == "matters" or (before.outcome == "pass") == (self.never == "hurts")

    def breach(self, before: JudgedClaim, after: JudgedClaim | None) -> Breach | None:
        outcome = after.outcome if after else "error"
        turned = Breach(f"{before.outcome} becomes {outcome}", {"outcome": before.outcome})
        if self.may_warn and after and _is_warned(after):
            return None
        if self.never != "matters":
            return turned if (outcome == "pass") != (before.outcome == "pass") else None
        if after is None or outcome != before.outcome:
            return turned
        old, new = _figures(before), _figures(after)
        for name in sorted({*old, *new}):
            if not math.isclose(old.get(name, math.nan), new.get(name, math.nan), rel_tol=_CLOSE):
                was, now = (f"{each[name]:.7g}" if name in each else "-" for each in (old, new))
                return Breach(f"{name} goes from {was} to {now}", {f"={name}": was})
        return None


def _is_warned(judged: JudgedClaim) -> bool:
    """Whether a review warns of evidence that was left out, or the check gives its own warning."""
    specs = (each.review.spec for each in judged.objections)
    by_review = any(s.otherwise == "warning" and s.action != "take_out" for s in specs)
    return by_review or bool(beside_a_pass(judged, "warning"))


def _figures(judged: JudgedClaim) -> dict[str, float]:
    """Rounded, so that a figure that is nought but for a residue does not seem to change."""
    return {
        name: round(quantity.to(value.unit), 9) for name, (value, quantity) in judged.values.items()
    }


_ALWAYS = (
    Invariant("order-never-matters", changes.reordered, "matters"),
    Invariant("specimen-units-never-matter", changes.in_other_units, "matters"),
    Invariant("irrelevant-specimens-never-matter", changes.with_irrelevant_specimens, "matters"),
)
_DECLARABLE = (
    Invariant("a-slit-never-helps", changes.with_one_turned_slit, "helps"),
    Invariant("an-early-slit-never-helps", changes.with_early_slit, "helps"),
    Invariant("more-hours-never-hurt", changes.with_more_hours, "hurts"),
    Invariant("a-just-started-specimen-never-lifts-a-block", changes.with_just_started, "helps"),
    Invariant("a-just-started-specimen-never-hurts", changes.with_just_started, "hurts"),
    Invariant("a-higher-claim-never-helps", changes.with_higher_claim, "helps"),
    Invariant("claim-units-never-matter", changes.with_claim_in_other_units, "matters"),
    Invariant(
        "leaving-failures-out-never-helps",
        leaving_out.with_failures_left_out,
        "helps",
        may_warn=True,
    ),
)
INVARIANTS = {each.name: each for each in (*_ALWAYS, *_DECLARABLE)}


def declared(spec: schema.Invariant) -> Invariant:
    return replace(INVARIANTS[spec.holds], where=spec.where, inputs=tuple(spec.of))


def invariants_of(subject: Subject) -> list[Invariant]:
    """Those of every check that judges specimens, itself or through other claims, and its own."""
    check = subject.check
    always = _ALWAYS if check.reads_specimens or check.spec.rests_on else ()
    return [*always, *map(declared, check.spec.invariants)]
