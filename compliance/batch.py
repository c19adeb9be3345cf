"""Checks many submissions in one call."""

import gc
import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from functools import cache, partial
from pathlib import Path
from typing import Literal, NamedTuple

from compliance.engine.run.hours import future_hours
from compliance.intake.documents.specimen_file import DOCUMENT_SUFFIXES, is_submission
from compliance.intake.documents.submission import load_submission
from compliance.intake.files import read_file
from compliance.intake.workbooks.detection import WORKBOOK_SUFFIXES
from compliance.intake.yaml_reader import read_yaml
from compliance.loading import load_rules
from compliance.model.errors import InputError, Place, Problem
from compliance.model.result import Result
from compliance.planning.look_ahead import look_ahead
from compliance.report.terminal import junit
from compliance.report.terminal.results import render_text
from compliance.report.text import wording
from compliance.report.text.escape import inert_json, json_line
from compliance.workspace.folders import MARKER, SUBMISSION

Style = Literal["text", "brief", "json", "junit", "csv"]

_OTHER_FILES_KEYS = {"checks", "constants", "tables", "examples", "confirmations", "pipecert"}
# When the remaining jobs need less time than this, more processes would not save any.
_WORTH_SHARING_SECONDS = 0.5
_rules = cache(load_rules)


class Message(NamedTuple):
    """An error or a warning, with the file that its text names, if it names one."""

    text: str
    file: str | None = None

    @classmethod
    def of(cls, problem: Problem) -> "Message":
        return cls(str(problem), str(problem.place.file) if problem.place else None)


class Checked(NamedTuple):
    """The outcome of one file, with its rendered output.

    Besides a result's outcomes, ``outcome`` may be error, crash, or skipped. A file is skipped when
    it was found in a folder and is not a submission.
    """

    name: str
    outcome: str
    output: str = ""
    errors: tuple[Message, ...] = ()
    material: str = ""
    tally: str = ""
    reason: str = ""
    inputs: tuple[Path, ...] = ()
    cautions: tuple[Message, ...] = ()
    open_queries: int = 0


class Job(NamedTuple):
    """One file to check.

    A file that the user ``named`` must be a submission; one found in a folder need not be. Only a
    submission that is checked ``alone`` gets a forecast, which takes about a second.
    """

    path: Path
    name: str
    named: bool
    alone: bool


def find_jobs(paths: Sequence[Path]) -> list[Job]:
    found: list[tuple[Path, bool]] = []
    for path in paths:
        found += [(each, False) for each in _search(path)] if path.is_dir() else [(path, True)]
    whole = [Path(os.path.normpath(path.absolute())) for path, _ in found]
    top = None
    with suppress(ValueError):  # There may be no files, or they may be on several drives.
        top = os.path.commonpath([path.parent for path in whole])
    return [
        Job(path, full.relative_to(top or full.anchor).as_posix(), named, len(found) == 1)
        for (path, named), full in zip(found, whole, strict=True)
    ]


def _search(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise InputError.at(
            Place(error.filename), f"cannot be read ({error.strerror})", "Check it."
        )

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        if MARKER in names:
            folders[:], names = [], [name for name in names if name == SUBMISSION]
        for name in sorted(names):
            if name.lower().endswith(DOCUMENT_SUFFIXES + WORKBOOK_SUFFIXES) and name[0] not in ".~":
                yield Path(parent, name)


def run_jobs(
    jobs: list[Job], folders: Sequence[Path], style: Style, strict: bool = False
) -> Iterator[Checked]:
    """Yield the outcomes in the order of the jobs. A bad submission does not stop the others."""
    _rules(tuple(folders))
    run = partial(_run, folders=tuple(folders), style=style, strict=strict)
    cores = min(os.cpu_count() or 1, 16)
    for done, job in enumerate(jobs, 1):
        began = time.perf_counter()
        yield run(job)
        ahead = (time.perf_counter() - began) * (len(jobs) - done)
        # The first jobs also pay for imports and for compiling, so they are a poor guide.
        if done >= 3 and cores > 1 and ahead > _WORTH_SHARING_SECONDS and len(jobs) - done > cores:
            yield from _run_in_workers(run, jobs[done:], cores)
            return


def _run_in_workers(
    run: Callable[[Job], Checked], jobs: list[Job], cores: int
) -> Iterator[Checked]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # A forked worker inherits what the first jobs imported and compiled.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    with ProcessPoolExecutor(cores, context, _start_worker) as pool:
        size = min(len(jobs) // (8 * cores) + 1, 10)
        yield from pool.map(partial(_run_and_collect, run), jobs, chunksize=size)


def _start_worker() -> None:
    gc.freeze()
    gc.set_threshold(100_000, 10, 10)


def _run_and_collect(run: Callable[[Job], Checked], job: Job) -> Checked:
    """Run a job, then free its reference cycles while they are still in the processor's cache."""
    checked = run(job)
    gc.collect(1)
    return checked


def _run(job: Job, folders: tuple[Path, ...], style: Style, strict: bool) -> Checked:
    try:
        submission, now = load_submission(job.path), datetime.now().astimezone()
        brief, forecast = style not in ("text", "json"), job.alone and style in ("text", "brief")
        result = look_ahead(
            submission, _rules(folders), forecast=forecast, brief=brief and not job.alone
        )
        decisive = (f for claim in result.claims for f in wording.decisive(claim))
        reasons = (f.message for f in (*wording.against_declared(result), *decisive))
        return Checked(
            job.name,
            result.outcome,
            _render(job.name, result, style, strict),
            material=result.material.name,
            tally=wording.tally(result),
            reason=" ".join(filter(None, (wording.custom_rules(result), next(reasons, "")))),
            inputs=submission.paths,
            cautions=tuple(map(Message.of, future_hours(submission, _rules(folders), now)[:3])),
            open_queries=len(result.open_queries),
        )
    except InputError as error:
        if not job.named and _is_something_else(job.path):
            return Checked(job.name, "skipped", inputs=(job.path,))
        outcome, messages = "error", tuple(map(Message.of, error.problems))
    except Exception as error:
        if os.environ.get("PIPECERT_DEBUG"):
            raise
        outcome, messages = "crash", (Message(f"internal error: {error!r}. Please report it."),)
    errors = [each.text for each in messages]
    line = json_line({"format": 1, "outcome": "error", "submission": job.name, "errors": errors})
    output = {"json": line, "junit": junit.error_suite(job.name, errors)}.get(style, "")
    return Checked(job.name, outcome, output, messages, reason=errors[0], inputs=(job.path,))


def _render(name: str, result: Result, style: Style, strict: bool) -> str:
    if style == "json":
        return inert_json(result.model_copy(update={"submission": name}).to_json())
    if style == "junit":
        return junit.suite(name, result, strict=strict)
    return "" if style == "csv" else render_text(result, brief=style == "brief")


def _is_something_else(path: Path) -> bool:
    """Return whether the file is a readable specimen file, rule set or result."""
    try:
        file = read_file(path)
        if not is_submission(file):
            return True
        document = read_yaml(file) if path.suffix.lower() in DOCUMENT_SUFFIXES else None
    except InputError:
        return False
    keys = set(document) if isinstance(document, dict) else set()
    return "rule_sets" in keys or bool(keys & _OTHER_FILES_KEYS and "claims" not in keys)
