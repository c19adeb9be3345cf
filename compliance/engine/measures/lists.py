"""Lists and tables."""

from collections.abc import Callable
from typing import TypeVar

from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import AnyQuantity, Number
from compliance.engine.language.signatures import measure
from compliance.model.quantity import ONE, Quantity

T = TypeVar("T")
U = TypeVar("U")


def some(items: list[T], what: str = "nothing matches") -> list[T]:
    if not items:
        raise Undetermined(what)
    return items


@measure
def count(of: list[T]) -> Number:
    """How many items there are."""
    return Quantity.of(len(of), ONE)


@measure
def any_(of: list[T]) -> bool:
    """Whether there is at least one item."""
    return bool(of)


@measure
def not_(condition: bool) -> bool:
    """The opposite of a condition."""
    return not condition


@measure
def keep(of: list[T], where: Callable[[T], bool]) -> list[T]:
    """The items that meet a condition."""
    return [item for item in of if where(item)]


@measure
def each(of: list[T], take: Callable[[T], U]) -> list[U]:
    """One value for each item."""
    return [take(item) for item in of]


@measure
def each_known(of: list[T], take: Callable[[T], U]) -> list[U]:
    """One value for each item, passing over those for which it is undetermined."""
    values = []
    for item in of:
        try:
            values.append(take(item))
        except Undetermined:
            continue
    return values


@measure
def first(of: list[T], where: Callable[[T], bool] | None = None) -> T:
    """The first item, or the first that meets a condition."""
    for item in of:
        if where is None or where(item):
            return item
    raise Undetermined("no row of the table applies")


@measure
def last(of: list[T], where: Callable[[T], bool] | None = None) -> T:
    """The last item, or the last that meets a condition."""
    return first(of[::-1], where)


@measure
def lowest(of: list[T], by: Callable[[T], AnyQuantity]) -> T:
    """The item with the lowest value."""
    return min(some(of), key=lambda item: by(item).value)


@measure
def highest(of: list[T], by: Callable[[T], AnyQuantity]) -> T:
    """The item with the highest value."""
    return max(some(of), key=lambda item: by(item).value)


@measure
def top(of: list[T], number: int, by: Callable[[T], AnyQuantity] | None = None) -> list[T]:
    """So many of the items with the highest values or, with no ``by``, of the first items."""
    return (sorted(of, key=lambda item: -by(item).value) if by else of)[:number]


@measure
def join(lists: list[list[T]]) -> list[T]:
    """The items of several lists, each once."""
    return list({id(item): item for items in lists for item in items}.values())


@measure
def without(of: list[T], these: list[T]) -> list[T]:
    """The items that are not in another list."""
    dropped = set(map(id, these))
    return [item for item in of if id(item) not in dropped]


@measure
def sequence(
    starts: list[T], while_: Callable[[T], bool], next_: Callable[[T], T], repeats: int
) -> list[T]:
    """Each item, then those derived from it one after another while a condition holds."""
    items = []
    for item in starts:
        items.append(item)
        for _ in range(min(repeats, 100)):
            if not while_(items[-1]):
                break
            items.append(next_(items[-1]))
    return items
