"""Hours that no test could have run. The rule set "common" gives the limits."""

from collections.abc import Iterator
from datetime import datetime

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.kinds import NUMBER, TIME
from compliance.intake.limits import MOST_PROBLEMS
from compliance.model.errors import InputError, Problem
from compliance.model.figures import as_written, figure
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission


def refuse_impossible_hours(submission: Submission, rulebook: Rulebook) -> None:
    longest = rulebook.constant("common.longest_test", TIME)
    problems = [
        Problem(
            s.place,
            f"{s.id} has {_lasted(s)}, which is over {longest}",
            "Check the number and its unit.",
            "hours",
        )
        for s in submission.specimens
        if longest and s.hours.value > longest.value and s.excluded is None
    ]
    share = rulebook.constant("common.clock_share", NUMBER)
    if submission.test_end and share:
        problems += [
            Problem(
                s.place,
                f"{s.id} has {_lasted(s)}, but {figure(max(span, 0))} h lie "
                f"between its start, {start:%Y-%m-%d}, and the laboratory's test_end",
                "Correct the hours or the dates. While tests still run, leave test_end out.",
                "hours",
            )
            for s, start, span in _beyond(submission.test_end, share.value, submission, rulebook)
        ]
    if problems:
        raise InputError(*problems[:MOST_PROBLEMS])


def future_hours(submission: Submission, rulebook: Rulebook, now: datetime) -> list[Problem]:
    """Return a problem for hours that end in the future. A result never depends on the clock."""
    return [
        Problem(
            s.place,
            f"the {_lasted(s)} of {s.id}, begun on {start:%Y-%m-%d}, end in the future",
            "Give the hours run so far, or correct the start. It cannot be certified until then.",
            "hours",
        )
        for s, start, _ in _beyond(now, 0, submission, rulebook)
    ][:MOST_PROBLEMS]


def _lasted(specimen: Specimen) -> str:
    hours = f"{figure(specimen.hours.value)} hours"
    return f"{as_written(specimen.cycles)} cycles ({hours})" if specimen.cycles else hours


def _beyond(
    end: datetime, share: float, submission: Submission, rulebook: Rulebook
) -> Iterator[tuple[Specimen, datetime, float]]:
    """Each specimen whose hours overrun this end, with its start and the hours that it had."""
    slack = rulebook.constant("common.clock_slack", TIME)
    for s in submission.specimens:
        if slack and s.excluded is None and (start := s.started or submission.test_start):
            zoned = start.tzinfo and end.tzinfo
            span = end - start if zoned else end.replace(tzinfo=None) - start.replace(tzinfo=None)
            hours = span.total_seconds() / 3600
            if s.hours.value > round(hours + max(hours, 0) * share + slack.value, 9):
                yield s, start, hours
