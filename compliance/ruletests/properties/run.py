"""Runs the properties of a rulebook's checks, and sums them up."""

import secrets
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from statistics import mean

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.errors import InputError, suggest
from compliance.ruletests.examples import ExampleFile
from compliance.ruletests.properties.flips import Flip, find_flip
from compliance.ruletests.properties.invariants import invariants_of
from compliance.ruletests.properties.stated import has_limit
from compliance.ruletests.properties.subject import Subject
from compliance.ruletests.properties.trials import Tried, try_invariant


@dataclass(frozen=True)
class Effort:
    seed: int = 0
    long: bool = False

    @property
    def turns(self) -> int:
        return 400 if self.long else 60

    def cases(self, subject: Subject) -> int:
        """Fewer where the examples are large. By size, as a clock would make a seed mean less."""
        sizes = [len(start.case.submission.specimens) for start in subject.starts]
        quick = max(6, min(40, round(240 / max(1, mean(sizes or [0])))))
        return quick * (25 if self.long else 1)


def effort_for(seed: int | None, long: bool) -> Effort:
    if seed is None:
        seed = secrets.randbelow(10**6) if long else 0
    return Effort(seed, long)


@dataclass
class PropertySummary:
    effort: Effort
    flips: list[Flip] = field(default_factory=list)
    invariants: list[Tried] = field(default_factory=list)

    @property
    def faults(self) -> list[str]:
        found = [each.fault for each in self.flips] + [each.fault for each in self.invariants]
        return [fault for fault in found if fault]

    def lines(self) -> list[str]:
        sound = [each for each in self.flips if not each.fault]
        shown = Counter(each.shown for each in sound)
        held = sum(not each.fault for each in self.invariants)
        idle = sum(not each.cases for each in self.invariants)
        return [
            *(f"not reached: {each.rule}" for each in sound if each.shown == "nothing"),
            *(f"side not shown: {each.rule}" for each in sound if each.shown == "limit"),
            *(line for fault in self.faults for line in fault.splitlines()),
            f"limits: {shown['limit and side']} confirmed, {shown['limit']} without their side, "
            f"{shown['nothing']} not reached, {len(self.flips) - len(sound)} wrong, "
            f"in {sum(each.cases for each in self.flips)} cases",
            f"invariants: {held} held, {len(self.invariants) - held - idle} broken, "
            f"{idle} ran on nothing, in {sum(each.cases for each in self.invariants)} cases",
            f"to repeat: --properties --seed {self.effort.seed}{' --long' * self.effort.long}",
        ]


def find_flips(subject: Subject, effort: Effort) -> list[Flip]:
    return [
        find_flip(subject, rule, effort.turns, effort.seed, thorough=effort.long)
        for rule in subject.own_rules
        if has_limit(rule)
    ]


def try_invariants(subject: Subject, effort: Effort) -> list[Tried]:
    cases = effort.cases(subject)
    return [try_invariant(subject, each, cases, effort.seed) for each in invariants_of(subject)]


def checks_in(only: list[str], rulebook: Rulebook) -> list[str]:
    """The checks of these rule sets, or of all if none is named."""
    for id in only:
        if id not in rulebook.sets:
            raise InputError.at(None, f"No rule set has the id {id!r}", suggest(id, rulebook.sets))
        if not rulebook.sets[id].spec.checks:
            raise InputError.at(None, f"{id} has no checks", "Name a rule set that uses it.")
    return [id for id in rulebook.check_ids if not only or id.partition(".")[0] in only]


def run_properties(
    files: list[ExampleFile],
    rulebook: Rulebook,
    only: list[str],
    effort: Effort,
    progress: Callable[[int, int], None],
) -> PropertySummary:
    checks = checks_in(only, rulebook)
    summary = PropertySummary(effort)
    for done, id in enumerate(checks, 1):
        subject = Subject(rulebook, rulebook.check(id), files)
        summary.flips += find_flips(subject, effort)
        summary.invariants += try_invariants(subject, effort)
        progress(done, len(checks))
    return summary
