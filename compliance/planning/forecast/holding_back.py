"""Keeps a schedule from ordering tests that the outlook shows to be wasted."""

from compliance.model.forecast import Forecast
from compliance.model.plan import Schedule
from compliance.planning.forecast.wording import records_of
from compliance.planning.lifetimes.assumptions import Assumptions


def held_back(schedule: Schedule, outlook: Forecast, assumed: Assumptions) -> Schedule:
    """Return the schedule as the outlook leaves it. Nothing comes off test for a forecast."""
    if schedule.new_steps and _is_hopeless(outlook, assumed):
        scouts = sum(step.count for step in schedule.new_steps if step.scout)
        text = (
            f"A pass is out of reach, so start only {scouts} scout{'s' * (scouts > 1)}, to show "
            "what this resin could reach."
            if scouts
            else "Start nothing: a pass is out of reach."
        )
        text += " Choose a lower goal or claim to get a schedule for it."
        steps = tuple(step for step in schedule.steps if step.action != "add" or step.scout)
        update = {"steps": steps, "text": text, "notes": (), "waiting": 0, "out_of_reach": True}
        return schedule.model_copy(update=update)
    doubtful = [each for each in outlook.records if each.specimens]
    if doubtful and outlook.status == "unsettled":
        text = (
            f"Settle {records_of(doubtful)} first, since that may change what is needed. "
            f"As the records stand: {schedule.text[0].lower()}{schedule.text[1:]}"
        )
        return schedule.model_copy(update={"text": text})
    return schedule


def _is_hopeless(outlook: Forecast, assumed: Assumptions) -> bool:
    """Whether hardly any ending passes, with no record or finding to blame."""
    is_blamed = outlook.settled_chance is not None or any(c.held_by for c in outlook.claims)
    if outlook.assumed or is_blamed or not outlook.simulations:
        return False
    return outlook.chance <= assumed["out_of_reach"]
