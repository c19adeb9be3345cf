"""The commands plan, workbook, forecast and survey."""

import os
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import files, shell
from compliance.model.errors import InputError, Place
from compliance.output import require_suffix, write_output
from compliance.report.text.escape import as_csv, inert_json, json_line, printable

app = typer.Typer()

Ratio = Annotated[
    float | None, typer.Option(help="The new pipe's diameter over its wall, for pressures.")
]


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
    dr: Ratio = None,
    rules: shell.RulesOption = None,
) -> None:
    """Say what to put on test, what to keep there, and when to come back. Exits 0."""
    import compliance
    from compliance.model.plan import Plan, Schedule
    from compliance.report.terminal.planning import nothing_to_plan
    from compliance.report.terminal.results import render_plan
    from compliance.report.text import wording

    result = compliance.plan(submission, rules, dr=dr, forecast=format != "json")
    if sheet:
        from compliance.intake.documents.submission import load_submission
        from compliance.starter.specimen_sheet import headings, planned_rows
        from compliance.starter.workbooks import specimen_workbook

        suffix = require_suffix(sheet, "a sheet", ".xlsx", ".csv")
        rows = planned_rows(result, load_submission(submission).planned)
        text = as_csv([headings(result.units, planned=True), *rows]).encode("utf-8-sig")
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
        schedule = (result.schedule or Schedule(text=nothing_to_plan(result))).model_dump()
        warnings = wording.warnings(result)
        print(json_line({"format": 1, **schedule, "claims": claims, "warnings": warnings}))
    else:
        shell.show(render_plan(result))


@app.command(epilog=shell.example("workbook submission.yaml --out month-1.xlsx --dr 11"))
def workbook(
    submission: shell.SubmissionArgument,
    out: Annotated[Path, typer.Option(metavar="FILE.xlsx", help="The workbook to write.")],
    dr: Ratio = None,
    rules: shell.RulesOption = None,
) -> None:
    """Write one workbook with every specimen so far and those to start, for the technician."""
    import compliance
    from compliance.intake.workbooks.detection import WORKBOOK_SUFFIXES
    from compliance.starter.programme.visit import summary

    result = compliance.write_workbook(submission, out, rules=rules, dr=dr)
    is_whole = submission.suffix.lower() in WORKBOOK_SUFFIXES
    use = (
        "It holds the submission too, so use it in place of the earlier workbook."
        if is_whole
        else "Once it is filled in, name it alone under 'specimens', with no reading options."
    )
    shell.tell(printable(" ".join([f"Wrote {out}.", *summary(result), use])))


@app.command(epilog=shell.example("forecast submission.yaml"))
def forecast(
    submission: shell.SubmissionArgument,
    format: shell.FormatOption = shell.Format.text,
    rules: shell.RulesOption = None,
) -> None:
    """Give the chance of a pass, when testing should end, and when specimens should fail."""
    from compliance.engine.run.assessment import evaluate
    from compliance.intake.documents.submission import load_submission
    from compliance.loading import load_rules
    from compliance.planning.look_ahead import no_forecast, with_forecast
    from compliance.report.terminal.planning import render_forecast

    rulebook = load_rules(rules)
    loaded = load_submission(submission)
    if why := no_forecast(loaded, rulebook):
        claims = [{"id": each.id, "chance": None} for each in evaluate(loaded, rulebook).claims]
        text = f"{why}. 'pipecert plan' says what is still short."
        empty = {"format": 1, "chance": None, "text": text, "claims": claims, "specimens": []}
        shell.show(json_line(empty) if format == "json" else text)
        return
    result, found = with_forecast(loaded, rulebook)
    if format == "json":
        print(inert_json(found.model_dump_json()))
    else:
        shell.show(render_forecast(found, result))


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
    from compliance.intake.documents.specimen_file import is_submission, load_specimens
    from compliance.loading import load_rules
    from compliance.planning.survey import survey_of
    from compliance.report.terminal.results import render_survey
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
