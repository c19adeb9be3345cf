"""A submission while it is being put together."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any, Self

from compliance.engine.evaluate import evaluate
from compliance.engine.rulebook import Rulebook
from compliance.intake.source import Source
from compliance.intake.specimen_file import is_submission, unclaimed
from compliance.intake.submission import given_file, read_form, submission_from
from compliance.intake.table import read_table
from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import Entries, SourceFile, place_of
from compliance.model.errors import InputError, Place, Problem
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.starter.documents import as_yaml

PASTED, GENERATED = "pasted.tsv", "submission.yaml"


@dataclass(frozen=True)
class Draft:
    """``particulars`` are by dotted key. ``original`` is the uploaded file, until an edit."""

    files: dict[str, bytes]
    sources: list[Source]
    particulars: dict[str, str] = field(default_factory=dict)
    claims: list[dict[str, str]] = field(default_factory=list)
    original: SourceFile | None = None

    @property
    def size(self) -> int:
        return sum(map(len, self.files.values()))

    @classmethod
    def from_files(cls, uploads: list[SourceFile]) -> Self:
        files = {file.name: file.data for file in uploads}
        mains = [file for file in uploads if is_submission(file)]
        if len(mains) > 1 or len(files) < len(uploads):
            cause = "There are several submissions here, or two files of one name"
            raise InputError.at(None, cause, "Give one submission with its specimen files.")
        if not mains:
            return cls(files, [Source(file=name) for name in files])
        form = read_form(mains[0])
        sections = form.model_dump(include={"material", "laboratory", "listing"}, exclude_none=True)
        particulars = {f"{name}.{k}": v for name, each in sections.items() for k, v in each.items()}
        written: list[Any] = form.claims
        claims = [{str(key): _flat(value) for key, value in each.items()} for each in written]
        particulars["component"] = form.component
        return cls(files, form.specimens, particulars, claims, mains[0])

    def edited(self, **changes: Any) -> Self:
        changed = replace(self, **changes)
        return self if changed == self else replace(changed, original=None)

    def file_of(self, source: Source) -> SourceFile:
        return given_file(source.file, self.files)

    def evidence(self) -> Submission:
        """The specimens alone, for a survey."""
        return unclaimed([read_table(self.file_of(source), source) for source in self.sources])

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
        return SourceFile(GENERATED, as_yaml(document).encode())

    def judged(self, rulebook: Rulebook) -> tuple[Result, Submission]:
        submission = submission_from(self.main_file(), self.files)
        return evaluate(submission, rulebook), submission

    def blame(self, error: InputError) -> dict[str, list[str]]:
        """Each problem under the name of the form field that it is about, or the empty name."""
        document = read_yaml(self.main_file()) if self.original is None else None
        starts: list[tuple[int, str]] = []
        if isinstance(document, Entries):
            claims = document["claims"] if isinstance(document["claims"], list) else []
            nodes = [
                *((k, f"{k}.") for k in document),
                *((c, f"claim.{i}.") for i, c in enumerate(claims)),
            ]
            starts = sorted((place_of(node, Place("")).line or 0, prefix) for node, prefix in nodes)
        found = defaultdict(list)
        for problem in error.problems:
            name = _field_name(problem, starts)
            found[name].append(str(replace(problem, place=None) if name else problem))
        return found


def _field_name(problem: Problem, starts: list[tuple[int, str]]) -> str:
    place = problem.place
    if not (starts and place and place.file == GENERATED and place.line and problem.field):
        return ""
    return (
        starts[bisect_right(starts, place.line, key=lambda start: start[0]) - 1][1] + problem.field
    )


def _flat(value: object) -> str:
    return "; ".join(map(str, value)) if isinstance(value, list) else str(value or "")
