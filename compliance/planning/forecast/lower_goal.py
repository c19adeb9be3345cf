"""Finds the lower goal or claim that the data could reach, where a pass is unlikely."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from compliance.engine.measures.codes import compact
from compliance.engine.run.assessment import assess
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.errors import InputError
from compliance.model.figures import listed
from compliance.model.forecast import Forecast, Lower
from compliance.model.submission import Goal, Submission
from compliance.planning.forecast.chances import forecast_of
from compliance.planning.forecast.simulation import FEWEST
from compliance.planning.forecast.wording import percent
from compliance.planning.schedule.scheduler import Scheduler


def within_reach(submission: Submission, scheduler: Scheduler, forecast: Forecast) -> Lower | None:
    """Return the highest lower goal or claim that is not off track."""
    off = [
        (claim, each.reaches)
        for claim, each in zip(scheduler.claims, forecast.claims, strict=True)
        if each.status == "off track"
    ]
    if submission.goal is None:
        lower = {claim.name: reaches for claim, reaches in off if reaches}
        values = listed([f"{reaches} for {name}" for name, reaches in lower.items()])
        return Lower(claims=lower, text=f"The data could reach {values}.") if lower else None
    # What is declared would change with the goal.
    material = submission.material.model_copy(update={"designation": None, "cell_class": None})
    # A goal that has one of these claims is out of reach too, and need not be simulated.
    short = [(c.check.id, c.inputs) for c, reaches in off if reaches or c.outcome == "fail"]
    for goal in _lower_goals(submission.goal, scheduler, off):
        with suppress(InputError):
            lowered = replace(submission, goal=goal, material=material, claims=())
            assessment = assess(lowered, scheduler.assessment.judge.rulebook)
            if any((claim.check.id, claim.inputs) in short for claim in assessment.claims):
                continue
            found = forecast_of(Scheduler(assessment), FEWEST)
            if found.status != "off track":
                name = _name(goal, submission.goal, scheduler)
                chance = percent(found.chance, found.simulations)
                text = f"The data could reach the goal {name} ({chance} chance)."
                if assessment.result.outcome == "pass":
                    text = f"The data already meet the goal {name}."
                return Lower(
                    designation=goal.designation,
                    inputs=dict(goal.inputs),
                    chance=found.chance,
                    text=text,
                )
    return None


def _lower_goals(
    goal: Goal, scheduler: Scheduler, off: list[tuple[JudgedClaim, str | None]]
) -> Iterator[Goal]:
    """Yield each designation with the goal's inputs lowered to their headings, then with none."""
    judge = scheduler.assessment.judge
    lowered = dict(goal.inputs)
    for claim, reaches in off:
        # A claim takes an input of the goal if the goal does not make the claim without it.
        needs = judge.rulebook.goal(goal.designation).claims
        if reaches and any(each.id == claim.name and each.when for each in needs):
            specs = judge.rulebook.goal(goal.designation).spec.inputs
            lowered |= {name: reaches for name in lowered if specs[name].type == "stress"}
    rows = scheduler.assumed.datum("lower_goals")
    below = [str(row.lower) for row in rows if compact(row.goal) == compact(goal.designation)]
    for designation in (goal.designation, *below):
        for inputs in (lowered, {}) if lowered else ({},):
            if (other := replace(goal, designation=designation, inputs=inputs)) != goal:
                yield other


def _name(goal: Goal, wanted: Goal, scheduler: Scheduler) -> str:
    specs = scheduler.assessment.judge.rulebook.goal(wanted.designation).spec.inputs
    kept = [f"{value} as its {specs[name].title}" for name, value in goal.inputs.items()]
    dropped = [f"no {specs[name].title}" for name in wanted.inputs if name not in goal.inputs]
    return goal.designation + (f", with {listed(kept + dropped)}" if wanted.inputs else "")
