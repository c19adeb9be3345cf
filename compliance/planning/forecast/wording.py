"""Puts the forecast of a whole submission into words."""

import math
from typing import Any

from compliance.model.figures import span_of
from compliance.model.forecast import ClaimForecast


def headline(
    whole: dict[str, Any],
    claims: tuple[ClaimForecast, ...],
    summaries: dict[str, str],
    outcome: str,
    assumed: bool,
    simulations: int,
) -> str:
    """Return the forecast's first sentences. ``summaries`` say where each claim is heading."""
    if outcome == "pass":
        return "Testing is complete, and every claim passes."
    chance = f"{percent(whole['chance'], simulations)} chance of a pass"
    if _held(claims):
        return "Off track: as the records stand, these tests cannot earn a pass."
    if assumed:
        text = f"Too early to tell. For a typical resin: {chance}."
    else:
        text = f"{whole['status'].capitalize()}: {chance}."
        doubtful = [each for each in claims if each.values and each.status != "on track"]
        if weakest := min(doubtful, key=lambda each: each.chance, default=None):
            text += f" {summaries[weakest.id]} ({weakest.id})."
    if not whole["late_hours"]:
        return text
    likely, late = (
        whole[f"{key}_finish"] or f"in {span_of(whole[f'{key}_hours'])}"
        for key in ("likely", "late")
    )
    on = "about " if whole["likely_finish"] else ""
    latest = f", or {late} if it goes slowly" if late != likely else ""
    return f"{text} Testing should end {on}{likely}{latest}."


def advice(claims: tuple[ClaimForecast, ...], is_unlikely: bool) -> str | None:
    if held := _held(claims):
        return f"Settle this first, for {held.id}. {held.held_by}"
    if is_unlikely:
        return "Decide whether to go on: a pass is unlikely. A lower claim may hold."
    return None


def percent(chance: float, simulations: int) -> str:
    """Return the chance as text. A simulation is never said to give exactly 0 % or 100 %."""
    least = math.ceil(100 / simulations) if simulations > 1 else 0
    if least and chance in (0, 1):
        return f"over {100 - least} %" if chance else f"under {least} %"
    return f"{min(max(round(chance * 100), bool(least)), 100 - bool(least))} %"


def _held(claims: tuple[ClaimForecast, ...]) -> ClaimForecast | None:
    return next((each for each in claims if each.held_by), None)
