"""A project's certificates. Each is stored with the public certificates of its signers."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from compliance.intake.files import read_file
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.model.submission import Submission
from compliance.output import write_output
from compliance.workspace.folders import CERTIFICATES
from compliance.workspace.packing import carried
from compliance.workspace.project import Project

APPROVED = "-approved"
_PDF_BYTES = 500_000_000


@dataclass(frozen=True)
class Filed:
    """A certificate in a project's folder, as its name and attachments describe it, unverified."""

    path: Path

    @property
    def is_approved(self) -> bool:
        return self.path.stem.endswith(APPROVED)

    def pdf(self) -> SourceFile:
        return read_file(self.path, limit=_PDF_BYTES)

    def signers(self) -> tuple[SourceFile, ...]:
        beside = self.path.with_suffix(".pem")
        return (read_file(beside),) if beside.exists() else ()

    def is_of(self, submission: Submission) -> bool:
        digests = _digests(self.path, self.path.stat().st_mtime_ns)
        return digests == [each.sha256 for each in submission.files]


@lru_cache(256)
def _digests(path: Path, changed: int) -> list[str]:
    with suppress(InputError):
        return [each.sha256 for each in carried(Filed(path).pdf())]
    return []


def certificates_of(project: Project) -> list[Filed]:
    """Return the project's certificates, newest first."""
    paths = (path for path in (project.folder / CERTIFICATES).glob("*.pdf") if path.is_file())
    return [Filed(p) for p in sorted(paths, key=lambda p: p.stat().st_mtime_ns, reverse=True)]


def file_certificate(project: Project, pdf: SourceFile, signers: list[SourceFile]) -> Filed:
    """Save a certificate with its signers' PEM files, numbering its name if that is taken."""
    approved = APPROVED * Filed(Path(pdf.name)).is_approved
    stem = pdf.name.removesuffix(f"{approved}.pdf")
    path, number = project.folder / CERTIFICATES / pdf.name, 1
    while path.exists() or path.with_suffix(".pem").exists():
        path = path.with_name(f"{stem}-{(number := number + 1)}{approved}.pdf")
    write_output(path.with_suffix(".pem"), b"".join(f.data for f in signers), overwrite=False)
    write_output(path, pdf.data, overwrite=False)
    return Filed(path)
