"""Queries what a sheet shows beside its values: comments, and what is hidden or struck out."""

from collections.abc import Iterator, Sequence

from compliance.intake.headings.layout import Layout
from compliance.intake.queries.remarks import EXCLUDE, is_restatement, remark_doubt
from compliance.intake.queries.titles import Text
from compliance.intake.values.displayed import NAMES, footnote_mark
from compliance.intake.workbooks.grid import Grid, Row, quoted, shown
from compliance.model.query import Doubt
from compliance.model.specimen import Specimen


def sheet_doubts(grid: Grid, layout: Layout) -> Iterator[Doubt]:
    """The doubts about the whole sheet, or about a whole column that was read."""
    seen, heading_row = grid.appearance, grid.rows[layout.start].number
    if seen.hidden:
        cause, remedy = "this sheet is hidden, and was read", "Check that it is current."
        yield Doubt(grid.place(), cause, remedy, kind="hidden", detail=grid.sheet or "")
    for caution in seen.cautions:
        yield Doubt(
            grid.place(), caution, "Check that the sheet shows what was read.", kind="sheet"
        )
    remedy = "If it is out of date, list it under 'ignore'."
    for column in (each for each in layout.columns if each.meaning):
        place = grid.place(heading_row, column.index)
        if column.index in seen.hidden_columns:
            cause = f"the column {column.heading!r} is hidden, and was read"
            yield Doubt(place, cause, remedy, kind="hidden")
        if seen.look(heading_row, column.index).struck:
            cause = f"the heading {column.heading!r} is struck out, and its column was read"
            yield Doubt(place, cause, remedy, kind="struck")


def loose_texts(grid: Grid, rows: Sequence[Row] = ()) -> Iterator[Text]:
    """The text that stands in no cell, other than the comments on these rows."""
    seen = grid.appearance
    passed = {row.number for row in rows} if seen.comments else set()
    for number in sorted(set(seen.comments) - passed):
        for index, text in seen.comments[number].items():
            yield Text(grid.place(number, index), [text], "a comment")
    yield from (Text(grid.place(), [line], "a note below the table") for line in seen.footer)
    for kind, text in seen.loose_texts:
        yield Text(grid.place(), text.splitlines(), f"a {kind}")


def row_doubts(
    grid: Grid, layout: Layout, rows: Sequence[Row], specimens: Sequence[Specimen]
) -> Iterator[Doubt]:
    seen = grid.appearance
    for row, specimen in zip(rows, specimens, strict=True):
        if row.number in seen.hidden_rows:
            cause = f"this row is hidden, and was read: {quoted(row)}"
            yield Doubt(specimen.place, cause, EXCLUDE, kind="hidden", topic="row")
        if row.number in seen.looks:
            yield from _markings(grid, layout, row)
        for index, text in seen.comments.get(row.number, {}).items():
            if not is_restatement(text, [specimen]):
                said = f"a comment on {specimen.id or 'this specimen'} says"
                yield remark_doubt(grid.place(row.number, index), text, said)


def _markings(grid: Grid, layout: Layout, row: Row) -> Iterator[Doubt]:
    looks = grid.appearance.looks[row.number]
    read = [(c.index, c.meaning.field) for c in layout.columns if c.meaning and c.index in looks]
    cells = {i: row.at(i) or grid.merged_down.get((row.number, i), "") for i, _ in read}
    struck = {field: i for i, field in read if looks[i].struck and cells[i] != ""}
    if len(struck) > 2:
        cause = f"this row is struck out, and was read: {quoted(row)}"
        yield Doubt(grid.place(row.number), cause, EXCLUDE, kind="struck", topic="row")
    for index, field in read:
        place, look, text = grid.place(row.number, index), looks[index], shown(cells[index])
        if look.error:
            cause = f"{field} holds an error value, and was read as empty"
            yield Doubt(place, cause, "Mend its formula.", kind="error")
        elif field in struck and len(struck) <= 2:
            remedy = "If it no longer holds, delete it." if field == "excluded" else EXCLUDE
            cause, detail = f"{field} {text} is struck out, and was read", text * (field != "hours")
            yield Doubt(place, cause, remedy, field, kind="struck", topic=field, detail=detail)
        elif field in NAMES and (part := look.struck_part or footnote_mark(look)):
            how = "struck out" if look.struck_part else "in superscript or subscript"
            cause = f"{field} was read as {text}, though {shown(part)} is {how}"
            remedy = "Check what the mark means."
            yield Doubt(place, cause, remedy, field, kind="mark", topic=field, detail=part)
