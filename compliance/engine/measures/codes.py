"""Designations, cell classes and other text."""

import re
import unicodedata

from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import Message, Number
from compliance.engine.language.observations import Specimens
from compliance.engine.language.signatures import measure
from compliance.engine.measures.lists import T
from compliance.model.quantity import ONE, Quantity


@measure
def digit(code: str, place: int) -> Number:
    """One digit of a code such as a cell class, counting its digits from 1."""
    digits = [character for character in code if character.isdecimal()]
    if not 1 <= place <= len(digits):
        raise Undetermined(f"{code} has no digit {place}")
    return Quantity.of(digits[place - 1], ONE)


@measure
def last_letter(code: str) -> str:
    """The last character of a code."""
    return code[-1:]


@measure
def codes_in(text: str, prefix: str, digits: list[Number]) -> list[str]:
    """The codes in a text that are a prefix and so many digits: "pe 4710/PE-100" has PE4710."""
    numbers = re.findall(rf"(?<![a-z]){re.escape(prefix)}[\s-]*([0-9]+)", text, re.IGNORECASE)
    lengths = [each.value for each in digits]
    return [prefix + number for number in dict.fromkeys(numbers) if len(number) in lengths]


@measure
def compact(text: str) -> str:
    """A text in capitals, without spaces or hyphens."""
    return re.sub(r"[\s-]", "", text).upper()


@measure
def distinct(of: list[T]) -> list[T]:
    """Each of some texts or quantities once, told apart by value."""
    kept: list[T] = []
    for item in of:
        kept += [] if item in kept else [item]
    return kept


@measure
def words(text: Message) -> str:
    """A text, with its names filled in."""
    return text


@measure
def reason_names(of: Specimens, any_of: list[str]) -> Specimens:
    """The specimens whose reason for exclusion holds one of these English words, whole and in any
    inflection: "cap" finds "caps" and "capped", and not "capacity"."""
    if not (of and any_of):
        return []
    pattern = re.compile(rf" (?:{'|'.join(map(_inflected, any_of))}) ")
    return [s for s in of if pattern.search(f" {_letters(s.specimen.excluded or '')} ")]


def _letters(text: str) -> str:
    """The words of a text in lower case, with one space between them."""
    return " ".join(re.findall(r"[^\W\d_]+", unicodedata.normalize("NFKC", text).casefold()))


def _inflected(word: str) -> str:
    """A pattern for a word with the regular endings of nouns, verbs and adjectives."""
    word = _letters(word)
    stems = {word, word + word[-1:], word.removesuffix("e"), re.sub("y$", "i", word)}
    return rf"{word}s?|(?:{'|'.join(sorted(stems))})(?:es|ed|ing|ings|er|est)"
