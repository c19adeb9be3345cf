"""Queries the names of sheets, and the text on sheets that hold no specimens."""

from collections.abc import Iterable, Iterator, Sequence

from compliance.intake.headings.options import ReadOptions
from compliance.intake.headings.sheet_choice import only_lists
from compliance.intake.queries.markings import loose_texts
from compliance.intake.queries.titles import Text, Titles
from compliance.intake.queries.words import is_void, speaks_of_chlorine
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.query import Doubt
from compliance.model.specimen import Specimen

_MOST_ROWS = 2000


def name_doubts(grid: Grid, specimens: Sequence[Specimen], *, alone: bool) -> Iterator[Doubt]:
    """Among several sheets, a name may be all that sets one apart, so any unknown word counts."""
    name = grid.sheet or ""
    if name and (not alone or speaks_of_chlorine(name) or is_void(name)):
        yield from Titles(specimens).doubts(
            [Text(grid.place(), [name], "the sheet's name")], as_one=True
        )


def unread_sheet_doubts(grids: Iterable[Grid], specimens: Sequence[Specimen]) -> Iterator[Doubt]:
    """One doubt for each cover sheet or sheet of notes that may say something of the specimens."""
    titles = Titles(specimens)
    for grid in grids:
        if grid.appearance.hidden or (grid.rows and _is_pick_list(grid)):
            continue
        texts = [
            Text.of(grid, row, "this sheet was not read, and") for row in grid.rows[:_MOST_ROWS]
        ]
        yield from titles.doubts([*texts, *loose_texts(grid)], as_one=True)


def _is_pick_list(grid: Grid) -> bool:
    """Whether the sheet holds only choices for drop-down lists, perhaps under headings."""
    known = vocabulary()
    choices = known.status.keys() | known.medium.keys() | known.planned

    def has_only_choices(row: Row) -> bool:
        return all(not isinstance(c, str) or squash(c[:60]) in choices for c in row.filled)

    has_headings = only_lists(grid, ReadOptions()) or has_only_choices(grid.rows[0])
    is_headed = has_headings or all(squash(str(c)) in known.headings for c in grid.rows[0].filled)
    return is_headed and len(grid.rows) > 1 and all(map(has_only_choices, grid.rows[1:]))
