"""Puts a forecast into words."""

import math
from collections.abc import Sequence

from compliance.model.figures import listed, span_of
from compliance.model.forecast import ClaimForecast, Forecast, Lower, Record

ONLY_PENT = "Only the PENT time is missing. The tests pass, and it must be long enough too."


def headline(forecast: Forecast, outcome: str) -> str:
    """Return the forecast's first sentences."""
    if outcome == "pass":
        return "Testing is complete, and every claim passes."
    chance = _chance(forecast)
    if _held(forecast.claims):
        return "Off track: as the records stand, these tests cannot earn a pass."
    if forecast.assumed:
        return f"Too early to tell. For a typical resin: {chance}.{_finish(forecast)}"
    if outcome == "fail" and not forecast.simulations:
        return f"Off track: it fails, and no test is left to change that.{_why(forecast)}"
    if outcome == "fail":
        text = f"It fails today. Once the tests have run on: {chance}."
    else:
        text = f"{forecast.status.capitalize()}: {chance}."
    return text + _why(forecast) + _finish(forecast)


def once_settled(now: Forecast, then: Forecast, records: Sequence[Record]) -> str:
    """Return the headline where records come first. ``then`` is the forecast once they are settled.

    Nobody knows yet how they will be, so both chances are given.
    """
    if then.chance == 1 and not then.simulations:
        hoped = "every claim passes."
    else:
        hoped = f"{_chance(then)}{' for a typical resin' * then.assumed}.{_why(then)}"
    is_open = now.chance or (now.simulations and not _held(now.claims))
    stands = percent(now.chance, now.simulations) if is_open else "no chance"
    return (
        f"Settle {records_of(records)} first. If that goes as supposed below: {hoped} "
        f"As the records stand: {stands}.{_finish(then)}"
    )


def even_once_settled(then: Forecast, records: Sequence[Record]) -> str:
    chance = _chance(then) if then.simulations else "no chance of a pass"
    return f"Off track: {chance}, even with {records_of(records)} settled.{_why(then)}"


def _chance(forecast: Forecast) -> str:
    return f"{percent(forecast.chance, forecast.simulations)} chance of a pass"


def claim_once_settled(claim: ClaimForecast, records: Sequence[Record]) -> str:
    text = "passes" if claim.chance == 1 and not claim.late_hours else claim.text
    verb = "is" if len(_ids(records)) == 1 else "are"
    return f"{text} if {records_of(records)} {verb} settled as supposed"


def _ids(records: Sequence[Record]) -> list[str]:
    return list(dict.fromkeys(id for each in records for id in each.specimens))


def records_of(records: Sequence[Record]) -> str:
    ids = _ids(records)
    return f"the record{'s' * (len(ids) > 1)} of {listed(ids, most=6)}"


def _why(forecast: Forecast) -> str:
    """Return the reason of the weakest claim; of equals, one that waits for no other claim."""
    doubtful = [each for each in forecast.claims if each.why and each.status != "on track"]
    weakest = min(doubtful, key=lambda c: (c.chance, not c.reaches, c.waits), default=None)
    if weakest is None or weakest.why is None or forecast.assumed:
        return ""
    if len(forecast.claims) == 1:
        return f" {weakest.why}"
    return f" For {weakest.id}, {weakest.why[0].lower()}{weakest.why[1:]}"


def _finish(forecast: Forecast) -> str:
    """Return when the testing should end. A programme that is off track has no end to speak of."""
    if not forecast.late_hours or (forecast.status == "off track" and not forecast.assumed):
        return ""
    likely = forecast.likely_finish or f"in {span_of(forecast.likely_hours or 0)}"
    late = forecast.late_finish or f"in {span_of(forecast.late_hours)}"
    latest = f", or {late} if it goes slowly" if late != likely else ""
    return f" Testing should end {'about ' * bool(forecast.likely_finish)}{likely}{latest}."


def held_advice(claims: Sequence[ClaimForecast]) -> str | None:
    held = _held(claims)
    return f"Settle this first, for {held.id}. {held.held_by}" if held else None


def unlikely(forecast: Forecast, lower: Lower | None) -> str | None:
    """Return the advice where a pass is unlikely, with what the data could reach instead."""
    if not forecast.simulations:
        return lower.text if lower else None
    instead = lower.text if lower else "'pipecert survey' lists what the data support."
    return f"Decide whether to go on: a pass is unlikely. {instead}"


def percent(chance: float, simulations: int) -> str:
    """Return the chance as text. A simulation is never said to give exactly 0 % or 100 %."""
    least = math.ceil(100 / simulations) if simulations > 1 else 0
    if least and chance in (0, 1):
        return f"over {100 - least} %" if chance else f"under {least} %"
    return f"{min(max(round(chance * 100), bool(least)), 100 - bool(least))} %"


def _held(claims: Sequence[ClaimForecast]) -> ClaimForecast | None:
    return next((each for each in claims if each.held_by), None)
