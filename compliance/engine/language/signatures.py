"""Turns a typed Python function into a measure. Its annotations are its signature in YAML."""

import inspect
from collections import abc
from collections.abc import Callable
from dataclasses import dataclass, is_dataclass
from functools import cache, cached_property
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NamedTuple,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

from compliance.engine.language.frames import Frame, Term, Undetermined
from compliance.engine.language.kinds import NUMBER, TEXT, TRUTH, Kind, list_of

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class DefaultFrom:
    """Marks a parameter that, when left out, takes the value of a rule set's constant.

    Beside the option ``unless``, it is not needed and is None.
    """

    constant: str
    unless: str | None = None


# Marks a parameter that is None where its term is undetermined.
IF_KNOWN = "if known"


class Parameter(NamedTuple):
    name: str
    kind: Kind
    required: bool
    per_item: bool
    if_known: bool
    default_from: DefaultFrom | None
    number_type: type | None

    @property
    def key(self) -> str:
        return self.name.rstrip("_")

    def converted(self, term: Term) -> Callable[[Frame], Any]:
        evaluate = term.known if self.if_known else term.evaluate
        if self.number_type is float:
            return lambda frame: evaluate(frame).value
        if self.number_type is int:
            return lambda frame: self._whole(evaluate(frame).value)
        return evaluate

    def _whole(self, value: float) -> int:
        if value < 0 or not value.is_integer():
            raise Undetermined(f"the rule set gives {value:g} where a count is needed")
        return int(value)


@dataclass
class Measure:
    function: Callable[..., Any]

    @cached_property
    def _hints(self) -> dict[str, Any]:
        return get_type_hints(self.function, include_extras=True)

    @cached_property
    def parameters(self) -> list[Parameter]:
        return [
            _parameter(name, self._hints[name], each.default is each.empty)
            for name, each in inspect.signature(self.function).parameters.items()
            if name != "display"
        ]

    @cached_property
    def options(self) -> list[str]:
        keys = [parameter.key for parameter in self.parameters[1:]]
        return ["as", *keys] if any(each.per_item for each in self.parameters) else keys

    @cached_property
    def result(self) -> Kind:
        return kind_of(self._hints["return"])

    @property
    def takes_display(self) -> bool:
        return "display" in self._hints


MEASURES: dict[str, Measure] = {}


def measure(function: Function) -> Function:
    MEASURES[function.__name__.rstrip("_")] = Measure(function)
    return function


def _parameter(name: str, hint: Any, required: bool) -> Parameter:
    hint = _without_none(hint)
    per_item = get_origin(hint) is abc.Callable
    base, *marks = get_args(hint) if get_origin(hint) is Annotated else (hint,)
    return Parameter(
        name,
        kind_of(get_args(hint)[1] if per_item else hint),
        required,
        per_item,
        IF_KNOWN in marks,
        next((mark for mark in marks if isinstance(mark, DefaultFrom)), None),
        base if base in (int, float) else None,
    )


def _without_none(hint: Any) -> Any:
    if get_origin(hint) in (Union, UnionType):
        return next(option for option in get_args(hint) if option is not NoneType)
    return hint


def kind_of(hint: Any) -> Kind:
    hint = _without_none(hint)
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        marked = [mark for mark in arguments if isinstance(mark, Kind)]
        return marked[0] if marked else kind_of(arguments[0])
    if origin is list:
        return list_of(kind_of(arguments[0]))
    if origin is Literal:
        return Kind(TEXT.name, choices=arguments)
    if isinstance(hint, TypeVar):
        return Kind(hint.__name__)
    return {bool: TRUTH, str: TEXT, int: NUMBER, float: NUMBER}.get(hint) or _class_kind(hint)


@cache
def _class_kind(cls: type) -> Kind:
    """A dataclass with a ``KIND`` name shows rules its fields. Other classes are opaque."""
    if not (is_dataclass(cls) and hasattr(cls, "KIND")):
        return Kind(cls.__name__.lower())
    hints = get_type_hints(cls, include_extras=True)
    return Kind(cls.KIND, fields={name: kind_of(hints[name]) for name in hints if name != "KIND"})
