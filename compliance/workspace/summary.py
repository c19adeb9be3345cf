"""A project in one line: its goal, outlook, finish and next action."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta

from compliance.model.errors import InputError
from compliance.model.figures import counted
from compliance.model.result import Result
from compliance.output import write_output
from compliance.report.text import wording
from compliance.version import __version__
from compliance.workspace.cache import ResultCache
from compliance.workspace.certificates import Filed, certificates_of
from compliance.workspace.draft import Draft
from compliance.workspace.folders import FORECAST
from compliance.workspace.history import uploads_of
from compliance.workspace.project import Project

_TONES = {
    "on track": "pass",
    "at risk": "incomplete",
    "off track": "fail",
    "unsettled": "incomplete",
}


@dataclass(frozen=True)
class ProjectSummary:
    project: str
    name: str
    goal: str
    tone: str
    outlook: str
    finish: str
    action: str
    is_lossy: bool = False


def summary_of(project: Project, cache: ResultCache) -> ProjectSummary:
    """Return the project's line in the list.

    For an unreadable project, the line gives the error.
    """
    name, goal = project.name, ""
    try:
        draft = project.draft()
        name = draft.name
        goal = draft.goal.get("designation") or counted(len(draft.claims), "claim")
        result, submission = _result(project, draft, cache), draft.submission()
        last = uploads_of(project, cache)[:1]
    except InputError as error:
        action = f"Correct this: {error.problems[0]}"
        return ProjectSummary(project.name, name, goal, "fail", "Cannot be judged", "", action)
    current = [each for each in certificates_of(project) if each.is_of(submission)]
    action, is_lossy = next_action(result, current), any(each.is_lossy for each in last)
    since = datetime.fromisoformat(last[0].version.when) if last else datetime.now()
    return ProjectSummary(project.name, name, goal, *_outlook(result, since), action, is_lossy)


def _result(project: Project, draft: Draft, cache: ResultCache) -> Result:
    """Return the project's result, from the copy on disk if that is current and has an outlook.

    The list needs a forecast for every project, and each takes seconds. Only the list reads the
    copy, and a pass is never taken from it.
    """
    rules = " ".join(each.sha256 for each in cache.rulebook.files)
    key, path = f"{__version__} {draft.fingerprint} {rules}\n".encode(), project.folder / FORECAST
    with suppress(OSError, ValueError):
        if (data := path.read_bytes()).startswith(key):
            kept = Result.model_validate_json(data.removeprefix(key))
            if kept.outcome != "pass" and kept.outlook:
                return kept
    result = cache.result(draft)
    if result.outlook:
        with suppress(InputError):
            write_output(path, key + result.to_json().encode())
    return result


def _outlook(result: Result, since: datetime) -> tuple[str, str, str]:
    """Return the colour class, the status in words and the likely finish.

    Where the data have no dates, the hours still to run are counted from ``since``.
    """
    forecast = result.outlook
    if forecast is None or (result.outcome == "fail" and forecast.status == "off track"):
        words = {"pass": "Passes", "fail": "Fails", "incomplete": "Incomplete"}
        return result.outcome, words[result.outcome], "Finished" * (result.outcome == "pass")
    hours = forecast.likely_hours
    finish = forecast.likely_finish or (
        f"About {since + timedelta(hours=min(hours, 1e6)):%Y-%m}" if hours else ""
    )
    if result.outcome == "fail":
        return "fail", "Fails today", finish
    if forecast.assumed and forecast.status != "unsettled":
        return "incomplete", "Too early to tell", finish
    return _TONES[forecast.status], forecast.status.capitalize(), finish


def next_action(result: Result, current: list[Filed]) -> str:
    """Return what the user should do next. ``current`` are the certificates of today's data."""
    if result.outcome == "pass":
        if any(each.is_approved for each in current):
            return "None: it is certified and approved."
        if result.open_queries and not current:
            return "Settle the open queries, and then sign the certificate."
        return "Have QA approve the certificate." if current else "Sign the certificate."
    if result.outlook and result.outlook.status == "unsettled":
        return result.outlook.records[0].text
    if result.outlook and result.outlook.advice:
        return result.outlook.advice
    if result.schedule and result.schedule.steps:
        return result.schedule.text
    claims = (each for each in result.claims if each.outcome == result.outcome)
    missed = [*(f for c in claims for f in wording.decisive(c)), *wording.against_declared(result)]
    return missed[0].with_remedy if missed else "See the findings."
