"""A project's uploads, each with the changes that it made to the specimen records."""

from contextlib import suppress
from dataclasses import dataclass

from compliance.model.changes import Changes
from compliance.model.errors import InputError
from compliance.workspace.cache import ResultCache
from compliance.workspace.draft import Draft, base_name
from compliance.workspace.project import Project, Version


@dataclass(frozen=True)
class Upload:
    """One upload, with the drafts before and after it.

    ``before`` is the last draft that could be read, so that an unreadable file cannot hide a lost
    record. ``after`` includes the corrections and exclusions made until the next upload.
    """

    version: Version
    files: list[str]
    before: Draft | None
    after: Draft
    changes: Changes | None

    @property
    def is_lossy(self) -> bool:
        return self.changes is not None and self.changes.lost_or_rewritten


def uploads_of(project: Project, cache: ResultCache) -> list[Upload]:
    """Return the project's uploads, newest first.

    If the current submission cannot be read, the last upload is left out.
    """
    states: list[tuple[Version, Draft]] = []
    for version in (each for each in project.versions()[::-1] if each.cause == "upload"):
        with suppress(InputError):
            states.append((version, project.draft(version)))
    ends = [draft for _, draft in states[1:]]
    with suppress(InputError):
        ends.append(project.draft())
    found, before = [], None
    for (version, start), end in zip(states, ends, strict=False):
        with suppress(InputError):
            cache.records(start, start)
            before = start
        changes = None
        with suppress(InputError):
            changes = cache.records(before, end) if before else None
        if end.files.keys() == start.files.keys():
            continue  # The upload was interrupted before it was saved.
        files = [base_name(name) for name in end.files if name not in start.files]
        found.append(Upload(version, files, before, end, changes))
    return found[::-1]
