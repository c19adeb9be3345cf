"""Assembles the commands, and turns errors into messages and exit codes."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from compliance.cli import (
    certificates,
    check,
    computer,
    diff,
    files,
    life,
    planning,
    rules,
    starting,
)
from compliance.cli.arguments import expanded
from compliance.cli.shell import EXIT_CODES, example, tell
from compliance.model.errors import InputError
from compliance.version import __version__

app = typer.Typer(
    help="Check polyethylene pipe test data against rule sets, and certify the result.",
    epilog="Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete, 4 internal error.\n\n"
    + example("check submission.yaml"),
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for _commands in (check, certificates, files, starting, planning, diff, computer):
    app.add_typer(_commands.app)
app.add_typer(life.app, name="life")
app.add_typer(rules.app, name="rules")


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"pipecert {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    if context.invoked_subcommand != "serve":
        # A command ends soon and keeps nearly all that it allocates, so collecting finds little.
        context.with_resource(_collecting_rarely())


@contextmanager
def _collecting_rarely() -> Iterator[None]:
    usual = gc.get_threshold()
    gc.set_threshold(1_000_000, 10, 10)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def main() -> None:
    # The matrices are tiny: more threads only slow numpy's start, and make forking unsafe.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for plug-ins reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Python would otherwise search everything for cycles once more as it exits.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream on Windows would otherwise refuse ≥ and δ.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = expanded(sys.argv[1:]) if sys.platform == "win32" else sys.argv[1:]
    try:
        app(arguments, prog_name="pipecert", windows_expand_args=False)
    except InputError as error:
        for problem in error.problems:
            tell(f"error: {problem}")
        sys.exit(EXIT_CODES["error"])
    except Exception as error:
        if os.environ.get("PIPECERT_DEBUG"):
            raise
        tell(f"internal error: {error!r}. Set PIPECERT_DEBUG=1 to see where, and report it.")
        sys.exit(EXIT_CODES["crash"])
