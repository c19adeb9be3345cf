"""Accounts for every row of a table that is neither a heading nor a specimen."""

from bisect import bisect
from collections.abc import Iterator, Mapping, Sequence

from compliance.intake.headings.column_names import is_part_of_moment, is_position, is_unit
from compliance.intake.headings.layout import Column, Layout
from compliance.intake.queries.markings import loose_texts
from compliance.intake.queries.titles import Text, Titles
from compliance.intake.tables.rows import Body
from compliance.intake.values.meanings import meaning_of, wider_meaning
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.grid import Grid, Row, quoted
from compliance.model.errors import Problem
from compliance.model.specimen import Specimen


def text_warnings(
    grid: Grid,
    layout: Layout,
    body: Body,
    specimens: Sequence[Specimen],
    statuses: Mapping[str, str],
    used: set[str],
) -> Iterator[Problem]:
    """A doubt for each text that may matter, and a harmless warning for each other row passed over.

    ``statuses`` has the laboratory's own status words, and ``used`` the words in the table.
    """
    titles, known = Titles(specimens, statuses, used), vocabulary()
    above = [Text.of(grid, row, "the title") for row in grid.rows[: layout.start]]
    yield from titles.doubts([*above, *_beside_headings(grid, layout)], as_one=True)
    for column in (c for c in layout.columns if c.meaning and c.meaning.field == "status"):
        place = grid.place(grid.rows[layout.start].number, column.index)
        yield from filter(None, [titles.wrong_key(Text(place, [column.heading], "the heading"))])
    for row, own in zip(body.sections, _by_section(body.sections, specimens), strict=True):
        yield from _passed_over(grid, row, "a section title", Titles(own, statuses, used))
    for row in body.summaries:
        if titles.is_harmless(Text.of(grid, row, "").cells, known.average_words | known.statistics):
            yield _note(grid, row, "a note")
        else:
            yield from _passed_over(grid, row, "a note", titles)
    for row in body.notes:
        yield from _passed_over(grid, row, "a note", titles)
    yield from titles.doubts(loose_texts(grid, body.specimens))


def _beside_headings(grid: Grid, layout: Layout) -> Iterator[Text]:
    """What a second row of headings says that names no column. It may be a row of the title."""
    rows = grid.rows[layout.start : layout.end]
    if len(rows) == 2:
        other = min(rows, key=lambda row: sum(bool(_field(each)) for each in row.filled))
        cells = [
            other.at(column.index)
            for column in layout.columns
            if not _is_of_heading(str(other.at(column.index)), column)
        ]
        if cells:
            yield Text.of(grid, Row(other.number, cells), "the title")


def _field(heading: object) -> str | None:
    meaning = meaning_of(str(heading)) or wider_meaning(str(heading))
    return meaning.field if meaning else None


def _is_of_heading(text: str, column: Column) -> bool:
    field = column.meaning.field if column.meaning else None
    if not squash(text) or column.mapped or _field(column.heading):
        return True
    is_part = is_unit(text) or is_part_of_moment(text) or is_position(text)
    is_plain = words_in(text) - {""} <= vocabulary().plain_words
    is_plain = is_plain or (column.meaning is None and text.startswith(("(", "[")))
    return is_part or is_plain or (_field(text) is not None and field in (None, _field(text)))


def _by_section(sections: Sequence[Row], specimens: Sequence[Specimen]) -> list[list[Specimen]]:
    starts = [row.number for row in sections]
    groups: list[list[Specimen]] = [[] for _ in range(len(starts) + 1)]
    for each in specimens if starts else ():
        groups[bisect(starts, each.place.row or 0)].append(each)
    return groups[1:]


def _passed_over(grid: Grid, row: Row, what: str, titles: Titles) -> list[Problem]:
    return [*titles.doubts([Text.of(grid, row, what)])] or [_note(grid, row, what)]


def _note(grid: Grid, row: Row, what: str) -> Problem:
    cause = f"read as {what}, not a specimen: {quoted(row)}"
    return Problem(grid.place(row.number), cause, harmless=True)
