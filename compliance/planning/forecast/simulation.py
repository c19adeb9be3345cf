"""Simulates the remaining tests on materials drawn from the fits, and judges each ending."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import cast

import numpy as np

from compliance.analysis.least_squares import Array
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.programme import Bands, Work
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.engine.run.reviewer import Reviewer
from compliance.model.errors import Place
from compliance.model.quantity import CELSIUS, HOUR, PSI, Quantity
from compliance.model.specimen import Medium, Specimen, Status
from compliance.planning.lifetimes.lives import Drawn, OnTest
from compliance.planning.schedule.bands import time_to_fill, waits
from compliance.planning.schedule.scheduler import Scheduler
from compliance.planning.schedule.tasks import Demand, Task, demands_of

# The budget caps specimens × claims × simulations, so that a forecast takes no longer than a
# certificate.
_BUDGET, FEWEST, _MOST = 22_000, 20, 300
_FURTHER_ROUNDS, _USUAL_ROUNDS, _TOP_UP_SPARES = 5, 3, 4
_FIRST_STREAM = 1000


@dataclass(frozen=True)
class Ending:
    """One simulated end of testing: the claims, the hours each took, and whether all passed."""

    claims: list[JudgedClaim]
    hours: list[float]
    passed: bool


@dataclass
class _SimulatedSpecimen:
    """A specimen with its drawn life and failure mode.

    It is taken off test at ``stop`` hours if it has not failed by then.
    """

    specimen: Observation
    life: float
    slit: bool
    stop: float

    def after(self, hours: float) -> "_SimulatedSpecimen":
        s = self.specimen
        if s.status != "running":
            return self
        reached = min(s.hours.value + hours, self.life, max(self.stop, s.hours.value))
        status: Status = "running" if reached < self.life else "slit" if self.slit else "ductile"
        time = Quantity.of(f"{max(reached, 0.1):.6f}", HOUR)
        specimen = s.specimen._replace(hours=time, status=status)
        return replace(self, specimen=replace(s, hours=time, status=status, specimen=specimen))


class Simulation:
    def __init__(self, scheduler: Scheduler, judge: Judge) -> None:
        self._scheduler, self._judge = scheduler, judge
        self._lives, self._assumed, self._ids = scheduler.lives, scheduler.assumed, count(1)
        self._ended = [s for s in scheduler.specimens if s.status != "running"]
        self._tasks = scheduler.planner.tasks
        self._members = {
            id(task): self._new(task.test, task.work.count) if task.is_new else task.work.specimens
            for task in self._tasks
        }
        new = [s for task in self._tasks if task.is_new for s in self._members[id(task)]]
        self._on_test = [*scheduler.running, *new]
        self._column = {s: column for column, s in enumerate(self._on_test)}
        load = (len(self._ended) + len(self._on_test) + 10) * len(scheduler.claims)
        # Tests that were planned from a typical line often need further rounds.
        load *= 1 if all(task.fitted for task in self._tasks) else _USUAL_ROUNDS
        self._fails = any(claim.outcome == "fail" for claim in scheduler.claims)
        load *= 2 if self._fails else 1
        self.size = min(max(_BUDGET // load, FEWEST), _MOST, self._lives.size)
        self._drawn = self._lives.draw([*map(OnTest.of, self._on_test)], stream=_FIRST_STREAM)
        self._stops = self._stop_hours()

    def endings(self, size: int | None = None) -> Iterator[Ending]:
        """Yield endings spread evenly from weak materials to strong ones, so that few suffice."""
        size = size or self.size
        ranks = (np.arange(size) + 0.5) / size
        order = np.argsort(np.log(self._drawn.hours).sum(1), kind="stable")
        taken = self._hours_taken()
        for row in order[(ranks * len(order)).astype(int)]:
            yield self._ending(int(row), [float(each[row]) for each in taken])

    def _stop_hours(self) -> list[float]:
        stops = {s: s.hours.value for s in self._scheduler.released}
        for task in self._tasks:
            runs_on = task.work.until or isinstance(task.work.need, Bands)
            for s in self._members[id(task)]:
                stop = np.inf if runs_on else s.hours.value + (task.work.hours or 0)
                stops[s] = max(stops.get(s, 0), stop)
        return [stops.get(s, np.inf) for s in self._on_test]

    def _hours_taken(self) -> list[Array]:
        """Return how long each claim's own tests take, in each draw."""
        taken = {str(c.claim.id): np.zeros(self._lives.size) for c in self._scheduler.claims}
        for demand in self._scheduler.demands:
            if isinstance(demand.need, Bands):
                id_ = str(demand.claim.claim.id)
                taken[id_] = np.maximum(taken[id_], self._line_hours(demand, demand.need))
        for task in (task for task in self._tasks if not isinstance(task.work.need, Bands)):
            for id_ in task.claims:
                taken[id_] = np.maximum(taken[id_], self._task_hours(task))
        return list(taken.values())

    def _line_hours(self, demand: Demand, need: Bands) -> Array:
        """Return how long a line's time bands take to fill, in each draw.

        A band that is slow to fill is assumed to get more specimens at the next review.
        """
        planned = (task for task in self._scheduler.planner.usable(demand) if task.work.until)
        members = [*need.running, *(s for task in planned for s in self._members[id(task)])]
        tests, lives = [*map(OnTest.of, members)], self._drawn_for(members)
        times = [
            np.minimum(
                time_to_fill(band, waits(need, band, tests, lives)),
                self._scheduler.review_hours + band.aim,
            )
            for band in need.bands
            if band.lacking
        ]
        longest: Array = np.max(times, axis=0)
        return longest

    def _task_hours(self, task: Task) -> Array:
        members = list(self._members[id(task)])
        left = self._drawn_for(members).hours - [s.hours.value for s in members]
        most = self._patience(task.work) if task.work.until else task.work.hours or 0
        hours: Array = np.minimum(left.max(1), most)
        return hours

    def _patience(self, work: Work) -> float:
        """Return how long a failure is waited for. A higher stress can hasten a ductile one."""
        if work.mode != "ductile":
            return self._assumed["longest_wait"]
        return max(work.hours or 0, 2 * self._assumed["usual_review"])

    def _drawn_for(self, specimens: Specimens) -> Drawn:
        return self._drawn.columns([self._column[s] for s in specimens])

    def _ending(self, row: int, taken: list[float]) -> Ending:
        outcomes = self._drawn.hours[row].tolist(), self._drawn.slit[row].tolist(), self._stops
        simulated = [
            _SimulatedSpecimen(*each) for each in zip(self._on_test, *outcomes, strict=True)
        ]
        # The results are read at a review, some time after the last one that was needed.
        wait = max(taken) + self._assumed["first_review"]
        for round_ in range(_FURTHER_ROUNDS + 1):
            simulated = [each.after(wait) for each in simulated]
            claims, declared = self._verdicts(
                [*self._ended, *(each.specimen for each in simulated)]
            )
            if not (demands := demands_of(claims, self._lives)) or round_ == _FURTHER_ROUNDS:
                break
            wait, before = 0, list(taken)
            for demand in demands:
                hours = self._further(demand, simulated, row)
                index = claims.index(demand.claim)
                topped_up = round_ == 0 and isinstance(demand.need, Bands)
                start = self._scheduler.review_hours if topped_up else before[index]
                taken[index], wait = max(taken[index], start + hours), max(wait, hours * 2)
        # What fails today is judged again as the specimens left on test end.
        for look in ("second_look", "last_look") if self._fails else ():
            wait = self._assumed[look]
            failing = [claim.outcome == "fail" for claim in claims]
            if not (any(failing) and any(each.specimen.status == "running" for each in simulated)):
                break
            simulated = [each.after(wait) for each in simulated]
            claims, declared = self._verdicts([*self._ended, *(s.specimen for s in simulated)])
            taken = [hours + wait * fails for hours, fails in zip(taken, failing, strict=True)]
        passed = all(each.outcome == "pass" for each in (*claims, *declared))
        return Ending(claims, taken, passed)

    def _verdicts(self, specimens: Specimens) -> tuple[list[JudgedClaim], list[JudgedClaim]]:
        judge = self._judge.supposing(specimens)
        claims = judge.judged()
        declared = judge.declared if all(c.outcome == "pass" for c in claims) else []
        if not self._scheduler.assessment.result.put_back:
            return claims, declared
        excluded = (s for s in self._judge.submission.specimens if s.excluded is not None)
        specimens_ = (*judge.submission.specimens, *excluded)
        judge.submission = replace(judge.submission, specimens=specimens_)
        reviewer = Reviewer(judge)
        return [*map(reviewer.reviewed, claims)], [*map(reviewer.reviewed, declared)]

    def _further(self, demand: Demand, simulated: list[_SimulatedSpecimen], row: int) -> float:
        """Start the tests that a claim still lacks, and return the hours that they take."""

        def aimed(hours: float) -> OnTest:
            psi = self._lives.stress_for(demand.like.bath, hours, row=row)
            return demand.like._replace(psi=psi)

        if isinstance(demand.need, Bands):
            short = [band for band in demand.need.bands if band.lacking]
            for band in short:
                simulated += self._started(
                    aimed(band.aim), band.lacking + _TOP_UP_SPARES, np.inf, row
                )
            return max(band.aim for band in short)
        return max(self._carry_out(work, demand, aimed, simulated, row) for work in demand.work)

    def _carry_out(
        self,
        work: Work,
        demand: Demand,
        aimed: Callable[[float], OnTest],
        simulated: list[_SimulatedSpecimen],
        row: int,
    ) -> float:
        hours = work.hours or self._assumed["first_review"]
        stop = np.inf if work.until else hours
        if work.action == "add":
            test = aimed(hours * self._assumed["outlast_factor"])
            test = test._replace(psi=work.stress.value) if work.stress else test
            own = self._started(test, work.count, stop, row)
            simulated += own
        else:
            own = [each for each in simulated if each.specimen in work.specimens]
            for each in own:
                each.stop = max(each.stop, each.specimen.hours.value + stop)
        left = max((each.life - each.specimen.hours.value for each in own), default=0)
        if work.until and work.mode == "ductile" and left > self._patience(work):
            own = self._started(aimed(self._assumed["usual_review"]), work.count, stop, row)
            simulated += own
            left = max(each.life for each in own)
        return min(left, stop, self._assumed["longest_wait"])

    def _started(
        self, test: OnTest, number: int, stop: float, row: int
    ) -> list[_SimulatedSpecimen]:
        specimens = self._new(test, number)
        stream = _FIRST_STREAM + next(self._ids)
        drawn = self._lives.draw([test] * number, stream=stream, rows=slice(row, row + 1))
        outcomes = zip(specimens, drawn.hours[0].tolist(), drawn.slit[0].tolist(), strict=True)
        return [_SimulatedSpecimen(*outcome, stop) for outcome in outcomes]

    def _new(self, test: OnTest, number: int) -> Specimens:
        at, stress = Quantity.of(int(test.bath), CELSIUS), Quantity.of(f"{test.psi:.6f}", PSI)
        rounded, hours = Quantity.of(round(test.psi), PSI), Quantity.of(0, HOUR)
        like = Specimen("", at, stress, hours, "running", Place("forecast"), series=test.series)
        lot = test.lot or self._scheduler.lots.usual
        like = like._replace(medium=cast(Medium, test.medium), lot=lot)
        specimens = (like._replace(id=f"(new {next(self._ids)})") for _ in range(number))
        return [
            Observation(s.id, at, at, stress, rounded, hours, "running", s.series, lot, s)
            for s in specimens
        ]
