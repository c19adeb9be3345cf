"""Checks a table's columns against the fields that a specimen needs."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches

from compliance.intake.headings.layout import Layout
from compliance.intake.headings.options import ReadOptions
from compliance.intake.values.meanings import (
    CANONICAL,
    DIMENSIONS,
    Meaning,
    meaning_of_key,
    unit_named,
)
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.grid import Grid, shown
from compliance.model.document import place_of
from compliance.model.errors import InputError, Mend, Place, Problem, Remedy, suggest
from compliance.model.quantity import Quantity

# A status may stand beside a failure mode, and a date beside its time of day.
_MAY_REPEAT = ("status", "started", "ended", "cause", "downtime")
# Misspelt, these would be left unread and the verdict would change unseen.
_DECISIVE = ("excluded", "medium", "series", "status")


@dataclass(frozen=True)
class Fields:
    """The columns of each field, and the default for each with its meaning and place.

    ``titled`` has the temperature of each row by its number, where only titles give it.
    """

    columns: dict[str, list[tuple[int, Meaning]]]
    defaults: dict[str, tuple[str, Meaning, Place]]
    heading_row: int
    titled: dict[int, Quantity]
    headings: list[str]

    def __contains__(self, field: str) -> bool:
        titled = field == "temperature" and bool(self.titled)
        return field in self.columns or field in self.defaults or titled


def check_options(options: ReadOptions, fallback: Place) -> None:
    problems = [
        Problem(
            place_of(key, fallback), f"{key!r} is not a specimen field", suggest(key, CANONICAL)
        )
        for key in (*options.columns, *options.defaults)
        if meaning_of_key(key) is None
    ]
    problems += [
        Problem(place_of(key, fallback), f"{key} cannot have a default", "Give it in the table.")
        for key in options.defaults
        if (meaning := meaning_of_key(key)) and meaning.field in ("id", "hours", "cycles")
    ]
    if problems:
        raise InputError(*problems)


def find_fields(grid: Grid, layout: Layout, options: ReadOptions) -> Fields:
    columns: dict[str, list[tuple[int, Meaning]]] = defaultdict(list)
    for column in layout.columns:
        if column.meaning:
            columns[column.meaning.field].append((column.index, column.meaning))
    ids = columns.get("id", [])
    if len(ids) > 1:
        # "Sample" may name the material, and "No." may be a running number.
        names = {each: squash(layout.columns[each[0]].heading) for each in ids}
        columns["id"] = [max(ids, key=lambda each: _id_rank(names[each]))]
    defaults = {
        meaning.field: (str(text), meaning, place_of(text, grid.place()))
        for key, text in options.defaults.items()
        if (meaning := meaning_of_key(key))
    }
    headings = [column.heading for column in layout.columns]
    return Fields(dict(columns), defaults, grid.rows[layout.start].number, {}, headings)


def check_fields(grid: Grid, layout: Layout, fields: Fields, options: ReadOptions) -> list[Problem]:
    return [
        *_column_problems(grid, layout, fields),
        *_struck_headings(grid, layout),
        *_gaps(grid, layout, fields, options),
    ]


def _struck_headings(grid: Grid, layout: Layout) -> Iterator[Problem]:
    """An error for each heading that is partly struck out, since that part may be its unit."""
    for row in grid.rows[layout.start : layout.end]:
        for column in layout.columns:
            part = grid.appearance.look(row.number, column.index).struck_part
            if part and column.meaning and column.meaning.field in DIMENSIONS:
                cause = f"the heading {column.heading!r} is partly struck out ({shown(part)})"
                yield Problem(grid.place(row.number, column.index), cause, "Delete that part.")


def _id_rank(name: str) -> tuple[bool, bool, bool]:
    return (
        name == "id",
        name.endswith(("id", "no", "nr", "number")) and len(name) > 3,
        len(name) > 2,
    )


def _column_problems(grid: Grid, layout: Layout, fields: Fields) -> Iterator[Problem]:
    for column in layout.columns:
        place, meaning = grid.place(grid.rows[layout.start].number, column.index), column.meaning
        if meaning is None:
            near = get_close_matches(squash(column.heading), _DECISIVE, n=1, cutoff=0.8)
            if near and not column.mapped and near[0] not in fields.columns:
                remedy = f"Did you mean {near[0]}? If not, list it under 'ignore'."
                yield Problem(place, f"unknown column {column.heading!r}", remedy)
            elif not column.mapped and _is_actual(column.heading):
                remedy = Remedy.by(
                    "map a column",
                    "Map it under 'columns' if it is the one to use, or list it under 'ignore'.",
                )
                yield Problem(
                    place, f"{column.heading!r} looks like a result, but is not understood", remedy
                )
        elif meaning.doubt and meaning.field != "downtime":
            cause = f"the unit of {column.heading!r} is not understood ({meaning.doubt})"
            yield Problem(place, cause, "Give one plain unit in the heading.", meaning.field)
        elif meaning.field not in (*_MAY_REPEAT, "id"):
            twins = [i for i, other in fields.columns[meaning.field] if other.unit is meaning.unit]
            if twins[0] != column.index:
                yield Problem(
                    place,
                    f"{column.heading!r} and {layout.columns[twins[0]].heading!r} both give "
                    f"{meaning.field}",
                    Remedy.by(
                        "map a column",
                        "Rename or remove one, or name the right one under 'columns'.",
                    ),
                    meaning.field,
                )


def _is_actual(heading: str) -> bool:
    """Whether an unknown heading may be the real time or temperature, beside a planned one."""
    words = words_in(heading)
    units = (unit_named(word, dimension) for word in words for dimension in ("time", "temperature"))
    return bool(words & vocabulary().actual_words) and any(units)


def _gaps(grid: Grid, layout: Layout, fields: Fields, options: ReadOptions) -> Iterator[Problem]:
    place = grid.place(grid.rows[layout.start].number)
    headings = [column.heading for column in layout.columns if column.heading]
    for key, heading in options.columns.items():
        meaning = meaning_of_key(key)
        if meaning and meaning.field not in fields.columns:
            cause = f"{grid.file} has no column {heading!r}"
            yield Problem(place_of(heading, place), cause, suggest(heading, headings), key)
    is_timed = "hours" in fields or ("started" in fields and "ended" in fields)
    needs = {
        "temperature": ("temperature" in fields, "temperature_c"),
        "stress": ("stress" in fields or "pressure" in fields, "stress_psi"),
        "hours": (is_timed or "cycles" in fields, "hours"),
        "status": ("status" in fields, "status"),
    }
    for field, (present, name) in needs.items():
        alike = next((c for c in layout.columns if c.resembles == field), None)
        if alike and not present:
            yield Problem(
                grid.place(fields.heading_row, alike.index),
                f"there is no column for {field}: {alike.heading!r} has the unit, but may not be "
                "what the specimen really had",
                Remedy.by(
                    "map a column",
                    f"Add a column headed '{name}'. If this is the one, map it with "
                    f"'columns: {{{field}: {alike.heading}}}'.",
                ),
                field,
            )
        elif not present:
            remedy = f"Head one '{name}', or map yours with 'columns: {{{name}: HEADING}}'"
            if field != "hours":
                remedy += f", or give all rows one with 'defaults: {{{name}: VALUE}}'"
            cause = f"there is no column for {field} among: {', '.join(headings[:30])}"
            mend: Mend = "add a column" if field == "hours" else "add a default"
            yield Problem(place, cause, Remedy.by(mend, f"{remedy}."), field)


def measured(fields: Fields) -> Iterator[tuple[int, Meaning]]:
    """The columns of the figures that describe a specimen. A downtime is often left empty."""
    for field in (each for each in DIMENSIONS if each != "downtime"):
        yield from fields.columns.get(field, ())
