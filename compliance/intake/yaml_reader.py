"""Reads YAML with every scalar left as text, so that clause 4.10 and specimen 0123 survive."""

import yaml

from compliance.model.document import Entries, Items, SourceFile, Text
from compliance.model.errors import InputError, Place

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(file: SourceFile) -> object:
    """The document as ``Entries``, ``Items`` and ``Text``; an empty value is None."""
    try:
        node = yaml.compose(file.data, Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise InputError.at(Place(file.name, line), f"not YAML: {error.problem}") from error
    return _convert(node, file.name) if node else None


def _convert(node: yaml.Node, name: str) -> object:
    place = Place(name, node.start_mark.line + 1)
    if isinstance(node, yaml.ScalarNode):
        return Text.at(node.value, place) if node.value or node.style else None
    if isinstance(node, yaml.SequenceNode):
        items = Items(_convert(item, name) for item in node.value)
        items.place = place
        return items
    entries = Entries()
    entries.place = place
    for key_node, value in node.value:
        key = Text.at(key_node.value, Place(name, key_node.start_mark.line + 1))
        if key in entries:
            raise InputError.at(key.place, f"the key {key!r} is repeated", "Keep one.")
        entries[key] = _convert(value, name)
    return entries
