"""Tells specimen rows from notes. An unclear row is read as a specimen, so it is never lost."""

import re
from dataclasses import dataclass, field

from compliance.intake.headings.columns import Fields, measured
from compliance.intake.headings.layout import Layout, is_numeric
from compliance.intake.tables.row_labels import is_average, is_section, is_statistic
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.delimited import ALIGNED, SPACED
from compliance.intake.workbooks.grid import Cell, Grid, Row, narrow
from compliance.model.errors import InputError

_MARKED = re.compile(r"[*†‡¹²³]|#\D|//|\(?[0-9a-z]\)\s|\[[0-9]\]|注[:\uff1a0-9]")


@dataclass
class Body:
    """The rows below the headings. ``summaries`` are averages and the like."""

    specimens: list[Row] = field(default_factory=list)
    sections: list[Row] = field(default_factory=list)
    summaries: list[Row] = field(default_factory=list)
    notes: list[Row] = field(default_factory=list)


def check_none_above(grid: Grid, layout: Layout, fields: Fields) -> None:
    for row in grid.rows[: layout.start]:
        if _numbers(row, fields) >= 3:
            raise InputError.at(
                grid.place(row.number),
                "this row looks like a specimen, but it is above the headings",
                "Move it below them, or give each table a file or sheet of its own.",
            )


def sort_rows(grid: Grid, layout: Layout, fields: Fields) -> Body:
    headings = [row.cells for row in grid.rows[layout.start : layout.end]]
    rows = [row for row in grid.rows[layout.end :] if row.cells not in headings]
    end = len(rows)
    while end and (
        _is_summary(rows[end - 1], fields) or _is_note(rows[end - 1], grid, fields, last=True)
    ):
        end -= 1
    body = Body()
    # A number in the last measured column and a status settle most rows at a glance.
    glance = max((index for index, _ in measured(fields)), default=0)
    for position, row in enumerate(rows):
        plain = is_numeric(row.at(glance)) and row.cells.count("") < len(row.cells) - 1
        if plain and position < end and _has_status(row, fields):
            body.specimens.append(row)
        elif _is_summary(row, fields):
            body.summaries.append(row)
        elif position >= end or (not plain and _is_note(row, grid, fields, last=False)):
            body.notes.append(row)
        elif not plain and is_section(row, rows[position + 1 : position + 2], grid, fields):
            body.sections.append(row)
        else:
            body.specimens.append(row)
    return body


def _numbers(row: Row, fields: Fields) -> int:
    return sum(is_numeric(row.at(index)) for index, _ in measured(fields))


def _has_status(row: Row, fields: Fields) -> bool:
    for index, _ in fields.columns.get("status", ()):
        word = squash(cell[:60]) if isinstance(cell := row.at(index), str) else ""
        if word in vocabulary().status or word in vocabulary().planned:
            return True
    return False


def is_planned(row: Row, fields: Fields) -> bool:
    return any(is_planned_word(row.at(index)) for index, _ in fields.columns.get("status", ()))


def is_planned_word(cell: Cell) -> bool:
    return squash(str(cell)[:60]) in vocabulary().planned


def _is_summary(row: Row, fields: Fields) -> bool:
    """Whether the row is an average or the like, by its first cell or by its only text."""
    texts = [cell for cell in row.filled if isinstance(cell, str) and not is_numeric(cell)]
    if not texts or _has_status(row, fields):
        return False
    if texts[0] is row.filled[0]:
        return is_statistic(texts[0])
    # With no status column, a specimen's remark could be its only text.
    return "status" in fields.columns and len(texts) == 1 and is_average(texts[0])


def _label(row: Row) -> str:
    lead = row.filled[0]
    return squash(narrow(lead[:60]).partition(":")[0]) if isinstance(lead, str) else ""


def _is_note(row: Row, grid: Grid, fields: Fields, last: bool) -> bool:
    numbers, has_status = _numbers(row, fields), _has_status(row, fields)
    words, filled = vocabulary(), row.filled
    lead = filled[0] if isinstance(filled[0], str) else ""
    if _label(row) in words.summary_rows and not has_status:
        return last
    text = " ".join(str(cell) for cell in filled)[:2000]
    # Spaces split a sentence into cells, and commas may do so too.
    is_prose = numbers == 0 and not has_status
    if grid.separator in (ALIGNED, SPACED):
        is_prose = numbers < 2
    if not is_prose or not lead:
        return False
    first_word = squash(re.split(r"[\s:]", narrow(lead[:60]))[0])
    marked = bool(_MARKED.match(lead)) or first_word in words.note_rows or _starts_raised(grid, row)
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


def _starts_raised(grid: Grid, row: Row) -> bool:
    """Whether the row starts with a raised mark, as a footnote does."""
    runs = grid.appearance.look(row.number, row.cells.index(row.filled[0])).runs
    return bool(runs) and runs[0].font.raised


def check_width(grid: Grid, layout: Layout, row: Row) -> None:
    """Refuse a row of a text file that does not line up with its headings."""
    if grid.separator in (ALIGNED, SPACED) and len(row.cells) != layout.width:
        remedy = "Put - in each empty cell, or save the table as CSV."
    elif grid.separator and any(row.cells[layout.width :]):
        remedy = f"Head the extra column, or put quotes around values that hold {grid.separator!r}."
    else:
        return
    cause = f"this row has {len(row.cells)} cells for {layout.width} headings"
    raise InputError.at(grid.place(row.number), cause, remedy)
