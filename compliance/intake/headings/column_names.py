"""Says what each column holds, from one or two rows of headings."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import NamedTuple

from compliance.intake.headings.options import ReadOptions
from compliance.intake.values.meanings import (
    DIMENSIONS,
    Meaning,
    meaning_given,
    meaning_of,
    unit_named,
    wider_meaning,
)
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.grid import narrow
from compliance.model.quantity import KGF_PER_CM2

CORE = {"temperature", "stress", "pressure", "hours", "status", "started", "ended"}
# Left unread, a column of these would change a verdict.
_DECISIVE = ("temperature", "status", "medium", "excluded")
_POSITION = re.compile(r"[0-9]{1,3} ?(?:[°º˚]|deg\.?|o.?clock|uhr)(?: ?\(\w+\))?", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    """One column and its meaning. ``mapped`` says that the submission maps or ignores it.

    ``resembles`` is the field that the unit of an unknown heading would suit.
    """

    index: int
    heading: str
    meaning: Meaning | None
    mapped: bool = False
    resembles: str | None = None


class Heading(NamedTuple):
    """A heading's text. ``unmarked`` leaves out what is in superscript or subscript."""

    text: str = ""
    unmarked: str = ""


def fields_of(columns: Sequence[Column]) -> set[str]:
    return {column.meaning.field for column in columns if column.meaning}


def is_unit(text: str) -> bool:
    return unit_named(narrow(text).strip("()[] -"), None) is not None


def is_position(text: str) -> bool:
    """Whether a heading is a place around the pipe, as "90°" and "3 o'clock" are."""
    return bool(_POSITION.fullmatch(narrow(text)))


def name_columns(
    upper: Sequence[Heading], lower: Sequence[Heading], options: ReadOptions
) -> list[Column]:
    """The columns under these headings.

    A name from ``more_headings`` only fills a gap, so adding one never changes how a file reads.
    """
    pairs = _paired(upper, lower)
    named = [each for each in lower if not is_unit(each.text)]
    units_row = not named or len(fields_of(name_columns(named, (), options)) & CORE) < 2
    clocked = sum(bool(_moment(top.text)) and is_part_of_moment(low.text) for top, low in pairs)
    namer = _Namer(options, units_row, clocked >= 2)
    usual = [namer.column(i, top.text, bottom.text) for i, (top, bottom) in enumerate(pairs)]
    # Outside brackets, kgf/cm² is a newer name, and so it too only fills a gap.
    usual = [replace(each, meaning=None) if _is_in_bare_kgf(each) else each for each in usual]
    found = fields_of(usual)
    given = found | {meaning.field for key in options.defaults if (meaning := meaning_of(key))}
    timed = "hours" in given or {"started", "ended"} <= given
    complete = timed and {"temperature", "status"} <= given and given & {"stress", "pressure"}
    columns = []
    for column, (top, bottom) in zip(usual, pairs, strict=True):
        if column.heading and not column.meaning and not column.mapped:
            wider = namer.column(column.index, top.unmarked, bottom.unmarked, wider=True)
            field = wider.meaning.field if wider.meaning else None
            fills_gap = field in _DECISIVE and field not in found
            if field and not wider.mapped and (fills_gap or not complete):
                column = replace(wider, heading=column.heading)
        columns.append(column)
    return columns


def _is_in_bare_kgf(column: Column) -> bool:
    is_bare = not column.mapped and not re.search(r"[(\[]", column.heading)
    return is_bare and column.meaning is not None and column.meaning.unit is KGF_PER_CM2


def _paired(upper: Sequence[Heading], lower: Sequence[Heading]) -> list[tuple[Heading, Heading]]:
    """Each column's upper and lower heading. "Start" over "Date" also covers the next "Time"."""
    pairs: list[tuple[Heading, Heading]] = []
    for top, bottom in zip_longest(upper, lower, fillvalue=Heading()):
        if pairs and not top.text and is_part_of_moment(bottom.text):
            before, below = pairs[-1]
            if _dated(before.text) and is_part_of_moment(below.text) and below != bottom:
                top = before
        pairs.append((top, bottom))
    return pairs


def is_part_of_moment(text: str) -> bool:
    """Whether a heading is half of a start or end: "Date" or "Time (hh:mm)", but not "Time (h)"."""
    name, _, remark = narrow(text).partition("(")
    return squash(name) in vocabulary().moment_parts and (":" in remark or not is_unit(remark))


def _moment(text: str) -> Meaning | None:
    meaning = meaning_of(text) or wider_meaning(text)
    return meaning if meaning and meaning.field in ("started", "ended") else None


def _dated(text: str) -> Meaning | None:
    return _moment(text) or _moment(f"{text} date")


class _Namer:
    """Gives headings their meanings. ``clocked`` says that the start has a date and a time."""

    def __init__(self, options: ReadOptions, units_row: bool, clocked: bool) -> None:
        self._mapped = {squash(heading): key for key, heading in options.columns.items()}
        self._taken = {meaning.field for key in options.columns if (meaning := meaning_of(key))}
        self._clocked = clocked
        self._ignored, self._units_row = set(map(squash, options.ignore)), units_row

    def column(self, index: int, top: str, bottom: str, wider: bool = False) -> Column:
        bottom = bottom if squash(bottom) and bottom != top else ""
        heading = f"{top} {bottom}".strip()
        names = [squash(text) for text in (heading, top, bottom) if squash(text)]
        if key := next((self._mapped[name] for name in names if name in self._mapped), None):
            return Column(index, heading, meaning_given(key, heading), mapped=True)
        meaning, resembles = self._meaning(top, bottom, wider)
        if words_in(heading) & vocabulary().other_meanings or is_position(bottom):
            meaning = resembles = None
        if self._ignored.intersection(names) or (meaning and meaning.field in self._taken):
            return Column(index, heading, None, mapped=True)
        return Column(index, heading, meaning, resembles=resembles)

    def _meaning(self, top: str, bottom: str, wider: bool) -> tuple[Meaning | None, str | None]:
        look_up = wider_meaning if wider else meaning_of
        alone = look_up(bottom)
        if top.endswith(":") and alone:  # A label of the title block, not a heading.
            return alone, None
        # Then "Failure" over "Time" is a time of day too, and not the time to failure.
        if self._clocked and is_part_of_moment(bottom) and (moment := _dated(top)):
            return moment, None
        # "Results" over "Hours" names a group of columns, and is no status.
        group = look_up(top)
        if alone and group and group.field == "status" and alone.field in DIMENSIONS:
            return alone, None
        bracketed = bottom if narrow(bottom)[:1] in "([" else f"({bottom})"
        if meaning := look_up(f"{top} {bottom}".strip()) or look_up(f"{top} {bracketed}"):
            return meaning, None
        if is_part_of_moment(bottom) and (moment := _moment(top)):
            return moment, None
        if alone and alone.field in ("hours", "temperature") and self._changes(top, bottom):
            return None, alone.field
        return alone, None

    def _changes(self, top: str, bottom: str) -> bool:
        """Whether an upper heading such as "Room" may change the meaning of the lower one."""
        words, known = words_in(top) - {""} - vocabulary().plain_words, vocabulary()
        # Over whole headings there may be a title or a translation. A unit alone says too little.
        return bool(words) and (words <= known.qualifiers or (self._units_row and is_unit(bottom)))
