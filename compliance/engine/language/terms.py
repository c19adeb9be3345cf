"""Compiles a term, checking every name and dimension before any data is seen."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from compliance.analysis.errors import FitError
from compliance.engine.language.bounds import COMPARISONS, Bounds, Comparison
from compliance.engine.language.forms import FORMS
from compliance.engine.language.frames import (
    Deferred,
    Frame,
    Term,
    Undetermined,
    constant,
    with_names,
)
from compliance.engine.language.kinds import MESSAGE, TEXT, TRUTH, Kind, fits, list_of, resolved
from compliance.engine.language.messages import compile_message
from compliance.engine.language.names import compile_reference, is_reference
from compliance.engine.language.observations import Observation
from compliance.engine.language.refusal import quantity_in, refuse
from compliance.engine.language.scope import Scope
from compliance.engine.language.signatures import MEASURES, Measure, Parameter
from compliance.engine.language.traps import note_traps, traced
from compliance.model.errors import suggest

_NUMBER = re.compile(r"[-+−]?\.?[0-9]")


def compile_term(node: object, scope: Scope, wanted: Kind | None = None) -> Term:
    term = _compile(node, scope, wanted)
    if wanted is not None:
        _require(wanted, term.kind, node, {})
    return term


def compile_names(let: Mapping[str, object], scope: Scope) -> tuple[Scope, dict[str, Term]]:
    """The terms of a ``let``, and the scope in which they have names."""
    terms: dict[str, Term] = {}
    begun: set[str] = set()

    def kind_of(name: str) -> Kind:
        if name not in terms:
            if name in begun:
                refuse(name, f"{name} is defined by itself", "Break the cycle.")
            begun.add(name)
            terms[name] = compile_term(let[name], inner)
        return terms[name].kind

    inner = scope.declare({name: partial(kind_of, name) for name in let})
    for name in let:
        kind_of(name)
    return inner, terms


def compile_limit(key: str, node: object, scope: Scope, kind: Kind) -> tuple[Comparison, Term]:
    """A comparison such as ``at_least: 200 h``, for a value of this kind."""
    if key not in COMPARISONS:
        refuse(key, f"unknown comparison {key!r}", suggest(key, COMPARISONS))
    comparison = COMPARISONS[key]
    if not (kind.dimension or (kind.name in (TEXT.name, TRUTH.name) and not comparison.direction)):
        refuse(node, f"{key} cannot compare {kind}", "Measure a quantity, such as a count.")
    return comparison, compile_term(node, scope, list_of(kind) if key.endswith("_of") else kind)


def compile_bounds(node: object, scope: Scope, kind: Kind) -> Term:
    if not isinstance(node, dict) or not node:
        refuse(node, "a comparison is needed here", f"Use one of: {', '.join(COMPARISONS)}.")
    limits = [compile_limit(key, limit, scope, kind) for key, limit in node.items()]
    return Term(
        Kind("bounds", kind),
        lambda frame: Bounds([(how, limit.evaluate(frame)) for how, limit in limits]),
    )


def _require(wanted: Kind, given: Kind, node: object, variables: dict[str, Kind]) -> None:
    if not fits(wanted, given, variables):
        refuse(
            node,
            f"wrong dimension or type: {resolved(wanted, variables)} is needed, not {given}",
            "Check the unit, or the measure.",
        )


def _compile(node: object, scope: Scope, hint: Kind | None) -> Term:
    if isinstance(node, str):
        return _scalar(node, scope, hint)
    if isinstance(node, list):
        return _list(node, scope, hint.item if hint else None)
    if not isinstance(node, dict) or not node:
        refuse(node, "a value is empty", "Give a quantity, a name or a measure.")
    for key, value in node.items():
        if value is None:
            refuse(key, f"{key} is empty", "Give it a value, or remove it.")
    return _call(node, scope, hint)


def _scalar(text: str, scope: Scope, hint: Kind | None) -> Term:
    if hint == MESSAGE:
        return compile_message(text, scope)
    if hint and text in hint.choices:
        return constant(hint, str(text))
    if _names_definition(text, scope, hint):
        return _definition(text, {}, scope)
    if is_reference(text, scope):
        return compile_reference(text, scope)
    if hint and hint.item and (hint.item.choices or hint.item == TEXT):
        refuse(text, f"a list is needed here, not {text!r}", f"Write [{text}].")
    if hint and hint.choices:
        refuse(text, f"{text!r} is not a value that this can have", suggest(text, hint.choices))
    if hint == TEXT:
        return constant(TEXT, str(text))
    if text in ("yes", "no"):
        return constant(TRUTH, text == "yes")
    if _NUMBER.match(text):
        quantity = quantity_in(text, hint.dimension if hint else None)
        return constant(Kind(quantity.unit.dimension), quantity)
    return compile_reference(text, scope)


def _names_definition(text: str, scope: Scope, hint: Kind | None) -> bool:
    """Whether a bare name means a definition with no arguments. Any other meaning comes first."""
    home, item = scope.split(text)
    first = text.partition(".")[0]
    if item not in home.definitions or home.definitions[item].takes or first in scope.names:
        return False
    is_text = hint is not None and hint.name == TEXT.name and item == text
    return not (is_text or first in scope.compilation.given or text in ("yes", "no"))


def _list(nodes: list[object], scope: Scope, hint: Kind | None) -> Term:
    if not nodes and (hint is None or hint.name != Observation.KIND):
        refuse(nodes, "this list is empty", "Give it at least one item.")
    terms: list[Term] = []
    for node in nodes:
        terms.append(compile_term(node, scope, terms[0].kind if terms else hint))
    kind = terms[0].kind if terms else hint
    assert kind is not None
    return Term(list_of(kind), lambda frame: [term.evaluate(frame) for term in terms])


def _call(node: dict[str, object], scope: Scope, hint: Kind | None) -> Term:
    """Compile a call. Its measure is the key that has all the other keys as its options."""
    options = {key: found for key in node if (found := _options(key, scope)) is not None}
    if not options:
        first = next(iter(node))
        known = [*MEASURES, *FORMS, *scope.home.definitions]
        refuse(first, f"unknown measure {first!r}", suggest(first, sorted(known)))
    name = min(
        options,
        key=lambda key: (len(set(node) - {key} - set(options[key])), not _is_defined(key, scope)),
    )
    for key in node:
        if key != name and key not in options[name]:
            refuse(key, f"{name} has no option {key!r}", suggest(key, options[name]))
    if _is_defined(name, scope):
        return _definition(name, node, scope)
    if name in FORMS:
        return FORMS[name].compile(node, _Compiler(scope), hint)
    return _measure(MEASURES[name], name, node, scope)


def _is_defined(name: str, scope: Scope) -> bool:
    """A set's own definition wins, so that no measure added later can change what the set means.

    Within the definition itself, its name is still the measure's.
    """
    home, item = scope.split(name)
    shadows_itself = (name in FORMS or name in MEASURES) and scope.is_inside(name, "definitions")
    return item in home.definitions and not shadows_itself


def _options(name: str, scope: Scope) -> Sequence[str] | None:
    if _is_defined(name, scope):
        home, item = scope.split(name)
        return home.definitions[item].takes[1:]
    if name in FORMS:
        return FORMS[name].options
    return MEASURES[name].options if name in MEASURES else None


def _definition(name: str, node: dict[str, object], scope: Scope) -> Term:
    home, item = scope.split(name)
    definition = home.definitions[item]
    written = dict(zip(definition.takes, [name, *definition.takes[1:]], strict=False))
    for key in written.values():
        if key not in node:
            refuse(node, f"{name} needs {key!r}", "Add it.")
    arguments = {taken: compile_term(node[key], scope) for taken, key in written.items()}
    inner = scope.enter(name, "definitions", {key: term.kind for key, term in arguments.items()})
    inner, names = compile_names(definition.let, inner)
    body = compile_term(definition.means, inner)

    def evaluate(frame: Frame) -> Any:
        own = Frame(frame.run, {key: Deferred(term, frame) for key, term in arguments.items()})
        return body.evaluate(with_names(own, names))

    return Term(body.kind, evaluate)


def _measure(measure: Measure, name: str, node: dict[str, object], scope: Scope) -> Term:
    variables: dict[str, Kind] = {}
    arguments: dict[str, Callable[[Frame], Any]] = {}
    kinds: dict[str, Kind] = {}
    for index, parameter in enumerate(measure.parameters):
        key = parameter.key if index else name
        if key in node:
            kinds[key], arguments[parameter.name] = _argument(
                parameter, node, key, scope, variables
            )
        elif parameter.default_from and parameter.default_from.unless in node:
            arguments[parameter.name] = lambda _: None
        elif parameter.default_from:
            term = compile_reference(parameter.default_from.constant, scope, node)
            _require(parameter.kind, term.kind, node, variables)
            arguments[parameter.name] = parameter.converted(term)
        elif parameter.required:
            refuse(node, f"{name} needs {key!r}", f"Add '{key}:' ({parameter.kind}).")
    note_traps(name, node, kinds, scope)
    if measure.takes_display:
        arguments["display"] = lambda frame: frame.run.display

    kind = traced(name, node, measure.result, resolved(measure.result, variables))
    return Term(kind, _calling(measure.function, name, tuple(arguments.items())))


def _calling(
    function: Callable[..., Any], name: str, getters: tuple[tuple[str, Callable[[Frame], Any]], ...]
) -> Callable[[Frame], Any]:
    def evaluate(frame: Frame) -> Any:
        try:
            values = {}
            for key, get in getters:  # The hottest loop; in Python 3.11 a comprehension is a call.
                values[key] = get(frame)
            return function(**values)
        except FitError as error:
            raise Undetermined(str(error)) from error
        except (ArithmeticError, ValueError) as error:
            raise Undetermined(f"{name} has no value for these numbers") from error

    return evaluate


def _argument(
    parameter: Parameter,
    call: dict[str, object],
    key: str,
    scope: Scope,
    variables: dict[str, Kind],
) -> tuple[Kind, Callable[[Frame], Any]]:
    node, wanted = call[key], resolved(parameter.kind, variables)
    if wanted.name == "bounds" and wanted.item:
        return wanted, compile_bounds(node, scope, wanted.item).evaluate
    item = call.get("as")
    if parameter.per_item:
        if not isinstance(item, str):
            refuse(call, f"{key} needs a name for each item", "Add 'as:' with a name.")
        scope = scope.bind({item: variables["T"]})
    term = _compile(node, scope, wanted)
    _require(wanted, term.kind, node, variables)
    if parameter.per_item:
        name, each = str(item), term.evaluate
        return term.kind, lambda frame: lambda value: each(frame.child({name: value}))
    return term.kind, parameter.converted(term)


class _Compiler:
    """What the special forms need of this module."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def term(self, node: object, wanted: Kind | None = None) -> Term:
        return compile_term(node, self.scope, wanted)

    def bounds(self, node: object, kind: Kind) -> Term:
        return compile_bounds(node, self.scope, kind)
