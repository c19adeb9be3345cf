"""The command diff."""

from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import shell
from compliance.report.text.escape import inert_json, printable

app = typer.Typer()

_HELP = "submission, specimen file or project folder."


@app.command(epilog=shell.example("diff march/submission.yaml april/submission.yaml"))
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=f"The earlier {_HELP}")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=f"The later {_HELP}")],
    format: shell.FormatOption = shell.Format.text,
    rules: shell.RulesOption = None,
) -> None:
    """Show what changed between two submissions. Exits 1 if a record was lost or rewritten."""
    from compliance.changes.claims import with_claims
    from compliance.changes.records import compare_records
    from compliance.changes.wording import render_changes
    from compliance.intake.documents.specimen_file import load_specimens
    from compliance.loading import load_rules
    from compliance.planning.look_ahead import look_ahead
    from compliance.workspace.folders import SUBMISSION

    rulebook = load_rules(rules)
    both = [load_specimens(p / SUBMISSION if p.is_dir() else p)[0] for p in (old, new)]
    changes = compare_records(*both)
    if all(each.claims or each.goal for each in both):
        changes = with_claims(changes, *(look_ahead(s, rulebook, forecast=True) for s in both))
    for warning in (each for each in both[1].warnings if not each.harmless):
        shell.tell(f"warning: {printable(str(warning))}")
    if format == "json":
        print(inert_json(changes.model_dump_json()))
    else:
        shell.show(render_changes(changes))
    raise typer.Exit(int(changes.lost_or_rewritten))
