"""A submission while it is being put together."""

from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import PurePosixPath
from typing import Any, Self

from compliance.intake.documents.specimen_file import unclaimed
from compliance.intake.documents.submission import (
    given_file,
    read_form,
    stored_name,
    submission_from,
)
from compliance.intake.headings.options import Source
from compliance.intake.tables.reading import read_tables
from compliance.intake.workbooks.detection import is_workbook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place, Problem
from compliance.model.query import Answer
from compliance.model.submission import Submission
from compliance.starter.documents import as_yaml

PASTED, GENERATED = "pasted.tsv", "submission.yaml"

# An exclusion or a deviation, as a submission writes it.
ExclusionEntry = dict[str, Any]


def base_name(name: str) -> str:
    return PurePosixPath(stored_name(name)).name


@dataclass(frozen=True)
class Draft:
    """The parts of a submission, and its files.

    ``particulars`` have dotted keys, such as ``material.name``. ``original`` is the uploaded
    submission file, which is dropped at the first edit.
    """

    files: dict[str, bytes]
    sources: list[Source]
    particulars: dict[str, str] = field(default_factory=dict)
    claims: list[dict[str, str]] = field(default_factory=list)
    original: SourceFile | None = None
    goal: dict[str, str] = field(default_factory=dict)
    exclusions: list[ExclusionEntry] = field(default_factory=list)
    deviations: list[ExclusionEntry] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)

    @classmethod
    def of(cls, main: SourceFile, files: dict[str, bytes]) -> Self:
        """Return the draft of a submission file and the other files that came with it."""
        form = read_form(main)
        sections = form.model_dump(include={"material", "laboratory", "listing"}, exclude_none=True)
        particulars = {
            f"{name}.{k}": str(v) for name, each in sections.items() for k, v in each.items()
        }
        written: list[Any] = form.claims
        own = {main.name: main.data} if is_workbook(main) and form.specimens else {}
        return cls(
            files=files | own,
            sources=form.specimens,
            particulars=particulars | {"component": form.component},
            claims=[_flat(each) for each in written],
            original=main,
            goal=_flat(form.goal.model_dump()) if form.goal else {},
            exclusions=[each.model_dump(exclude_none=True) for each in form.exclusions],
            deviations=[each.model_dump(exclude_none=True) for each in form.deviations],
            answers=list(form.read_answers(Place(main.name))),
        )

    @property
    def size(self) -> int:
        return sum(map(len, self.files.values()))

    @property
    def name(self) -> str:
        return self.particulars.get("material.name", "")

    @property
    def fingerprint(self) -> str:
        """A digest of the submission and its files, which changes whenever the verdict could."""
        files = [self.main_file(), *(SourceFile(*each) for each in sorted(self.files.items()))]
        return sha256(repr([(str(each.name), each.sha256) for each in files]).encode()).hexdigest()

    def edited(self, **changes: Any) -> Self:
        changed = replace(self, **changes)
        return self if changed == self else replace(changed, original=None)

    def key_of(self, source: Source) -> str:
        """Return the key of the source's file in ``files``.

        A browser sends no folder names, so the key may be the file's name alone.
        """
        name = stored_name(source.file)
        return base_name(name) if name not in self.files and base_name(name) in self.files else name

    def file_of(self, source: Source) -> SourceFile:
        return given_file(source.file, self.files)

    @property
    def unused(self) -> list[str]:
        """The files that were given, and that the submission does not name."""
        used = set(map(self.key_of, self.sources))
        return [name for name in self.files if name not in used]

    def renamed(self, names: dict[str, str]) -> Self:
        """Return the draft with its files renamed. ``names`` maps old keys to new names."""
        sources = [
            each.model_copy(update={"file": names.get(self.key_of(each), each.file)})
            for each in self.sources
        ]
        files = {names.get(name, name): data for name, data in self.files.items()}
        return self.edited(files=files, sources=sources)

    def evidence(self) -> Submission:
        """Return the specimens as the laboratory's files have them, without the exclusions."""
        return unclaimed([t for s in self.sources for t in read_tables(self.file_of(s), s)])

    def records(self) -> Submission:
        """Return the specimens with their exclusions and deviations, even if a claim is invalid."""
        bare = replace(
            self,
            particulars={"material.name": "Unnamed material"},
            claims=[{"check": "-"}],
            goal={},
            original=None,
        )
        found = submission_from(bare.main_file(), self.files)
        return replace(found, claims=(), component=self.evidence().component)

    def require_all_used(self) -> None:
        """Raise if a file was given but is not read, since it may hold a deciding failure."""
        cause, remedy = "was given, but the submission does not name it", "Use it, or leave it out."
        if self.unused:
            raise InputError(*(Problem(Place(name), cause, remedy) for name in self.unused))

    def submission(self) -> Submission:
        self.require_all_used()
        return submission_from(self.main_file(), self.files)

    def main_file(self) -> SourceFile:
        if self.original:
            return self.original
        document: dict[str, Any] = {"format": 1, "material": {}}
        for key, value in self.particulars.items():
            section, dot, name = key.rpartition(".")
            (document.setdefault(section, {}) if dot else document)[name] = value
        document["specimens"] = [
            {"file": str(each.file), **each.model_dump(exclude_defaults=True)}
            for each in self.sources
        ]
        document["claims"] = [
            {k: [n.strip() for n in v.split(";")] if k == "series" else v for k, v in claim.items()}
            for claim in self.claims
        ]
        rest = {"goal": self.goal, "exclusions": self.exclusions, "deviations": self.deviations}
        document |= {key: value for key, value in rest.items() if value}
        if self.answers:
            document["answers"] = [each.model_dump() for each in self.answers]
        return SourceFile(GENERATED, as_yaml(document).encode())


def _flat(entries: dict[str, object]) -> dict[str, str]:
    return {
        str(key): "; ".join(map(str, value)) if isinstance(value, list) else str(value or "")
        for key, value in entries.items()
    }
