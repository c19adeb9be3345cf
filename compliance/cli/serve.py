"""serve."""

from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import shell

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
