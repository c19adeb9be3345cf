"""Keeps on test the specimens that could still turn a fail into a pass."""

from collections.abc import Iterator

from compliance.engine.language.observations import Specimens
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.figures import listed, span_of
from compliance.model.plan import Schedule, Step
from compliance.model.quantity import Quantity
from compliance.planning.schedule.scheduler import Scheduler


def with_those_kept_on(schedule: Schedule, scheduler: Scheduler) -> Schedule:
    """Return the schedule, with steps for the specimens that could still reverse a fail."""
    if not (kept := tuple(_steps(scheduler, schedule))):
        return schedule
    update: dict[str, object] = {"steps": (*kept, *schedule.steps)}
    if not schedule.steps:
        hours = scheduler.assumed["usual_review"]
        update |= {"come_back_hours": hours, "come_back": scheduler.date(hours)}
        update["text"] = (
            "Start nothing. The specimens on test may yet change the result, so come back in "
            f"{span_of(hours)}."
        )
    return schedule.model_copy(update=update)


def _steps(scheduler: Scheduler, schedule: Schedule) -> Iterator[Step]:
    display = scheduler.assessment.judge.display
    named = {id for step in schedule.steps for id in step.specimens}
    for claim in scheduler.claims:
        running = [s for s in _could_reverse(scheduler, claim) if s.id not in named]
        named |= {s.id for s in running}
        for bath in dict.fromkeys(s.test_temperature for s in running):
            ids = [s.id for s in running if s.test_temperature == bath]
            yield Step(
                action="continue",
                count=len(ids),
                temperature_c=bath.value,
                stress_psi=None,
                hours=scheduler.assumed["second_look"],
                until_failure=True,
                medium=claim.check.spec.medium,
                specimens=tuple(ids),
                claims=(claim.name,),
                text=f"Keep {listed(ids, most=30)} on test at {display.show(bath)}, "
                f"for {claim.name}.",
            )


def _could_reverse(scheduler: Scheduler, claim: JudgedClaim) -> Specimens:
    """Return the running specimens whose results could still turn this claim's fail into a pass.

    A fitted figure moves as they end. A failure that a rule forbids stays.
    """
    failed = [j for j in claim.verdict.judgements if j.required and j.outcome == "fail"]
    if not (failed and claim.check.reads_specimens) or any(j.rule.spec.none for j in failed):
        return []
    own, at = claim.frame.run.given["specimens"], claim.inputs.get("temperature")
    if claim.check.id.startswith("d2837.") and isinstance(at, Quantity):
        own = [s for s in scheduler.lives.at(at.value) if s in own]
    return [s for s in own if s.status == "running"]
