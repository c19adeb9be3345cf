"""The terms that are not plain measures, because they choose what to evaluate."""

from collections.abc import Callable
from dataclasses import replace
from types import SimpleNamespace
from typing import Any, NamedTuple, Protocol

from compliance.engine.language.bounds import COMPARISONS
from compliance.engine.language.frames import Frame, Term, Undetermined
from compliance.engine.language.kinds import TRUTH, Kind, list_of, record_of
from compliance.engine.language.observations import Specimens
from compliance.engine.language.refusal import refuse
from compliance.engine.language.scope import Scope
from compliance.engine.language.signatures import kind_of
from compliance.model.particulars import Component
from compliance.model.specimen import Medium

Call = dict[str, object]


class Compiler(Protocol):
    scope: Scope

    def term(self, node: object, wanted: Kind | None = None) -> Term: ...
    def bounds(self, node: object, kind: Kind) -> Term: ...


Compile = Callable[[Call, Compiler, Kind | None], Term]


class Form(NamedTuple):
    compile: Compile
    options: tuple[str, ...]


FORMS: dict[str, Form] = {}


def _form(name: str, *options: str) -> Callable[[Compile], Compile]:
    def register(function: Compile) -> Compile:
        FORMS[name] = Form(function, options)
        return function

    return register


def _items(call: Call, key: str) -> list[object]:
    items = call[key]
    if not isinstance(items, list) or not items:
        refuse(call, f"{key} needs a list", "Write its items in [ ].")
    return items


@_form("is", *COMPARISONS)
def _is(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Whether a value meets every comparison given."""
    value = compiler.term(call["is"])
    limits = {key: node for key, node in call.items() if key != "is"}
    if not limits:
        refuse(call, "is needs a comparison", f"Add one of: {', '.join(COMPARISONS)}.")
    bounds = compiler.bounds(limits, value.kind)
    return Term(TRUTH, lambda frame: value.evaluate(frame) in bounds.evaluate(frame))


@_form("all")
def _all(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Whether every condition holds. It stops at the first that does not."""
    terms = [compiler.term(node, TRUTH) for node in _items(call, "all")]
    return Term(TRUTH, lambda frame: all(term.evaluate(frame) for term in terms))


@_form("either")
def _either(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Whether any condition holds. It stops at the first that does."""
    terms = [compiler.term(node, TRUTH) for node in _items(call, "either")]
    return Term(TRUTH, lambda frame: any(term.evaluate(frame) for term in terms))


@_form("stated")
def _stated(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Whether a value is given, or can be worked out."""
    term = compiler.term(call["stated"])
    return Term(TRUTH, lambda frame: term.known(frame) is not None)


@_form("surely")
def _surely(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Whether a condition can be worked out, and holds."""
    term = compiler.term(call["surely"], TRUTH)
    return Term(TRUTH, lambda frame: bool(term.known(frame)))


@_form("if", "then", "else")
def _if(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """One value or the other. With no ``else``, the value is undetermined."""
    if "then" not in call:
        refuse(call, "if needs 'then'", "Add it.")
    condition, then = compiler.term(call["if"], TRUTH), compiler.term(call["then"], hint)
    otherwise = compiler.term(call["else"], then.kind) if "else" in call else None

    def evaluate(frame: Frame) -> Any:
        chosen = then if condition.evaluate(frame) else otherwise
        if chosen is None:
            raise Undetermined("it does not apply to these data")
        return chosen.evaluate(frame)

    return Term(then.kind, evaluate)


def _alike(call: Call, key: str, compiler: Compiler, hint: Kind | None) -> list[Term]:
    first, *rest = _items(call, key)
    lead = compiler.term(first, hint)
    return [lead, *(compiler.term(node, lead.kind) for node in rest)]


@_form("first_known")
def _first_known(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """The first of these values that can be worked out."""
    *choices, last = _alike(call, "first_known", compiler, hint)

    def evaluate(frame: Frame) -> Any:
        for choice in choices:
            if (value := choice.known(frame)) is not None:
                return value
        return last.evaluate(frame)

    return Term(last.kind, evaluate)


@_form("known")
def _known(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Those of these values that can be worked out."""
    terms = _alike(call, "known", compiler, hint.item if hint else None)
    return Term(
        list_of(terms[0].kind),
        lambda frame: [value for term in terms if (value := term.known(frame)) is not None],
    )


@_form("record")
def _record(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Several values under one name. A field may be undetermined while the others are known."""
    fields = call["record"]
    if not isinstance(fields, dict):
        refuse(call, "record needs fields", "Write {name: value, ...}.")
    terms = {name: compiler.term(node) for name, node in fields.items()}

    def field(term: Term, frame: Frame) -> Any:
        try:
            return term.evaluate(frame)
        except Undetermined as error:
            return error

    return Term(
        replace(record_of({name: term.kind for name, term in terms.items()}), origin=object()),
        lambda frame: SimpleNamespace(**{name: field(t, frame) for name, t in terms.items()}),
    )


@_form("claims")
def _claims(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """The submission's claims under a check in ``rests_on``: id, outcome, inputs and values."""
    check = call["claims"]
    if not isinstance(check, str):
        refuse(call, "claims needs the id of a check", "Write one, such as tr3.validation.")
    kind = list_of(compiler.scope.compilation.claims_of(check))

    def evaluate(frame: Frame) -> list[Any]:
        frame.run.consulted.add(check)
        return frame.run.dossier.claims(check)

    return Term(kind, evaluate)


@_form("tried", "inputs")
def _tried(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """A claim that the submission does not make, under a check in ``rests_on``, as judged."""
    check, inputs = call["tried"], call.get("inputs", {})
    if not isinstance(check, str) or not isinstance(inputs, dict):
        refuse(
            call, "tried needs the id of a check", "Write {tried: CHECK, inputs: {name: value}}."
        )
    kind = compiler.scope.compilation.claims_of(check)
    terms = {name: compiler.term(node, kind.fields.get(name)) for name, node in inputs.items()}

    def evaluate(frame: Frame) -> Any:
        texts = {name: str(term.evaluate(frame)) for name, term in terms.items()}
        return frame.run.dossier.tried(check, texts)

    return Term(kind, evaluate)


@_form("tested_in")
def _tested_in(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """The specimens of every series in a medium, whichever medium the check itself uses."""
    medium = compiler.term(call["tested_in"], kind_of(Medium))
    return Term(kind_of(Specimens), lambda f: f.run.dossier.observations(medium.evaluate(f)))


@_form("tested_as")
def _tested_as(call: Call, compiler: Compiler, hint: Kind | None) -> Term:
    """Whether the submission's component is this one. A review has no other way to ask."""
    component = compiler.term(call["tested_as"], kind_of(Component))
    return Term(TRUTH, lambda frame: frame.run.dossier.component == component.evaluate(frame))
