"""Hypothesis strategies and properties for testing rule sets with pytest.

``rules`` is everywhere a folder of rule sets and their examples, or several, as for ``--rules``.
"""

from collections.abc import Callable, Mapping, Sequence

from hypothesis import strategies as st

from compliance.engine.rulesets import schema
from compliance.intake.files import Paths, as_paths
from compliance.loading import load_rules
from compliance.model.errors import InputError, suggest
from compliance.model.result import Outcome
from compliance.model.submission import Submission
from compliance.ruletests.examples import load_examples
from compliance.ruletests.properties import invariants, pasting, scatter
from compliance.ruletests.properties.run import Effort, PropertySummary, find_flips, try_invariants
from compliance.ruletests.properties.scatter import scattered, specimens_near, with_added
from compliance.ruletests.properties.subject import Subject
from compliance.ruletests.properties.trials import try_invariant
from compliance.ruletests.runner import judge_last

__all__ = [
    "INVARIANTS",
    "as_example",
    "assert_invariant",
    "assert_limits",
    "assert_properties",
    "checks",
    "judge",
    "scattered",
    "specimens_near",
    "submissions",
    "with_added",
]

INVARIANTS = tuple(invariants.INVARIANTS)


def checks(rules: Paths = None) -> list[str]:
    """The id of every check, to parametrise a test with."""
    return load_rules(rules).check_ids


def submissions(check: str, rules: Paths = None) -> st.SearchStrategy[Submission]:
    """The check's examples under a laboratory's scatter. The claim under test is the last."""
    starts = _subject(check, rules).starts
    if not starts:
        raise InputError.at(None, f"{check} has no example to start from", "Give it one.")
    return scatter.submissions(starts)


def judge(rules: Paths = None) -> Callable[[Submission], Outcome]:
    """A function that gives the outcome of a submission's last claim. It loads the rules once."""
    rulebook = load_rules(rules)
    return lambda submission: judge_last(submission, rulebook).outcome


def as_example(submission: Submission, outcome: Outcome, name: str = "found by a property") -> str:
    """The submission as an item to paste under ``examples``."""
    return pasting.as_example(name, [(submission, {"outcome": outcome})])


def assert_properties(
    check: str, rules: Paths = None, *, seed: int = 0, long: bool = False
) -> PropertySummary:
    """What ``rules test --properties`` does for one check."""
    subject, effort = _subject(check, rules), Effort(seed, long)
    return _held(
        PropertySummary(effort, find_flips(subject, effort), try_invariants(subject, effort))
    )


def assert_limits(
    check: str, rules: Paths = None, *, seed: int = 0, long: bool = False
) -> PropertySummary:
    """No rule flips off its limit. The summary's ``flips`` say which were reached."""
    effort = Effort(seed, long)
    return _held(PropertySummary(effort, find_flips(_subject(check, rules), effort)))


def assert_invariant(
    check: str,
    holds: str,
    rules: Paths = None,
    *,
    where: Mapping[str, Sequence[str]] | None = None,
    of: Sequence[str] = (),
    cases: int = 100,
    seed: int = 0,
) -> int:
    """Try one of ``INVARIANTS``, declared or not. Gives the number of cases that bore on it."""
    subject = _subject(check, rules)
    if holds not in INVARIANTS:
        raise InputError.at(None, f"unknown invariant {holds!r}", suggest(holds, INVARIANTS))
    if cases < 1:
        raise InputError.at(None, f"{cases} cases would show nothing", "Ask for one or more.")
    spec = schema.Invariant.model_construct(holds=holds, where=dict(where or {}), of=list(of))
    try:
        spec.must_fit(subject.check.spec.inputs)
    except ValueError as error:
        raise InputError.at(None, str(error), f"See 'pipecert rules show {check}'.") from None
    tried = try_invariant(subject, invariants.declared(spec), cases, seed)
    if tried.fault:
        raise AssertionError(tried.fault)
    return tried.cases


def _subject(check: str, rules: Paths) -> Subject:
    rulebook = load_rules(rules)
    return Subject(rulebook, rulebook.check(check), load_examples(list(as_paths(rules))))


def _held(summary: PropertySummary) -> PropertySummary:
    if summary.faults:
        raise AssertionError("\n".join(summary.lines()))
    if not (summary.invariants or any(each.shown != "nothing" for each in summary.flips)):
        raise AssertionError("No limit was reached and no invariant was tried: nothing was shown.")
    return summary
