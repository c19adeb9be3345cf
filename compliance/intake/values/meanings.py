"""Works out which field, in which unit, a heading names."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from compliance.intake.values.vocabulary import Names, squash, vocabulary
from compliance.intake.workbooks.grid import narrow
from compliance.model.quantity import CYCLE, Dimension, Unit, find_unit

DIMENSIONS: dict[str, Dimension] = {
    "temperature": "temperature",
    "stress": "stress",
    "pressure": "stress",
    "od": "length",
    "wall": "length",
    "dr": "number",
    "hours": "time",
    "cycles": "time",
    "downtime": "time",
}
CANONICAL = (
    *("id", "temperature_c", "temperature_f", "stress_psi", "stress_mpa", "pressure_psig"),
    *("pressure_bar", "od_in", "od_mm", "wall_in", "wall_mm", "dr", "hours", "status", "series"),
    *("lot", "started", "ended", "downtime_h", "medium", "excluded", "cause", "cycles"),
)

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_CHINESE = re.compile(r"[\u3400-\u9fff]+")
_SCALED = re.compile(r"\blog\b|thousand|[x×*]\s*10+\b", re.IGNORECASE)
_MULTIPLE = re.compile(r"million|\b(?:kilo|mega|[km]\b|[km]cyc)|10", re.IGNORECASE)
# A footnote mark, or a tolerance.
_DECORATION = re.compile(r"(?<!mm)[¹²³]|[*†‡]|±\s*[0-9.]+")


@dataclass(frozen=True)
class Meaning:
    """The field and unit of a column.

    ``doubt`` is text in the heading that may change the unit, and is not understood.
    ``wider`` says that the heading was known only to ``wider_meaning``. ``part`` says that the
    column is added to another, as days are to hours.
    """

    field: str
    unit: Unit | None = None
    doubt: str | None = None
    wider: bool = False
    part: bool = False


CYCLES = Meaning("cycles", CYCLE)


def meaning_of_key(key: str) -> Meaning | None:
    """The meaning of a field's name in a submission. As a heading, "cycles" is not always read."""
    return CYCLES if squash(key) == "cycles" else meaning_of(key)


def unit_named(text: str, dimension: Dimension | None) -> Unit | None:
    if dimension == "temperature":
        # In a code page that we did not expect, the degree sign arrives as some other letter.
        text = re.sub(r"^\s*[^\x00-\x7f]{1,2}(?=\s*[CcFf]\s*$)", "", text)
    word = vocabulary().units.get(squash(text), text)
    return find_unit(word, dimension) if text.strip() else None


@lru_cache(maxsize=1024)
def meaning_of(heading: str) -> Meaning | None:
    return _meaning(heading, vocabulary().headings)


@lru_cache(maxsize=1024)
def wider_meaning(heading: str) -> Meaning | None:
    """A heading's meaning by ``more_headings`` too. It may be full-width, or in two languages."""
    text, names = narrow(heading).replace("℃", "°C").replace("℉", "°F"), vocabulary().more_headings
    meaning = _meaning(text, names)
    if meaning is None and _CHINESE.search(bare := _BRACKETS.sub(" ", text)):
        remarks = "".join(match[0] for match in _BRACKETS.finditer(text))
        chinese = _meaning("".join(_CHINESE.findall(bare)) + remarks, names)
        other = _meaning(_CHINESE.sub("", bare).strip(" /") + remarks, names)
        meaning = other if chinese and other and chinese.field == other.field else None
    return meaning and replace(meaning, wider=True)


def _meaning(heading: str, names: Names) -> Meaning | None:
    if len(heading) > 120:
        return None
    remarks = [
        remark.strip() for remark in _BRACKETS.findall(heading) if squash(remark) or '"' in remark
    ]
    bare = _DECORATION.sub("", _BRACKETS.sub(" ", heading))
    meanings = [
        _with_remarks(meaning, remarks)
        for meaning in _readings(bare if squash(bare) else heading, names)
    ]
    # "t" is a time, a temperature or a wall, as its unit shows; "ID (mm)" is no id.
    with_unit = [meaning for meaning in meanings if meaning.unit]
    if with_unit or len({meaning.field for meaning in meanings}) != 1:
        return with_unit[0] if with_unit else None
    measured = any(unit_named(remark, "length") for remark in remarks)
    return None if meanings[0].field == "id" and measured else meanings[0]


def _readings(text: str, names: Names) -> list[Meaning]:
    """The meanings that the text could have, as a name or as a name followed by a unit."""
    if whole := names.get(squash(text)):
        return [Meaning(f, find_unit(unit, DIMENSIONS[f]) if unit else None) for f, unit in whole]
    found = []
    for cut in re.finditer(r"[\s_,/.-]+(?:in\s+)?|(?<=[a-z])(?=[A-Z])|(?=[°º])", text.strip()):
        name, rest = text.strip()[: cut.start()], text.strip()[cut.end() :]
        for field, implied in names.get(squash(name), ()):
            if field in DIMENSIONS and (unit := unit_named(rest, DIMENSIONS[field])):
                agrees = implied is None or find_unit(implied, DIMENSIONS[field]) is unit
                found += [Meaning(field, unit)] if agrees else []
    return found


def _with_remarks(meaning: Meaning, remarks: list[str]) -> Meaning:
    if meaning.field not in DIMENSIONS or meaning.field == "dr":
        return meaning
    units = {
        remark: unit_named(
            _DECORATION.sub("", remark) if "±" in remark else remark, DIMENSIONS[meaning.field]
        )
        for remark in remarks
    }
    named = {unit for unit in units.values() if unit}
    unknown = [remark for remark, unit in units.items() if unit is None]
    if meaning.unit and not (meaning.field == "hours" and named):
        named.add(meaning.unit)
    if len(named) > 1:
        return replace(meaning, unit=None, doubt=", ".join(remarks))
    scaled = [each for each in unknown if re.search(r"\d|log|thousand|^k", each, re.IGNORECASE)]
    doubts = scaled if named else unknown
    return Meaning(meaning.field, next(iter(named), None), doubts[0] if doubts else None)


def meaning_given(key: str, heading: str) -> Meaning | None:
    """The meaning of a column that the submission maps: its unit may be in either name."""
    meaning = meaning_of_key(key)
    if meaning is CYCLES:
        scaled = _SCALED.search(heading) or _MULTIPLE.search(heading)
        return Meaning("cycles", doubt=scaled[0]) if scaled else meaning
    if meaning is None or meaning.field not in DIMENSIONS:
        return meaning
    heading = narrow(heading)
    last_word = re.split(r"[\s_,/]+", heading.strip())[-1]
    dimension = DIMENSIONS[meaning.field]
    remarks = [*_BRACKETS.findall(heading), last_word]
    if foreign := _SCALED.search(heading) or next(
        (r for r in remarks if squash(r) in vocabulary().other_units and r != heading), None
    ):
        return Meaning(meaning.field, doubt=foreign if isinstance(foreign, str) else foreign[0])
    units = (unit_named(text, dimension) for text in remarks)
    own = next(filter(None, units), None) if len(heading) > 1 else None
    if own and meaning.unit not in (None, own) and meaning.field != "hours":
        return Meaning(meaning.field, doubt=f"{own.symbol}, but it is mapped as {key}")
    return Meaning(meaning.field, own or meaning.unit)
