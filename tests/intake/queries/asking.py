"""Reads a synthetic table as CSV or xlsx, and gives the queries that it raises."""

import csv
import io
from datetime import datetime, timedelta
from typing import NamedTuple

import pytest
import xlsxwriter

from compliance.intake.documents.specimen_file import unclaimed
from tests.build import read

HEAD = ["Specimen", "Temp (°C)", "Stress (psi)", "Hours", "Status"]
ROWS = [["V1", 80, 825, 212.5, "ductile"], ["V2", 80, 830, 1251, "running"]]


class Formula(NamedTuple):
    text: str
    stored: float


def as_csv(rows):
    csv.writer(out := io.StringIO()).writerows(rows)
    return out.getvalue()


def as_xlsx(rows, **more_sheets):
    book = xlsxwriter.Workbook(
        out := io.BytesIO(), {"in_memory": True, "strings_to_formulas": False}
    )
    formats = {datetime: "yyyy-mm-dd hh:mm", timedelta: "[h]:mm"}
    for name, cells in {"Results": rows, **more_sheets}.items():
        sheet = book.add_worksheet(name)
        for r, row in enumerate(cells):
            for c, cell in enumerate(row):
                style = book.add_format({"num_format": formats.get(type(cell), "General")})
                if isinstance(cell, Formula):
                    sheet.write_formula(r, c, cell.text, style, cell.stored)
                else:
                    sheet.write(r, c, cell, style)
    book.close()
    return out.getvalue()


both_formats = pytest.mark.parametrize("write", [as_csv, as_xlsx])


def queries(data, **options):
    return unclaimed([read(data, **options)]).queries


def kinds(data, **options):
    return [each.id.rpartition("-")[0] for each in queries(data, **options)]


def hours(data, **options):
    return [round(each.hours.value, 2) for each in read(data, **options).specimens]


def with_column(heading, *cells):
    return [[*row, cell] for row, cell in zip([HEAD, *ROWS], [heading, *cells], strict=True)]
