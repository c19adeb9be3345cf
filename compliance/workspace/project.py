"""Projects on disk, with one folder for each compound.

A save writes all other files first, under new names, and replaces the submission last. So an
interrupted save leaves the project as it was.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path, PurePosixPath, PureWindowsPath

from compliance.intake.documents.submission import read_form, stored_name
from compliance.intake.files import read_file
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.output import write_output
from compliance.report.text.escape import printable
from compliance.workspace.draft import Draft
from compliance.workspace.folders import HISTORY, MARKER, SUBMISSION, UPLOADS, file_name, slug

_VERSION = re.compile(r"([0-9]+)-([0-9-]{10})-([0-9]{2})([0-9]{2})-before-(upload|edit)")


@dataclass(frozen=True, order=True)
class Version:
    """An earlier state of the submission, which an upload or an edit replaced at ``when``."""

    number: int
    when: str
    cause: str
    path: Path


@dataclass(frozen=True)
class Project:
    folder: Path

    @property
    def name(self) -> str:
        return self.folder.name

    def draft(self, version: Version | None = None) -> Draft:
        """Read the current draft, or an earlier version, from disk: users may edit the folder."""
        path = version.path if version else self.folder / SUBMISSION
        draft = Draft.of(read_file(path), {})
        found = {
            stored_name(each.file): path.parent / each.file.replace("\\", "/")
            for each in draft.sources
        }
        draft = replace(draft, files={k: read_file(p).data for k, p in found.items() if p.exists()})
        # The files get their earlier names back, so that results cached then are found again.
        return draft.renamed({k: k.removeprefix("../") for k in found}) if version else draft

    def versions(self) -> list[Version]:
        """Return the earlier versions, newest first."""
        matches = ((_VERSION.fullmatch(p.stem), p) for p in (self.folder / HISTORY).glob("*.yaml"))
        found = (Version(int(m[1]), f"{m[2]} {m[3]}:{m[4]}", m[5], p) for m, p in matches if m)
        return sorted(found, reverse=True)

    def save(self, draft: Draft, received: Sequence[SourceFile] = ()) -> None:
        """Save the draft, and the uploads as they were ``received``. The caller holds the lock."""
        draft.require_all_used()
        read_form(draft.main_file())  # What is saved must open again.
        now, path = datetime.now(), self.folder / SUBMISSION
        old = self.draft() if path.exists() else None
        if draft == old:
            return
        fresh = {k: v for k, v in draft.files.items() if old is None or old.files.get(k) != v}
        came = received if old else filter(None, [draft.original])
        others = [each for each in came if each.data not in draft.files.values()]
        names = self._keep([*(SourceFile(*each) for each in fresh.items()), *others], now)
        draft = draft.renamed(dict(zip(fresh, names, strict=False)))
        if old:
            self._archive(old, now, "edit" if draft.files.keys() == old.files.keys() else "upload")
        write_output(self.folder / MARKER, b"")
        write_output(path, replace(draft, original=None).main_file().data)

    def _keep(self, files: list[SourceFile], now: datetime) -> list[str]:
        """Write the files into a new folder, and return their paths within the project."""
        if not files:
            return []
        folder, names = _new_folder(self.folder / UPLOADS, f"{now:%Y-%m-%d}"), []
        for file in files:
            name = file_name(file.name)
            while (folder / name).exists():
                name = f"_{name}"
            write_output(folder / name, file.data, overwrite=False)
            names.append(f"{UPLOADS}/{folder.name}/{name}")
        return names

    def _archive(self, old: Draft, now: datetime, cause: str) -> None:
        """Write the old draft into the history, as a submission that the commands can read."""
        up = PurePosixPath("..")
        sources = [
            s if PureWindowsPath(s.file).anchor else s.model_copy(update={"file": str(up / s.file)})
            for s in old.sources
        ]
        data = replace(old, sources=sources, original=None).main_file().data
        if (written := old.main_file().data) != replace(old, original=None).main_file().data:
            lines = ["It was written by hand, as:", *written.decode(errors="replace").splitlines()]
            data += "".join(f"# {printable(line)}\n" for line in lines).encode()
        number = max((each.number for each in self.versions()), default=0) + 1
        name = f"{number:04}-{now:%Y-%m-%d-%H%M}-before-{cause}.yaml"
        write_output(self.folder / HISTORY / name, data, overwrite=False)


@dataclass(frozen=True)
class Workspace:
    """The folder that holds the projects. It is created with the first project."""

    folder: Path

    def projects(self) -> list[Project]:
        found = (Project(path.parent) for path in self.folder.glob(f"*/{SUBMISSION}"))
        return sorted(found, key=lambda each: each.name.casefold())

    def project(self, name: str) -> Project | None:
        return next((each for each in self.projects() if each.name == name), None)

    def create(self, draft: Draft) -> Project:
        draft.require_all_used()
        read_form(draft.main_file())
        project = Project(_new_folder(self.folder, slug(draft.name, "project"), mode=0o700))
        project.save(draft)
        return project


def _new_folder(parent: Path, name: str, mode: int = 0o777) -> Path:
    """Create and return a new folder, numbering its name if that is taken."""
    try:
        parent.mkdir(mode, parents=True, exist_ok=True)
        taken, folder, number = {p.name.casefold() for p in parent.iterdir()}, name, 1
        while folder.casefold() in taken:
            folder = f"{name}-{(number := number + 1)}"
        (parent / folder).mkdir()
    except OSError as error:
        cause, remedy = f"cannot be written ({error.strerror})", "Choose another --workspace."
        raise InputError.at(Place(str(parent)), cause, remedy) from error
    return parent / folder
