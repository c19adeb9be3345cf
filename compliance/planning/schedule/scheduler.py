"""Makes one schedule for a whole submission, and a plan for each of its claims."""

from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property

from compliance.engine.language.observations import Specimens
from compliance.engine.run.assessment import Assessment
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.figures import listed, span_of
from compliance.model.plan import Plan, Schedule, Step
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import Lives
from compliance.planning.needs.steps import Gauging, step_of
from compliance.planning.schedule.tasks import Demand, Planner, Task, demands_of


class Scheduler:
    """``dr`` is the dimension ratio of new specimens, if it differs from those tested so far."""

    def __init__(self, assessment: Assessment, dr: Decimal | None = None) -> None:
        judge = assessment.judge
        self.assessment, self.claims, self._dr = assessment, assessment.claims, dr
        self.assumed = Assumptions(judge.rulebook)
        self.specimens = judge.observations("water") + judge.observations("chlorinated")
        self.running = [s for s in self.specimens if s.status == "running"]
        self.lives = Lives(
            self.specimens, self.assumed.typical_strengths(self.claims), self.assumed
        )
        self.demands = demands_of(self.claims, self.lives)
        for demand in self.demands:
            if any(work.mode == "slit" for work in demand.work):
                self.lives.expect_slits(demand.like.medium)

    @cached_property
    def planner(self) -> Planner:
        return self._planned(self.demands, spare=True)

    @cached_property
    def as_of(self) -> datetime | None:
        """The latest moment that the data reach. Today's date is never used."""
        submission = self.assessment.judge.submission
        ends = [
            later(s.specimen.started.replace(tzinfo=None), s.hours.value)
            for s in self.running or self.specimens
            if s.specimen.started
        ]
        return max(filter(None, ends), default=None) or submission.test_end

    def date(self, hours: float | None) -> str | None:
        moment = later(self.as_of, hours) if self.as_of and hours is not None else None
        return moment.date().isoformat() if moment else None

    @cached_property
    def review_hours(self) -> float:
        """The hours until the next review: few while estimates are weak, and never past the end."""
        tasks = self.planner.tasks
        weak = any(task.is_new and task.work.until and not self._is_sure(task) for task in tasks)
        longest = max((task.work.hours or 0 for task in tasks), default=0)
        return min(self.assumed["first_review" if weak else "usual_review"], longest)

    def _is_sure(self, task: Task) -> bool:
        line = self.lives.ductile(task.test.bath)
        return task.fitted and line.failures >= self.assumed["enough_failures"]

    @cached_property
    def released(self) -> Specimens:
        """The running specimens from which no claim needs more hours, as far as can be known."""
        open_ = [claim for claim in self.claims if claim.outcome != "pass"]
        if any(c.outcome == "fail" or (c.verdict.is_gated and c.check.ladders) for c in open_):
            return []
        wanted = {s for task in self.planner.tasks for s in task.work.specimens}
        busy = {round(task.work.temperature.value) for task in self.planner.tasks}
        counted = {
            id for c in self.assessment.result.claims if c.outcome == "pass" for id in c.counted
        }
        settled = {s.test_temperature.value for s in self.specimens if s.id in counted} - busy
        return [
            s
            for s in self.running
            if s not in wanted and (s.id in counted or s.test_temperature.value in settled)
        ]

    def schedule(self) -> Schedule:
        tasks = self.planner.tasks
        return Schedule(
            steps=self._steps(tasks),
            come_back_hours=self.review_hours or None,
            come_back=self.date(self.review_hours or None),
            may_come_off=tuple(s.id for s in self.released),
            text=self._summary(tasks),
            notes=tuple(self._notes(tasks)),
        )

    def plan_for(self, claim: JudgedClaim, least: Plan) -> Plan:
        """Return the plan for this claim alone, with fitted lives and no spares."""
        tasks = self._planned([d for d in self.demands if d.claim is claim], spare=False).tasks
        faster = claim.verdict.programme.faster if claim.verdict.programme else ()
        sooner = self._planned([Demand(claim, (replace(w, need=None),)) for w in faster], False)
        return least.model_copy(
            update={"steps": self._steps(tasks), "faster": self._steps(sooner.tasks)}
        )

    def _planned(self, demands: list[Demand], spare: bool) -> Planner:
        planner = Planner(self.lives, self.assumed, self.assessment.judge.display, spare)
        for demand in demands:
            planner.meet(demand)
        return planner

    @cached_property
    def _gauging(self) -> Gauging:
        return Gauging.of(self.specimens, self.assessment.judge.display, self._dr)

    def _steps(self, tasks: list[Task]) -> tuple[Step, ...]:
        order = [str(claim.claim.id) for claim in self.claims]
        return tuple(
            step_of(task.work, self._gauging, task.medium, task.series, task.spares).model_copy(
                update={
                    "claims": tuple(sorted(task.claims, key=order.index)),
                    "fitted": task.fitted,
                }
            )
            for task in sorted(tasks, key=lambda t: (t.is_new, t.work.temperature.value))
        )

    def _summary(self, tasks: list[Task]) -> str:
        if not tasks:
            passed = self.assessment.result.outcome == "pass"
            return "Nothing more is needed." if passed else "No further testing would complete it."
        when = f"in {span_of(self.review_hours)}"
        when += f", on {date}" if (date := self.date(self.review_hours)) else ""
        if not (count := sum(task.work.count for task in tasks if task.is_new)):
            return f"Start nothing: those on test should decide. Wait, and come back {when}."
        return f"Start {count} specimen{'s' * (count > 1)} now, and come back {when}."

    def _notes(self, tasks: list[Task]) -> list[str]:
        notes, display = [], self.assessment.judge.display
        new = [task for task in tasks if task.is_new]
        if guessed := {display.show(t.work.temperature): None for t in new if not t.fitted}:
            notes.append(
                f"At {listed(list(guessed))} there are too few failures for a fit, so stresses and "
                "times come from a typical line. That is our assumption; the first failures will "
                "correct it."
            )
        if any(not task.work.until and task.fitted for task in new):
            notes.append(
                "Where a test runs for a set time, its stress is a floor: measure the walls, and "
                "set the pressure by the thickest wall on the manifold."
            )
        if new and not self._gauging.ratios and not self.assessment.judge.on_pressure:
            notes.append("For gauge pressures, give the pipe's dimension ratio (plan --dr 11).")
        if self.released:
            ids = listed([s.id for s in self.released], most=30)
            notes.append(f"{ids} may come off test: no claim here needs more hours from them.")
        return notes


def later(moment: datetime, hours: float) -> datetime | None:
    try:
        return moment + timedelta(hours=hours)
    except OverflowError:
        return None
