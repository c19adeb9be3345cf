"""Regression with normal errors in which some responses are only lower bounds."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr, ndtri_exp

from compliance.analysis.errors import FitError
from compliance.analysis.least_squares import Array

Flags = NDArray[np.bool_]

_PROPOSAL_FREEDOM, _PROPOSALS_PER_DRAW = 5, 4
# With this many points the likelihood is nearly normal, so resampling would only cost time.
_PLENTY = 500


@dataclass(frozen=True)
class Prior:
    """A normal prior on the coefficients, and a ``scatter`` that counts as ``weight`` points."""

    mean: Array
    precision: Array
    scatter: float
    weight: float


@dataclass(frozen=True)
class Censored:
    """The data of a fit. Its parameters are the coefficients, then the log of the scatter."""

    design: Array
    response: Array
    exact: Flags
    prior: Prior | None = None

    def log_density(self, parameters: Array) -> Array:
        """For each row of parameters: the log likelihood, plus the log prior, less a constant."""
        beta, log_s = parameters[:, :-1], parameters[:, -1]
        z = (self.response - beta @ self.design.T) * np.exp(-log_s)[:, None]
        total: Array = -0.5 * (z[:, self.exact] ** 2).sum(1) - self.exact.sum() * log_s
        total += log_ndtr(-z[:, ~self.exact]).sum(1)
        if prior := self.prior:
            total -= 0.5 * ((beta - prior.mean) ** 2 * prior.precision).sum(1)
            total -= prior.weight * (log_s + 0.5 * prior.scatter**2 * np.exp(-2 * log_s))
        return total

    def derivatives(self, parameters: Array) -> tuple[Array, Array]:
        """Return the gradient and the observed information."""
        beta, s = parameters[:-1], np.exp(parameters[-1])
        x, z = self.design / s, (self.response - self.design @ beta) / s
        hazard = np.exp(-0.5 * z * z - log_ndtr(-z)) / np.sqrt(2 * np.pi)
        pull = np.where(self.exact, z, hazard)
        bend = np.where(self.exact, 1, np.clip(hazard * (hazard - z), 0, 1))
        gradient = np.append(x.T @ pull, pull @ z - self.exact.sum())
        information = np.empty((len(gradient), len(gradient)))
        information[:-1, :-1] = x.T @ (x * bend[:, None])
        information[-1, :-1] = information[:-1, -1] = x.T @ (bend * z + pull)
        information[-1, -1] = (bend * z + pull) @ z
        if prior := self.prior:
            ratio = (prior.scatter / s) ** 2
            gradient += np.append((prior.mean - beta) * prior.precision, prior.weight * (ratio - 1))
            information += np.diag(np.append(prior.precision, 2 * prior.weight * ratio))
        return gradient, information


@dataclass(frozen=True)
class CensoredFit:
    data: Censored
    parameters: Array
    covariance: Array

    @property
    def coefficients(self) -> Array:
        return self.parameters[:-1]

    @property
    def scatter(self) -> float:
        return float(np.exp(self.parameters[-1]))

    def draw(self, count: int, random: np.random.Generator) -> Array:
        """Draw rows of parameters from the posterior, by resampling from a wider Student's t."""
        size, root = len(self.parameters), np.linalg.cholesky(self.covariance)
        normal = random.standard_normal((count * _PROPOSALS_PER_DRAW, size))
        if len(self.data.response) > _PLENTY:
            return np.asarray(self.parameters + normal[:count] @ root.T)
        spread = np.sqrt(random.chisquare(_PROPOSAL_FREEDOM, len(normal)) / _PROPOSAL_FREEDOM)
        offsets = np.clip(normal / spread[:, None], -30, 30)
        proposals = self.parameters + offsets @ root.T
        proposals[:, -1] = np.clip(proposals[:, -1], -12, 4)
        tail = np.log1p((offsets**2).sum(1) / _PROPOSAL_FREEDOM) * (_PROPOSAL_FREEDOM + size) / 2
        weights = self.data.log_density(proposals) + tail
        cumulative = np.cumsum(np.exp(weights - weights.max()))
        positions = (np.arange(count) + 0.5) / count * cumulative[-1]
        return np.asarray(proposals[random.permutation(np.searchsorted(cumulative, positions))])


def fit_censored(data: Censored) -> CensoredFit:
    """Find the most likely parameters by Newton's method, damping a step that fits worse."""
    parameters, damping = _start(data), 0.0
    height = data.log_density(parameters[None])[0]
    for _ in range(500):
        gradient, information = data.derivatives(parameters)
        scale = np.diag(np.abs(np.diag(information)) + 1e-12)
        try:
            root = np.linalg.cholesky(information + damping * scale)
        except np.linalg.LinAlgError:
            damping = max(damping * 10, 1e-3)
            continue
        step = np.linalg.solve(root.T, np.linalg.solve(root, gradient))
        if not damping and gradient @ step < 1e-10:
            inverse = np.linalg.inv(root)
            return CensoredFit(data, parameters, inverse.T @ inverse)
        trial = parameters + step / max(abs(step[-1]), 1)
        if (reached := data.log_density(trial[None])[0]) >= height - 1e-9 and trial[-1] > -30:
            parameters, height, damping = trial, reached, damping / 10 if damping > 1e-3 else 0
        else:
            damping = max(damping * 10, 1e-3)
        if damping > 1e12:
            break
    raise FitError("the failures are too few, or too alike, to fix a line")


def _start(data: Censored) -> Array:
    """Return starting parameters: the prior's line or that of the failures, and its scatter."""
    if data.prior and data.prior.precision.all():
        beta = data.prior.mean
    else:
        x, y = data.design[data.exact], data.response[data.exact]
        beta = np.asarray(np.linalg.lstsq(x, y, rcond=None)[0], float)
    residuals = data.response - data.design @ beta
    residuals = np.where(data.exact, residuals, np.maximum(residuals, 0))
    return np.append(beta, np.log(0.1 + np.sqrt(residuals @ residuals / max(len(residuals), 1))))


def beyond(bound: Array, mean: Array, scatter: Array, random: np.random.Generator) -> Array:
    """Return normal draws, each conditional on exceeding its bound."""
    share = np.log(1 - random.random(mean.shape)) + log_ndtr((mean - bound) / scatter)
    drawn: Array = mean - scatter * ndtri_exp(np.minimum(share, -1e-12))
    return np.maximum(drawn, bound)
