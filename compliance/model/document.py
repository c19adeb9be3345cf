"""YAML as it was written: every scalar is text, and every node knows its place."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from typing import Self

from compliance.model.errors import Place


@dataclass(frozen=True)
class SourceFile:
    """A file's bytes, under a name that holds no absolute path."""

    name: str
    data: bytes

    @cached_property
    def sha256(self) -> str:
        return sha256(self.data).hexdigest()


class Text(str):
    place: Place

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        node = cls(text)
        node.place = place
        return node


class Items(list[object]):
    place: Place

    @classmethod
    def at(cls, items: Iterable[object], place: Place) -> Self:
        node = cls(items)
        node.place = place
        return node


class Entries(dict[str, object]):
    """A mapping whose keys are ``Text``."""

    place: Place

    @classmethod
    def at(cls, entries: Mapping[str, object], place: Place) -> Self:
        node = cls(entries)
        node.place = place
        return node


def place_of(node: object, fallback: Place) -> Place:
    return node.place if isinstance(node, Text | Items | Entries) else fallback


def locate(node: object, path: Iterable[str | int], fallback: Place) -> Place:
    """The place of the deepest node on the path. Steps that name no node are passed over."""
    place = place_of(node, fallback)
    for step in path:
        if isinstance(node, dict) and step in node:
            place = place_of(next(key for key in node if key == step), place)
            node = node[step]
        elif isinstance(node, list) and isinstance(step, int) and step < len(node):
            node = node[step]
            place = place_of(node, place)
    return place
