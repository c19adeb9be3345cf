"""Names the true cause when a table has a shape that cannot be read."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from compliance.intake.headings.layout import Layout, find_layout, is_numeric
from compliance.intake.headings.options import ReadOptions
from compliance.intake.values.meanings import Meaning
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.errors import InputError

_SEARCHED = 40
_CLOCK = re.compile(r"([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-9.]+)?")


def check_upright(grid: Grid, options: ReadOptions) -> None:
    """Refuse a table whose headings run down a column. Call it only when the rows gave none."""
    rows = grid.rows[:_SEARCHED]
    turned = Grid(grid.file, None, [Row(i + 1, [r.at(i) for r in rows]) for i in range(5)])
    layout = find_layout(turned, options)
    if layout is None or layout.core_fields < 2:
        return
    named = [rows[column.index] for column in layout.columns if column.meaning]
    # A block of particulars also has labels down a column, but one value for each.
    wide = sum(sum(map(is_numeric, row.cells)) >= 2 for row in named) >= 2
    if wide or (layout.core_fields >= 4 and len(named) >= len(rows) - 2):
        raise InputError.at(
            grid.place(named[0].number, layout.start),
            "the table is transposed: its headings run down a column, with a specimen in each "
            "column beside them",
            "Give each specimen a row: copy the table, and use Paste Special > Transpose on a new "
            "sheet.",
        )


def check_clock(grid: Grid, layout: Layout, rows: Sequence[Row]) -> None:
    """Refuse times of day that would be read as hours on test: "Failure date", "Failure time"."""
    for before, column in pairwise(layout.columns):
        ended = before.meaning and before.meaning.field == "ended"
        if not ended or column.mapped or column.meaning != Meaning("hours"):
            continue
        cells = [cell for row in rows if (cell := row.at(column.index)) != ""]
        dates_only = not any(":" in str(row.at(before.index)) for row in rows)
        if cells and dates_only and all(_CLOCK.fullmatch(str(cell)) for cell in cells):
            raise InputError.at(
                grid.place(grid.rows[layout.start].number, column.index),
                f"{column.heading!r} could be the time of day or the hours on test",
                "Head it 'End time' if it is the time of day, or else add (h) to its heading.",
                "hours",
            )


def check_single(grid: Grid, layout: Layout) -> None:
    """Refuse two tables side by side."""
    places = defaultdict(list)
    for column in layout.columns:
        if column.meaning and not column.meaning.field.endswith(("started", "ended")):
            places[column.meaning.field, column.meaning.unit].append(column.index)
    repeated = {key[0]: indexes for key, indexes in places.items() if len(indexes) > 1}
    # Where they are two tables, the first ends before the second begins.
    if len(repeated) > (1 if "hours" in repeated else 3):
        second = min(indexes[-1] for indexes in repeated.values())
        if max(indexes[0] for indexes in repeated.values()) < second:
            raise InputError.at(
                grid.place(grid.rows[layout.start].number, min(i[1] for i in repeated.values())),
                "there are tables side by side, and the second starts here",
                "Move each to a sheet of its own, or below the first under the same headings.",
            )
