"""A project's uploads, each with what it did to the records."""

from contextlib import suppress
from dataclasses import dataclass

from compliance.model.changes import Changes
from compliance.model.errors import InputError
from compliance.workspace.cache import ResultCache
from compliance.workspace.draft import Draft, base_name
from compliance.workspace.project import Project, Version


@dataclass(frozen=True)
class Upload:
    """``before`` is the last state that could be read, so an unreadable file hides no loss.
    ``after`` has the corrections and exclusions that were made until the next upload."""

    version: Version
    files: list[str]
    before: Draft | None
    after: Draft
    changes: Changes | None

    @property
    def is_lossy(self) -> bool:
        return self.changes is not None and self.changes.lost_or_rewritten


def uploads_of(project: Project, judge: ResultCache) -> list[Upload]:
    """The newest first."""
    states: list[tuple[Version, Draft]] = []
    for version in (each for each in project.versions()[::-1] if each.cause == "upload"):
        with suppress(InputError):
            states.append((version, project.draft(version)))
    ends = [*(draft for _, draft in states), project.draft()][1:]
    found, before = [], None
    for (version, start), end in zip(states, ends, strict=True):
        with suppress(InputError):
            judge.records(start, start)
            before = start
        changes = None
        with suppress(InputError):
            changes = judge.records(before, end) if before else None
        if end.files.keys() == start.files.keys():
            continue  # Its save was cut short.
        files = [base_name(name) for name in end.files if name not in start.files]
        found.append(Upload(version, files, before, end, changes))
    return found[::-1]
