"""Workbooks with drop-down lists. Text is always written as text, never as a formula."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, get_args

import xlsxwriter

from compliance.engine.compile.check import Check
from compliance.engine.run.inputs import accepted_inputs
from compliance.intake.documents.submission_workbook import (
    ANSWERS,
    CLAIMS,
    DEVIATIONS,
    EXCLUSIONS,
    LISTS,
    PARTICULARS,
)
from compliance.intake.programme.names import SPECIMENS
from compliance.model.particulars import Component
from compliance.model.result import Units
from compliance.model.specimen import STATUSES, Cause, Medium
from compliance.starter import documents
from compliance.starter.beginning import Beginning
from compliance.starter.specimen_sheet import SheetRow, headings

_LAST_ROW = 5000
_HELP = {
    "stress": "The hoop stress. Leave it empty if you give pressure, diameter and wall.",
    "pressure": "The gauge pressure that was set.",
    "od": "The measured outside diameter.",
    "wall": "The measured minimum wall. Replace any planned value.",
    "started": "Optional, such as 2026-01-31 08:00. With it, forecasts give dates.",
    "hours": "Hours to failure, or so far.",
    "status": "failed: mode unknown. stopped: taken off test unfailed. planned: not started.",
    "excluded": "Leave empty, or give the reason why this specimen must not count.",
    "cause": "Of an exclusion: test for a fault of the rig, or pipe.",
    "series": "Optional. A claim can name the series that it uses.",
}


class _WorkbookWriter:
    def __init__(self, target: io.BytesIO) -> None:
        self.book = xlsxwriter.Workbook(target, {"in_memory": True})
        self.text = self.book.add_format({"num_format": "@"})
        self._heading = self.book.add_format({"bold": True, "bg_color": "#DDE5EE", "bottom": 1})
        self._lists: list[Sequence[str]] = []

    def sheet(self, name: str, titles: Sequence[str], rows: Sequence[SheetRow]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        for column, title in enumerate(titles):
            sheet.write_string(0, column, title, self._heading)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                if isinstance(value, str):
                    sheet.write_string(number, column, value, self.text)
                elif value is not None:
                    sheet.write_number(number, column, value)
        return sheet

    def offer(
        self, sheet: Any, column: int, choices: Sequence[str], row: int | None = None
    ) -> None:
        """Add a drop-down list to one cell, or to a whole column."""
        source: object = list(choices)
        if len(",".join(choices)) > 250:  # Excel's limit for a list that is written in place.
            letter = chr(ord("A") + len(self._lists))
            source = f"={LISTS}!${letter}$1:${letter}${len(choices)}"
            self._lists.append(choices)
        rule = {"validate": "list", "source": source}
        sheet.data_validation(row or 1, column, row or _LAST_ROW, column, rule)

    def close(self) -> None:
        if self._lists:
            sheet = self.book.add_worksheet(LISTS)
            sheet.hide()
            for column, choices in enumerate(self._lists):
                for row, choice in enumerate(choices):
                    sheet.write_string(row, column, choice)
        self.book.close()


@contextmanager
def _writing(target: io.BytesIO) -> Iterator[_WorkbookWriter]:
    book = _WorkbookWriter(target)
    yield book
    book.close()


def specimen_workbook(units: Units, rows: Sequence[SheetRow] = ()) -> bytes:
    with _writing(target := io.BytesIO()) as book:
        _specimens(book, units, rows)
    return target.getvalue()


def submission_workbook(start: Beginning, known: list[Check]) -> bytes:
    with _writing(target := io.BytesIO()) as book:
        _particulars(book, start)
        _claims(book, start.checks, known)
        _specimens(book, start.units, ())
        _exceptions(book)
    return target.getvalue()


def _specimens(book: _WorkbookWriter, units: Units, rows: Sequence[SheetRow]) -> None:
    titles = headings(units, planned=bool(rows))
    sheet = book.sheet(SPECIMENS, titles, rows)
    for column, title in enumerate(titles):
        # A text format keeps ids such as 0123 and 1E3 as they are typed.
        as_text = title in ("id", "series", "lot", "excluded", "notes")
        sheet.set_column(
            column, column, 90 if title == "notes" and rows else 13, book.text if as_text else None
        )
        if hint := _HELP.get(title.partition("_")[0]):
            rule = {"validate": "any", "input_message": hint}
            sheet.data_validation(0, column, 0, column, rule)
    book.offer(sheet, titles.index("status"), (*STATUSES, "planned"))
    book.offer(sheet, titles.index("medium"), get_args(Medium))
    if "cause" in titles:
        book.offer(sheet, titles.index("cause"), get_args(Cause))


def _exceptions(book: _WorkbookWriter) -> None:
    for name, more, what in (
        (EXCLUSIONS, ["cause"], "Specimens that must not count"),
        (DEVIATIONS, ["accepted_by", "reference"], "Excluded failures that QA has accepted"),
    ):
        sheet = book.sheet(name, ["specimens", "reason", *more], ())
        sheet.set_column(0, 3, 30, book.text)
        hint = f"Optional. {what}, by id, parted by semicolons."
        sheet.data_validation(0, 0, 0, 0, {"validate": "any", "input_message": hint})
        if "cause" in more:
            book.offer(sheet, 2, get_args(Cause))
    sheet = book.sheet(ANSWERS, ["query", "answer", "by"], ())
    sheet.set_column(0, 2, 30, book.text)
    hint = "Optional. The id of a query that 'pipecert check' raised, its answer, and who gave it."
    sheet.data_validation(0, 0, 0, 0, {"validate": "any", "input_message": hint})


def _particulars(book: _WorkbookWriter, start: Beginning) -> None:
    rows: list[SheetRow] = [
        ["format", "1", "leave as it is"],
        ["material.name", start.name, "required"],
        ["component", "pipe", "what was tested"],
    ]
    rows += [[f"goal.{key}", value, hint] for key, value, hint in documents.goal_entries(start)]
    for key, hint in documents.PARTICULARS.items():
        rows.append([key, None, f"optional: {hint}"])
    sheet = book.sheet(PARTICULARS, ["key", "value", "help"], rows)
    sheet.set_column(0, 0, 24)
    sheet.set_column(1, 2, 44, book.text)
    keys = [row[0] for row in rows]
    for key, choices in {"component": get_args(Component), **documents.CHOICES}.items():
        book.offer(sheet, 1, choices, keys.index(key) + 1)


def _claims(book: _WorkbookWriter, chosen: list[Check], known: list[Check]) -> None:
    inputs = [each for check in (*chosen, *known) for each in accepted_inputs(check.spec).items()]
    names = list(dict.fromkeys(name for name, _ in inputs))
    rows: list[SheetRow] = []
    for check in chosen:
        values = {name: documents.starting_value(spec) for name, spec in check.spec.inputs.items()}
        rows.append([check.id, None, None, *map(values.get, names)])
    titles = ["check", "id", "series", *names]
    sheet = book.sheet(CLAIMS, titles, rows)
    sheet.set_column(0, 0, 24, book.text)
    sheet.set_column(1, len(titles), 13, book.text)
    book.offer(sheet, 0, [check.id for check in known])
    for column, name in enumerate(names, 3):
        specs = [spec for other, spec in inputs if other == name]
        if choices := list(dict.fromkeys(choice for spec in specs for choice in spec.choices)):
            book.offer(sheet, column, choices)
        users = ", ".join(c.id for c in known if name in accepted_inputs(c.spec))
        hint = f"{specs[0].title}{f', such as {specs[0].example}' if specs[0].example else ''}."
        rule = {"validate": "any", "input_message": f"{hint} For {users}"[:255]}
        sheet.data_validation(0, column, 0, column, rule)
