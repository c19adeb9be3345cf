"""Has Hypothesis try to break one invariant of one check."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from tempfile import TemporaryDirectory
from unittest.mock import patch

import hypothesis
from hypothesis import configuration
from hypothesis.internal.conjecture import engine, providers

from compliance.model.submission import Submission
from compliance.ruletests.properties.changes import Pair
from compliance.ruletests.properties.invariants import Breach, Invariant
from compliance.ruletests.properties.pasting import as_example, as_line
from compliance.ruletests.properties.shrinking import Sides, shrunk
from compliance.ruletests.properties.subject import Subject

# Not every draw bears on the invariant, so Hypothesis may have to be asked again.
_ROUNDS = 10
_SHRINKS = 150


@dataclass(frozen=True)
class Tried:
    """``cases`` counts only those in which the invariant could have broken."""

    cases: int
    fault: str | None


class _Enough(BaseException):
    """Ends a run. Hypothesis would take an Exception for a failure."""


class _Broken(Exception):
    pass


class _Trials:
    def __init__(self, subject: Subject, invariant: Invariant, wanted: int) -> None:
        self.subject, self.invariant, self.wanted = subject, invariant, wanted
        self.cases = self.shrinks = 0
        self.failing: Sides | None = None
        self._seen: dict[str, Breach | None] = {}

    def attempt(self, pair: Pair) -> None:
        self.shrinks += self.failing is not None
        if self.shrinks > _SHRINKS or (self.cases >= self.wanted and not self.failing):
            raise _Enough
        if self.breach(pair):
            self.failing = pair
            raise _Broken

    def breach(self, sides: Sides) -> Breach | None:
        before, after = map(_identity, sides)
        if before == after:
            return None
        if (key := before + after) not in self._seen:
            self._seen[key] = self._judge(sides)
        return self._seen[key]

    def _judge(self, sides: Sides) -> Breach | None:
        try:
            before = self.subject.judge(sides[0])
            if before is None or not self.invariant.bears_on(before):
                return None
            after = self.subject.judge(sides[1])
            self.cases += not self.failing and (bool(after) or self.invariant.never != "helps")
            return self.invariant.breach(before, after)
        except Exception as error:
            # The case that crashes the engine is worth more than the traceback.
            return Breach(f"judging it crashes with {error!r}", {"outcome": "incomplete"})


def _identity(side: Submission) -> str:
    """As it is written, for quantities compare equal whatever their units."""
    claims = [(claim.check, claim.inputs, claim.series) for claim in side.claims]
    return repr((claims, side.material, side.component, [*map(as_line, side.specimens)]))


def try_invariant(subject: Subject, invariant: Invariant, cases: int, seed: int) -> Tried:
    title, trials = f"{subject.check.id}: {invariant.name}", _Trials(subject, invariant, cases)

    def attempt(drawn: Callable[[], Pair]) -> None:
        trials.attempt(drawn())

    if invariant.starts(subject):
        settings = hypothesis.settings(
            hypothesis.settings.get_profile("default"),
            max_examples=cases,
            database=None,
            deadline=None,
            derandomize=False,
            phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
            report_multiple_bugs=False,
            suppress_health_check=list(hypothesis.HealthCheck),
            verbosity=hypothesis.Verbosity.quiet,
        )
        with _apart(), suppress(_Enough, _Broken):
            # Wrapped, or Hypothesis would spell out each submission that fails.
            test = hypothesis.given(invariant.pairs(subject).map(lambda p: lambda: p))(attempt)
            test = settings(test)
            for number in range(_ROUNDS):
                hypothesis.seed(f"{seed} {number} {title}")(test)()
    if trials.failing:
        sides = shrunk(trials.failing, lambda each: trials.breach(each) is not None)
        breach = trials.breach(sides)
        assert breach is not None
        example = as_example(invariant.name, [(side, breach.expected) for side in sides])
        return Tried(trials.cases, f"{title} is broken: {breach.words}\n{example}")
    if not trials.cases:
        remedy = "Add an example that passes and one that does not, with what it changes"
        return Tried(0, f"{title} ran on nothing. {remedy}.")
    return Tried(trials.cases, None)


def _skip(*_: object) -> None:
    return None


@contextmanager
def _apart() -> Iterator[None]:
    """Turns off three habits of Hypothesis that have no setting.

    It writes to the user's folder. It draws numbers from the source of whichever modules are
    imported, so that a seed would not repeat a run. And it spends most cases on near copies of
    earlier ones, where a quick run has few to spend.
    """
    home = vars(configuration).get("__hypothesis_home_directory")
    nothing = getattr(providers, "Constants", dict)
    with (
        TemporaryDirectory() as folder,
        patch.object(providers, "_get_local_constants", nothing, create=True),
        patch.object(providers, "CONSTANTS_CACHE", {}, create=True),
        patch.object(engine.ConjectureRunner, "generate_mutations_from", _skip, create=True),
    ):
        configuration.set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            configuration.set_hypothesis_home_dir(home)
