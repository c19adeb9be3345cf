"""Makes one schedule for a whole submission, and a plan for each of its claims."""

from collections import defaultdict
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cached_property

from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.programme import duration
from compliance.engine.run.assessment import Assessment
from compliance.engine.run.findings import specimens_of
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.figures import counted, listed, span_of
from compliance.model.plan import Plan, Schedule, Step
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import Lives
from compliance.planning.needs.steps import Gauging, step_of
from compliance.planning.schedule.bands import AIM_STEP, Manner
from compliance.planning.schedule.lots import Lots
from compliance.planning.schedule.stations import Allotment, allot, delay, stations_of
from compliance.planning.schedule.tasks import Demand, Planner, Task, demands_by
from compliance.planning.schedule.ways import chosen_ways

# With few stations, a line's stresses stand up to this many times as far apart as usual.
_COARSEST = 3
_MONTH = 730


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
        self.ways = chosen_ways(self.claims, self.lives, self.assumed)
        self.demands = demands_by(self.ways, self.lives)
        laboratory = judge.submission.laboratory
        self._stations = laboratory.stations if laboratory else None
        passing = (claim for claim in self.claims if claim.outcome == "pass")
        required = (j for claim in passing for j in claim.verdict.judgements if j.required)
        self._counted = {s.id for judgement in required for s in specimens_of(judgement)}
        for demand in self.demands:
            if any(work.mode == "slit" for work in demand.work):
                self.lives.expect_slits(demand.like.medium)

    @cached_property
    def planner(self) -> Planner:
        """The tests as they would be with no limit on stations."""
        return self._wanted(Manner(step=self._step))

    def _wanted(self, manner: Manner) -> Planner:
        return self._planned(self.demands, manner)

    @cached_property
    def _step(self) -> float:
        """The finest spacing of a line's stresses at which all its tests would have a station."""
        if self._stations is None:
            return AIM_STEP
        for step in (AIM_STEP * times for times in range(1, _COARSEST)):
            tasks = self._wanted(Manner(scout=False, step=step)).tasks
            if sum(task.is_new for task in tasks) + len(self._busy(tasks)) <= self._stations:
                return step
        return AIM_STEP * _COARSEST

    def _busy(self, tasks: list[Task]) -> list[Specimens]:
        """Return the stations that stay in use, each as its specimens."""
        done = set(self._done_with(tasks))
        return [each for each in stations_of(self.running, self.assumed) if not done >= set(each)]

    @cached_property
    def _allotment(self) -> Allotment:
        tasks = self.planner.tasks
        if self._stations is None:
            return Allotment(tasks, [], [])
        return allot(tasks, self._busy(tasks), self._stations)

    @cached_property
    def _delay_hours(self) -> float:
        """How much later testing should end for the limit on stations."""
        if self._stations is None:
            return 0
        tasks = self._wanted(Manner(scout=False, step=self._step)).tasks
        new = [min(task.work.hours or 0, task.horizon) for task in tasks if task.is_new]
        left: dict[Observation, float] = defaultdict(float)
        for task in (task for task in tasks if not task.is_idle):
            left.update({s: max(left[s], task.work.hours or 0) for s in task.work.specimens})
        busy = [max(left[s] for s in station) for station in self._busy(tasks)]
        return delay(busy, new, self._stations, self.assumed["first_review"])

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
        tasks, soon = self._allotment.tasks, self.assumed["first_review"]
        weak = any(task.is_new and not self._is_sure(task) for task in tasks)
        longest = _longest(tasks)
        if self._allotment.waiting:
            # A station should be filled again when it comes free.
            longest = max(min((task.work.hours or 0 for task in tasks), default=0), soon)
        is_soon = weak or self.planner.unsettled
        return min(soon if is_soon else self.assumed["usual_review"], longest)

    def _is_sure(self, task: Task) -> bool:
        if not task.work.until:
            # A long set with no spare should be looked at early, in case a cap has leaked.
            return bool(task.spares) or (task.work.hours or 0) < self.assumed["spare_from"]
        line = self.lives.ductile(task.test.bath)
        return task.fitted and line.failures >= self.assumed["enough_failures"]

    @cached_property
    def released(self) -> Specimens:
        """The running specimens from which no claim needs more hours, as far as can be known."""
        tasks = self.planner.tasks
        wanted = {s for task in tasks for s in task.work.specimens}
        done = {*self._done_with(tasks), *self._allotment.freed, *set(self.planner.spent) - wanted}
        return [s for s in self.running if s in done]

    def _done_with(self, tasks: list[Task]) -> Specimens:
        if any(claim.outcome == "fail" or self._has_hidden_needs(claim) for claim in self.claims):
            return []
        wanted = {s for task in tasks for s in task.work.specimens}
        busy = {round(task.work.temperature.value) for task in tasks}
        settled = {s.test_temperature.value for s in self.specimens if s.id in self._counted} - busy
        return [
            s
            for s in self.running
            if s not in wanted and (s.id in self._counted or s.test_temperature.value in settled)
        ]

    def _has_hidden_needs(self, claim: JudgedClaim) -> bool:
        """Return whether rules that have not been reached could want specimens that are on test."""
        is_staged = claim in self.ways and any(work.reach for work in self.ways[claim].work)
        is_gated = claim.outcome != "pass" and claim.verdict.is_gated and bool(claim.check.ladders)
        return is_gated and not is_staged

    def schedule(self) -> Schedule:
        tasks = self._allotment.tasks
        return Schedule(
            steps=self._steps(tasks),
            come_back_hours=self.review_hours or None,
            come_back=self.date(self.review_hours or None),
            may_come_off=tuple(s.id for s in self.released),
            text=self._summary(tasks),
            notes=tuple(self._notes(tasks)),
            waiting=sum(task.work.count for task in self._allotment.waiting),
            delay_months=self._delay_months,
        )

    @property
    def _delay_months(self) -> int | None:
        return None if self._stations is None else round(self._delay_hours / _MONTH)

    def plan_for(self, claim: JudgedClaim, least: Plan) -> Plan:
        """Return the plan for this claim alone, with fitted lives and no spares."""
        bare = Manner(spare=False, scout=False)
        tasks = self._planned([d for d in self.demands if d.claim is claim], bare).tasks
        programme = claim.verdict.programme
        faster = programme.faster if programme else ()
        if programme and claim in self.ways and self.ways[claim].work != programme.work:
            faster = min(faster or programme.work, self.ways[claim].work, key=duration)
            faster = () if faster is self.ways[claim].work else faster
        sooner = self._planned(
            [Demand(claim, (replace(w, need=None, reach=None),)) for w in faster], bare
        ).tasks
        if _longest(sooner) >= _longest(tasks):
            # The rules know no lives, and so take a test that runs to failure to be quick.
            sooner = []
        return least.model_copy(update={"steps": self._steps(tasks), "faster": self._steps(sooner)})

    def _planned(self, demands: list[Demand], manner: Manner) -> Planner:
        display = self.assessment.judge.display
        planner = Planner(self.lives, self.assumed, display, manner, self._counted)
        for demand in demands:
            planner.meet(demand)
        return planner

    @cached_property
    def _gauging(self) -> Gauging:
        return Gauging.of(self.specimens, self.assessment.judge.display, self._dr)

    @cached_property
    def lots(self) -> Lots:
        return Lots.of(self.assessment, self.planner.tasks)

    def _steps(self, tasks: list[Task]) -> tuple[Step, ...]:
        order = [str(claim.claim.id) for claim in self.claims]
        return tuple(
            step_of(
                replace(task.as_told, lot=self.lots.name_for(task)),
                *(self._gauging, task.medium, task.series, task.spares),
            ).model_copy(
                update={
                    "claims": tuple(sorted(task.claims, key=order.index)),
                    "fitted": task.fitted,
                    "scout": task.is_scout,
                }
            )
            for task in sorted(tasks, key=lambda t: (t.is_new, t.work.temperature.value))
        )

    def _summary(self, tasks: list[Task]) -> str:
        count = sum(task.work.count for task in tasks if task.is_new)
        if not tasks and not self._allotment.waiting:
            passed = self.assessment.result.outcome == "pass"
            return "Nothing more is needed." if passed else "No further testing would complete it."
        when = f"in {span_of(self.review_hours)}"
        when += f", on {date}" if (date := self.date(self.review_hours)) else ""
        if self._allotment.waiting and not count:
            return f"Start nothing: every station is in use. Come back {when}."
        if not count:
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
        if later_ := {display.show(each): None for each in self.planner.unsettled}:
            notes.append(
                f"More specimens will follow at {listed(list(later_))}. Their stresses depend on "
                "the next failures there."
            )
        if on_lots := self.lots.note(new):
            notes.append(on_lots)
        if self._stations is not None:
            notes.append(self._stations_note(self._stations))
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

    def _stations_note(self, stations: int) -> str:
        months = self._delay_months
        cost = f"about {counted(months, 'month')}" if months else "no time at the end"
        text = f"The limit of {counted(stations, 'station')} should cost {cost}."
        if waiting := sum(task.work.count for task in self._allotment.waiting):
            text += (
                f" The long tests go first, which leaves {counted(waiting, 'specimen')} to wait."
            )
        return text


def _longest(tasks: list[Task]) -> float:
    return max((task.work.hours or 0 for task in tasks), default=0)


def later(moment: datetime, hours: float) -> datetime | None:
    try:
        return moment + timedelta(hours=hours)
    except OverflowError:
        return None
