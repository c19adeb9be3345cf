"""The commands check and report."""

from collections import Counter
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import compliance
from compliance.cli import shell
from compliance.model.errors import InputError, Place
from compliance.model.figures import listed
from compliance.output import require_suffix, write_output
from compliance.report.text.escape import as_csv, printable

if TYPE_CHECKING:
    from compliance.batch import Checked, Style

app = typer.Typer()


class CheckFormat(StrEnum):
    text = "text"
    json = "json"
    junit = "junit"
    csv = "csv"


@app.command(epilog=shell.example("check submission.yaml", "check lots/ --summary summary.csv"))
def check(
    submissions: Annotated[
        list[Path],
        typer.Argument(metavar="SUBMISSION...", help="Submissions, or folders to search for them."),
    ],
    format: Annotated[
        CheckFormat, typer.Option("--format", help="How to print the result.")
    ] = CheckFormat.text,
    brief: Annotated[
        bool | None,
        typer.Option("--brief/--full", help="Only verdicts and next steps (usual for several)."),
    ] = None,
    summary: Annotated[
        Path | None, typer.Option(metavar="FILE.csv", help="Also write the summary table.")
    ] = None,
    strict: shell.StrictOption = False,
    rules: shell.RulesOption = None,
) -> None:
    """Evaluate every claim. Several submissions give the worst exit code."""
    from compliance.batch import find_jobs, run_jobs

    if summary:
        require_suffix(summary, "a summary", ".csv")
    several = len(submissions) > 1 or submissions[0].is_dir()
    style: Style = format.value
    if style == "text" and (several if brief is None else brief):
        style = "brief"
    jobs, done = find_jobs(submissions), []
    for number, checked in enumerate(run_jobs(jobs, rules or [], style, strict), 1):
        if checked.outcome != "skipped":
            _print(checked, style, several)
        done.append(checked if style == "junit" else checked._replace(output=""))
        shell.progress(number, len(jobs))
    inputs = [path for each in done for path in each.inputs]
    if skipped := [printable(each.name) for each in done if each.outcome == "skipped"]:
        shell.tell(f"Passed over, as they are not submissions: {listed(skipped)}.")
    done = [each for each in done if each.outcome != "skipped"]
    if not done:
        raise InputError.at(Place(str(submissions[0])), "holds no submission", "Check the folder.")
    _print_ending(done, style, several)
    if summary:
        _write_summary(summary, done, inputs)
    held = [each for each in done if strict and each.outcome == "pass" and each.open_queries]
    for each in held:
        shell.tell(f"{each.name} passes, but --strict needs an answer to every open query.")
    raise shell.exit_for([*(each.outcome for each in done), *("incomplete" for _ in held)])


def _print(checked: "Checked", style: "Style", several: bool) -> None:
    for kind, messages in (("error", checked.errors), ("warning", checked.cautions)):
        for text, file in messages:
            named = several and file != checked.name
            shell.tell(f"{kind}: {f'{checked.name}: ' if named else ''}{printable(text)}")
    if style == "json" and (several or not checked.errors):
        print(checked.output)
    elif style in ("text", "brief") and checked.output:
        shell.show(
            f"== {printable(checked.name)}\n{checked.output}\n" if several else checked.output
        )


def _rows(done: list["Checked"]) -> list[tuple[str, ...]]:
    rows = [
        (c.name, c.outcome.replace("crash", "error"), c.material, c.tally, c.reason) for c in done
    ]
    return [("submission", "outcome", "material", "claims", "reason"), *rows]


def _print_ending(done: list["Checked"], style: "Style", several: bool) -> None:
    from compliance.report.terminal import junit
    from compliance.report.terminal.columns import columns

    if style == "junit":
        print(junit.document([each.output for each in done]))
    elif style == "csv":
        print(as_csv(_rows(done)), end="")
    elif several and style != "json":
        rows = _rows(done)
        counts = Counter(row[1] for row in rows[1:])
        totals = ", ".join(f"{counts[o]} {o}" for o in ("pass", "fail", "incomplete", "error"))
        print(f"{columns([row[:4] for row in rows])}\n\n{len(done)} checked: {totals}")


def _write_summary(path: Path, done: list["Checked"], inputs: list[Path]) -> None:
    # The byte-order mark is what makes Excel read it as UTF-8.
    data = as_csv(_rows(done)).encode("utf-8-sig")
    # A submission that failed to load cannot say which files are its inputs.
    is_summary = path.is_file() and path.read_bytes().startswith(data.partition(b"\n")[0])
    write_output(path, data, inputs=inputs, overwrite=is_summary)


@app.command(epilog=shell.example("report submission.yaml --out report.pdf"))
def report(
    submission: shell.SubmissionArgument,
    out: Annotated[Path, typer.Option(metavar="FILE.pdf|.html|.xlsx", help="Where to write it.")],
    paper: shell.PaperOption = shell.Paper.letter,
    force: shell.ForceOption = False,
    rules: shell.RulesOption = None,
) -> None:
    """Write the findings for any outcome, unsigned. Exits 0 once the file is written."""
    result = compliance.write_report(submission, out, rules=rules, paper=paper.value, force=force)
    shell.tell(f"Wrote {out}. The outcome is {result.outcome}; a report is not a certificate.")
