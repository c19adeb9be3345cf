"""The commands that run pipecert on this computer: serve, doctor and shortcut."""

import platform
import sys
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import shell
from compliance.model.errors import InputError
from compliance.report.text.escape import printable
from compliance.version import __version__

app = typer.Typer()


@app.command(epilog=shell.example("serve --port 8765"))
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8765,
    browser: Annotated[
        bool, typer.Option(help="Open the page, when run from a terminal on a desktop.")
    ] = True,
    workspace: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Where projects are saved; by default, your data folder."),
    ] = None,
    rules: shell.RulesOption = None,
) -> None:
    """Do the whole job on a web page that only this computer can reach. Ctrl+C stops it."""
    from compliance.loading import load_rules
    from compliance.web.server import run
    from compliance.workspace.folders import default_workspace

    run(load_rules(rules), port, browser, shell.tell, workspace or default_workspace())


@app.command(epilog=shell.example("doctor"))
def doctor() -> None:
    """Say what works on this computer, and how to mend the rest.

    Exits 1 if a part is broken that is not optional.
    """
    from compliance.doctor import diagnose

    system = f"{platform.system()} {platform.machine()}"
    print(f"pipecert {__version__}, Python {platform.python_version()}, {system}\n")
    outcomes = []
    for part, works, detail, optional in diagnose():
        state = "works" if works else "optional" if optional else "BROKEN"
        print(f"{state:<10}{part}: {printable(detail)}", flush=True)
        outcomes.append("pass" if works or optional else "fail")
    raise shell.exit_for(outcomes)


@app.command(epilog=shell.example("shortcut"))
def shortcut(
    folder: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to put it, if not on the desktop.")
    ] = None,
    rules: shell.RulesOption = None,
) -> None:
    """On Windows, make a shortcut that opens the web page with no terminal."""
    if sys.platform == "win32":
        from compliance.loading import load_rules
        from compliance.windows.shortcuts import write_shortcut

        # Bad rule sets are refused now, while there is a terminal to show the error.
        load_rules(rules)
        options = [part for each in rules or () for part in ("--rules", str(each.absolute()))]
        shell.tell(f"Wrote {write_shortcut(folder, options)}.")
    else:
        raise InputError.at(None, "Shortcuts are for Windows", "Run pipecert serve.")
