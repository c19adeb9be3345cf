"""A synthetic PE4710 programme, as its laboratory's workbook stands in any month."""

import io

import openpyxl

from tests.planning.programmes import Laboratory

LEAKER = ("L1", 80.0, 830.0, 12.0, "failed")
HEADINGS = ("Sample", "Temp (C)", "Hoop stress (psi)", "Lasted", "Mode")


def rows(month):
    laboratory = Laboratory(lths=1720, seed=0, scatter=0.12).with_line()
    for psi in [875] * 7 + [955] * 3:
        laboratory.start(80, psi)
    return [*laboratory.rows(month), LEAKER]


def workbook(rows, headings=HEADINGS):
    """A sheet for each bath. No reader knows the heading of the hours."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, is_hot in (("Ambient", False), ("Hot bath", True)):
        sheet = book.create_sheet(name)
        for row in (headings, *(each for each in rows if (each[1] > 50) == is_hot)):
            sheet.append(row)
    book.save(out := io.BytesIO())
    return out.getvalue()
