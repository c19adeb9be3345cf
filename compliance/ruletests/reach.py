"""Finds what bears on a finding or a figure, as against what only words, plots or plans."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.engine.compile.rulebook import CONVENTIONS
from compliance.engine.measures import MEASURES

Item = tuple[str, str, str]

NO_VERDICT = {"plan", "show", "survey", "set_aside", "notes", "prefer", "specimens"}
NO_VERDICT |= {"evidence", "subject", "message", "if_missed", "if_unknown", "remedy", "title"}
NO_VERDICT |= {"invariants"}
_SECTIONS = ("constants", "tables", "definitions", "blocks")


def deciding_items(documents: Mapping[str, Any]) -> set[Item]:
    """The checks, and whatever their rules and values draw on."""
    pending = [
        (id, "checks", name) for id, each in documents.items() for name in each.get("checks", {})
    ]
    pending += [item for name in CONVENTIONS for item in _named(f"common.{name}", "", documents)]
    found: set[Item] = set()
    while pending:
        if (item := pending.pop()) not in found:
            found.add(item)
            home, section, name = item
            names = _names(documents[home][section][name]) if section not in _SECTIONS[:2] else ()
            pending += [each for name in names for each in _named(name, home, documents)]
    return found


def deciding_parts(node: Mapping[str, Any]) -> Iterator[tuple[str, object]]:
    """The entries of a rule, group or definition, less those that only word, plot or plan.

    Of ``let``, only the names that the rest uses are kept.
    """
    parts = {key: value for key, value in node.items() if key not in NO_VERDICT | {"let"}}
    yield from parts.items()
    let, kept = node.get("let") or {}, dict[str, object]()
    used = _stems(parts) if let else set()
    while fresh := {name: let[name] for name in let if name in used and name not in kept}:
        kept |= fresh
        used |= _stems(list(fresh.values()))
    if kept:
        yield "let", kept


def _stems(node: object) -> set[str]:
    return {name.partition(".")[0] for name in _names(node)}


def _names(node: object) -> Iterator[str]:
    if isinstance(node, list):
        yield from (name for each in node for name in _names(each))
    elif isinstance(node, dict):
        for key, value in deciding_parts(node):
            yield from (key, *_defaults(key, node))
            yield from _names(
                list(value.values()) if key == "let" and isinstance(value, dict) else value
            )
    else:
        yield str(node)


def _defaults(measure: str, call: Mapping[str, object]) -> Iterator[str]:
    for each in MEASURES[measure].parameters if measure in MEASURES else ():
        default = each.default_from
        if default and each.key not in call and default.unless not in call:
            yield default.constant


def _named(name: str, home: str, documents: Mapping[str, Any]) -> Iterator[Item]:
    prefix, dot, rest = name.partition(".")
    id, item = (prefix, rest) if dot and prefix in documents else (home, name)
    document = documents.get(id, {})
    yield from ((id, section, item) for section in _SECTIONS if item in document.get(section, {}))
