"""Finds the words and figures of a text that are not known to be harmless."""

import re
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple
from unicodedata import normalize

import yaml

from compliance.intake.values.meanings import unit_named
from compliance.intake.values.numbers import split_number
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, Unreadable, as_text, narrow
from compliance.intake.yaml_reader import Loader
from compliance.model.errors import BadValue
from compliance.model.quantity import Quantity, Unit
from compliance.model.specimen import UNFAILED, Specimen

# A longer text is not examined, and so is never harmless.
LONGEST = 500

_UNSPACED = "\u3040-\u30ff\u3400-\u9fff"
_TOKEN = re.compile(rf"[{_UNSPACED}]|[^\W\d_{_UNSPACED}]+|[0-9]+|[^\w\s'’/.°º–—-]")
_CLAUSE_END = re.compile(r"[,;:()\[\]|\n。、]|\.\s|\s[-–—]\s")
_LONGEST_PHRASE = 8
_FIGURE = re.compile(
    r"(?<![A-Za-z0-9.,])([0-9]+(?:[.,][0-9]+)*)(?:\s*±\s*[0-9.,]+)?\s*"
    r"([°º]\s?[CFcf]|[℃℉]|小时|[A-Za-z]+(?:/[a-z]+[2²])?)(?![A-Za-z0-9])"
)
# A bath is held within 2 K, and walls on one manifold make stresses differ by a few per cent.
_SAME_TEMPERATURE, _SAME_STRESS = 2.05, 0.04


class Harmless(NamedTuple):
    """The lists of ``harmless.yaml``, which explains each. Every phrase is squashed."""

    anywhere: frozenset[str]
    nothing: frozenset[str]
    any_failure: frozenset[str]
    no_failure: frozenset[str]
    stopped: frozenset[str]
    titles: frozenset[str]
    ratings: frozenset[str]
    chlorinated: frozenset[str]
    chlorine_tests: frozenset[str]
    organisations: frozenset[str]
    people: frozenset[str]
    things: frozenset[str]
    materials: frozenset[str]
    labels: frozenset[str]
    label_endings: frozenset[str]
    remark_headings: frozenset[str]
    dimensions: frozenset[str]
    counters: frozenset[str]
    intended: frozenset[str]
    reasons: frozenset[str]
    keeping: frozenset[str]
    leak_checks: frozenset[str]
    negations: frozenset[str]
    of_the_pipe: frozenset[str]


@cache
def harmless() -> Harmless:
    data = files("compliance.intake.queries").joinpath("harmless.yaml").read_bytes()
    lists = yaml.load(data, Loader)
    return Harmless(**{name: frozenset(map(squash, words)) for name, words in lists.items()})


@lru_cache(maxsize=4096)
def _clauses(text: str) -> list[list[str]]:
    """Each clause as its words. A symbol is a word, and so is each Chinese character."""
    clauses = _CLAUSE_END.split(normalize("NFC", narrow(text)))
    return [[squash(token) or token for token in _TOKEN.findall(each)] for each in clauses]


def _phrases(text: str, known: Container[str]) -> Iterator[tuple[str, bool]]:
    """The text as phrases, each with whether it is known. The longest known phrase is taken."""
    for words in _clauses(text[: 4 * LONGEST]):
        at = 0
        while at < len(words):
            sizes = range(min(_LONGEST_PHRASE, len(words) - at), 0, -1)
            size = next((n for n in sizes if "".join(words[at : at + n]) in known), 0)
            yield "".join(words[at : at + (size or 1)]), bool(size)
            at += size or 1


def text_of(cell: Cell) -> str:
    """A cell as text. An error value is "#", which is never harmless."""
    return "#" if isinstance(cell, Unreadable) else as_text(cell)


def unknown_words(text: str, known: Container[str]) -> list[str]:
    return [phrase for phrase, is_known in _phrases(text, known) if not is_known]


def known_phrases(text: str, known: Container[str]) -> list[str]:
    return [phrase for phrase, is_known in _phrases(text, known) if is_known]


@cache
def restating(status: str) -> frozenset[str]:
    """The phrases that say no more than this status does."""
    words = harmless()
    # The reader's words for these two include "leak" and "aborted", which say more.
    own = (
        {w for w, each in vocabulary().status.items() if each == status}
        if status not in ("failed", "stopped")
        else set()
    )
    if status not in UNFAILED:
        return words.any_failure | own
    return words.no_failure | (words.stopped if status == "stopped" else own)


def agrees(said: str, status: str) -> bool:
    """Whether two statuses can both be true of one specimen."""
    if said in UNFAILED or status in UNFAILED:
        return said in UNFAILED and status in UNFAILED
    return said in (status, "failed") or (status == "mixed" and said != "planned")


class Figure(NamedTuple):
    """A number with a unit. It has two ``values`` if its comma or point could be read two ways."""

    values: list[Quantity]
    unit: Unit

    def restates(self, specimen: Specimen) -> bool:
        return any(is_figure_of(value, specimen) for value in self.values)


def without_figures(text: str, is_harmless: Callable[[Figure], bool]) -> str:
    """The text without its harmless figures. Each other one is replaced by a question mark."""

    def replaced(match: re.Match[str]) -> str:
        unit = unit_named(match[2], "temperature") or unit_named(match[2], None)
        if unit is None or match[2] in ("of", "in"):
            return match[0]
        return " " if is_harmless(Figure(quantities(match[1], unit), unit)) else " ? "

    return _FIGURE.sub(replaced, narrow(text))


def quantities(text: str, unit: Unit) -> list[Quantity]:
    """The quantity for each decimal mark with which the text is a number."""
    written, found = split_number(text), []
    for mark in ".," if written and not written.unit else ():
        try:
            found += [Quantity.of(written.value(mark), unit)] if written else []
        except BadValue:
            continue
    return found


def last_digit(quantity: Quantity) -> float:
    """What one in the last written digit is worth, in the quantity's own unit."""
    return float(10.0 ** min(int(quantity.number.as_tuple().exponent), 0))


def is_figure_of(said: Quantity, specimen: Specimen) -> bool:
    """Whether the specimen was read with this temperature, load, dimension or time."""
    s, dimension = specimen, said.unit.dimension
    if dimension == "temperature":
        return abs(said.value - s.temperature.value) <= _SAME_TEMPERATURE
    if dimension == "time":
        return abs(float(said.number) - s.hours.to(said.unit)) < last_digit(said)
    own: Iterable[Quantity | None] = (
        (s.stress, s.pressure) if dimension == "stress" else (s.od, s.wall)
    )
    return any(each and abs(said.value - each.value) <= _SAME_STRESS * each.value for each in own)


def is_void(text: str) -> bool:
    """Whether a text speaks of tests that must not count. "No leaks" does not."""
    void, denials = vocabulary().void_words, harmless().negations | {"without", "无"}
    found = known_phrases(text, void | denials | harmless().leak_checks)
    return bool(found) and void.issuperset(found)


def is_name(text: str) -> bool:
    """Whether a text is a short name or code, such as "J. Smith", "B-12" or "PE100 black"."""
    words, known = re.split(r"[\s,/()&]+", narrow(text).strip()), vocabulary()
    if len(words) > 6 or len(text) > 60 or re.search(r"[?!*†‡<>]", text):
        return False
    telling = known.status.keys() | known.void_words | harmless().negations
    # Initials may spell a status, as D and NF do.
    if any(len(each) > 2 or not each.isascii() for each in known_phrases(text, telling)):
        return False
    if speaks_of_chlorine(text) or "?" in without_figures(
        text, lambda figure: figure.unit.dimension != "time"
    ):
        return False
    ordinary = harmless().titles | harmless().anywhere
    return all(
        len(word) <= 3 or not word.islower() or not word.isalpha() or squash(word) in ordinary
        for word in words
    )


def is_code(text: str) -> bool:
    """Whether a text is a name with no unknown word in it, such as "B-12" or "ISO 1167"."""
    words = (each for each in re.split(r"[\s,/()]+", text) if not any(map(str.isdigit, each)))
    known = harmless().titles | harmless().anywhere | {"mm", "x"}
    unknown = (each for word in words for each in unknown_words(word, known))
    return is_name(text) and all(len(each) <= 2 and each.isascii() for each in unknown)


def identifies(label: str, text: str) -> bool:
    """Whether a text is what a heading or label such as "Operator" or "Station" should have."""
    known = harmless()
    if label in known.things:
        return is_code(text)
    return (label in known.people or label in known.materials or label in known.labels) and is_name(
        text
    )


def speaks_of_the_pipe(text: str) -> bool:
    """Whether a text names a failure mode, or damage to the pipe's wall."""
    modes = {w for w, each in vocabulary().status.items() if each in ("ductile", "slit", "mixed")}
    found = known_phrases(text, modes | harmless().of_the_pipe)
    return any(len(each) > 2 or not each.isascii() for each in found)


def speaks_of_chlorine(text: str) -> bool:
    return bool(known_phrases(text, vocabulary().chlorine_words | harmless().chlorine_tests))


def label_of(text: str) -> str:
    """A heading or label without its unit, its number and an ending such as "No."."""
    words = [squash(each) for each in re.sub(r"\(.*?\)|\[.*?\]|[0-9#]", " ", narrow(text)).split()]
    label, known = "".join(words), harmless()
    shorter = (label.removesuffix(ending) for ending in known.label_endings)
    listed = known.people | known.things | known.materials | known.labels
    return next((each for each in (label, *sorted(shorter)) if each in listed), label)
