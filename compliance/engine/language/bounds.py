"""The comparisons that rules, conditions and selections share."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from compliance.model.quantity import Quantity

T = TypeVar("T")


class Comparison(NamedTuple):
    """``direction`` is +1 where more is better, −1 where less is, and 0 where there is no order."""

    words: str
    direction: int
    test: Callable[[Any, Any], bool]

    def holds(self, observed: object, limit: object) -> bool:
        return self.test(_plain(observed), _plain(limit))


COMPARISONS = {
    "at_least": Comparison("at least", 1, operator.ge),
    "over": Comparison("over", 1, operator.gt),
    "at_most": Comparison("at most", -1, operator.le),
    "under": Comparison("under", -1, operator.lt),
    "equals": Comparison("", 0, operator.eq),
    "one_of": Comparison("one of", 0, lambda value, values: value in values),
    "none_of": Comparison("not", 0, lambda value, values: value not in values),
}


def _plain(value: object) -> object:
    if isinstance(value, Quantity):
        return value.value
    return [_plain(item) for item in value] if isinstance(value, list) else value


@dataclass(frozen=True, slots=True)
class Bounds:
    """Comparisons with their limits, all of which must hold."""

    limits: list[tuple[Comparison, object]]

    def __contains__(self, value: object) -> bool:
        return all(comparison.holds(value, limit) for comparison, limit in self.limits)

    def keep(self, items: list[T], value_of: Callable[[T], object]) -> list[T]:
        """The items whose plain value is within the bounds."""
        for comparison, limit in self.limits:
            test, plain = comparison.test, _plain(limit)
            items = [item for item in items if test(value_of(item), plain)]
        return items
