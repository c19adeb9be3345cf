"""Has Hypothesis try to break one invariant of one check."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from tempfile import TemporaryDirectory
from unittest.mock import patch

import hypothesis
from hypothesis import configuration
from hypothesis.internal.conjecture import engine, providers
from hypothesis.internal.constants_ast import Constants

from compliance.model.submission import Submission
from compliance.ruletests.properties.changes import Pair
from compliance.ruletests.properties.invariants import Breach, Invariant
from compliance.ruletests.properties.pasting import as_example, as_line
from compliance.ruletests.properties.shrinking import Sides, shrunk
from compliance.ruletests.properties.subject import Subject

# Some drawn cases do not test the invariant, so Hypothesis may have to run several times.
_ROUNDS = 10
_SHRINKS = 150


@dataclass(frozen=True)
class Tried:
    """The outcome for one invariant. ``cases`` counts only those in which it could have broken."""

    cases: int
    fault: str | None


class _Enough(BaseException):
    """Ends a run. It is no Exception, because Hypothesis would treat that as a failure."""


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
            self._seen[key] = self._find_breach(sides)
        return self._seen[key]

    def _find_breach(self, sides: Sides) -> Breach | None:
        try:
            before = self.subject.judge(sides[0])
            if before is None or not self.invariant.bears_on(before):
                return None
            after = self.subject.judge(sides[1], warn=self.invariant.may_warn)
            self.cases += not self.failing and (bool(after) or self.invariant.never != "helps")
            return self.invariant.breach(before, after)
        except Exception as error:
            # A crash is reported as a breach, so that the user gets the case that causes it.
            return Breach(f"judging it crashes with {error!r}", {"outcome": "incomplete"})


def _identity(side: Submission) -> str:
    """Return a text that differs whenever two submissions differ, if only in their units."""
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
        with _isolated_hypothesis(), suppress(_Enough, _Broken):
            # Each pair is wrapped in a function, or Hypothesis would print every failing
            # submission.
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
def _isolated_hypothesis() -> Iterator[None]:
    """Turn off three things that Hypothesis does and has no setting for.

    It writes to the user's folder. It draws numbers from the source of whichever modules are
    imported, so that a seed would not repeat a run. And it spends most cases on near copies of
    earlier ones, which wastes a short run.

    The last two need patches on its internals, so pyproject.toml caps its version.
    """
    home = configuration.storage_directory(intent_to_write=False).home_directory
    with (
        TemporaryDirectory() as folder,
        patch.object(providers, "_get_local_constants", Constants),
        patch.object(providers, "CONSTANTS_CACHE", {}),
        patch.object(engine.ConjectureRunner, "generate_mutations_from", _skip),
    ):
        configuration.set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            configuration.set_hypothesis_home_dir(home)
