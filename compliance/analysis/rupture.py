"""Stress-rupture models: log time as a linear function of log stress and 1/T."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from compliance.analysis.errors import FitError, antilog
from compliance.analysis.forms import Equation
from compliance.analysis.least_squares import Array, LeastSquares, least_squares, student
from compliance.model.quantity import kelvin

_student = lru_cache(maxsize=256)(student)


@dataclass(frozen=True)
class RuptureModel:
    """A fitted model. Stresses are in the unit that it was fitted in, and temperatures in °C.

    ``confidence`` is one-sided. A ``prediction`` limit is for one specimen, not the mean line.
    """

    form: Equation
    fit: LeastSquares
    # A curve asks for the same temperature at each of its points.
    _known: dict[float, tuple[float, ...]] = field(default_factory=dict, init=False, compare=False)

    def line(self, celsius: float) -> tuple[float, float]:
        """Intercept and slope of log time on log stress at one temperature."""
        constant, slope, *_ = self._at(celsius)
        return constant, slope

    def mean_hours(self, celsius: float, stress: float) -> float:
        constant, slope = self.line(celsius)
        return antilog(constant + slope * math.log10(stress))

    def lower_hours(
        self, celsius: float, stress: float, confidence: float, *, prediction: bool = True
    ) -> float:
        constant, slope = self.line(celsius)
        k0, k1, k2 = self._spread(celsius, confidence, prediction)
        x = math.log10(stress)
        return antilog(constant + slope * x - math.sqrt(max(k0 + 2 * k1 * x + k2 * x * x, 0)))

    def mean_stress(self, celsius: float, hours: float) -> float:
        constant, slope = self._falling_line(celsius)
        return antilog((math.log10(hours) - constant) / slope)

    def slope_margin(self, celsius: float, confidence: float) -> float:
        """Slope² less (t × its standard error)², ASTM D2837's M. A lower limit needs it over 0."""
        return self.line(celsius)[1] ** 2 - self._spread(celsius, confidence, False)[2]

    def lower_stress(
        self, celsius: float, hours: float, confidence: float, *, prediction: bool = True
    ) -> float:
        """The stress whose lower limit on time is ``hours``."""
        constant, slope = self._falling_line(celsius)
        k0, k1, k2 = self._spread(celsius, confidence, prediction)
        # The lower root of (gap + slope·x)² = k0 + 2·k1·x + k2·x².
        gap = constant - math.log10(hours)
        m, half = slope * slope - k2, gap * slope - k1
        if m <= 0:
            raise FitError("the points scatter too widely for the slope to be told from zero")
        discriminant = k1 * k1 - 2 * gap * slope * k1 + k0 * m + k2 * gap * gap
        return antilog((-half - math.sqrt(max(discriminant, 0))) / m)

    def crossing(self, other: "RuptureModel", celsius: float) -> float:
        """Return the stress at which both models give the same time."""
        (constant, slope), (other_constant, other_slope) = self.line(celsius), other.line(celsius)
        if slope == other_slope:
            raise FitError("the lines are parallel")
        return antilog((other_constant - constant) / (slope - other_slope))

    def updated(self, celsius: float, stress: float, hours: float, sign: int) -> "RuptureModel":
        """The model with one point added (+1) or taken out (−1)."""
        constant, slope = self._rows(celsius)
        row = constant + math.log10(stress) * slope
        return RuptureModel(self.form, self.fit.updated(row, math.log10(hours), sign))

    def _falling_line(self, celsius: float) -> tuple[float, float]:
        constant, slope = self.line(celsius)
        if slope >= 0:
            raise FitError("the fitted time does not fall as stress rises")
        return constant, slope

    def _rows(self, celsius: float) -> Array:
        """Two rows u and v such that the design row at log stress x is u + x·v."""
        t = kelvin(celsius)
        return np.array([[(i == power) / t**j for i, j in self.form.terms] for power in (0, 1)])

    def _at(self, celsius: float) -> tuple[float, ...]:
        """The line's intercept and slope, then their unscaled variances and covariance."""
        if celsius not in self._known:
            rows = self._rows(celsius)
            spread = rows @ self.fit.root
            (uu, uv), (_, vv) = (spread @ spread.T).tolist()
            self._known[celsius] = *(rows @ self.fit.coefficients).tolist(), uu, uv, vv
        return self._known[celsius]

    def _spread(
        self, celsius: float, confidence: float, prediction: bool
    ) -> tuple[float, float, float]:
        """Return k0, k1, k2. The limit is √(k0 + 2·k1·x + k2·x²) below the line at log S = x."""
        *_, uu, uv, vv = self._at(celsius)
        scale = (_student(confidence, self.fit.degrees_of_freedom) * self.fit.s) ** 2
        return scale * (uu + prediction), scale * uv, scale * vv


def fit_rupture(
    form: Equation, celsius: Sequence[float], stress: Sequence[float], hours: Sequence[float]
) -> RuptureModel:
    """Fit by least squares on log time. Raises ``FitError`` where the data cannot fix the terms."""
    return RuptureModel(form, least_squares(design_of(form, celsius, stress), np.log10(hours)))


def design_of(form: Equation, celsius: Sequence[float], stress: Sequence[float]) -> Array:
    x, t = np.log10(stress), np.array([kelvin(c) for c in celsius])
    return np.column_stack([x**i / t**j for i, j in form.terms])
