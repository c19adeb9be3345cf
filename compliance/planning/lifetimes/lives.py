"""Draws specimens' lives from the fitted lines, including the uncertainty of the lines."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from compliance.analysis.censored import Flags, beyond
from compliance.analysis.least_squares import Array
from compliance.engine.language.observations import Observation, Specimens
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lines import DUCTILE, SLIT, LifeLine, ductile_line, slit_line

_SEED, _MOST_DRAWS, _MOST_LIVES = 2837, 2000, 2_000_000
# A schedule's chances need to be good only to a point or two.
FEW_ROWS = slice(600)


class OnTest(NamedTuple):
    """A specimen that is running, or is about to start. ``bath`` is its test temperature."""

    bath: float
    psi: float
    hours: float = 0
    medium: str = "water"
    series: str | None = None
    id: str = ""
    lot: str | None = None

    @classmethod
    def of(cls, s: Observation) -> Self:
        bath = s.test_temperature.value
        return cls(bath, s.stress.value, s.hours.value, s.specimen.medium, s.series, s.id, s.lot)


@dataclass(frozen=True)
class Drawn:
    """Simulated failures, with a row for each draw and a column for each specimen.

    ``hours`` is the total time at failure, and ``slit`` says whether the failure is slit.
    ``ductile_median`` is the time that the draw's own ductile line gives, and ``ductile_slope``
    is that line's slope.
    """

    hours: Array
    slit: Flags
    ductile_median: Array
    ductile_slope: Array

    def columns(self, which: list[int]) -> "Drawn":
        return Drawn(*(each[:, which] for each in vars(self).values()))


class Lives:
    """The fitted lines of one material, and random lives drawn from them.

    Row n of every draw is the same possible material. Equal inputs give equal draws.
    """

    def __init__(
        self, specimens: Specimens, strengths: dict[float, float], assumed: Assumptions
    ) -> None:
        self._specimens, self._strengths, self._assumed = specimens, strengths, assumed
        self.size = max(min(_MOST_DRAWS, _MOST_LIVES // (len(specimens) + 1)), 20)
        self._slitting = {(s.specimen.medium, s.series) for s in specimens if s.status in SLIT}
        self._expected: set[str] = set()
        self._lines: dict[object, LifeLine] = {}
        self._at: dict[float, Specimens] = {}
        self._draws: dict[int, Array] = {}

    def expect_slits(self, medium: str) -> None:
        """Assume a slit line in this medium, because a plan asks for slits before any is seen."""
        self._expected.add(medium)

    def ductile(self, bath: float) -> LifeLine:
        if (bath := round(bath)) not in self._lines:
            self._lines[bath] = self._ductile(bath, self._neighbour(bath))
        return self._lines[bath]

    def slit(self, medium: str, series: str | None) -> LifeLine | None:
        """Return the slit line, or None if no slit has been seen or is expected.

        If several series have slits, each of them has its own line.
        """
        slitting = [each for where, each in self._slitting if where == medium]
        if not (slitting or medium in self._expected):
            return None
        apart = len(slitting) > 1 and series in slitting
        if (key := (medium, apart, series if apart else None)) not in self._lines:
            tested = (s for s in self._specimens if s.specimen.medium == medium)
            own = [s for s in tested if not apart or s.series == series]
            self._lines[key] = slit_line(own, self._assumed)
        return self._lines[key]

    def is_fitted(self, line: LifeLine | None) -> bool:
        return line is not None and line.failures >= self._assumed["some_failures"]

    def is_found(self, bath: float) -> bool:
        """Return whether failures at this temperature show roughly where its ductile line lies."""
        return self.ductile(bath).failures >= self._assumed["found_from"]

    def stress_for(
        self, bath: float, hours: float, line: LifeLine | None = None, row: int | None = None
    ) -> float:
        """Return the stress at which a line, or else the ductile one, gives this median life.

        The stress is bounded, since a line through a few odd failures can give any figure. With
        ``row``, the line is that of one drawn material.
        """
        assumed, slope = self._assumed, self._assumed["typical_slope"]
        start = min(self._strengths, key=lambda at: (abs(at - bath), at))
        typical = self._shifted(self._strengths[start], start, bath, slope)
        typical *= (1000 / assumed["d2837.intercept"]) ** (1 / slope)
        failed = [s for s in self.at(bath) if s.status in DUCTILE + SLIT]
        timed = (s.stress.value for s in failed if s.hours.value > assumed["shortest_timed"])
        least = min([typical, *(s.stress.value for s in failed)]) * assumed["least_stress"]
        most = max([typical * assumed["most_stress"], *timed])
        line = line or self.ductile(bath)
        parameters = None if row is None else self.parameters(line)[row]
        return min(max(line.stress_for(bath, hours, parameters), least), most)

    def chance_of_lasting(self, tests: Sequence[OnTest], hours: float) -> Array:
        """Return each specimen's chance of being unfailed at these total hours."""
        return np.asarray((self.draw(tests, rows=FEW_ROWS).hours >= hours).mean(0))

    def covers(self, each: OnTest) -> bool:
        """Return whether this specimen's life is estimated from failures, not only assumed."""
        if self.is_fitted(ductile := self.ductile(each.bath)):
            return True
        slit = self.slit(each.medium, each.series)
        return (
            slit is not None
            and self.is_fitted(slit)
            and _median(slit, each) < _median(ductile, each)
        )

    @property
    def has_evidence(self) -> bool:
        """Whether there are enough failures for any line to be fitted to them."""
        failures = sum(s.status in DUCTILE + SLIT for s in self._specimens)
        return failures >= self._assumed["some_failures"]

    def parameters(self, line: LifeLine) -> Array:
        if id(line) not in self._draws:
            random = np.random.default_rng([_SEED, 0, list(self._lines.values()).index(line)])
            self._draws[id(line)] = line.fit.draw(self.size, random)
        return self._draws[id(line)]

    def draw(
        self,
        tests: Sequence[OnTest],
        *,
        stream: int = 0,
        rows: slice = slice(None),
        narrow_uncertainty: bool = False,
    ) -> Drawn:
        """Draw each specimen's life, given the hours that it has already lasted.

        Each ``stream`` has its own random numbers. ``narrow_uncertainty`` limits the spread of a
        line where it is poorly known, since the next review will correct that line.
        """
        random = np.random.default_rng([_SEED, 1, stream])
        shape = len(range(self.size)[rows]), len(tests)
        lives = {mode: np.full(shape, np.inf) for mode in ("ductile", "slit")}
        medians, slopes = np.empty(shape), np.empty(shape)
        columns: dict[tuple[str, int], list[int]] = defaultdict(list)
        lines = {}
        for column, each in enumerate(tests):
            both = {"ductile": self.ductile(each.bath), "slit": self.slit(each.medium, each.series)}
            for mode, line in both.items():
                if line:
                    columns[mode, id(line)].append(column)
                    lines[id(line)] = line
        for (mode, key), own in columns.items():
            line, parameters = lines[key], self.parameters(lines[key])[rows]
            bath, psi, hours = np.array([tests[column][:3] for column in own], float).T
            design = line.design(bath, psi)
            means = parameters[:, :-1] @ design.T
            if narrow_uncertainty:
                most = -self._assumed["typical_slope"] * math.log10(
                    1 + self._assumed["first_doubt"]
                )
                centre = design @ line.fit.coefficients
                means = centre + (means - centre) * most / np.maximum(means.std(0), most)
            bound = np.log10(np.maximum(hours, 0.01))
            lives[mode][:, own] = beyond(bound, means, np.exp(parameters[:, -1:]), random)
            if mode == "ductile":
                medians[:, own], slopes[:, own] = np.minimum(means, 9), parameters[:, 1:2]
        first = np.minimum(np.minimum(lives["ductile"], lives["slit"]), 9)
        return Drawn(10**first, lives["slit"] < lives["ductile"], 10**medians, slopes)

    def at(self, bath: float) -> Specimens:
        if bath not in self._at:
            near = self._assumed["common.temperature_tolerance"]
            self._at[bath] = [s for s in self._specimens if abs(s.temperature.value - bath) <= near]
        return self._at[bath]

    def _neighbour(self, bath: float) -> float | None:
        """Return the nearest other test temperature that has enough failures for its own line."""
        counts: dict[float, int] = defaultdict(int)
        for s in self._specimens:
            counts[s.test_temperature.value] += s.status in DUCTILE
        tolerance, enough = (
            self._assumed[k] for k in ("common.temperature_tolerance", "enough_failures")
        )
        others = [at for at, n in counts.items() if n >= enough and abs(at - bath) > tolerance]
        return min(others, key=lambda at: (abs(at - bath), at), default=None)

    def _ductile(self, bath: float, neighbour: float | None) -> LifeLine:
        assumed = self._assumed
        slope, doubt = assumed["typical_slope"], assumed["strength_doubt"]
        if neighbour is None:
            start = min(self._strengths, key=lambda at: (abs(at - bath), at))
            strength = self._strengths[start]
        else:
            start, line = neighbour, self._ductile(neighbour, None)
            strength = line.stress_for(start, assumed["d2837.intercept"])
            slope = min(float(line.fit.coefficients[1]), slope / 4)
            doubt = math.hypot(assumed["first_doubt"], assumed["shift_doubt"] * (bath - start))
        shifted = self._shifted(strength, start, bath, slope)
        return ductile_line(self.at(bath), shifted, doubt, slope, assumed)

    def _shifted(self, strength: float, start: float, bath: float, slope: float) -> float:
        """Return the strength at ``bath`` of a typical line that has this one at ``start``."""
        assumed = self._assumed
        rate = assumed["typical_stress_rate"] - assumed["shifts.popelar_time_rate"] / slope
        return strength * math.exp(rate * (start - bath))


def _median(line: LifeLine, each: OnTest) -> float:
    return float(
        (line.design(np.array([each.bath]), np.array([each.psi])) @ line.fit.coefficients)[0]
    )
