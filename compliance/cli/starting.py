"""The command init."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import shell
from compliance.model.errors import InputError
from compliance.output import refuse_overwrite, write_output
from compliance.report.text.escape import printable

app = typer.Typer()


class UnitSystem(StrEnum):
    us = "us"
    si = "si"


@app.command(
    epilog=shell.example(
        "init resin-7 --goal PE4710 --listing standard",
        "init resin-8 --goal PE4710 --hdb-140f 1000psi",
        "init lot-42 --check tr3.validation --check d2837.hdb",
        "init --workbook",
    )
)
def init(
    folder: Annotated[
        Path, typer.Argument(metavar="[DIR]", help="Where to write, or the name of a workbook.")
    ] = Path(),
    goal: Annotated[
        str | None,
        typer.Option(metavar="DESIGNATION", help="A rating to work toward, such as PE4710."),
    ] = None,
    hdb_140f: Annotated[
        str | None,
        typer.Option("--hdb-140f", metavar="STRESS", help="With a goal: a 140 °F HDB too."),
    ] = None,
    check: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="A check to claim; see 'rules list'.")
    ] = None,
    workbook: Annotated[
        bool, typer.Option("--workbook", help="Write one workbook that holds everything.")
    ] = False,
    name: Annotated[str, typer.Option(help="The material's name.")] = "Unnamed material",
    units: Annotated[
        UnitSystem | None, typer.Option(help="psi and inches, or MPa and mm. A goal suggests one.")
    ] = None,
    rules: shell.RulesOption = None,
    listing: Annotated[
        str | None,
        typer.Option(
            metavar="standard|experimental",
            help="With a goal: the data for a PPI listing too, which are a line for each lot.",
        ),
    ] = None,
) -> None:
    """Write a commented submission and a specimen workbook to fill in. Overwrites nothing."""
    from compliance.loading import load_rules
    from compliance.starter import documents, workbooks
    from compliance.starter.beginning import begin

    inputs = {key: value for key, value in (("listing", listing), ("hdb_140f", hdb_140f)) if value}
    for key in () if goal else inputs:
        cause = f"--{key.replace('_', '-')} is part of a goal"
        raise InputError.at(None, cause, "Give --goal as well.")
    rulebook = load_rules(rules)
    start = begin(rulebook, printable(name), check or [], goal, inputs, units and units.value)
    if workbook or folder.suffix.lower() == ".xlsx":
        known = [rulebook.check(id) for id in rulebook.claimable]
        path = folder if folder.suffix.lower() == ".xlsx" else folder / "submission.xlsx"
        files = {path: workbooks.submission_workbook(start, known)}
    else:
        text = documents.commented_submission(start, "specimens.xlsx")
        files = {
            folder / "submission.yaml": text.encode(),
            folder / "specimens.xlsx": workbooks.specimen_workbook(start.units),
        }
    for path in files:
        refuse_overwrite(path, overwrite=False)
    for path, data in files.items():
        write_output(path, data, overwrite=False)
    if (offer := start.goal and start.goal.offer) and not inputs.keys() & offer.inputs:
        entries = " and ".join(f"'{key}: {value}'" for key, value in offer.inputs.items())
        shell.tell(f"{offer.without} To plan for that, give {entries} under the goal.")
    next_ = "For what to test: pipecert plan" if goal else "Fill in, then: pipecert check"
    shell.tell(f"Wrote {' and '.join(map(str, files))}. {next_} {next(iter(files))}")
