"""Compares a cell's stored value with what the cell shows."""

import re
from typing import NamedTuple

from compliance.intake.values.meanings import DIMENSIONS, Meaning, unit_named
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.formatting import Look
from compliance.intake.workbooks.grid import Cell, narrow, shown
from compliance.intake.workbooks.number_format import Section, section_for
from compliance.model.errors import BadValue
from compliance.model.quantity import Unit

# A slip in one of these names changes no verdict, and is only warned of.
NAMES = ("id", "lot")
_FOOTNOTED = (*DIMENSIONS, "status", "started", "ended")
# What is raised by custom, after the text before it: N/mm², 80 ᵒC, 165ʰ, 1500⁺.
_CUSTOMARY = re.compile(r".*(mm|cm|in|/m)\^2|.*\^[o°ºh+>]")
_RETYPE = "Give the cell a plain number format, and type the value in the unit of its heading."


class Added(NamedTuple):
    """What a number format adds to a value. ``stray`` is the part that is not understood."""

    unit: Unit | None = None
    lower_bound: bool = False
    stray: str = ""


def footnote_mark(look: Look) -> str:
    before = ""
    for text, font in look.runs:
        mark = text.strip()
        if font.raised and mark and not _CUSTOMARY.fullmatch(f"{before[-5:].strip()}^{mark}"):
            return mark
        before += text
    return ""


def check_text(cell: Cell, look: Look, field: str, footnotes: bool = False) -> None:
    """Refuse a cell that is partly struck out, or whose footnote mark would join its value."""
    if look.struck_part and field not in NAMES:
        raise BadValue(
            f"{field} is partly struck out ({shown(look.struck_part)} of {shown(cell)})",
            "Leave only the right value in the cell, and put the old one in a remarks column.",
        )
    if (footnotes or field in _FOOTNOTED) and (mark := footnote_mark(look)):
        raise BadValue(
            f"{field} has {shown(mark)} in superscript or subscript, and would be read as "
            f"{shown(cell)}",
            "Give the value alone, and move the footnote mark to a remarks column.",
        )


def check_shown(cell: Cell, look: Look) -> None:
    """Refuse a figure with a footnote mark in a submission's cell. A name may have a raised ®."""
    if look.runs and re.match(r"[>\s]*[0-9]", str(cell)):
        check_text(cell, look, "the value", footnotes=True)


def _section(cell: Cell, look: Look) -> Section:
    value = None if isinstance(cell, str) else cell if isinstance(cell, float) else 1
    return section_for(look.number_format, value)


def added_by_format(cell: Cell, look: Look, meaning: Meaning) -> Added:
    section, field = _section(cell, look), meaning.field
    words = narrow(section.words)
    says = f"{field} holds {shown(cell)}, but its number format"
    if section.scaled:
        raise BadValue(f"{says} shows it in thousands or as a percentage", _RETYPE)
    if re.search("[<≤0-9]", re.sub("(?<=[mn])2", "", words)) and not section.clock:
        raise BadValue(f"{says} adds {words!r}", _RETYPE)
    bound = re.search(r"[>≥]=?|\+$", words)
    if bound and field not in ("hours", "cycles"):
        raise BadValue(f"{says} shows it as a bound ({bound[0]})", "Give the measured value.")
    rest = re.sub(r"[>≥]=?|\+$", "", words).strip()
    unit = unit_named(rest, DIMENSIONS[field])
    for word in (rest, *re.split(r"[\s()\[\]*]+", rest)):
        named = unit_named(word, DIMENSIONS[field]) or unit_named(word, None)
        agrees = named is (meaning.unit or unit)
        if squash(word) in vocabulary().other_units or (named and not agrees):
            raise BadValue(f"{says} shows it in {word}, which is not its heading's unit", _RETYPE)
    if not section.shows_value:
        return Added(stray=f"shows {shown(words) if words else 'nothing'} in its place")
    understood = unit or rest in ("", "°") or (field == "dr" and squash(rest) in ("dr", "sdr"))
    understood = understood or squash(rest) == field == "cycles"
    return Added(unit, bool(bound), "" if understood else f"adds {shown(rest)}")
