"""Draws the lives of specimens from the fitted lines, with the doubt in the lines themselves."""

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
from compliance.planning.lifetimes.lines import DUCTILE, SLIT, Line, ductile_line, slit_line

_SEED, _MOST_DRAWS, _MOST_LIVES = 2837, 2000, 2_000_000


class OnTest(NamedTuple):
    """A specimen that is running, or is about to start. ``bath`` is its test temperature."""

    bath: float
    psi: float
    hours: float = 0
    medium: str = "water"
    series: str | None = None
    id: str = ""

    @classmethod
    def of(cls, s: Observation) -> Self:
        bath = s.test_temperature.value
        return cls(bath, s.stress.value, s.hours.value, s.specimen.medium, s.series, s.id)


@dataclass(frozen=True)
class Drawn:
    """Total hours at failure, and whether it is slit: a row for each draw, a column a specimen.

    ``ductile_median`` is the time that the draw's own line gives.
    """

    hours: Array
    slit: Flags
    ductile_median: Array

    def columns(self, which: list[int]) -> "Drawn":
        return Drawn(self.hours[:, which], self.slit[:, which], self.ductile_median[:, which])


class Lives:
    """Row n of every draw is the same possible material. Equal inputs give equal draws."""

    def __init__(
        self, specimens: Specimens, strengths: dict[float, float], assumed: Assumptions
    ) -> None:
        self._specimens, self._strengths, self._assumed = specimens, strengths, assumed
        self.size = max(min(_MOST_DRAWS, _MOST_LIVES // (len(specimens) + 1)), 20)
        self._slitting = {(s.specimen.medium, s.series) for s in specimens if s.status in SLIT}
        self._expected: set[str] = set()
        self._lines: dict[object, Line] = {}
        self._draws: dict[int, Array] = {}

    def expect_slits(self, medium: str) -> None:
        """A plan that asks for slits has to assume some, though none has been seen."""
        self._expected.add(medium)

    def ductile(self, bath: float) -> Line:
        if (bath := round(bath)) not in self._lines:
            self._lines[bath] = self._ductile(bath, self._neighbour(bath))
        return self._lines[bath]

    def slit(self, medium: str, series: str | None) -> Line | None:
        """None where no slit has been seen or asked for. Each series that slits has its own."""
        slitting = [each for where, each in self._slitting if where == medium]
        if not (slitting or medium in self._expected):
            return None
        apart = len(slitting) > 1 and series in slitting
        if (key := (medium, apart, series if apart else None)) not in self._lines:
            tested = (s for s in self._specimens if s.specimen.medium == medium)
            own = [s for s in tested if not apart or s.series == series]
            self._lines[key] = slit_line(own, self._assumed)
        return self._lines[key]

    def is_fitted(self, line: Line | None) -> bool:
        return line is not None and line.failures >= self._assumed["some_failures"]

    def covers(self, each: OnTest) -> bool:
        """Whether failures, and not only assumptions, say when it should fail."""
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
        """Whether any line can rest on failures."""
        failures = sum(s.status in DUCTILE + SLIT for s in self._specimens)
        return failures >= self._assumed["some_failures"]

    def parameters(self, line: Line) -> Array:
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
        bold: bool = False,
    ) -> Drawn:
        """Each life, given that it has lasted so far. Each ``stream`` has luck of its own.

        ``bold`` takes a line with few failures nearly at its word, as a review will correct it.
        """
        random = np.random.default_rng([_SEED, 1, stream])
        shape = len(range(self.size)[rows]), len(tests)
        lives = {mode: np.full(shape, np.inf) for mode in ("ductile", "slit")}
        medians = np.empty(shape)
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
            if bold and line.failures < self._assumed["enough_failures"]:
                share = self._assumed["first_doubt"] / self._assumed["strength_doubt"]
                parameters = line.fit.parameters + (parameters - line.fit.parameters) * share
            bath, psi, hours = np.array([tests[column][:3] for column in own], float).T
            means = parameters[:, :-1] @ line.design(bath, psi).T
            bound = np.log10(np.maximum(hours, 0.01))
            lives[mode][:, own] = beyond(bound, means, np.exp(parameters[:, -1:]), random)
            if mode == "ductile":
                medians[:, own] = np.minimum(means, 9)
        first = np.minimum(np.minimum(lives["ductile"], lives["slit"]), 9)
        return Drawn(10**first, lives["slit"] < lives["ductile"], 10**medians)

    def at(self, bath: float) -> Specimens:
        tolerance = self._assumed["common.temperature_tolerance"]
        return [s for s in self._specimens if abs(s.temperature.value - bath) <= tolerance]

    def _neighbour(self, bath: float) -> float | None:
        """The nearest other test temperature whose line stands on its own failures."""
        counts: dict[float, int] = defaultdict(int)
        for s in self._specimens:
            counts[s.test_temperature.value] += s.status in DUCTILE
        tolerance, enough = (
            self._assumed[k] for k in ("common.temperature_tolerance", "enough_failures")
        )
        others = [at for at, n in counts.items() if n >= enough and abs(at - bath) > tolerance]
        return min(others, key=lambda at: (abs(at - bath), at), default=None)

    def _ductile(self, bath: float, neighbour: float | None) -> Line:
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
        rate = assumed["typical_stress_rate"] - assumed["shifts.popelar_time_rate"] / slope
        shifted = strength * math.exp(rate * (start - bath))
        return ductile_line(self.at(bath), shifted, doubt, slope, assumed)


def _median(line: Line, each: OnTest) -> float:
    return float(
        (line.design(np.array([each.bath]), np.array([each.psi])) @ line.fit.coefficients)[0]
    )
