"""Adds the schedule and, on request, the forecast to a submission's result."""

from contextlib import suppress
from decimal import Decimal, InvalidOperation

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.assessment import assess
from compliance.engine.run.composition import made_of
from compliance.model.errors import InputError
from compliance.model.forecast import Forecast
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.needs.plans import with_plans


def dimension_ratio(text: str, rulebook: Rulebook) -> Decimal:
    assumed = Assumptions(rulebook)
    with suppress(InvalidOperation):
        if assumed["least_dr"] < (ratio := Decimal(text)) < assumed["most_dr"]:
            return ratio
    remedy = "Give the outside diameter over the wall."
    raise InputError.at(None, f"No pipe has dr {text}", remedy, "dr")


def no_forecast(submission: Submission, rulebook: Rulebook) -> str | None:
    """Return why there is no schedule or forecast, if so. Both assume a polyethylene's lines."""
    composition = made_of(submission, rulebook)
    return None if composition == "polyethylene" else f"No forecast is made for {composition} pipe"


def look_ahead(
    submission: Submission,
    rulebook: Rulebook,
    *,
    forecast: bool = False,
    hold_back: bool = False,
    brief: bool = False,
    dr: Decimal | None = None,
) -> Result:
    """Return the result, with a schedule if a claim is incomplete, or fails while specimens run.

    The verdicts are always those of ``evaluate``. With ``forecast``, a result that has a schedule
    has an outlook too, and so has a fail that a doubtful record may explain. With either that or
    ``hold_back``, the schedule orders nothing for a pass that is out of reach.
    """
    assessment = assess(submission, rulebook, brief=brief)
    result = with_plans(assessment)
    outcomes = {claim.outcome for claim in result.claims}
    is_running = any(s.status == "running" and not s.excluded for s in submission.specimens)
    is_open = "incomplete" in outcomes or ("fail" in outcomes and is_running and not brief)
    is_doubted = result.open_queries or any(s.status == "failed" for s in submission.specimens)
    if not (is_open or (forecast and "fail" in outcomes and is_doubted)):
        return result
    if no_forecast(submission, rulebook):
        return result
    # These load numpy and scipy, which a finished submission may not need.
    from compliance.planning.forecast.holding_back import held_back
    from compliance.planning.forecast.outlook import outlook_of
    from compliance.planning.forecast.running_on import with_those_kept_on
    from compliance.planning.schedule.scheduler import Scheduler

    scheduler = Scheduler(assessment, dr)
    outlook = outlook_of(submission, scheduler) if forecast else None
    if not is_open:
        return (
            result.model_copy(update={"outlook": outlook})
            if outlook and outlook.records
            else result
        )
    schedule = with_those_kept_on(scheduler.schedule(), scheduler)
    if outlook:
        schedule = held_back(schedule, outlook, scheduler.assumed)
    elif hold_back and scheduler.lives.has_evidence and schedule.new_steps:
        schedule = held_back(schedule, outlook_of(submission, scheduler), scheduler.assumed)
    claims = tuple(
        claim.model_copy(update={"plan": scheduler.plan_for(judged, claim.plan)})
        if claim.plan and claim.plan.steps
        else claim
        for claim, judged in zip(result.claims, assessment.claims, strict=True)
    )
    return result.model_copy(update={"claims": claims, "schedule": schedule, "outlook": outlook})


def with_forecast(submission: Submission, rulebook: Rulebook) -> tuple[Result, Forecast]:
    """Return the result and a forecast, even when testing has ended."""
    from compliance.planning.forecast.outlook import outlook_of
    from compliance.planning.schedule.scheduler import Scheduler

    assessment = assess(submission, rulebook)
    if cause := no_forecast(submission, rulebook):
        raise InputError.at(None, cause, "Its plan says what is still short.")
    return with_plans(assessment), outlook_of(submission, Scheduler(assessment))
