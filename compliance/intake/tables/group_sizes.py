"""Refuses a table whose rows are groups of specimens, with the size of each in a column."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from compliance.intake.headings.columns import Fields
from compliance.intake.headings.layout import Column, Layout
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.errors import InputError, Remedy

_LARGEST_GROUP = 30
# More groups than this would not all differ in size.
_MOST_UNEQUAL = 5
_CONDITIONS = ("temperature", "stress", "pressure")


def check_group_sizes(grid: Grid, layout: Layout, fields: Fields, rows: Sequence[Row]) -> None:
    ids = [index for index, _ in fields.columns.get("id", ())]
    for column in (each for each in layout.columns if not each.mapped):
        is_id = column.index in ids
        if not (is_id or (column.meaning is None and not ids and _counts(column))):
            continue
        sizes = _sizes(column, rows)
        if sizes and _are_groups(column, sizes, fields, rows):
            raise InputError.at(
                grid.place(fields.heading_row, column.index),
                f"{column.heading!r} looks like the number of specimens in each group "
                f"({', '.join(map(str, sizes[:6]))}), not like ids",
                Remedy.by(
                    "map a column",
                    "Give each specimen a row of its own. If each has one, list this column under "
                    "'ignore', or map it as id under 'columns'.",
                ),
                "id",
            )


def _counts(column: Column) -> bool:
    """Whether the heading speaks of a count."""
    heading, counts = column.heading, vocabulary().count_words
    return bool(words_in(heading) & counts) or squash(heading) in counts


def _sizes(column: Column, rows: Sequence[Row]) -> list[int]:
    sizes = []
    for row in rows:
        match = re.fullmatch(r"([1-9][0-9]?)(\.0)?", str(row.at(column.index)))
        if not match or int(match[1]) > _LARGEST_GROUP:
            return []
        sizes.append(int(match[1]))
    return sizes


def _are_groups(column: Column, sizes: list[int], fields: Fields, rows: Sequence[Row]) -> bool:
    distinct = len(set(sizes)) == len(sizes)
    if distinct and not (_counts(column) or squash(column.heading) in vocabulary().id_or_count):
        return False
    # Numbering runs on by one, or starts again.
    numbered = all(b in (a + 1, 1) for a, b in pairwise(sizes)) and sizes != [sizes[0]]
    if numbered or sizes[0] == max(sizes) == 1:
        return False
    indexes = [index for field in _CONDITIONS for index, _ in fields.columns.get(field, ())]
    alike = max(Counter(tuple(row.at(index) for index in indexes) for row in rows).values())
    if distinct:
        shuffled = len(sizes) > 1 and max(sizes) == len(sizes)
        return alike == 1 and len(rows) <= _MOST_UNEQUAL and sizes[0] != 1 and not shuffled
    if column.meaning is None:  # The size may be repeated on the row of each specimen.
        return alike < max(sizes)
    return sizes[0] != 1 and len(set(sizes)) <= 3
