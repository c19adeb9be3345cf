"""Turns what claims lack into tests to start or continue, sharing tests between claims."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from compliance.engine.language.display import Display
from compliance.engine.language.frames import Undetermined
from compliance.engine.language.observations import Observation
from compliance.engine.language.programme import Bands, Hold, Programme, Reach, Work
from compliance.engine.measures.arithmetic import round_
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.quantity import PSI, Quantity
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import FEW_ROWS, Lives, OnTest
from compliance.planning.schedule.bands import Manner, fill
from compliance.planning.schedule.reference import Stages

# Starting again is worth its specimens when waiting would take this many times as long.
_TOO_SLOW = 3


@dataclass(eq=False)
class Task:
    """One test and the claims that it serves.

    The work's count includes ``spares``. ``fitted`` says that its stress and time come from
    failures, and not from a typical line. ``horizon`` is the longest that its claim will wait for
    it. A task ``is_idle`` if its running specimens are unlikely to add anything that is lacking.
    """

    work: Work
    medium: str
    series: str | None
    claims: list[str]
    spares: int = 0
    fitted: bool = True
    horizon: float = math.inf
    is_scout: bool = False
    is_idle: bool = False
    lot: str | None = None

    @property
    def is_new(self) -> bool:
        return self.work.action == "add"

    @property
    def as_told(self) -> Work:
        """The work for the technician. A specimen of a line that only has to last gets a time."""
        need, hours = self.work.need, self.work.hours or 0
        if self.is_new and isinstance(need, Bands) and need.least_load and hours > self.horizon:
            return replace(self.work, until=None, hours=self.horizon)
        return self.work

    @property
    def test(self) -> OnTest:
        """One of the task's new specimens."""
        stress = self.work.stress.value if self.work.stress else 0
        bath = round(self.work.temperature.value)
        return OnTest(bath, stress, 0, self.medium, self.series, lot=self.lot)


@dataclass(frozen=True)
class Demand:
    """What one claim asks for: all the work that meets one need, or a single piece of work."""

    claim: JudgedClaim
    work: tuple[Work, ...]

    @property
    def need(self) -> Bands | Hold | None:
        return self.work[0].need

    @property
    def like(self) -> OnTest:
        series = str(self.claim.claim.series[0]) if self.claim.claim.series else None
        bath = round(self.work[0].temperature.value)
        return OnTest(bath, 0, 0, self.claim.check.spec.medium, series, lot=self.work[0].lot)

    def task(self, work: Work) -> Task:
        like = self.like
        return Task(work, like.medium, like.series, [str(self.claim.claim.id)], lot=like.lot)


def demands_of(claims: Sequence[JudgedClaim], lives: Lives) -> list[Demand]:
    """Return the demands of the incomplete claims, each by its way of least effort."""
    open_ = (c for c in claims if c.outcome == "incomplete")
    ways = ((claim, way) for claim in open_ if (way := claim.verdict.programme))
    return _in_order([each for claim, way in ways for each in _by_need(claim, way.work, lives)])


def demands_by(ways: Mapping[JudgedClaim, Programme], lives: Lives) -> list[Demand]:
    """Return the demands of claims by these ways. A reference and its set are one demand."""
    demands = []
    for claim, way in ways.items():
        if staged := tuple(work for work in way.work if work.reach):
            demands.append(Demand(claim, staged))
        demands += _by_need(claim, [work for work in way.work if not work.reach], lives)
    return _in_order(demands)


def _by_need(claim: JudgedClaim, works: Sequence[Work], lives: Lives) -> list[Demand]:
    groups: dict[int, list[Work]] = {}
    for work in _hastened(works, lives):
        groups.setdefault(id(work.need or work), []).append(replace(work, reach=None))
    return [Demand(claim, tuple(work)) for work in groups.values()]


def _in_order(demands: list[Demand]) -> list[Demand]:
    """Return the demands in the order in which to plan them.

    Those for a named series or lot come first. Then come the longest tests at the highest
    stresses, because their specimens can serve the most other demands.
    """

    def rank(demand: Demand) -> tuple[bool, float, float]:
        is_open = not (demand.claim.claim.series or demand.like.lot)
        if not isinstance(need := demand.need, Hold):
            return is_open, -float("inf") if need else 0, 0
        return is_open, -need.hours, -(need.floor.value if need.floor else 0)

    return sorted(demands, key=rank)


def _hastened(works: Sequence[Work], lives: Lives) -> Sequence[Work]:
    """Return the work, changed if its failures would come later than they are wanted.

    Running specimens that are too slow give way to the alternative work. Otherwise every new stress
    is raised by the same amount.
    """
    for work in (work for work in works if work.instead):
        lives_ = np.median(lives.draw([*map(OnTest.of, work.specimens)]).hours, axis=0)
        left = max(lives_ - [s.hours.value for s in work.specimens])
        if left > _TOO_SLOW * max(each.hours or 0 for each in work.instead):
            return _hastened(work.instead, lives)
    rises = [
        lives.stress_for(work.temperature.value, work.within) - work.stress.value
        for work in works
        if work.within and work.stress
    ]
    if (rise := round(max(rises, default=0))) <= 0:
        return works
    return [
        replace(work, stress=Quantity.of(work.stress.exact + rise, PSI))
        if work.action == "add" and work.stress
        else work
        for work in works
    ]


@dataclass
class Planner:
    """Builds the tasks.

    ``borrowed`` are the ids of specimens that count for a claim that has passed. Afterwards,
    ``spent`` are running specimens that can no longer help, and ``unsettled`` are the temperatures
    at which more will be ordered once the next failures are known.
    """

    lives: Lives
    assumed: Assumptions
    display: Display
    manner: Manner
    borrowed: Collection[str] = ()
    tasks: list[Task] = field(default_factory=list)
    spent: list[Observation] = field(default_factory=list)
    unsettled: list[Quantity] = field(default_factory=list)
    _line_hours: dict[float, float] = field(default_factory=dict)

    def meet(self, demand: Demand) -> None:
        if reach := demand.work[0].reach:
            self._in_stages(demand, reach)
        elif isinstance(demand.need, Bands):
            self._fill(demand, demand.need)
        else:
            self._carry_out(demand, self.manner.spare)

    def _carry_out(self, demand: Demand, spare: bool) -> None:
        hold = demand.need
        for work in self._hopeful(hold, demand) if isinstance(hold, Hold) else demand.work:
            if work.action == "continue":
                self._keep(demand, work)
            elif isinstance(hold, Hold) and hold.floor is None:
                # The rules leave this stress free, so the schedule's own line sets it.
                self._add(demand, replace(work, stress=None), spare)
            else:
                self._add(demand, work, spare)

    def _in_stages(self, demand: Demand, reach: Reach) -> None:
        stages = Stages(reach, self.lives, self.assumed, self.borrowed)
        if not self.manner.scout or (stage := stages.next()).held is None:
            for part in _in_order(_by_need(demand.claim, demand.work, self.lives)):
                self.meet(part)
            return
        self.spent += stage.spent
        if stage.held:
            # One early slit would end the whole set, so a spare would add to the risk.
            self._carry_out(Demand(demand.claim, tuple(stage.held)), spare=False)
        if stage.scouts or stage.probes or stage.awaited:
            self.unsettled.append(reach.temperature)
        burst = Work("add", 1, reach.temperature, None, None, (), "ductile failure", mode="ductile")
        for s in stage.awaited:
            self._keep(demand, replace(burst, action="continue", stress=s.stress, specimens=[s]))
        self._scout(demand, burst, stage.scouts)
        for psi, count in Counter(stage.probes).items():
            remark = "to set the all-ductile stress"
            work = replace(burst, count=count, stress=self._rounded(psi), remark=remark)
            self.tasks.append(self._estimated(demand.task(work)))

    def _scout(self, demand: Demand, like: Work, stresses: Sequence[float]) -> None:
        for psi in stresses:
            work = replace(like, stress=self._rounded(psi), remark="as a scout")
            self.tasks.append(self._estimated(replace(demand.task(work), is_scout=True)))

    def usable(self, demand: Demand) -> list[Task]:
        """Return the tasks planned so far whose new specimens would count for this demand."""
        like, series = demand.like, demand.claim.claim.series
        return [
            task
            for task in self.tasks
            if task.is_new
            and task.medium == like.medium
            and abs(task.test.bath - like.bath) <= self.assumed["common.temperature_tolerance"]
            and (not series or task.series in series)
            and like.lot in (None, task.lot)
        ]

    def on_line(self, demand: Demand, need: Bands) -> list[OnTest]:
        """Return the running and the planned specimens that will give points on this line."""
        planned = (task for task in self.usable(demand) if task.work.until)
        new = [task.test for task in planned for _ in range(task.work.count)]
        return [*map(OnTest.of, need.running), *new]

    def _fill(self, demand: Demand, need: Bands) -> None:
        for task in self.usable(demand):
            if task.work.until:
                _also_for(task, demand)
        like, until = demand.like, demand.work[0].until or "failure"
        tests = self.on_line(demand, need)
        in_hand = self._line_hours.get(like.bath, 0)
        filling = fill(need, tests, like, self.lives, self.assumed, self.manner, in_hand)
        running = zip(need.running, self._left(need.running), filling.of_use, strict=False)
        for specimen, left, of_use in running:
            ends = until if left <= filling.horizon else None
            hours = rough(min(left, filling.horizon))
            work = Work("continue", 1, need.temperature, specimen.stress, hours, [specimen], ends)
            self._keep(demand, replace(work, need=need), is_idle=not of_use)
        new = Work("add", 1, need.temperature, None, None, (), until, need=need)
        self._scout(demand, new, filling.scouts)
        horizon = max(filling.horizon, *(band.aim for band in need.bands if band.lacking))
        self._line_hours[like.bath] = max(in_hand, horizon if filling.added else filling.horizon)
        for psi, count in sorted(filling.added.items(), reverse=True):
            task = demand.task(replace(new, count=count, stress=self._rounded(psi)))
            self.tasks.append(self._estimated(replace(task, horizon=horizon)))
        if filling.is_partial:
            self.unsettled.append(need.temperature)

    def _hopeful(self, hold: Hold, demand: Demand) -> Sequence[Work]:
        """Return the work for a hold, without overstressed specimens that will fail too soon.

        With spares, overstressed specimens that have already failed early may be left out too.
        """
        above = hold.floor.value * (1 + self.assumed["common.level_split"]) if hold.floor else 0
        short = [s for s in hold.pool if s.hours.value < hold.hours and s.stress.value > above]
        running = [s for s in short if s.status == "running" and self.lives.covers(OnTest.of(s))]
        chances = self.lives.chance_of_lasting([*map(OnTest.of, running)], hold.hours)
        least = self.assumed["hopeless_below"]
        hopeless = [s for s, chance in zip(running, chances, strict=True) if chance < least]
        work = _without(hold, hopeless) or demand.work
        if self.manner.spare and (burst := [s for s in short if s.status != "running"]):
            # Keeping the early failures in the average saves a specimen, but can cost months.
            fresh = _without(hold, hopeless + burst) or work
            saved = max(w.hours or 0 for w in work) - max(w.hours or 0 for w in fresh)
            return fresh if saved > self.assumed["first_review"] else work
        return work

    def _add(self, demand: Demand, work: Work, spare: bool) -> None:
        serving = [task for task in self.usable(demand) if self._serves(task, work)]
        for task in serving:
            _also_for(task, demand)
        if (count := work.count - sum(task.work.count - task.spares for task in serving)) <= 0:
            return
        task = self._estimated(demand.task(replace(work, count=count)))
        is_long = not work.until and (work.hours or 0) >= self.assumed["spare_from"]
        if spare and is_long and not serving:
            task.spares = int(self.assumed["spares"])
            task.work = replace(task.work, count=count + task.spares, remark=None)
        self.tasks.append(task)

    def _serves(self, task: Task, work: Work) -> bool:
        other = task.work
        if other.until != work.until or (not work.until and (other.hours or 0) < (work.hours or 0)):
            return False
        if work.stress is None or other.stress is None:
            return work.stress is None
        excess = other.stress.value / work.stress.value - 1
        # A full set at a higher stress also meets a minimum stress.
        is_whole = isinstance(work.need, Hold) and other.count - task.spares >= work.need.number
        within = self.assumed["common.level_split"] / 2
        return (-within if work.until else 0) <= excess <= (float("inf") if is_whole else within)

    def _keep(self, demand: Demand, work: Work, is_idle: bool = False) -> None:
        if work.until and not work.need:
            work = replace(work, hours=rough(max(self._left(work.specimens))))
        for task in self.tasks:
            if not task.is_new and list(task.work.specimens) == list(work.specimens):
                task.work = max(task.work, work, key=lambda each: each.hours or 0)
                task.is_idle &= is_idle
                _also_for(task, demand)
                return
        self.tasks.append(replace(demand.task(work), is_idle=is_idle))

    def _left(self, specimens: Sequence[Observation]) -> Iterator[float]:
        """Yield the median hours that each specimen has still to run."""
        medians = self._medians([*map(OnTest.of, specimens)])
        return (life - s.hours.value for s, life in zip(specimens, medians, strict=True))

    def _medians(self, tests: list[OnTest]) -> list[float]:
        drawn = self.lives.draw(tests, rows=FEW_ROWS, narrow_uncertainty=True)
        return [float(each) for each in np.median(drawn.hours, axis=0)]

    def _estimated(self, task: Task) -> Task:
        """Return the task with its stress and time taken from the lines, if the rules gave none."""
        work, line = task.work, self.lives.ductile(task.test.bath)
        if work.stress is None:
            aim = work.hours or self.assumed["quickest_aim"]
            aim *= 1 if work.until else self.assumed["outlast_factor"]
            slit = self.lives.slit(task.medium, task.series)
            psi = min(self.lives.stress_for(task.test.bath, aim, each) for each in (line, slit))
            task.work = replace(work, stress=self._rounded(psi))
        if work.until:
            task.work = replace(task.work, hours=rough(self._medians([task.test])[0]))
        task.fitted = self.lives.covers(task.test) or not (work.until or work.stress is None)
        return task

    def _rounded(self, psi: float) -> Quantity:
        unit = self.display.stress
        return round_(Quantity.of(psi, PSI), Quantity.of(1 if unit is PSI else "0.01", unit))


def _without(hold: Hold, these: Sequence[Observation]) -> Sequence[Work]:
    try:
        return hold.without(these).serving(hold).work if these else ()
    except Undetermined:
        return ()


def _also_for(task: Task, demand: Demand) -> None:
    if (id := str(demand.claim.claim.id)) not in task.claims:
        task.claims.append(id)


def rough(hours: float) -> float:
    """Return an estimate of hours rounded to two digits."""
    return float(f"{max(hours, 1):.2g}")
