from pathlib import Path

import typer

from compliance.cli.shell import exit_for

app = typer.Typer()


@app.command()
def check(path: Path, format: str = "json") -> None:
    from compliance.api import check

    r = check(path)
    print(r.to_json())
    raise exit_for([r.outcome])
