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

_TONES = {"on track": "pass", "at risk": "incomplete", "off track": "fail"}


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


def summary_of(project: Project, judge: ResultCache) -> ProjectSummary:
    """A project that cannot be judged says why, and does not keep the others from view."""
    name, goal = project.name, ""
    try:
        draft = project.draft()
        name = draft.name
        goal = draft.goal.get("designation") or counted(len(draft.claims), "claim")
        result, submission = _result(project, draft, judge), draft.submission()
        last = uploads_of(project, judge)[:1]
    except InputError as error:
        action = f"Correct this: {error.problems[0]}"
        return ProjectSummary(project.name, name, goal, "fail", "Cannot be judged", "", action)
    current = [each for each in certificates_of(project) if each.is_of(submission)]
    action, is_lossy = next_action(result, current), any(each.is_lossy for each in last)
    since = datetime.fromisoformat(last[0].version.when) if last else datetime.now()
    return ProjectSummary(project.name, name, goal, *_outlook(result, since), action, is_lossy)


def _result(project: Project, draft: Draft, judge: ResultCache) -> Result:
    """A forecast takes seconds, and the list needs one for each project, so the last is kept on
    disk. Only the list reads it, and never for a pass."""
    rules = " ".join(each.sha256 for each in judge.rulebook.files)
    key, path = f"{__version__} {draft.fingerprint} {rules}\n".encode(), project.folder / FORECAST
    with suppress(OSError, ValueError):
        if (data := path.read_bytes()).startswith(key):
            kept = Result.model_validate_json(data.removeprefix(key))
            if kept.outcome == "incomplete":
                return kept
    result = judge.result(draft)
    if result.outcome == "incomplete":
        with suppress(InputError):
            write_output(path, key + result.to_json().encode())
    return result


def _outlook(result: Result, since: datetime) -> tuple[str, str, str]:
    """Where the data have no dates, the hours still to run count from ``since``."""
    forecast = result.outlook
    if result.outcome != "incomplete" or forecast is None:
        words = {"pass": "Passes", "fail": "Fails", "incomplete": "Incomplete"}
        return result.outcome, words[result.outcome], "Finished" * (result.outcome == "pass")
    hours = forecast.likely_hours
    finish = forecast.likely_finish or (
        f"About {since + timedelta(hours=min(hours, 1e6)):%Y-%m}" if hours else ""
    )
    if forecast.assumed:
        return "incomplete", "Too early to tell", finish
    return _TONES[forecast.status], forecast.status.capitalize(), finish


def next_action(result: Result, current: list[Filed]) -> str:
    """``current`` are the certificates of these very data."""
    if result.outcome == "pass":
        if any(each.is_approved for each in current):
            return "None: it is certified and approved."
        return "Have QA approve the certificate." if current else "Sign the certificate."
    if result.outcome == "incomplete" and result.outlook and result.outlook.advice:
        return result.outlook.advice
    if result.outcome == "incomplete" and result.schedule and result.schedule.steps:
        return result.schedule.text
    claims = (each for each in result.claims if each.outcome == result.outcome)
    missed = [*(f for c in claims for f in wording.decisive(c)), *wording.against_declared(result)]
    return (
        f"{missed[0].message} {missed[0].remedy or ''}".strip() if missed else "See the findings."
    )
