"""Compiles the inputs of a check or a goal."""

from collections.abc import Mapping
from dataclasses import replace

from compliance.engine.language.frames import Term
from compliance.engine.language.kinds import TEXT, Kind
from compliance.engine.language.refusal import quantity_in, refuse
from compliance.engine.language.scope import Scope
from compliance.engine.language.terms import compile_term
from compliance.engine.rulesets import schema
from compliance.model.errors import suggest

_RESERVED = ("check", "id", "series", "outcome", "pressure", "dr")


def input_kind(name: str, spec: schema.Input) -> Kind:
    if name in _RESERVED:
        refuse(name, f"an input cannot be called {name}", "Choose another name.")
    kind = Kind(spec.type)
    if spec.choices:
        kind = Kind(TEXT.name, choices=tuple(spec.choices), words=spec.words)
    for text in filter(None, (spec.default, spec.example, spec.round_to)):
        if kind.dimension:
            if quantity_in(text, kind.dimension).value <= 0 and text is spec.round_to:
                refuse(text, "round_to is not positive", "Give a step such as 1 psi.")
        elif text not in kind.choices:
            refuse(text, f"{text!r} is not among the choices", suggest(text, kind.choices))
    return kind


def kind_of_input(name: str, inputs: dict[str, Kind]) -> Kind:
    if name not in inputs:
        refuse(name, f"unknown input {name!r}", suggest(name, inputs))
    return inputs[name]


def compile_readings(inputs: Mapping[str, schema.Input], scope: Scope) -> dict[str, Term]:
    """The ``read_as`` of each input that has one. It sees only the value, as ``written``."""
    readings = {}
    for name, spec in inputs.items():
        if spec.read_as is not None:
            kind = input_kind(name, spec)
            alone = replace(scope.compilation, given={"written": kind})
            readings[name] = compile_term(spec.read_as, Scope(alone, scope.home), kind)
    return readings
