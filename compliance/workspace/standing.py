"""A project in one line: its goal, outlook, finish and next action."""

from dataclasses import dataclass

from compliance.model.errors import InputError
from compliance.model.figures import counted, span_of
from compliance.model.result import Result
from compliance.report import wording
from compliance.workspace.certificates import Filed, certificates_of
from compliance.workspace.history import uploads_of
from compliance.workspace.judge import Judge
from compliance.workspace.project import Project

_TONES = {"on track": "pass", "at risk": "incomplete", "off track": "fail"}


@dataclass(frozen=True)
class Standing:
    project: str
    name: str
    goal: str
    tone: str
    outlook: str
    finish: str
    action: str
    is_lossy: bool = False


def standing_of(project: Project, judge: Judge) -> Standing:
    """A project that cannot be judged says why, and does not keep the others from view."""
    name, goal = project.name, ""
    try:
        draft = project.draft()
        name = draft.name
        goal = draft.goal.get("designation") or counted(len(draft.claims), "claim")
        result, submission = judge.result(draft), draft.submission()
        is_lossy = any(each.is_lossy for each in uploads_of(project, judge)[:1])
    except InputError as error:
        action = f"Correct this: {error.problems[0]}"
        return Standing(project.name, name, goal, "fail", "Cannot be judged", "", action)
    current = [each for each in certificates_of(project) if each.is_of(submission)]
    action = next_action(result, current)
    return Standing(project.name, name, goal, *_outlook(result), action, is_lossy)


def _outlook(result: Result) -> tuple[str, str, str]:
    forecast = result.outlook
    if result.outcome != "incomplete" or forecast is None:
        words = {"pass": "Passes", "fail": "Fails", "incomplete": "Incomplete"}
        return result.outcome, words[result.outcome], "Finished" * (result.outcome == "pass")
    hours = forecast.likely_hours
    finish = forecast.likely_finish or (f"In {span_of(hours)}" if hours else "")
    if forecast.assumed:
        return "incomplete", "Too early to say", finish
    return _TONES[forecast.status], forecast.status.capitalize(), finish


def next_action(result: Result, current: list[Filed]) -> str:
    """``current`` are the certificates of these very data."""
    if result.outcome == "pass":
        if any(each.is_approved for each in current):
            return "None: it is certified and approved."
        return "Have QA approve the certificate." if current else "Sign the certificate."
    if result.outcome == "incomplete" and result.schedule and result.schedule.steps:
        return result.schedule.text
    claims = (each for each in result.claims if each.outcome == result.outcome)
    missed = [*(f for c in claims for f in wording.decisive(c)), *wording.against_declared(result)]
    return (
        f"{missed[0].message} {missed[0].remedy or ''}".strip() if missed else "See the findings."
    )
