"""The small wrong edits that a rule set's examples ought to catch."""

import re
from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from compliance.engine.language.bounds import COMPARISONS
from compliance.model.document import Text
from compliance.ruletests.reach import deciding_parts

Path = tuple[str | int, ...]

_FLIPS = {"at_least": "over", "over": "at_least", "at_most": "under", "under": "at_most"}
_SWAPS = {"fail": "incomplete", "incomplete": "fail"}
_NUMBER = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?)( .*)?")


@dataclass(frozen=True)
class Mutant:
    """``edit`` changes the node at ``path`` in place. ``item`` is its top-level entry."""

    rule_set: str
    name: str
    path: Path
    edit: Callable[[Any], object]

    @property
    def item(self) -> tuple[str, str, str]:
        return self.rule_set, str(self.path[0]), str(self.path[1])

    def applied_to(self, document: Any) -> object:
        """A copy of the document with the edit made. Only the path to it is copied."""
        node = copy = dict(document)
        for step in self.path[:-1]:
            node[step] = node[step].copy()
            node = node[step]
        node[self.path[-1]] = deepcopy(node[self.path[-1]])
        self.edit(node[self.path[-1]])
        return copy


def mutants_of(id: str, document: Any) -> Iterator[Mutant]:
    for name, constant in document.get("constants", {}).items():
        yield from _steps(id, f"{id}.{name}:", ("constants", name), "value", constant["value"])
    for name, table in document.get("tables", {}).items():
        columns = [key for column in table["columns"] for key in column]
        for number, row in enumerate(table["rows"]):
            for index, cell in enumerate(row):
                label = f"{id}.{name}: row {number + 1} {columns[index]}"
                yield from _steps(id, label, ("tables", name, "rows", number), index, cell)
    for section in ("definitions", "blocks", "checks"):
        for name, item in document.get(section, {}).items():
            yield from _walk(id, f"{id}.{name}", "", (section, name), item)


def _steps(id: str, label: str, path: Path, key: str | int, text: object) -> Iterator[Mutant]:
    """A step is one in the last digit written, or in the fourth if there are more."""
    match = _NUMBER.fullmatch(text) if isinstance(text, Text) else None
    if match is None or not isinstance(text, Text):
        return
    number = Decimal(match[1])
    step = Decimal(10) ** max(int(number.as_tuple().exponent), number.adjusted() - 3)
    for moved in (number - step, number + step):
        new = Text.at(f"{moved:f}{match[2] or ''}", text.place)
        yield Mutant(id, f"{label} {text} to {new}", path, _setting(key, new))


def _setting(key: str | int, value: object) -> Callable[[Any], object]:
    return lambda node: node.__setitem__(key, value)


def _renaming(old: str, new: str) -> Callable[[Any], object]:
    return lambda node: node.__setitem__(new, node.pop(old))


def _walk(id: str, item: str, within: str, path: Path, node: object) -> Iterator[Mutant]:
    if isinstance(node, list):
        for index, child in enumerate(node):
            yield from _walk(id, item, within, (*path, index), child)
    if not isinstance(node, dict):
        return
    if "id" in node and "basis" in node:
        within = f"/{node['id']}"
        yield Mutant(id, f"{item}{within}: dropped", path, _setting("when", "no"))
        if swapped := _SWAPS.get(node.get("otherwise", "")):
            name = f"{item}{within}: {node['otherwise']} to {swapped}"
            yield Mutant(id, name, path, _setting("otherwise", swapped))
    for key, child in deciding_parts(node):
        if key in COMPARISONS:
            yield from _bound(id, f"{item}{within}: {key}", path, key, child)
        if key == "let" and isinstance(child, dict):
            for name, term in child.items():
                yield from _walk(id, item, f"/{name}", (*path, key, name), term)
        else:
            yield from _walk(id, item, within, (*path, key), child)


def _bound(id: str, label: str, path: Path, key: str, limit: object) -> Iterator[Mutant]:
    if key in _FLIPS:
        what = f" {limit}" if isinstance(limit, str) else ""
        yield Mutant(id, f"{label}{what} to {_FLIPS[key]}", path, _renaming(key, _FLIPS[key]))
    yield from _steps(id, label, path, key, limit)
    for index, each in enumerate(limit if isinstance(limit, list) else ()):
        yield from _steps(id, label, (*path, key), index, each)
