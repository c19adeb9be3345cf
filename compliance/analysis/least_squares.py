"""Ordinary least squares with its limits and tests."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import fdtrc, stdtr, stdtrit

from compliance.analysis.errors import FitError

Array = NDArray[np.float64]

# Below this share of the whole, a singular value or a term is rounding noise.
_NOISE = 1e-10


@dataclass(frozen=True)
class LeastSquares:
    """``root`` is a matrix R with R·Rᵀ = (XᵀX)⁻¹, which keeps every variance positive."""

    coefficients: Array
    root: Array
    observed: Array
    residuals: Array
    degrees_of_freedom: int
    s: float

    @property
    def standard_errors(self) -> list[float]:
        return [self.s * math.hypot(*row) for row in self.root.tolist()]

    @property
    def p_values(self) -> list[float]:
        """Two-sided, for each coefficient against zero."""
        return [
            2 * float(stdtr(self.degrees_of_freedom, -abs(value) / error))
            if error
            else float(not value)
            for value, error in zip(self.coefficients.tolist(), self.standard_errors, strict=True)
        ]

    @property
    def r_squared(self) -> float | None:
        spread = self.observed - self.observed.mean()
        total = float(spread @ spread)
        return 1 - float(self.residuals @ self.residuals) / total if total > _NOISE**2 else None

    def updated(self, row: Array, response: float, sign: int) -> "LeastSquares":
        """The fit with one point added (+1) or taken out (−1), in constant time.

        It has coefficients and limits, but no residuals.
        """
        w = self.root.T @ row
        leverage = float(w @ w)
        weight, freedom = 1 + sign * leverage, self.degrees_of_freedom + sign
        if weight < _NOISE or freedom < 1:
            raise FitError("the other points are too few to fit")
        error, gain = response - float(row @ self.coefficients), self.root @ w
        squares = self.s**2 * self.degrees_of_freedom + sign * error**2 / weight
        return LeastSquares(
            self.coefficients + sign * gain * error / weight,
            self.root + np.outer(gain, w) * (weight**-0.5 - 1) / leverage,
            np.empty(0),
            np.empty(0),
            freedom,
            math.sqrt(max(squares, 0) / freedom),
        )

    def lack_of_fit(self, groups: Sequence[Hashable]) -> tuple[float, float]:
        """F and p of the misfit against the scatter within groups of replicates.

        The scatter is taken from the residuals, so replicates need not be at quite the same stress.
        """
        numbers: dict[Hashable, int] = {}
        index = np.array([numbers.setdefault(group, len(numbers)) for group in groups])
        means = np.bincount(index, self.residuals) / np.bincount(index)
        pure = float(np.sum((self.residuals - means[index]) ** 2))
        pure_freedom = len(groups) - len(numbers)
        misfit_freedom = len(numbers) - len(self.coefficients)
        if pure_freedom < 1 or misfit_freedom < 1 or pure < _NOISE**2:
            raise FitError("the test needs scattered replicates at more conditions than terms")
        misfit = max(float(self.residuals @ self.residuals) - pure, 0)
        return f_test(misfit, misfit_freedom, pure, pure_freedom)


def least_squares(design: ArrayLike, response: ArrayLike) -> LeastSquares:
    x, y = np.asarray(design, dtype=float), np.asarray(response, dtype=float)
    if x.ndim != 2 or len(y) <= x.shape[1]:
        raise FitError(f"{len(y)} points are too few to fit")
    # 1/T is a thousandth of the other columns, so scale them before judging the rank.
    scale = np.linalg.norm(x, axis=0)
    scale[scale == 0] = 1
    u, singular, vt = np.linalg.svd(x / scale, full_matrices=False)
    if singular[-1] < _NOISE * singular[0]:
        raise FitError("the fit is singular: too few different stresses and temperatures")
    root = vt.T / singular / scale[:, None]
    coefficients = root @ (u.T @ y)
    residuals = y - x @ coefficients
    size = float(np.linalg.norm(y))
    # Flat data must give a slope of exactly zero, not noise of either sign.
    coefficients[np.abs(coefficients) * scale < _NOISE * size] = 0
    if np.linalg.norm(residuals) < _NOISE * size:
        residuals[:] = 0
    freedom = len(y) - x.shape[1]
    s = math.sqrt(float(residuals @ residuals) / freedom)
    return LeastSquares(coefficients, root, y, residuals, freedom, s)


def student(probability: float, degrees_of_freedom: int) -> float:
    """The Student's t that has this probability below it."""
    if not 0.5 <= probability < 1:
        raise FitError("a confidence level must be from 50 % to under 100 %")
    return float(stdtrit(degrees_of_freedom, probability))


def f_test(gain: float, gain_freedom: int, rest: float, rest_freedom: int) -> tuple[float, float]:
    """F and p for one sum of squares against another."""
    f = (gain / gain_freedom) / (rest / rest_freedom)
    return f, float(fdtrc(gain_freedom, rest_freedom, f))
