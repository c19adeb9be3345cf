"""Makes the outlook: it looks for a fault in the records before it blames the resin."""

from functools import cache

from compliance.model.forecast import ClaimForecast, Forecast
from compliance.model.submission import Submission
from compliance.planning.forecast import wording
from compliance.planning.forecast.chances import forecast_of
from compliance.planning.forecast.lower_goal import within_reach
from compliance.planning.forecast.milestones import milestones_of
from compliance.planning.forecast.records import find_settlings, missing_pent
from compliance.planning.forecast.settling import Settling, rescheduled, settled
from compliance.planning.forecast.simulation import FEWEST
from compliance.planning.schedule.scheduler import Scheduler


def outlook_of(submission: Submission, scheduler: Scheduler) -> Forecast:
    """Return the forecast, with the records to settle first and any lower goal within reach.

    ``submission`` is as it was written, so that its goal can choose its methods anew.
    """
    suppositions = _Suppositions(submission, scheduler)
    if deciding := suppositions.deciding():
        submission, scheduler = settled(submission, deciding), suppositions.scheduler(deciding)
    found = forecast_of(scheduler)
    if found.status == "off track" and not (found.assumed or found.advice):
        lower = within_reach(submission, scheduler, found)
        advice = wording.unlikely(found, lower)
        found = found.model_copy(update={"advice": advice, "within_reach": lower})
    if deciding:
        least = scheduler.assumed["record_matters"]
        found = _beside(suppositions.rough(()), found, deciding, least)
    if milestones := milestones_of(scheduler, found):
        text = f"{found.text} Milestones: {'; '.join(each.text for each in milestones)}."
        found = found.model_copy(update={"milestones": milestones, "text": text})
    if pent := missing_pent(scheduler):
        is_last = found.status == "on track" and not scheduler.demands
        update = {"status": "unsettled", "text": wording.ONLY_PENT} if is_last else {}
        found = found.model_copy(update={"records": (*found.records, pent), **update})
    return found


class _Suppositions:
    """Forecasts a submission with one choice or another of its doubtful records settled."""

    def __init__(self, submission: Submission, scheduler: Scheduler) -> None:
        self._submission, self._as_it_stands = submission, scheduler
        self.scheduler, self.rough = cache(self._scheduler), cache(self._rough)

    def deciding(self) -> tuple[Settling, ...]:
        """Return the records that are plainly wrong, and those that the chance depends on."""
        scheduler = self._as_it_stands
        if scheduler.assessment.result.outcome == "pass":
            return ()
        kept = every = tuple(find_settlings(self._submission, scheduler))
        for each in (each for each in reversed(every) if not each.is_plain):
            rest = tuple(other for other in kept if other is not each)
            best, without = self.rough(every), self.rough(rest)
            pairs = zip((best, *best.claims), (without, *without.claims), strict=True)
            gain = max(a.chance - b.chance for a, b in pairs)
            # Where the resin is blamed, the reader should see that a leak was allowed for.
            is_wanted = each.record.kind == "leak" and best.status == "off track"
            if gain < scheduler.assumed["record_matters"] and not is_wanted:
                kept = rest
        return kept

    def _scheduler(self, settlings: tuple[Settling, ...]) -> Scheduler:
        if not settlings:
            return self._as_it_stands
        return rescheduled(settled(self._submission, settlings), self._as_it_stands)

    def _rough(self, settlings: tuple[Settling, ...]) -> Forecast:
        return forecast_of(self.scheduler(settlings), FEWEST)


def _beside(
    now: Forecast, then: Forecast, settlings: tuple[Settling, ...], least: float
) -> Forecast:
    """Return ``then``, the forecast for the settled records, with today's chances beside its own.

    What is off track even then stays off track: the records are not to blame for it.
    """
    records = tuple(each.record for each in settlings)

    def both(before: ClaimForecast, after: ClaimForecast) -> ClaimForecast:
        update: dict[str, object] = {"chance": before.chance, "settled_chance": after.chance}
        matters = before.held_by or abs(after.chance - before.chance) >= least
        if matters and after.status != "off track":
            text = wording.claim_once_settled(after, records)
            update |= {"status": "unsettled", "held_by": before.held_by, "text": text}
        return after.model_copy(update=update)

    is_weak = then.status == "off track" and not then.assumed
    return then.model_copy(
        update={
            "status": "off track" if is_weak else "unsettled",
            "chance": now.chance,
            "settled_chance": then.chance,
            "records": records,
            "text": wording.even_once_settled(then, records)
            if is_weak
            else wording.once_settled(now, then, records),
            "claims": tuple(map(both, now.claims, then.claims)),
            "warnings": now.warnings,
        }
    )
