"""Queries the columns that were not read, unless they only identify things or repeat the rest."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from itertools import product
from typing import NamedTuple

from compliance.intake.headings.columns import Fields
from compliance.intake.headings.layout import Column, Layout, is_numeric
from compliance.intake.queries.remarks import EXCLUDE, is_restatement, remark_doubt
from compliance.intake.queries.words import (
    Figure,
    agrees,
    harmless,
    identifies,
    is_code,
    is_figure_of,
    is_name,
    known_phrases,
    label_of,
    last_digit,
    quantities,
    speaks_of_chlorine,
    text_of,
    unknown_words,
    without_figures,
)
from compliance.intake.values.cells import read_exclusion, read_quantity
from compliance.intake.values.meanings import (
    DIMENSIONS,
    Meaning,
    meaning_of,
    unit_named,
    wider_meaning,
)
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, Grid, Row, narrow, shown
from compliance.model.errors import BadValue, column_letters
from compliance.model.figures import listed
from compliance.model.quantity import (
    DAY,
    FAHRENHEIT,
    ONE,
    YEAR,
    Quantity,
    Unit,
    kelvin,
    units_of,
)
from compliance.model.query import Doubt
from compliance.model.specimen import UNFAILED, Specimen

_MOST_QUOTED = 8
_COOLEST_BATH = 20


class Filled(NamedTuple):
    """A cell that is not empty, with the specimen of its row."""

    cell: Cell
    specimen: Specimen

    @property
    def text(self) -> str:
        return text_of(self.cell)


def column_doubts(
    grid: Grid, layout: Layout, fields: Fields, rows: Sequence[Row], specimens: Sequence[Specimen]
) -> Iterator[Doubt]:
    """The doubts about every column that was not read, and about the headings of the others."""
    read = {index for columns in fields.columns.values() for index, _ in columns}
    walls = []
    for column in layout.columns:
        if column.index in read:
            yield from _heading_doubt(grid, fields, column, specimens)
            continue
        cells = (
            row.at(column.index)
            if row.at(column.index) != ""
            else grid.merged_down.get((row.number, column.index), "")
            for row in rows
        )
        filled = [Filled(*each) for each in zip(cells, specimens, strict=True) if each[0] != ""]
        if not filled:
            continue
        if squash(column.heading) in harmless().remark_headings:
            yield from _remarks(grid, column, filled)
        elif column.mapped:
            odd = [each for each in filled if _contradicts(each, column, fields)]
            yield from _doubts(grid, fields, column, odd, len(specimens))
        elif _is_dimension(column, filled):
            walls.append((column, filled))
        else:
            odd = _unexplained(column, filled)
            yield from _doubts(grid, fields, column, odd, len(specimens))
    yield from _wall_doubts(grid, walls)


def _remarks(grid: Grid, column: Column, filled: list[Filled]) -> Iterator[Doubt]:
    """Remarks are looked at even under 'ignore', which says only that they hold no field."""
    for each in filled:
        if not is_restatement(each.text, [each.specimen]):
            place = grid.place(each.specimen.place.row, column.index)
            yield remark_doubt(place, each.text, "a remark says")


def _doubts(
    grid: Grid, fields: Fields, column: Column, odd: list[Filled], specimens: int
) -> Iterator[Doubt]:
    """The doubts about one column, which make one query."""
    if not odd:
        return
    texts = list(dict.fromkeys(each.text for each in odd))
    holds = listed([shown(text, 200) for text in texts], most=_MOST_QUOTED)
    name = (
        repr(column.heading)
        if column.heading
        else f"{column_letters(column.index + 1)}, which has no heading,"
    )
    if column.mapped:
        cause = f"the column {name} was ignored, but holds {holds}, which is not what was used"
        remedy = (
            "If the column is right, read it: take it out of 'ignore' or map it under 'columns'."
        )
    else:
        cause = f"the column {name} was not read, and holds {holds}"
        remedy = f"If it matters, map it under 'columns'; if not, list it under 'ignore'. {EXCLUDE}"
        remedy = remedy if column.heading else f"If it matters, give it a heading. {EXCLUDE}"
    place, topic = grid.place(fields.heading_row, column.index), column.heading.casefold() or "-"
    if len(texts) == 1 and len(odd) == specimens:
        rows = tuple(each.specimen.place for each in odd)
        yield Doubt(place, cause, remedy, kind="column", topic=topic, detail=texts[0], rows=rows)
        return
    meaning = _usual_meaning(column.heading)
    is_counter = known_phrases(column.heading, harmless().counters) or (
        meaning and meaning.field == "hours"
    )
    for each in odd:
        # A second count of a running specimen's time grows as its hours do.
        detail = "" if is_counter and each.specimen.status == "running" else each.text
        place = grid.place(each.specimen.place.row, column.index)
        yield Doubt(place, cause, remedy, kind="column", topic=topic, detail=detail)


def _usual_meaning(heading: str) -> Meaning | None:
    return meaning_of(heading) or wider_meaning(heading)


def _unexplained(column: Column, filled: list[Filled]) -> list[Filled]:
    """The cells of a column that nobody asked to ignore, other than the harmless ones."""
    label, words, meaning = label_of(column.heading), harmless(), _usual_meaning(column.heading)
    if label in words.materials and len({squash(each.text) for each in filled}) > 1:
        return filled
    if label in words.people and all(each.text.islower() for each in filled):
        return [each for each in filled if not is_name(each.text.title())]
    if label in words.people | words.things | words.materials:
        return [each for each in filled if not identifies(label, each.text) or _is_other(each)]
    if meaning and meaning.field == "id":
        return [each for each in filled if not is_name(each.text)]
    if not column.heading and not column.index and _is_numbering(filled):
        return []
    if intended := _intended(column.heading):
        return [each for each in filled if _is_odd_target(each, intended)]
    if any(all(_is_value(each, derive) for each in filled) for derive in _DERIVED):
        return []
    return [each for each in filled if not is_restatement(each.text, [each.specimen])]


def _is_other(filled: Filled) -> bool:
    """Whether a name, such as that of a bath, holds a temperature that its specimen was not at."""

    def is_harmless(figure: Figure) -> bool:
        # A station may be called 3C.
        is_temperature = figure.unit.dimension == "temperature" and figure.values
        is_bath = is_temperature and max(each.number for each in figure.values) >= _COOLEST_BATH
        return not is_bath or figure.restates(filled.specimen)

    return "?" in without_figures(filled.text, is_harmless)


def _is_numbering(filled: list[Filled]) -> bool:
    texts = {each.text for each in filled}
    is_numbered = all(any(map(str.isdigit, each)) and is_code(each) for each in texts)
    return is_numbered and len(texts) == len(filled)


def _is_odd_target(filled: Filled, intended: Meaning) -> bool:
    """Whether a target is no number, or is a time that a failure's hours may be a copy of."""
    is_failure = filled.specimen.status not in UNFAILED
    if intended.field == "hours" and is_failure and _has_value(filled, intended):
        return True
    return not is_numeric(filled.text) and not is_restatement(filled.text, [filled.specimen])


def _intended(heading: str) -> Meaning | None:
    """The field of which a heading such as "Target stress (psi)" gives the intended value."""
    first, *rest = re.split(r"[\s_-]+", heading, maxsplit=1)
    meaning = meaning_of(rest[0]) if rest and squash(first) in harmless().intended else None
    return (
        meaning
        if meaning and meaning.field in ("temperature", "stress", "pressure", "hours")
        else None
    )


def _load_in(field: str, unit: Unit, is_log: bool, specimen: Specimen) -> float | None:
    load: Quantity | None = getattr(specimen, field)
    return None if load is None else math.log10(load.to(unit)) if is_log else load.to(unit)


# What laboratories work out beside their results.
_DERIVED: list[Callable[[Specimen], float | None]] = [
    lambda s: s.hours.value,
    lambda s: s.hours.to(DAY),
    lambda s: s.hours.to(DAY) / 7,
    lambda s: s.hours.to(YEAR),
    lambda s: math.log10(s.hours.value),
    lambda s: math.log(s.hours.value),
    lambda s: s.temperature.value,
    lambda s: s.temperature.to(FAHRENHEIT),
    lambda s: kelvin(s.temperature.value),
    lambda s: 1 / kelvin(s.temperature.value),
    lambda s: 1000 / kelvin(s.temperature.value),
    lambda s: float(s.dr) if s.dr else None,
    *(
        partial(_load_in, *each)
        for each in product(("stress", "pressure"), units_of("stress"), (False, True))
    ),
]


def _is_value(filled: Filled, derive: Callable[[Specimen], float | None]) -> bool:
    """Whether the cell is this figure of its specimen, rounded. A 0 or a 1 may be a yes or no."""
    value = derive(filled.specimen)
    return value is not None and any(
        abs(each.value - value) <= min(last_digit(each), 0.12 * abs(value)) + 0.001 * abs(value)
        and (
            each.value > 5
            or last_digit(each) < 1
            or abs(each.value - value) < 1e-9 < each.value - 1
        )
        for each in quantities(filled.text, ONE)
    )


def _has_value(filled: Filled, meaning: Meaning) -> bool:
    """Whether the cell, read as its heading says, is what the specimen was read with."""
    for mark in ".,":
        with suppress(BadValue):
            if meaning.unit is DAY and any(
                is_figure_of(each, filled.specimen) for each in quantities(filled.text, DAY)
            ):
                return True
            said, used = (
                read_quantity(filled.cell, meaning, mark)[0],
                getattr(filled.specimen, meaning.field),
            )
            # A load that is lower than the one used could undo a pass, so it must agree closely.
            is_lower = said.unit.dimension == "stress" and used and said.value < 0.99 * used.value
            if is_figure_of(said, filled.specimen) and not is_lower:
                return True
    return any(_is_value(filled, derive) for derive in _DERIVED) and meaning.unit is None


def _contradicts(filled: Filled, column: Column, fields: Fields) -> bool:
    """Whether a cell of an ignored column speaks against the value that was used in its place."""
    text, s, meaning = filled.text, filled.specimen, _usual_meaning(column.heading)
    field, known = meaning.field if meaning else None, vocabulary()
    if field in ("id", "lot", "series", "started") or is_restatement(text, [s]):
        return False
    if field == "downtime":
        return not any(each.value == 0 for each in quantities(text, ONE))
    if meaning and field in DIMENSIONS:
        return getattr(s, field) is not None and field != "dr" and not _has_value(filled, meaning)
    if field == "excluded":
        with suppress(BadValue):
            return read_exclusion(text) is not None
        return True
    if field == "ended":
        return s.status == "running"
    if said := known.status.get(squash(text[:60])):
        is_initial = len(text) <= 2 and field != "status" and "status" in fields.columns
        return not is_initial and not agrees(said, s.status)
    if field in ("status", "medium", "cause"):
        return "status" not in fields.columns or squash(text[:60]) not in known.neutral_status
    said_in_passing = (
        known.status[each]
        for each in known_phrases(text, known.status)
        if len(each) > 3 or not each.isascii()
    )
    return (
        text in ("<", "≤", ">", "≥")
        or any(not agrees(each, s.status) for each in said_in_passing)
        or (s.medium == "water" and speaks_of_chlorine(text))
        # With no status column, this may be the status in words that pipecert does not know.
        or ("status" not in fields.columns and not _only_identifies(column, text))
    )


def _only_identifies(column: Column, text: str) -> bool:
    is_number = any(map(str.isdigit, text)) and is_name(text)
    return is_number or identifies(label_of(column.heading), text)


def _is_dimension(column: Column, filled: list[Filled]) -> bool:
    """Whether the column holds further readings of the wall or of the diameter."""
    if not all(word.isdigit() for word in unknown_words(column.heading, harmless().dimensions)):
        return False
    # Where the stress is given, no dimension was used.
    if len(column.heading) > 1 and all(each.specimen.wall is None for each in filled):
        return all(quantities(each.text, ONE) for each in filled) and not unit_named(
            column.heading, "time"
        )
    return all(_reading(each, "wall") or _reading(each, "od") for each in filled)


def _reading(filled: Filled, field: str) -> float | None:
    """The cell as a share of the wall or diameter that was read, if it is near to that."""
    own: Quantity | None = getattr(filled.specimen, field)
    shares = (each.value / own.value for each in quantities(filled.text, own.unit)) if own else ()
    spread = 0.25 if field == "wall" else 0.03
    return next((share for share in shares if abs(share - 1) <= spread), None)


def _wall_doubts(grid: Grid, columns: list[tuple[Column, list[Filled]]]) -> Iterator[Doubt]:
    """A wall that is thinner than every reading of it makes the stress too high."""
    readings: dict[Specimen, list[float]] = {}
    for each in (each for _, filled in columns for each in filled):
        if share := _reading(each, "wall"):
            readings.setdefault(each.specimen, []).append(share)
    for specimen, shares in readings.items():
        if len(shares) > 2 and min(shares) > 1.01:
            cause = f"the wall, {specimen.wall}, was used, but is thinner than every reading of it"
            remedy = "Give the least wall that was measured."
            detail = str(specimen.wall)
            yield Doubt(
                specimen.place, cause, remedy, "wall", kind="wall", topic="readings", detail=detail
            )


def _heading_doubt(
    grid: Grid, fields: Fields, column: Column, specimens: Sequence[Specimen]
) -> Iterator[Doubt]:
    """Words in the brackets of a heading, as in "Hours (estimated)", may change its meaning."""
    field = column.meaning.field if column.meaning else ""
    if column.mapped or field in ("id", "lot", "series"):
        return
    for remark in re.findall(r"[(\[]([^()\[\]]*)[)\]]", narrow(column.heading)):
        if unit_named(remark, DIMENSIONS.get(field)):
            continue
        words = (w for w in unknown_words(remark, _heading_words(field)) if w.isalpha())
        if any(len(word) > 2 or not word.isascii() for word in words if not unit_named(word, None)):
            cause = f"the column {column.heading!r} was read as {field}, whatever {remark!r} means"
            remedy = "If it holds what really happened, map it under 'columns'."
            yield Doubt(
                grid.place(fields.heading_row, column.index),
                cause,
                remedy,
                kind="heading",
                topic=column.heading.casefold(),
                rows=tuple(each.place for each in specimens),
            )
            return


@cache
def _heading_words(field: str) -> frozenset[str]:
    known, words = vocabulary(), harmless()
    own = known.plain_words | words.anywhere | words.titles | set(known.more_headings)
    own |= {
        "gauge",
        "mean",
        "avg",
        "average",
        "calculated",
        "optional",
        "reason",
        "yes",
        "yyyy",
        "date",
    }
    own |= words.dimensions if field in ("od", "wall", "dr") else set()
    return own | set(
        known.status if field == "status" else known.medium if field == "medium" else ()
    )
