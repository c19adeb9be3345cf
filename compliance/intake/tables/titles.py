"""Finds the test temperature in a sheet's name, its title and its section rows."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.intake.headings.layout import Layout
from compliance.intake.values.vocabulary import squash, vocabulary, words_in
from compliance.intake.workbooks.grid import Grid, Row, as_line, narrow, shown
from compliance.model.errors import Place, Problem
from compliance.model.quantity import CELSIUS, FAHRENHEIT, Quantity
from compliance.model.query import Doubt
from compliance.model.specimen import Specimen, temperature_fault

TEMPERATURE = re.compile(
    r"(?<![A-Za-z0-9.,±#])(?P<sign>(?<![^\s(=:])[-−])?(?P<number>[0-9]{1,3}(?:[.,][0-9]{1,2})?)"
    r"(?:\s*(?:±|\+/-)\s*[0-9.,]+\)?)?\s?(?P<degree>[°º˚o]|deg(?:rees?|\.)?)?\s?"
    r"(?P<unit>[CF]|(?<=[°º˚])[cf]|c)(?![A-Za-z0-9])"
)
_UNIT_FIRST = re.compile(r"[(\[]\s*°?\s*([CF])\s*[)\]][\s:=|]*([0-9]{1,3}(?:[.,][0-9]+)?)(?![0-9])")
_TOLERANCE = re.compile(r"(?<=[CF])\s*(±|\+/-)\s*[0-9.,]+\s*°?\s*[CFK]?")
# The first half of "60/80 °C" or "20 to 80 °C".
_SEVERAL = re.compile(r"(?<![A-Za-z0-9])[2-9][0-9]\s*([-–/&+~,]|to|and|or)\s*$|[<>≤≥]\s*$")
# With no degree sign, "Bath 2C" is a name.
_LIKELY = range(20, 111)
# A bath is held within this of its nominal temperature.
_AGREE = 2.05


class Stated(NamedTuple):
    """A temperature in a title. ``plain`` is False if it may not be that of the test."""

    temperature: Quantity
    plain: bool
    text: str
    place: Place


def _stated_in(text: str, place: Place) -> Iterator[Stated]:
    line = narrow(text[:500]).replace("℃", "°C").replace("℉", "°F")
    line = _TOLERANCE.sub("", _UNIT_FIRST.sub(r"\2 °\1", line))
    line = re.sub(r"(?<=[0-9]) \| (?=°?[CF]\b)", " ", line)
    for match in TEMPERATURE.finditer(line):
        number = "-" * bool(match["sign"]) + match["number"].replace(",", ".")
        found = Quantity.of(number, CELSIUS if match["unit"] in "Cc" else FAHRENHEIT)
        before, after = line[: match.start()], line[match.end() :]
        named = squash("".join(re.findall(r"\w+", before)[-1:])) in vocabulary().naming_words
        if temperature_fault(found) or (
            not match["degree"] and (named or round(found.value) not in _LIKELY)
        ):
            continue
        # Its own cell, with the label before it if it stands alone.
        cells = before.split(" | ")
        around = " ".join([*cells[-1 if cells[-1] else -2 :], after.partition(" | ")[0]])
        yield Stated(found, not (_SEVERAL.search(before) or _is_other(around)), text, place)


def _is_other(text: str) -> bool:
    others = vocabulary().other_temperatures
    return bool(words_in(text) & others) or any(w in text for w in others if not w.isascii())


def _of_row(grid: Grid, row: Row) -> list[Stated]:
    return list(_stated_in(as_line(row, " | "), grid.place(row.number)))


def _one(stated: Sequence[Stated]) -> Stated | None:
    """The test temperature, if the texts give just one. It may be in both °C and °F."""
    plain = [each for each in stated if each.plain]
    agree = all(abs(each.temperature.value - plain[0].temperature.value) < 0.6 for each in plain)
    return plain[0] if plain and agree else None


def _lead(text: str) -> str:
    return squash("".join(re.findall(r"[^\W\d_]+", text)[:1]))


def stated_temperatures(
    grid: Grid, layout: Layout, rows: Sequence[Row], sections: Sequence[Row]
) -> dict[int, Stated]:
    """By row number, the temperature that the title or the nearest section above gives."""
    titles = [_of_row(grid, row) for row in grid.rows[: layout.start]]
    name = list(_stated_in(grid.sheet or "", grid.place()))
    current = _one([each for stated in (*titles, name) for each in stated])
    if not current and any(_of_row(grid, row) for row in sections):
        # The first section stands above the headings, below a title that names them all.
        current = _one(titles[-1]) if titles else None
    if not current and not sections:
        return {}
    found, starts = {}, {row.number for row in sections}
    for row in sorted([*rows, *sections], key=lambda each: each.number):
        if row.number not in starts:
            found.update({row.number: current} if current else {})
        elif own := _of_row(grid, row):
            current = _one(own)
        elif current and _lead(as_line(row)) in words_in(current.text):
            current = None  # "Bath 2" is not at the temperature of "Bath 1, 80 °C".
    return found


def taken(stated: dict[int, Stated]) -> Iterator[Problem]:
    for each in dict.fromkeys(stated.values()):
        source = shown(each.text) if each.place.row else "the sheet's name"
        cause = f"the temperature, {each.temperature}, was taken from {source}"
        yield Problem(each.place, cause, field="temperature", harmless=True)


def contradictions(
    grid: Grid,
    layout: Layout,
    stated: dict[int, Stated],
    specimens: Sequence[Specimen],
    by_default: bool,
) -> Iterator[Problem]:
    """A doubt for each title that plainly gives a temperature which no specimen under it has."""
    under: dict[Stated, list[Specimen]] = {}
    for specimen in specimens if stated else ():
        if each := stated.get(specimen.place.row or 0):
            under.setdefault(each, []).append(specimen)
    if by_default and not stated:
        titles = [each for row in grid.rows[: layout.start] for each in _of_row(grid, row)]
        titles += _stated_in(grid.sheet or "", grid.place())
        under = {each: list(specimens) for each in titles if each.plain and specimens}
    for title, own in under.items():
        if all(abs(s.temperature.value - title.temperature.value) > _AGREE for s in own):
            source = "the default" if by_default else "the table's"
            cause = (
                f"{shown(title.text)} says {title.temperature}, but {source} temperature, "
                f"{own[0].temperature}, was used"
            )
            rows, remedy = tuple(s.place for s in own), "Correct one of the two."
            yield Doubt(
                title.place, cause, remedy, "temperature", kind="title", topic=title.text, rows=rows
            )
