"""plan and survey."""

import os
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import files, shell
from compliance.model.errors import InputError, Place
from compliance.output import require_suffix, write_output
from compliance.report.escape import as_csv, inert_json, json_line

app = typer.Typer()


@app.command(epilog=shell.example("plan submission.yaml --sheet to-test.xlsx"))
def plan(
    submission: shell.SubmissionArgument,
    format: shell.FormatOption = shell.Format.text,
    sheet: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE.xlsx|FILE.csv", help="Write the specimens to add, as a new file."
        ),
    ] = None,
    rules: shell.RulesOption = None,
) -> None:
    """Say the least further testing that would complete each claim. Exits 0."""
    import compliance
    from compliance.model.plan import Plan
    from compliance.report import wording
    from compliance.report.terminal import render_plan

    result = compliance.check(submission, rules)
    if sheet:
        from compliance.starter.specimen_sheet import headings, planned_rows
        from compliance.starter.workbooks import specimen_workbook

        rows, suffix = planned_rows(result), require_suffix(sheet, "a sheet", ".xlsx", ".csv")
        text = as_csv([headings(result.units), *rows]).encode("utf-8-sig")
        write_output(
            sheet,
            text if suffix == ".csv" else specimen_workbook(result.units, rows),
            overwrite=False,
        )
        shell.tell(f"Wrote {sheet}, with {len(rows)} specimens to test.")
    if format == "json":
        claims = [
            {"id": c.id, "check": c.check, "outcome": c.outcome, **(c.plan or Plan()).model_dump()}
            for c in result.claims
        ]
        print(json_line({"format": 1, "claims": claims, "warnings": wording.warnings(result)}))
    else:
        shell.show(render_plan(result))


@app.command(epilog=shell.example("survey results.xlsx --out submission.yaml"))
def survey(
    file: files.SpecimenFile,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE.yaml", help="Write the supported claims, as a new file."),
    ] = None,
    format: shell.FormatOption = shell.Format.text,
    sheet: files.Sheet = None,
    column: files.Columns = None,
    default: files.Defaults = None,
    decimal: files.Decimal = None,
    ignore: files.Ignore = None,
    dates: files.Dates = None,
    encoding: files.Encoding = None,
    rules: shell.RulesOption = None,
) -> None:
    """Find the highest ratings that the specimens support, and the nearest misses. Exits 0."""
    from compliance.engine.loading import load_rules
    from compliance.intake.specimen_file import is_submission, load_specimens
    from compliance.planning.survey import survey_of
    from compliance.report.terminal import render_survey
    from compliance.starter.documents import as_yaml

    options = files.read_options(
        sheet, column, default, decimal, ignore=ignore, dates=dates, encoding=encoding
    )
    submission, _ = load_specimens(file, options)
    found = survey_of(submission, load_rules(rules))
    if format == "json":
        print(inert_json(found.model_dump_json()))
    else:
        shell.show(render_survey(found))
    if out is None:
        return
    if not found.claims or (is_submission(submission.files[0]) and not sheet):
        cause = "--out needs a specimen file that supports a claim"
        raise InputError.at(Place(str(file)), cause, "Survey the table itself, or leave --out off.")
    name = Path(os.path.relpath(file, out.parent)).as_posix()
    reading = options.model_dump(exclude_defaults=True)
    document = {
        "format": 1,
        "material": {"name": file.stem},
        "component": submission.component,
        "specimens": {"file": name, **reading} if reading else name,
        "claims": found.claims,
    }
    write_output(out, as_yaml(document).encode(), overwrite=False)
    shell.tell(f"Wrote {out}. Give the material its name there.")
