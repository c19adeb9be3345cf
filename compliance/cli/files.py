"""The command read, and the options for reading a specimen file."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from compliance.cli import shell
from compliance.model.errors import InputError, Place
from compliance.report.text.escape import json_line

if TYPE_CHECKING:
    from compliance.intake.headings.options import ReadOptions

app = typer.Typer()

SpecimenFile = Annotated[
    Path, typer.Argument(metavar="FILE", help="A specimen file, or a submission that names some.")
]
Sheet = Annotated[str | None, typer.Option(help="Read only this sheet.")]
Columns = Annotated[
    list[str] | None, typer.Option("--column", metavar="FIELD=HEADING", help="Map a column.")
]
Defaults = Annotated[
    list[str] | None, typer.Option("--default", metavar="FIELD=VALUE", help="Fill empty cells.")
]
Statuses = Annotated[
    list[str] | None, typer.Option("--status", metavar="WORD=STATUS", help="Map a status word.")
]
Decimal = Annotated[str | None, typer.Option(metavar="point|comma", help="The decimal mark.")]
Ignore = Annotated[list[str] | None, typer.Option(metavar="HEADING", help="Leave a column unread.")]
Dates = Annotated[str | None, typer.Option(metavar="dmy|mdy|ymd", help="The order in dates.")]
Encoding = Annotated[str | None, typer.Option(help="The code page, such as cp1250.")]


def read_options(
    sheet: str | None,
    columns: list[str] | None,
    defaults: list[str] | None,
    decimal: str | None,
    statuses: list[str] | None = None,
    **more: object,
) -> "ReadOptions":
    from compliance.intake.headings.options import ReadOptions
    from compliance.intake.validation import validate

    def pairs(texts: list[str] | None) -> dict[str, str]:
        for text in (text for text in texts or () if "=" not in text):
            raise InputError.at(None, f"{text!r} has no =", "Write it as hours=TTF or status=slit.")
        return {k.strip(): v.strip() for k, _, v in (text.partition("=") for text in texts or ())}

    given = {
        "sheet": sheet,
        "columns": pairs(columns),
        "defaults": pairs(defaults),
        "statuses": pairs(statuses),
        "decimal": decimal,
    }
    return validate(ReadOptions, {k: v for k, v in (given | more).items() if v}, Place("options"))


@app.command(epilog=shell.example("read results.xlsx", "read tn16.txt --default status=slit"))
def read(
    file: SpecimenFile,
    format: shell.FormatOption = shell.Format.text,
    sheet: Sheet = None,
    column: Columns = None,
    default: Defaults = None,
    status: Statuses = None,
    decimal: Decimal = None,
    ignore: Ignore = None,
    dates: Dates = None,
    encoding: Encoding = None,
) -> None:
    """Show a specimen file as it was understood, with the meaning given to each column."""
    from compliance.intake.documents.specimen_file import load_specimens
    from compliance.report.terminal.reading import reading_data, reading_warnings, render_reading

    options = read_options(
        sheet, column, default, decimal, status, ignore=ignore, dates=dates, encoding=encoding
    )
    submission, tables = load_specimens(file, options)
    if format == "json":
        print(json_line(reading_data(tables, submission)))
    else:
        print(render_reading(tables, submission.specimens))
    for line in reading_warnings(submission):
        shell.tell(line)
