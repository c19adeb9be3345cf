"""Finds each earlier specimen among the later ones."""

import math
import re
from collections import defaultdict, deque
from collections.abc import Callable, Sequence

from compliance.model.quantity import Quantity
from compliance.model.specimen import Specimen

# A figure that is written again in another unit may differ by this much through rounding.
_CONVERTED_SHARE, _CONVERTED_KELVIN = 0.002, 0.3


def is_positional(id: str) -> bool:
    """Return whether the id is only a position, such as #7, which sorting or a new row changes."""
    return re.fullmatch(r"#[0-9]+", id) is not None


def same(old: Quantity | None, new: Quantity | None, *, temperature: bool = False) -> bool:
    if old is None or new is None:
        return old is new
    if old.unit == new.unit:
        return math.isclose(old.value, new.value, rel_tol=1e-9)
    allowed = _CONVERTED_KELVIN if temperature else _CONVERTED_SHARE * old.value
    return abs(old.value - new.value) <= allowed


def pair(old: Sequence[Specimen], new: Sequence[Specimen]) -> dict[str, Specimen]:
    """Return the later record of each specimen that has one, by its earlier id."""
    named = {each.id: each for each in new if not is_positional(each.id)}
    found = {each.id: named[each.id] for each in old if each.id in named}
    _match(old, new, found, _without_sheet)
    # The strictest match is tried first, so that an unchanged failure is never paired with another.
    for key in (_whole_record, _ending, _conditions):
        _match([each for each in old if is_positional(each.id)], new, found, key)
    return found


def _match(
    old: Sequence[Specimen],
    new: Sequence[Specimen],
    found: dict[str, Specimen],
    key: Callable[[Specimen], object],
) -> None:
    taken, waiting = (
        {each.id for each in found.values()},
        defaultdict[object, deque[Specimen]](deque),
    )
    for each in sorted(new, key=lambda each: -each.hours.value):
        if each.id not in taken:
            waiting[key(each)].append(each)
    for each in sorted(old, key=lambda each: -each.hours.value):
        if each.id not in found and (wanted := key(each)) is not None and waiting[wanted]:
            found[each.id] = waiting[wanted].popleft()


def _without_sheet(s: Specimen) -> object:
    """Return the id without the sheet's name, which is added once another sheet repeats the id."""
    return None if is_positional(s.id) else (s.place.sheet, s.id.removeprefix(f"{s.place.sheet}/"))


def _conditions(s: Specimen) -> object:
    load = s.stress or s.pressure
    test = s.medium, s.started, bool(s.cycles)
    return round(s.temperature.value, 2), load and round(load.value, 2), test


def _ending(s: Specimen) -> object:
    return None if s.status == "running" else (_conditions(s), s.status)


def _whole_record(s: Specimen) -> object:
    return _conditions(s), s.hours.value, s.status
