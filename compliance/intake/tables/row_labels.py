"""Knows the labels of average rows and section rows inside a table."""

import re
from collections.abc import Sequence
from functools import cache

from compliance.intake.headings.columns import Fields
from compliance.intake.queries.words import harmless, is_void, known_phrases
from compliance.intake.tables.titles import TEMPERATURE
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.delimited import ALIGNED, SPACED
from compliance.intake.workbooks.grid import Cell, Grid, Row, as_line, narrow
from compliance.model.specimen import UNFAILED

_LOAD = re.compile(r"[0-9][0-9.,]*\s*(psig?|mpa|kpa|bar)\b", re.IGNORECASE)
# With the word before it, and the h after it.
_FIGURE = re.compile(
    r"(?:(\w+)(?:\s+no\.?)?[\s:#]+)?(?<![\w.-])[0-9][0-9.,-]*(\s*h)?", re.IGNORECASE
)


@cache
def _average() -> re.Pattern[str]:
    """Matches the label of an average, but not an id such as "AVG-1" or "Mean2"."""
    words = "|".join(sorted(vocabulary().average_words))
    return re.compile(
        rf"((log|geo|geometric|arithmetic|group)[ .-]*)?({words})([.:]?$|[.:]?[\s(,])"
    )


def is_average(label: str) -> bool:
    return bool(_average().match(narrow(label[:80]).casefold()))


def is_statistic(label: str) -> bool:
    bare = re.split(r"[:(]", narrow(label[:80]))[0]
    return is_average(label) or squash(bare) in vocabulary().statistics


def _without_conditions(row: Row) -> tuple[str, bool]:
    """The row's text less any temperature and stress, and whether it had one."""
    line = narrow(as_line(row)).replace("℃", "°C").replace("℉", "°F")
    rest = _LOAD.sub(" ", TEMPERATURE.sub(" ", line))
    return rest, rest != line


def is_section(row: Row, following: Sequence[Row], grid: Grid, fields: Fields) -> bool:
    """Whether the row is a title over those that follow, and says nothing that they lack."""
    known, (rest, has_conditions) = vocabulary(), _without_conditions(row)
    words = words_in(rest)
    phrases = known_phrases(rest, known.status.keys() | harmless().leak_checks)
    statuses = {known.status.get(each) for each in phrases if len(each) > 3 or not each.isascii()}
    said = bool(statuses - {None, *UNFAILED})
    if not following or _is_like_id(row, following[0], fields):
        return False
    if is_void(rest) or (said and "status" in fields.defaults):
        return False
    if words & known.chlorine_words and "medium" not in fields:
        return False
    named = bool(words & known.section_words) or any(
        word in rest for word in known.section_words if not word.isascii()
    )
    # Any figure but that of "Bath 2" or "1000 h tests" could be a specimen's time.
    figures = _FIGURE.findall(rest)
    if any(
        squash(a) not in known.section_words and not (b and named and not said) for a, b in figures
    ):
        return False
    if len(row.filled) > 1 and grid.separator not in (ALIGNED, SPACED):
        return has_conditions and (named or not any(words))
    across = (row.number, row.cells.index(row.filled[0]) + 1) in grid.merged_across
    return across or has_conditions or named or len(rest.split()) > 1


def _is_like_id(row: Row, following: Row, fields: Fields) -> bool:
    def shape(cell: Cell) -> str:
        return re.sub("[0-9][0-9.]*", "0", str(cell))

    for index, _ in fields.columns.get("id", ()):
        own = str(row.at(index))
        if own and shape(following.at(index)) in (shape(own), shape(own.split()[0])):
            return not TEMPERATURE.match(own)
    return False
