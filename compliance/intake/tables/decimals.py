"""Decides whether a point or a comma is the decimal mark, for a whole column at once."""

from compliance.intake.headings.columns import Fields, measured
from compliance.intake.values.numbers import proven_marks, split_number
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.quantity import BAR, INCH, KGF_PER_CM2, MPA

# No value of these reaches a thousand, so 5,688 can only be a fraction.
_SMALL_FIELDS = ("temperature", "wall", "dr")
_LARGE_UNITS = (MPA, BAR, KGF_PER_CM2, INCH)


def decimal_marks(
    grid: Grid, fields: Fields, rows: list[Row], stated: str | None
) -> dict[int | None, str | None]:
    """Each column's decimal mark: the one stated, or else the one that its numbers show.

    A column whose numbers show none follows the rest of the file.
    """
    proven, separators = {}, {}
    for index, meaning in (*measured(fields), *fields.columns.get("downtime", ())):
        texts = dict.fromkeys(cell for row in rows if isinstance(cell := row.at(index), str))
        numbers = [number for text in texts if (number := split_number(text))]
        never_thousands = meaning.field in _SMALL_FIELDS or meaning.unit in _LARGE_UNITS
        proven[index] = proven_marks(numbers, False) or proven_marks(numbers, never_thousands)
        separators[index] = {number.separator for number in numbers}
    in_file = {mark for marks in proven.values() for mark in marks}
    marks: dict[int | None, str | None] = {}
    for index, own in proven.items():
        if stated or own:
            marks[index] = stated or own[0]
        elif in_file:
            marks[index] = min(in_file) if len(in_file) == 1 else None
        else:
            # Where commas part the cells, a point is the decimal mark unless something says not.
            marks[index] = "." if grid.separator == "," and "," not in separators[index] else None
    return marks
