"""Reads YAML or JSON with every scalar left as text, so that clause 4.10 and id 0123 survive."""

import json
import re
from typing import Any

import yaml

from compliance.intake import limits
from compliance.intake.files import decode
from compliance.model.document import Entries, Items, SourceFile, Text
from compliance.model.errors import InputError, Place

# It leaves every scalar as text.
Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_EMPTY = ("", "~", "null", "Null", "NULL")
_ESCAPED_PAIR = re.compile(r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")


def read_yaml(file: SourceFile) -> object:
    """The document as ``Entries``, ``Items`` and ``Text``; an empty value is None."""
    if len(file.data) > limits.YAML_BYTES:
        raise limits.too_large(Place(file.name), limits.YAML_BYTES)
    # Word processors put no-break spaces where YAML needs plain ones.
    text = decode(file)[0].replace("\xa0", " ")
    if text.lstrip().startswith("{"):
        # JSON may indent with tabs and escape a character as a surrogate pair; YAML may not.
        text = _ESCAPED_PAIR.sub(lambda m: json.loads(f'"{m[0]}"'), text).replace("\t", " ")
    try:
        return _Reader(text, file.name).document()
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, file.name) from error


def _syntax_error(error: yaml.YAMLError, text: str, name: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
    problem = getattr(error, "problem", None) or getattr(error, "reason", "it is malformed")
    written = "".join(text.split("\n")[line - 1 : line])
    if "\t" in written:
        remedy = "Indent with spaces, not tabs."
    elif "\\" in written:
        remedy = "Write a Windows path in single quotes, or with / for \\."
    else:
        remedy = "Check the indentation and brackets, and put quotes around text that has a colon."
    return InputError.at(Place(name, line), f"this is not valid YAML ({problem})", remedy)


class _Reader:
    """Builds from parser events, to bound depth and aliases before they cost anything."""

    def __init__(self, text: str, name: str) -> None:
        self._events, self._name = yaml.parse(text, Loader=Loader), name
        self._anchors: dict[str, tuple[object, int, int]] = {}
        self._nodes = self._deepest = 0

    def document(self) -> object:
        found = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if found is not None and node is not None:
                    cause = "a second document starts here"
                    raise InputError.at(self._place(event), cause, "Keep one in each file.")
                found = node if found is None else found
        return found

    def _place(self, event: Any) -> Place:
        return Place(self._name, event.start_mark.line + 1)

    def _count(self, nodes: int, depth: int, place: Place) -> None:
        self._nodes, self._deepest = self._nodes + nodes, max(self._deepest, depth)
        if depth > limits.YAML_DEPTH:
            cause = f"is nested deeper than the limit of {limits.YAML_DEPTH} levels"
            raise InputError.at(place, cause, "Flatten it.")
        if self._nodes > limits.YAML_NODES:
            cause = f"has more than the limit of {limits.YAML_NODES:,} values, aliases expanded"
            raise InputError.at(place, cause, "Make it smaller.")

    def _node(self, event: Any, depth: int) -> object:
        place = self._place(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                cause = f"the alias *{event.anchor} names nothing complete above it"
                raise InputError.at(place, cause, "Put quotes around text that starts with *.")
            node, size, height = self._anchors[event.anchor]
            self._count(size, depth + height, place)
            return node
        if event.tag and not re.fullmatch(
            r"!|tag:yaml.org,2002:(str|int|float|map|seq)", event.tag
        ):
            raise InputError.at(place, f"the tag {event.tag} has no meaning here", "Remove it.")
        before, deepest, self._deepest = self._nodes, self._deepest, depth
        self._count(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in _EMPTY
            node = None if empty else Text.at(event.value.strip(), place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items.at(self._children(depth), place)
        else:
            node = _entries(self._children(depth), place)
        if event.anchor:
            self._anchors[event.anchor] = node, self._nodes - before, self._deepest - depth
        self._deepest = max(self._deepest, deepest)
        return node

    def _children(self, depth: int) -> list[object]:
        children = []
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(event, depth + 1))
        return children


def _entries(children: list[object], place: Place) -> Entries:
    entries = Entries.at({}, place)
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Text):
            raise InputError.at(place, "a key is not plain text", "Write 'name: value'.")
        if key in entries:
            raise InputError.at(key.place, f"the key {key!r} is repeated", "Keep one.", key)
        entries[key] = value
    merged = entries.pop("<<", [])
    for other in merged if isinstance(merged, list) else [merged]:
        if not isinstance(other, dict):
            raise InputError.at(place, "<< must name a mapping", "Check the alias.")
        entries.update((key, value) for key, value in other.items() if key not in entries)
    return entries
