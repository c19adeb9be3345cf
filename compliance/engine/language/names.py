"""Compiles a dotted name: something named by ``let``, a part of the submission, or rule data."""

from operator import methodcaller
from typing import Any

from compliance.engine.language.frames import Frame, Term, Undetermined
from compliance.engine.language.refusal import refuse
from compliance.engine.language.scope import Scope
from compliance.model.errors import nearest, suggest


def compile_reference(text: str, scope: Scope, at: object = None) -> Term:
    """Compile a dotted name. If it is part of a longer text, errors point to that text, ``at``."""
    found = _root(text.split("."), scope)
    if found is None:
        refuse(at or text, f"unknown name or table {text!r}", _remedy(text, scope))
    term, fields = found
    for name in fields:
        if name not in term.kind.fields:
            remedy = suggest(name, term.kind.fields) if term.kind.fields else "It has no fields."
            refuse(at or text, f"unknown field {name!r} in {text}", remedy)
        term = _field(term, name)
    return term


def is_reference(text: str, scope: Scope) -> bool:
    first, *rest = text.split(".")
    local = any(first in names for names in (scope.names, scope.compilation.given, scope.home.data))
    return local or (bool(rest) and first in scope.compilation.sets)


def _root(path: list[str], scope: Scope) -> tuple[Term, list[str]] | None:
    first = path[0]
    if first in scope.names:
        return Term(scope.names[first](), methodcaller("get", first)), path[1:]
    if first in scope.compilation.given:
        scope.compilation.uses.add(("", "given", first))

        def given(frame: Frame) -> Any:
            frame.run.read.add(first)
            return frame.run.given[first]

        return Term(scope.compilation.given[first], given), path[1:]
    length = 1 if first in scope.home.data else 2
    home, name = scope.split(".".join(path[:length]))
    if name not in home.data:
        return None
    datum, full = home.data[name], f"{home.id}.{name}"
    scope.compilation.uses.add((home.id, "constants" if datum.kind.dimension else "tables", name))

    def data(frame: Frame) -> object:
        frame.run.read.add(full)
        return datum.value

    return Term(datum.kind, data), path[length:]


def _field(record: Term, name: str) -> Term:
    def read(frame: Frame) -> Any:
        value = getattr(record.evaluate(frame), name)
        if value is None:
            raise Undetermined(f"no {name.replace('_', ' ')} is given")
        if isinstance(value, Undetermined):
            raise Undetermined(*value.args)
        return value

    return Term(record.kind.fields[name], read)


def _remedy(text: str, scope: Scope) -> str:
    """The nearest name, or else those in reach. Other sets have too many to list."""
    own = [*scope.names, *scope.compilation.given, *scope.home.data]
    others = [f"{id}.{name}" for id, other in scope.compilation.sets.items() for name in other.data]
    if near := nearest(text, [*own, *others]):
        return f"Did you mean {near}?"
    return f"Name it under 'let' or 'constants', or use one of: {', '.join(own)}."
