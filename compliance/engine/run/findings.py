"""Puts a rule's judgement into words and figures."""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from compliance.engine.compile.group import EVIDENCE, SUBJECT
from compliance.engine.compile.rule import Judgement
from compliance.engine.language.display import Display, was_written, with_unit
from compliance.engine.language.frames import Frame, Undetermined
from compliance.engine.language.messages import show
from compliance.engine.language.observations import Observation, Specimens
from compliance.model.figures import figure, figures_apart, listed
from compliance.model.quantity import HOUR, YEAR, Quantity
from compliance.model.result import Confirmation, Finding, Shown


class _Figures(NamedTuple):
    observed: float | str | None
    limit: float | str | None
    margin: float | None
    unit: str
    shown: Shown


def describe(
    judgement: Judgement, display: Display, confirmations: Mapping[str, Confirmation]
) -> Finding:
    rule, spec, frame = judgement.rule, judgement.rule.spec, judgement.frame
    figures = _figures(judgement, display)
    words = frame.child(dict(vars(figures.shown))) if frame else None
    specimens = tuple(specimens_of(judgement))
    remedy = rule.remedy.evaluate(words) if judgement.missed and rule.remedy and words else None
    return Finding(
        rule=rule.id,
        title=str(spec.title),
        subject=_inherited(frame, SUBJECT),
        topic=spec.topic,
        level="required" if judgement.required else "advice",
        outcome=judgement.outcome,
        comparison=rule.comparison.words,
        **figures._asdict(),
        message=_message(judgement, figures.shown, words),
        remedy=remedy or None,
        source=str(spec.source),
        basis=spec.basis,
        confirmation=confirmations.get(rule.id),
        specimens=ids_of(specimens),
        rows=cite(specimens) if specimens else "",
    )


def specimens_of(judgement: Judgement) -> Specimens:
    """Return the specimens that a rule names or found at fault, or else its group's evidence."""
    rule, frame = judgement.rule, judgement.frame
    if frame is None or judgement.outcome == "not_applicable":
        return []
    own = rule.specimens.known(frame) if rule.specimens else None
    if own is None:
        found = _inherited(frame, "found") if rule.spec.none is not None else None
        own = found or _inherited(frame, EVIDENCE)
    return own or []


def _inherited(frame: Frame | None, name: str) -> Any:
    try:
        return frame.get(name) if frame else None
    except Undetermined:
        return None


def _message(judgement: Judgement, shown: Shown, words: Frame | None) -> str:
    rule = judgement.rule
    if judgement.reason:
        text = judgement.reason
    elif judgement.outcome == "not_applicable":
        text = "It does not apply to this claim"
    elif rule.spec.none is not None and judgement.outcome == "pass":
        text = "None found"
    elif rule.if_missed and words and judgement.outcome != "pass":
        text = rule.if_missed.evaluate(words)
    elif rule.message and words:
        text = rule.message.evaluate(words)
    else:
        text = f"{shown.observed}; it must be {f'{rule.comparison.words} {shown.limit}'.strip()}"
    if judgement.reason:
        text = text[:1].upper() + text[1:]
    provisional = judgement.provisional and judgement.outcome != "not_applicable"
    return f"{'Provisional: ' if provisional else ''}{text.rstrip('.')}."


def _figures(judgement: Judgement, display: Display) -> _Figures:
    observed, limit = judgement.observed, judgement.limit
    if not isinstance(limit, Quantity):
        seen = None if observed is None else show(observed, display)
        if isinstance(limit, list):
            limit = listed([show(each, display) for each in limit], most=99, word="or")
        wanted = None if limit is None else show(limit, display)
        shown = Shown(observed=seen or "", limit=wanted or "", margin="")
        return _Figures(seen, wanted, None, "", shown)
    unit = display.unit_for(limit)
    stored = HOUR if unit is YEAR else unit
    if observed is None:
        shown = Shown(observed="", limit=display.show(limit), margin="")
        return _Figures(None, limit.to(stored), None, stored.symbol, shown)

    def converted(quantity: Quantity, text: str) -> str:
        in_other_unit = quantity.unit is not unit and unit.dimension == "stress"
        note = f" ({quantity})" if in_other_unit and was_written(quantity) else ""
        return with_unit(text, unit) + note

    excess = observed.exact - limit.exact if observed != limit else 0
    direction = judgement.rule.comparison.direction
    margin = excess * direction if direction else -abs(excess)
    in_unit = float(margin * unit.per / unit.times) + 0.0
    first, second = figures_apart(observed.to(unit), limit.to(unit))
    shown = Shown(
        observed=converted(observed, first),
        limit=converted(limit, second),
        margin=with_unit(
            f"{'+' if in_unit > 0 else ''}{figure(in_unit)}".replace("-", "−", 1), unit
        ),
    )
    in_stored = float(margin * stored.per / stored.times) + 0.0
    return _Figures(observed.to(stored), limit.to(stored), in_stored, stored.symbol, shown)


@lru_cache(maxsize=4)  # Neighbouring findings mostly share their specimens.
def ids_of(specimens: tuple[Observation, ...]) -> tuple[str, ...]:
    return tuple(s.id for s in specimens)


@lru_cache(maxsize=4)
def cite(specimens: tuple[Observation, ...]) -> str:
    """Where specimens stand, as in ``results.xlsx, sheet 80C, rows 2–7, 9``."""
    rows: dict[tuple[str, str | None], list[int]] = defaultdict(list)
    for place in (s.specimen.place for s in specimens):
        if place.row is not None:
            rows[place.file, place.sheet].append(place.row)
    return "; ".join(
        f"{file}, {f'sheet {sheet}, ' if sheet else ''}row{'s' * (len(numbers) > 1)} "
        + _ranges(numbers)
        for (file, sheet), numbers in rows.items()
    )


def _ranges(numbers: list[int]) -> str:
    spans: list[list[int]] = []
    for number in sorted(set(numbers)):
        if spans and number == spans[-1][1] + 1:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    return ", ".join(str(low) if low == high else f"{low}–{high}" for low, high in spans)
