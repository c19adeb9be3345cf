"""Compiles message templates.

``{name}`` shows a value. A part in square brackets is left out when a value in it is empty.
"""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from compliance.engine.language.display import Display
from compliance.engine.language.frames import Frame, Term, Undetermined
from compliance.engine.language.kinds import MESSAGE, TEXT, TRUTH, Kind
from compliance.engine.language.names import compile_reference
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.refusal import refuse
from compliance.engine.language.scope import Scope
from compliance.model.figures import listed
from compliance.model.quantity import YEAR, Quantity

_NAMED = 6


def compile_message(template: str, scope: Scope) -> Term:
    if re.search(r"[{}]", re.sub(r"\{[^{}]*\}", "", template)):
        refuse(template, "a brace in this message has no partner", "Write a name as {name}.")
    parts = [
        (index % 2 == 1, _pieces(part, scope, template))
        for index, part in enumerate(re.split(r"\[([^\[\]]*)\]", template))
    ]

    def render(frame: Frame) -> str:
        text = ""
        for optional, pieces in parts:
            shown = [piece if isinstance(piece, str) else piece(frame) for piece in pieces]
            if all(shown):
                text += "".join(shown)
            elif not optional:
                text += "".join(piece or "none" for piece in shown)
        return text.strip()

    return Term(MESSAGE, render)


def _pieces(part: str, scope: Scope, at: str) -> list[str | Callable[[Frame], str]]:
    pieces = enumerate(re.split(r"\{([^{}]*)\}", part))
    return [_placeholder(piece, scope, at) if i % 2 else piece for i, piece in pieces if piece]


def _placeholder(text: str, scope: Scope, at: str) -> Callable[[Frame], str]:
    name, _, style = text.partition(":")
    term = compile_reference(name, scope, at)
    if style == "why":
        return partial(_why_unknown, term)
    if not can_show(term.kind):
        refuse(at, f"{name} ({term.kind}) cannot be shown in a message", "Name one of its fields.")
    if style == "words" and term.kind.choices:
        return lambda frame: term.kind.words.get(choice := term.known(frame) or "", choice)
    if style and (style not in _STYLES or str(term.kind) != _STYLES[style][0]):
        known = ", ".join(f"{key} (of {kind})" for key, (kind, _) in _STYLES.items())
        refuse(
            at,
            f"{name} cannot be shown as {style!r}",
            f"The styles are: why, words (of a choice), {known}.",
        )
    render = _STYLES[style][1] if style else show

    def fill(frame: Frame) -> str:
        try:
            return render(term.evaluate(frame), frame.run.display)
        except Undetermined:
            return ""

    return fill


def _why_unknown(term: Term, frame: Frame) -> str:
    try:
        term.evaluate(frame)
    except Undetermined as error:
        return str(error)
    return ""


def can_show(kind: Kind) -> bool:
    item = kind.item or kind
    return bool(item.dimension) or item.name in (TEXT.name, TRUTH.name, Observation.KIND)


def show(value: object, display: Display) -> str:
    if isinstance(value, Quantity):
        return display.show(value)
    if isinstance(value, list):
        return listed(list(dict.fromkeys(show(item, display) for item in value)))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value.id if isinstance(value, Observation) else str(value)


def _described(specimens: Specimens, describe: Callable[[Observation], str]) -> str:
    rest = len(specimens) - _NAMED
    return listed([*map(describe, specimens[:_NAMED]), *([f"{rest} more"] if rest > 0 else [])])


def _stress_of(s: Observation, display: Display) -> str:
    return display.show(s.stress if s.stress.unit is display.stress else s.table_stress)


def _stresses(specimens: Specimens, display: Display) -> str:
    return _described(specimens, lambda s: f"{s.id} was at {_stress_of(s, display)}")


def _details(specimens: Specimens, display: Display) -> str:
    return _described(
        specimens,
        lambda s: (
            f"{s.id} ({s.status}, {display.show(s.hours)} at {display.show(s.temperature)} "
            f"and {_stress_of(s, display)}{f', series {s.series}' if s.series else ''})"
        ),
    )


def _reasons(specimens: Specimens, display: Display) -> str:
    return _described(specimens, lambda s: f'{s.id} ({s.status}, "{s.specimen.excluded or ""}")')


def _years(time: Quantity, display: Display) -> str:
    return display.show(Quantity.from_base(time.exact, YEAR))


_STYLES: dict[str, tuple[str, Callable[[Any, Display], str]]] = {
    "stress": ("specimens", _stresses),
    "detail": ("specimens", _details),
    "reason": ("specimens", _reasons),
    "years": ("time", _years),
}
