"""The types of the rule language, and the Python annotations that stand for them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, get_args

from compliance.model.quantity import Dimension, Quantity

DIMENSIONS: tuple[Dimension, ...] = get_args(Dimension)


@dataclass(frozen=True)
class Kind:
    """A dimension, text, a truth, a list, a record, or a thing that only measures look into.

    In a measure's signature a one-letter name is a variable: Q stands for any dimension.
    """

    name: str
    item: "Kind | None" = None
    fields: Mapping[str, "Kind"] = field(default_factory=dict, hash=False)
    choices: tuple[str, ...] = ()
    words: Mapping[str, str] = field(default_factory=dict, hash=False)
    # For warnings only: the term that made these things, and whether equal ones may be among them.
    origin: object = field(default=None, compare=False)
    has_repeats: bool = field(default=False, compare=False)

    @property
    def dimension(self) -> Dimension | None:
        return next((dimension for dimension in DIMENSIONS if dimension == self.name), None)

    @property
    def is_variable(self) -> bool:
        return len(self.name) == 1

    def __str__(self) -> str:
        if self.item is not None:
            return "specimens" if self.item.name == "specimen" else f"{self.name} of {self.item}"
        return {"Q": "quantity", "T": "anything", "U": "anything"}.get(self.name, self.name)


TEMPERATURE = Kind("temperature")
GAP = Kind("temperature difference")
STRESS = Kind("stress")
TIME = Kind("time")
NUMBER = Kind("number")
TEXT = Kind("text")
TRUTH = Kind("yes or no")
MESSAGE = Kind("message")

Temperature = Annotated[Quantity, TEMPERATURE]
Gap = Annotated[Quantity, GAP]
Stress = Annotated[Quantity, STRESS]
Time = Annotated[Quantity, TIME]
Number = Annotated[Quantity, NUMBER]
AnyQuantity = Annotated[Quantity, Kind("Q")]
Message = Annotated[str, MESSAGE]


def list_of(item: Kind) -> Kind:
    return Kind("list", item)


def record_of(fields: Mapping[str, Kind]) -> Kind:
    return Kind("record", fields=fields)


def fits(wanted: Kind, given: Kind, variables: dict[str, Kind]) -> bool:
    """Whether ``given`` may stand for ``wanted``. Binds the variables that it meets."""
    if wanted.is_variable:
        if wanted.name in variables:
            return fits(variables[wanted.name], given, {})
        if wanted.name == "Q" and given.dimension is None:
            return False
        variables[wanted.name] = given
        return True
    if wanted.name != given.name:
        return False
    if wanted.item is not None:
        return given.item is not None and fits(wanted.item, given.item, variables)
    if wanted.name == "record":
        return all(
            name in given.fields and fits(kind, given.fields[name], variables)
            for name, kind in wanted.fields.items()
        )
    return True


def resolved(kind: Kind, variables: Mapping[str, Kind]) -> Kind:
    if kind.item is not None:
        return Kind(kind.name, resolved(kind.item, variables))
    return variables.get(kind.name, kind)
