"""Validates a document with pydantic, and words each error with its line and a remedy."""

from collections.abc import Iterator
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, Field, ValidationError, WrapValidator
from pydantic_core import ErrorDetails

from compliance.intake.limits import MOST_PROBLEMS
from compliance.model.document import locate
from compliance.model.errors import InputError, Place, Problem, suggest

Model = TypeVar("Model", bound=BaseModel)


def _keep_place(value: Any, check: Any) -> Any:
    check(value)
    return value


# Validation would otherwise copy a text, and lose where it was written.
PLACED = WrapValidator(_keep_place)
Words = Annotated[str, Field(min_length=1), PLACED]

_SHAPES = {
    "dict_type": "keys with values",
    "model_type": "keys with values",
    "list_type": "a list",
    "tuple_type": "a list",
    "string_type": "a single value",
}


def validate(model: type[Model], document: object, place: Place) -> Model:
    try:
        return model.model_validate(document)
    except ValidationError as error:
        problems = [_problem(model, document, place, detail) for detail in error.errors()]
        raise InputError(*list(dict.fromkeys(problems))[:MOST_PROBLEMS]) from error


def _problem(
    model: type[BaseModel], document: object, fallback: Place, detail: ErrorDetails
) -> Problem:
    path, kind = detail["loc"], detail["type"]
    place = locate(document, path, fallback)
    names = [step for step in path if isinstance(step, str) and step[:1] not in "<["]
    key = names[-1] if names else "the file"
    if kind == "extra_forbidden":
        return Problem(place, f"unknown key {key!r}", suggest(key, _keys(model, path[:-1])), key)
    if kind == "missing":
        return Problem(place, f"{key} is missing", "Give it a value.", key)
    if kind == "literal_error":
        valid = detail["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        given = str(detail["input"])[:80]
        return Problem(place, f"{key} cannot be {given!r}", suggest(given, valid), key)
    if kind in ("too_short", "string_too_short"):
        return Problem(place, f"{key} is empty", "Give at least one, or a value.", key)
    if kind == "string_pattern_mismatch":
        cause = f"{str(detail['input'])[:80]!r} is not a valid name"
        return Problem(place, cause, "Use lower-case letters, digits and _.", key)
    if kind in _SHAPES:
        cause = "is empty" if detail["input"] is None else "has the wrong shape"
        return Problem(place, f"{key} {cause}", f"Write {_SHAPES[kind]} there.", key)
    return Problem(place, f"{key}: {detail['msg'].removeprefix('Value error, ')}", field=key)


def _keys(model: type[BaseModel], path: tuple[int | str, ...]) -> list[str]:
    """The keys that would be valid at the end of this path."""
    models = [model]
    for step in path:
        fields = [m.model_fields[step] for m in models if step in m.model_fields]
        if fields:
            models = [inner for field in fields for inner in _models(field.annotation)]
    return sorted({f.alias or name for m in models for name, f in m.model_fields.items()})


def _models(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        annotation.model_rebuild()
        yield annotation
    for argument in get_args(annotation):
        yield from _models(argument)
