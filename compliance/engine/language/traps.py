"""Terms that load, and mean something other than their author most likely meant.

A set that has one keeps its meaning, so that its certificates replay. It is only warned of.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from compliance.engine.language.kinds import TEMPERATURE, TEXT, TRUTH, Kind
from compliance.engine.language.scope import Scope
from compliance.model.document import place_of
from compliance.model.errors import BadValue, Place, Problem
from compliance.model.quantity import ONE, Quantity, parse_quantity

_ARITHMETIC = ("add", "subtract", "multiply", "divide", "increase", "decrease", "ratio")
_SHARES = {
    "increase": ("by",),
    "decrease": ("by",),
    "split_levels": ("split_levels", "span"),
    "best_set": ("width", "least_spread"),
    "best_matrix": ("width", "spacing"),
    "conditions": ("width",),
}
# No ratio of like things is held under this many times, so such a limit is a percentage.
_LEAST_ODD_RATIO = 5

Trap = tuple[object, str, str]


def note_traps(
    name: str, call: Mapping[str, object], kinds: Mapping[str, Kind], scope: Scope
) -> None:
    """Record any trap in a call. ``kinds`` are the types of the measure's arguments, by key."""
    for node, cause, remedy in (
        *_on_lists(name, call, kinds),
        *_on_numbers(name, call, kinds, scope),
    ):
        _note(node, cause, remedy, scope)


def note_bare_ratio(measure: object, comparison: str, limit: object, scope: Scope) -> None:
    is_ratio = (
        isinstance(measure, dict) and "ratio" in measure and comparison in ("at_most", "under")
    )
    if is_ratio and (number := _bare(limit, scope)) and number.value >= _LEAST_ODD_RATIO:
        _note(limit, *_as_percentage(number), scope)


def traced(name: str, call: Mapping[str, object], declared: Kind, result: Kind) -> Kind:
    """The result's kind, marked with what ``without`` and ``count`` need to know."""
    item = result.item
    if item is None or declared.item is None or item.name == "specimen":
        return result
    if name == "join" and (_is_value(item) or (item.origin and isinstance(call[name], list))):
        return replace(result, item=replace(item, has_repeats=True))
    if name == "distinct":
        return replace(result, item=replace(item, has_repeats=False))
    is_new = item.fields and not declared.item.is_variable
    return replace(result, item=replace(item, origin=object())) if is_new else result


def _note(node: object, cause: str, remedy: str, scope: Scope) -> None:
    scope.compilation.traps.append(Problem(place_of(node, Place("rules")), cause, remedy))


def _is_value(kind: Kind) -> bool:
    return bool(kind.dimension) or kind.name in (TEXT.name, TRUTH.name)


def _on_lists(name: str, call: Mapping[str, object], kinds: Mapping[str, Kind]) -> Iterator[Trap]:
    if (item := kinds[name].item) is None:
        return
    if name in ("any", "count") and item.name == TRUTH.name:
        cause = f"{name} looks at how many conditions there are, and not at whether they hold"
        yield (
            call,
            cause,
            f"Write {{either: [...]}}, or {{{name}: {{keep: ..., as: ..., where: ...}}}}.",
        )
    elif name in ("count", "mean") and item.has_repeats:
        cause = f"join does not tell equal {item} items apart by value, so this {name} may be wrong"
        yield call, cause, "Put {distinct: ...} around it, or join the specimens first."
    elif name == "without" and (other := kinds["these"].item):
        if _is_value(item):
            cause = f"without does not compare {item} values, so it may take nothing out"
            yield call, cause, "Write {keep: ..., as: x, where: {is: x, none_of: ...}}."
        elif item.origin is not other.origin:
            cause = "these two lists were made apart, so without finds nothing in common"
            yield call, cause, "Make the list once under 'let', and take 'these' from it with keep."


def _on_numbers(
    name: str, call: Mapping[str, object], kinds: Mapping[str, Kind], scope: Scope
) -> Iterator[Trap]:
    if name in _ARITHMETIC and kinds[name] == TEMPERATURE:
        cause = f"{name} works on temperatures as °C, so 10 F plus 176 F is 67.8 °C"
        yield call, cause, "Use warm, cool or gap, with the difference in K."
    for key in (*_SHARES.get(name, ()), "confidence"):
        if (number := _bare(call.get(key), scope)) and number.value >= 1:
            yield call[key], *_as_percentage(number)


def _as_percentage(number: Quantity) -> tuple[str, str]:
    hundredfold = f"{number.value * 100:g} %"
    return f"a bare {number} here means {hundredfold}", f"Write {number} %, or else {hundredfold}."


def _bare(node: object, scope: Scope) -> Quantity | None:
    """The number, if it is written there or as a constant, with no percent sign."""
    if not isinstance(node, str) or node in scope.names:
        return None
    home, name = scope.split(node)
    try:
        value = home.data[name].value if name in home.data else parse_quantity(node)
    except BadValue:
        return None
    return value if isinstance(value, Quantity) and value.unit is ONE else None
