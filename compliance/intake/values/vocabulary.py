"""Looks words up in ``vocabulary.yaml``."""

import re
import unicodedata
from collections import defaultdict
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

from compliance.intake.yaml_reader import Loader

Names = dict[str, list[tuple[str, str | None]]]


class Vocabulary(NamedTuple):
    """The lists of ``vocabulary.yaml``, with every word passed through ``squash``.

    ``headings`` gives the fields that each heading may mean, with any unit that it implies.
    """

    headings: Names
    more_headings: Names
    units: dict[str, str]
    status: dict[str, str]
    medium: dict[str, str]
    planned: frozenset[str]
    blank: frozenset[str]
    not_excluded: frozenset[str]
    excluded: frozenset[str]
    neutral_status: frozenset[str]
    other_meanings: frozenset[str]
    actual_words: frozenset[str]
    other_units: frozenset[str]
    note_rows: frozenset[str]
    summary_rows: frozenset[str]
    void_words: frozenset[str]
    clock_headings: dict[str, str]
    cycle_headings: frozenset[str]
    failure_dates: frozenset[str]
    moment_parts: frozenset[str]
    plain_words: frozenset[str]
    qualifiers: frozenset[str]
    count_words: frozenset[str]
    id_or_count: frozenset[str]
    average_words: frozenset[str]
    statistics: frozenset[str]
    section_words: frozenset[str]
    chlorine_words: frozenset[str]
    aside_sheets: frozenset[str]
    naming_words: frozenset[str]
    other_temperatures: frozenset[str]


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """The text's letters and digits, in lower case and without accents."""
    if text.isascii() and text.isalnum():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.replace("º", "").casefold())
    return "".join(c for c in letters if c.isalnum()).lower() or ("#" if "#" in text else "")


def words_in(text: str) -> set[str]:
    return {squash(word) for word in re.split(r"[\W_]+", text[:200])}


@cache
def vocabulary() -> Vocabulary:
    # Every run reads this file, and it needs no places or limits.
    data = yaml.load(
        files("compliance.intake.values").joinpath("vocabulary.yaml").read_bytes(), Loader
    )
    headings: dict[str, list[tuple[str, str | None]]] = defaultdict(list)
    for field, words in data.pop("headings").items():
        for word in words:
            headings[squash(word)].append((str(field), None))
    for field, by_unit in data.pop("headings_with_units").items():
        for word, unit in _meanings(by_unit).items():
            headings[word].append((str(field), unit))
    more = defaultdict(list, {word: list(meanings) for word, meanings in headings.items()})
    for word, field in _meanings(data.pop("more_headings")).items():
        more[word].append((field, None))
    rest: dict[str, Any] = {
        key: _meanings(words) if isinstance(words, dict) else frozenset(map(squash, words))
        for key, words in data.items()
    }
    return Vocabulary(dict(headings), dict(more), **rest)


def _meanings(words_by_meaning: dict[str, list[str]]) -> dict[str, str]:
    return {squash(word): str(key) for key, words in words_by_meaning.items() for word in words}
