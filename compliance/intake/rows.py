"""Tells specimen rows from notes. A row in doubt is taken for a specimen, and so is refused."""

import re

from compliance.intake.columns import Fields, measured
from compliance.intake.delimited import ALIGNED, SPACED
from compliance.intake.grid import Grid, Row, shown
from compliance.intake.layout import Layout, is_numeric
from compliance.intake.vocabulary import squash, vocabulary, words_in
from compliance.model.errors import InputError, Problem

_MARKED = re.compile(r"[*†‡¹²³]|#\D|//|\(?[0-9a-z]\)\s|\[[0-9]\]")


def specimen_rows(grid: Grid, layout: Layout, fields: Fields) -> tuple[list[Row], list[Problem]]:
    """The rows to read, and a warning for each one below the headings that was passed over."""
    for row in grid.rows[: layout.start]:
        if sum(is_numeric(row.at(index)) for index, _ in measured(fields)) >= 3:
            raise InputError.at(
                grid.place(row.number),
                "this row looks like a specimen, but it is above the headings",
                "Move it below them, or give each table a file or sheet of its own.",
            )
    headings = [row.cells for row in grid.rows[layout.start : layout.end]]
    body = [row for row in grid.rows[layout.end :] if row.cells not in headings]
    end = len(body)
    while end and _is_note(body[end - 1], grid, fields, last=True):
        end -= 1
    rows, warnings = [], []
    # A number in the last measured column settles most rows at a glance.
    glance = max((index for index, _ in measured(fields)), default=0)
    for position, row in enumerate(body):
        plain = is_numeric(row.at(glance))
        if position >= end or (not plain and _is_note(row, grid, fields, last=False)):
            text = shown(" ".join(shown(cell)[1:-1] for cell in row.filled[:20]))
            warnings.append(
                Problem(grid.place(row.number), f"read as a note, not a specimen: {text}")
            )
        else:
            rows.append(row)
    return rows, warnings


def _is_note(row: Row, grid: Grid, fields: Fields, last: bool) -> bool:
    numbers = sum(is_numeric(row.at(index)) for index, _ in measured(fields))
    words, filled = vocabulary(), row.filled
    lead = filled[0] if isinstance(filled[0], str) else ""
    statuses = (row.at(index) for index, _ in fields.columns.get("status", ()))
    has_status = any(
        isinstance(each, str) and squash(each[:60]) in words.status for each in statuses
    )
    label = squash(lead[:60].partition(":")[0])
    if label in words.summary_rows and not has_status:
        return last
    text = " ".join(str(cell) for cell in filled)[:2000]
    # Spaces split a sentence into cells, and commas may do so too.
    is_prose = numbers == 0 and not has_status
    if grid.separator in (ALIGNED, SPACED):
        is_prose = numbers < 2
    if not is_prose or not lead:
        return False
    marked = (
        bool(_MARKED.match(lead)) or squash(re.split(r"[\s:]", lead)[0][:60]) in words.note_rows
    )
    figures = len(re.findall(r"(?<![\w.])[0-9][0-9.]*", text))
    if marked:
        return figures < 3 or not re.search(r"[,;\t|]\s*[0-9]+[,;\t|]", text)
    if figures and any(
        words.status.get(word) in ("slit", "mixed", "failed") for word in words_in(text)
    ):
        return False
    in_one_piece = len(filled) == 1 or grid.separator == SPACED or len(lead.split()) >= 3
    is_sentence = sum(word.isalpha() for word in text.split()) >= 2 * figures + 1
    return last and in_one_piece and len(text.split()) >= 3 and (figures < 3 or is_sentence)


def check_width(grid: Grid, layout: Layout, row: Row) -> None:
    """A row of text that does not line up with its headings has slipped."""
    if grid.separator in (ALIGNED, SPACED) and len(row.cells) != layout.width:
        remedy = "Put - in each empty cell, or save the table as CSV."
    elif grid.separator and any(row.cells[layout.width :]):
        remedy = f"Head the extra column, or put quotes around values that hold {grid.separator!r}."
    else:
        return
    cause = f"this row has {len(row.cells)} cells for {layout.width} headings"
    raise InputError.at(grid.place(row.number), cause, remedy)
