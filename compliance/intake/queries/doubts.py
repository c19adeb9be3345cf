"""Warns of whatever in a sheet casts doubt on the values that were read from it."""

from collections.abc import Iterator, Sequence

from compliance.intake.headings.layout import Column, Layout
from compliance.intake.queries.remarks import casts_doubt
from compliance.intake.values.displayed import NAMES, footnote_mark
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Grid, Row, quoted, shown
from compliance.model.errors import Problem
from compliance.model.specimen import Specimen

_EXCLUDE = "If it must not count, list it under 'exclusions' in the submission, with the reason."


def sheet_doubts(grid: Grid, layout: Layout, rows: Sequence[Row]) -> Iterator[Problem]:
    """Those that are about no one specimen."""
    seen, heading_row = grid.appearance, grid.rows[layout.start].number
    if seen.hidden:
        yield Problem(
            grid.place(), "this sheet is hidden, and was read", "Check that it is current."
        )
    for caution in seen.cautions:
        yield Problem(grid.place(), caution, "Check that the sheet shows what was read.")
    for column in (each for each in layout.columns if each.meaning):
        place = grid.place(heading_row, column.index)
        if column.index in seen.hidden_columns:
            cause = f"the column {column.heading!r} is hidden, and was read"
            yield Problem(place, cause, "If it is out of date, list it under 'ignore'.")
        if seen.look(heading_row, column.index).struck:
            cause = f"the heading {column.heading!r} is struck out, and its column was read"
            yield Problem(place, cause, "If it is out of date, list it under 'ignore'.")
    specimens = {row.number for row in rows} if seen.comments else set()
    for number in sorted(set(seen.comments) - specimens):
        for index, text in seen.comments[number].items():
            yield Problem(grid.place(number, index), f"a comment says {shown(text, 200)}")
    for line in seen.footer:
        cause = f"a note below the table says {shown(line, 200)}"
        yield Problem(grid.place(), cause, harmless=not casts_doubt(line, "ductile"))


def row_doubts(
    grid: Grid, layout: Layout, rows: Sequence[Row], specimens: Sequence[Specimen]
) -> Iterator[Problem]:
    remarks = [column for column in layout.columns if _may_remark(column)]
    # Remarks are also typed beside the table, under no heading.
    remarks += [Column(len(layout.columns), "", None)]
    for row, specimen in zip(rows, specimens, strict=True):
        name = specimen.id or "this specimen"
        if row.number in grid.appearance.hidden_rows:
            cause = f"this row is hidden, and was read: {quoted(row)}"
            yield Problem(specimen.place, cause, _EXCLUDE)
        if row.number in grid.appearance.looks:
            yield from _markings(grid, layout, row)
        for index, text in grid.appearance.comments.get(row.number, {}).items():
            cause = f"a comment on {name} says {shown(text, 200)}"
            yield Problem(grid.place(row.number, index), cause, _EXCLUDE)
        for column in remarks:
            said = row.at(column.index) or grid.merged_down.get((row.number, column.index))
            if isinstance(said, str) and (
                casts_doubt(said, specimen.status)
                or squash(said[:40]) in vocabulary().average_words
            ):
                cause = f"{name} is read as {specimen.status}, but a remark says {shown(said, 200)}"
                yield Problem(grid.place(row.number, column.index), cause, _EXCLUDE)


def _may_remark(column: Column) -> bool:
    """To ignore the remarks is to say that they hold no field, not that they are untrue."""
    ignored = column.mapped and squash(column.heading) not in vocabulary().remark_headings
    return column.meaning is None and not ignored


def _markings(grid: Grid, layout: Layout, row: Row) -> Iterator[Problem]:
    looks = grid.appearance.looks[row.number]
    read = [(c.index, c.meaning.field) for c in layout.columns if c.meaning and c.index in looks]
    cells = {i: row.at(i) or grid.merged_down.get((row.number, i), "") for i, _ in read}
    struck = {field: i for i, field in read if looks[i].struck and cells[i] != ""}
    if len(struck) > 2:
        cause = f"this row is struck out, and was read: {quoted(row)}"
        yield Problem(grid.place(row.number), cause, _EXCLUDE)
    for index, field in read:
        place, look, text = grid.place(row.number, index), looks[index], shown(cells[index])
        if look.error:
            yield Problem(place, f"{field} holds an error value, and was read as empty", "Mend it.")
        elif field in struck and len(struck) <= 2:
            remedy = "If it no longer holds, delete it." if field == "excluded" else _EXCLUDE
            yield Problem(place, f"{field} {text} is struck out, and was read", remedy, field)
        elif field in NAMES and (part := look.struck_part or footnote_mark(look)):
            how = "struck out" if look.struck_part else "in superscript or subscript"
            cause = f"{field} was read as {text}, though {shown(part)} is {how}"
            yield Problem(place, cause, "Check what the mark means.", field)
