"""What every command shares: exit codes, common options and safe printing."""

import os
import shutil
import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from compliance.model.errors import InputError
from compliance.report.text.escape import printable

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


class Format(StrEnum):
    text = "text"
    json = "json"


class Paper(StrEnum):
    letter = "letter"
    a4 = "a4"


FormatOption = Annotated[Format, typer.Option("--format", help="How to print the result.")]
PaperOption = Annotated[Paper, typer.Option(case_sensitive=False, help="The paper size.")]
StrictOption = Annotated[
    bool, typer.Option("--strict", help="Treat a pass with an open query as incomplete (exit 3).")
]
ForceOption = Annotated[
    bool, typer.Option("--force", help="Overwrite a file that has more signatures.")
]


def example(*commands: str) -> str:
    """Return the examples that end a help page. The backspace stops Click from rewrapping them."""
    return "\b\nExample:\n" + "\n".join(f"  pipecert {command}" for command in commands)


def exit_for(outcomes: Iterable[str]) -> typer.Exit:
    return typer.Exit(EXIT_CODES[min(outcomes, key=_WORST_FIRST.index)])


def tell(message: str) -> None:
    """Print a message that is not a result, on standard error."""
    print(printable(message, keep_lines=True), file=sys.stderr)


def show(text: str) -> None:
    """Print a result that is prose: wrapped and coloured on a terminal, and otherwise as it is."""
    if sys.stdout.isatty():
        from compliance.report.terminal.results import for_screen

        text = for_screen(text, shutil.get_terminal_size().columns, not os.environ.get("NO_COLOR"))
    typer.echo(text)


def progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        text = f"{done} of {total}" if done < total else ""
        print(f"\r{text:<24}\r", end="", file=sys.stderr, flush=True)


def passphrase(*, new: bool = False) -> str:
    if (given := os.environ.get("PIPECERT_PASSPHRASE")) is not None:
        return given
    if not sys.stdin.isatty():
        cause = "A passphrase is needed, and there is no terminal to ask on"
        raise InputError.at(None, cause, "Set PIPECERT_PASSPHRASE.")
    return str(typer.prompt("Passphrase", hide_input=True, confirmation_prompt=new, err=True))
