"""Errors in a rule set, raised at the place where it was written."""

from typing import NoReturn

from compliance.model.document import place_of
from compliance.model.errors import BadValue, InputError, Place
from compliance.model.quantity import CYCLE, Dimension, Quantity, parse_quantity


def refuse(node: object, cause: str, remedy: str = "") -> NoReturn:
    raise InputError.at(place_of(node, Place("rules")), cause, remedy)


def quantity_in(text: str, dimension: Dimension | None = None) -> Quantity:
    try:
        if dimension in (None, "time") and text.endswith(" cycles"):
            count = parse_quantity(text.removesuffix(" cycles"), "number")
            return Quantity.of(count.exact, CYCLE)
        return parse_quantity(text, dimension)
    except BadValue as error:
        refuse(text, error.cause, error.remedy)
