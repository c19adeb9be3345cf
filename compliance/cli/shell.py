"""What every command shares: exit codes, common options and safe printing."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from compliance.report.escape import printable

EXIT_CODES = {"pass": 0, "fail": 1, "error": 2, "incomplete": 3, "crash": 4}
_WORST_FIRST = ("crash", "error", "fail", "incomplete", "pass")

SubmissionArgument = Annotated[
    Path, typer.Argument(metavar="SUBMISSION", help="A submission: YAML, JSON or a workbook.")
]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        help="A folder of rule sets to add, or to replace built-in ones of the same id.",
    ),
]


def exit_for(outcomes: Iterable[str]) -> typer.Exit:
    return typer.Exit(EXIT_CODES[min(outcomes, key=_WORST_FIRST.index)])


def tell(message: str) -> None:
    """Print anything that is not a result."""
    print(printable(message, keep_lines=True), file=sys.stderr)
