"""Dates the lesser grades that a claim passes on the way to its own."""

from dataclasses import replace
from datetime import date
from types import SimpleNamespace

from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.figures import span_of
from compliance.model.forecast import ClaimForecast, Forecast, Milestone
from compliance.planning.forecast.chances import forecast_of
from compliance.planning.forecast.settling import rescheduled
from compliance.planning.forecast.simulation import FEWEST
from compliance.planning.schedule.scheduler import Scheduler


def milestones_of(scheduler: Scheduler, forecast: Forecast) -> tuple[Milestone, ...]:
    """Return the milestones up to that of the claims, for the first check that has any."""
    for check in dict.fromkeys(row.check for row in scheduler.assumed.datum("milestones")):
        claims = [claim for claim in scheduler.claims if claim.check.id == check]
        rows = [row for row in scheduler.assumed.datum("milestones") if row.check == check]
        claimed = [n for n, row in enumerate(rows) if any(_is_at(c, row) for c in claims)]
        if claimed and forecast.simulations:
            *earlier, last = rows[: max(claimed) + 1]
            found = [_earlier(row, claims, scheduler) for row in earlier]
            return (*found, _milestone(last, scheduler, forecast))
    return ()


def _is_at(claim: JudgedClaim, row: SimpleNamespace) -> bool:
    return bool(claim.inputs.get(row.input) == row.value)


def _earlier(row: SimpleNamespace, claims: list[JudgedClaim], scheduler: Scheduler) -> Milestone:
    """Forecast the claims as lowered to this row, with only what they need then."""
    lowered = [replace(c.claim, inputs={**c.claim.inputs, row.input: row.value}) for c in claims]
    needed = [claim.claim for claim in scheduler.claims if claim.check.id == row.needs]
    whole = scheduler.assessment.judge.submission
    material = whole.material.model_copy(update={"designation": None, "cell_class": None})
    own = rescheduled(
        replace(whole, goal=None, material=material, claims=(*needed, *lowered)), scheduler
    )
    return _milestone(row, own, forecast_of(own, FEWEST))


def _milestone(row: SimpleNamespace, scheduler: Scheduler, forecast: Forecast) -> Milestone:
    pairs = zip(scheduler.claims, forecast.claims, strict=True)
    own = [(claim, ahead) for claim, ahead in pairs if claim.check.id == row.check]
    is_reached = all(claim.outcome == "pass" for claim, _ in own)
    weakest = min((ahead for _, ahead in own), key=lambda each: each.chance)
    last = max((ahead for _, ahead in own), key=lambda each: each.likely_hours or 0)
    is_dated = not is_reached and weakest.status != "off track"
    when = _when(last) if is_dated else "is reached" if is_reached else "is unlikely"
    return Milestone(
        name=str(row.name),
        reached=is_reached,
        chance=weakest.chance,
        likely_hours=last.likely_hours if is_dated else None,
        likely_finish=last.likely_finish if is_dated else None,
        text=f"{row.name} {when}",
    )


def _when(claim: ClaimForecast) -> str:
    if claim.likely_finish:
        return f"in {date.fromisoformat(claim.likely_finish):%B %Y}"
    return f"in {span_of(claim.likely_hours or 0)}"
