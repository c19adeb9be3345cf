"""What a project's page has beyond a verdict's."""

from typing import Any

from compliance.changes import wording
from compliance.model.result import Result
from compliance.workspace.cache import ResultCache
from compliance.workspace.certificates import certificates_of
from compliance.workspace.draft import Draft, base_name
from compliance.workspace.history import uploads_of
from compliance.workspace.project import Project
from compliance.workspace.summary import next_action
from compliance.workspace.uploads import ADDED


def project_view(
    project: Project, draft: Draft, result: Result, judge: ResultCache
) -> dict[str, Any]:
    submission, uploads = draft.submission(), uploads_of(project, judge)
    certificates = [(each, each.is_of(submission)) for each in certificates_of(project)]
    return {
        "certificates": certificates,
        "action": next_action(result, [each for each, is_current in certificates if is_current]),
        "uploads": uploads,
        "lossy": [each for each in uploads if each.is_lossy],
        "replaceable": replaceable(draft),
        "change_words": wording,
    }


def replaceable(draft: Draft) -> dict[str, str]:
    """What a new file can be to those that the project has."""
    held = {key: f"replaces {base_name(key)}" for key in map(draft.key_of, draft.sources)}
    return held | {ADDED: "comes in addition"} if held else {}
