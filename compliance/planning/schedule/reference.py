"""Plans a substantiation in stages: find the ductile line, lower the reference, start the set.

The set may lie only so far under the lowest ductile failure. A set that is started before that
failure is known stands too high, and its slits can fail the claim for good.
"""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from compliance.engine.language.frames import Undetermined
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.programme import Reach, Work
from compliance.model.quantity import PSI, Quantity
from compliance.model.specimen import UNFAILED
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import FEW_ROWS, Lives, OnTest
from compliance.planning.schedule.bands import scouts_for

# A failure is worth waiting for if it would lower the reference by this share.
_WORTH_HAVING = 0.005


@dataclass(frozen=True)
class Stage:
    """What to do next.

    ``scouts`` and ``probes`` are the stresses of new specimens that run to failure, to find the
    line and to lower the reference. ``awaited`` are running specimens that should do so. ``held``
    is the work for the set, or None where the rules' own plan serves. ``spent`` are running
    specimens that can no longer help.
    """

    scouts: Sequence[float] = ()
    probes: Sequence[float] = ()
    awaited: Sequence[Observation] = ()
    held: Sequence[Work] | None = ()
    spent: Sequence[Observation] = ()


@dataclass
class Stages:
    """``borrowed`` are the ids of specimens that were started for a claim that has passed."""

    reach: Reach
    lives: Lives
    assumed: Assumptions
    borrowed: Collection[str]
    bath: float = field(init=False)
    running: Specimens = field(init=False)

    def __post_init__(self) -> None:
        self.bath = round(self.reach.temperature.value)
        self.running = [s for s in self.reach.specimens if s.status == "running"]

    def next(self) -> Stage:
        reference, doomed = self.reach.reference, self._doomed()
        members = self._set_on_test(doomed)
        if members and (reference is None or members[0].stress.value < reference - self.reach.psi):
            return Stage(held=None)
        if members:
            return Stage(held=self._held(members[-1].stress.value), spent=doomed)
        if not self.lives.is_found(self.bath):
            tests = [*map(OnTest.of, self.running)]
            scouts = scouts_for(self.bath, tests, self.lives, self.assumed)
            awaited = self._awaited(self.reach.hours, self.assumed["hopeless_below"])
            return Stage(scouts=scouts, awaited=awaited)
        probes, awaited = self._lowering()
        spent = [s for s in doomed if s not in awaited]
        if probes or awaited or reference is None:
            return Stage(probes=probes, awaited=awaited, spent=spent)
        top = (reference - self.reach.psi) * (1 + self.assumed["wall_spread"])
        return Stage(held=self._held(top), spent=spent)

    def _doomed(self) -> Specimens:
        """Return the running specimens that will not last the set's time."""
        if not self.lives.is_found(self.bath):
            return []
        drawn = self.lives.draw([*map(OnTest.of, self.running)], rows=FEW_ROWS)
        # One that may slit is still the best that can be had, so only the ductile line counts.
        chances = ((drawn.hours >= self.reach.hours) | drawn.slit).mean(0)
        least = self.assumed["hopeless_below"]
        return [s for s, chance in zip(self.running, chances, strict=True) if chance < least]

    def _set_on_test(self, doomed: Specimens) -> Specimens:
        """Return the specimens that make most of a set, lowest stress first, if there are such."""
        reach = self.reach
        young = reach.hours * self.assumed["reference_most"]
        pool = sorted(
            (
                s
                for s in reach.specimens
                if (s.status == "running" and s not in doomed) or s.hours.value >= reach.hours
                if s.status != "slit" or s.hours.value >= reach.hours
                if s.id not in self.borrowed or s.hours.value >= young
            ),
            key=lambda s: s.stress.value,
        )
        width = 1 + 2 * self.assumed["wall_spread"]
        sets = [
            [s for s in pool if 1 <= s.stress.value / low.stress.value <= width] for low in pool
        ]
        floor = reach.reference - reach.psi if reach.reference else math.inf
        return max(
            (each for each in sets if len(each) > reach.number / 2),
            key=lambda each: (each[0].stress.value >= floor, min(len(each), reach.number)),
            default=[],
        )

    def _held(self, top: float) -> Sequence[Work] | None:
        """Return the work for a set from the lowest stress allowed up to ``top``."""
        reach = self.reach
        assert reach.reference is not None
        floor = reach.reference - reach.psi
        pool = [s for s in reach.specimens if floor <= s.stress.value <= top]
        with suppress(Undetermined):
            return reach.hold(pool, Quantity.of(math.ceil(floor), PSI)).work
        return None

    def _lowering(self) -> tuple[list[float], Specimens]:
        """Return the stresses of new specimens for the reference, and those to wait for."""
        reach, assumed = self.reach, self.assumed

        def stress_for(share: float) -> float:
            return self.lives.stress_for(self.bath, reach.hours * share)

        safe = stress_for(assumed["set_outlasts"]) / (1 + assumed["wall_spread"]) + reach.psi
        clear = self._highest_other * (1 + assumed["common.level_width"])
        enough = max(min(stress_for(assumed["reference_least"]), safe), clear * (1 + _WORTH_HAVING))
        lowest = max(min(stress_for(assumed["reference_most"]), safe * (1 - _WORTH_HAVING)), clear)
        life = self.lives.draw([OnTest(self.bath, lowest)], rows=FEW_ROWS).ductile_median
        stretch = max(np.median(life) / (reach.hours * assumed["reference_most"]), 1)
        wait = reach.hours * assumed["reference_wait"] * float(stretch)
        awaited = self._awaited(wait, assumed["hopeless_below"])
        above = [s for s in reach.specimens if s.stress.value > self._highest_other]
        ductile = [s for s in above if s.status == "ductile"]
        expected = [s.stress.value for s in (*ductile, *self._awaited(wait, assumed["counted_on"]))]
        if min(expected, default=math.inf) > enough * (1 + _WORTH_HAVING):
            return np.geomspace(enough, lowest, reach.failures).tolist(), awaited
        return [enough] * (reach.failures - len(ductile) - len(awaited)), awaited

    @property
    def _highest_other(self) -> float:
        """The highest stress of a failure that is not ductile, above which the reference lies."""
        others = (s for s in self.reach.specimens if s.status not in ("ductile", *UNFAILED))
        return max((s.stress.value for s in others), default=0)

    @cached_property
    def _borrowed_sets(self) -> Specimens:
        """The running specimens of each whole set that was started for a claim that has passed.

        They are not waited for, since one slit among so many would hold the reference above it.
        That claim also counts the few that were started for the reference, which are waited for.
        """
        borrowed = [s for s in self.running if s.id in self.borrowed]
        ages = Counter(round(s.hours.value) for s in borrowed)
        return [s for s in borrowed if ages[round(s.hours.value)] > self.reach.failures]

    def _awaited(self, hours: float, least: float) -> Specimens:
        """Return the running specimens with this chance of a lower reference by these hours."""
        under = (self.reach.reference or math.inf) * (1 - _WORTH_HAVING)
        useful = [s for s in self.running if self._highest_other < s.stress.value < under]
        useful = [s for s in useful if s not in self._borrowed_sets]
        drawn = self.lives.draw([*map(OnTest.of, useful)], rows=FEW_ROWS)
        chances = ((drawn.hours < hours) & ~drawn.slit).mean(0)
        return [s for s, chance in zip(useful, chances, strict=True) if chance >= least]
