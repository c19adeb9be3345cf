"""Fits the ductile and the slit line of a material, with unfailed specimens as lower bounds."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from compliance.analysis.censored import Censored, CensoredFit, Prior, fit_censored
from compliance.analysis.errors import FitError
from compliance.analysis.least_squares import Array
from compliance.engine.language.observations import Specimens
from compliance.model.quantity import kelvin
from compliance.planning.lifetimes.assumptions import Assumptions

DUCTILE, SLIT = ("ductile", "failed"), ("slit", "mixed")

# The typical scatter counts as this many points: the first figure while the line depends on the
# typical one, and the second afterwards, only to keep the scatter positive.
_SCATTER_WEIGHT, _LEAST_WEIGHT = 4, 0.3
# A slope that is not known is kept if it is this share of the typical one. Otherwise it is fixed at
# the typical one, by a prior of this precision.
_LEAST_SLOPE, _FIXED = 1 / 3, 1e6


@dataclass(frozen=True, eq=False)
class LifeLine:
    """A fit of log hours, linear in ``terms`` of °C and log psi. The last term is the stress's."""

    terms: Callable[[Array, Array], Array]
    fit: CensoredFit
    failures: int

    def design(self, celsius: Array, psi: Array) -> Array:
        return self.terms(np.asarray(celsius, float), np.log10(psi))

    def stress_for(self, celsius: float, hours: float, parameters: Array | None = None) -> float:
        """Return the stress at which the median life is ``hours``."""
        beta = self.fit.coefficients if parameters is None else parameters[:-1]
        at_one, at_ten = self.design(np.full(2, celsius), np.array([1, 10])) @ beta
        return float(10 ** np.clip((math.log10(hours) - at_one) / min(at_ten - at_one, -0.1), 0, 5))


def ductile_line(
    specimens: Specimens, strength: float, doubt: float, slope: float, assumed: Assumptions
) -> LifeLine:
    """Fit the ductile line at one temperature.

    Until there are enough failures, the fit has a prior: a line with this ``slope`` whose
    ``strength`` at the intercept is known to within the share ``doubt``.
    """
    # Most tests last about 1000 h, so the line is centred where it is best known.
    centre = math.log10(strength) + (3 - math.log10(assumed["d2837.intercept"])) / slope

    def terms(_: Array, log_stress: Array) -> Array:
        return np.column_stack([np.ones_like(log_stress), log_stress - centre])

    spread = np.array([slope * math.log10(1 + doubt), assumed["slope_doubt"]])
    return _fitted(terms, specimens, DUCTILE, np.array([3, slope]), spread, assumed)


def slit_line(specimens: Specimens, assumed: Assumptions) -> LifeLine:
    """Fit TN-16's equation to the slit failures, centred on a typical test condition."""
    inverse, centre = 1 / kelvin(assumed["slit_temperature"]), math.log10(assumed["slit_stress"])

    def terms(celsius: Array, log_stress: Array) -> Array:
        own = 1 / (celsius + kelvin(0))
        return np.column_stack([np.ones_like(own), own - inverse, (log_stress - centre) * own])

    slopes = np.array([assumed["slit_b"] + assumed["slit_c"] * centre, assumed["slit_c"]])
    mean = np.append(math.log10(assumed["slit_time"]), slopes)
    spread = np.append(assumed["slit_doubt"], slopes * assumed["slit_slope_doubt"])
    return _fitted(terms, specimens, SLIT, mean, spread, assumed)


def _fitted(
    terms: Callable[[Array, Array], Array],
    specimens: Specimens,
    modes: tuple[str, ...],
    mean: Array,
    spread: Array,
    assumed: Assumptions,
) -> LifeLine:
    celsius = np.array([s.temperature.value for s in specimens])
    design = terms(celsius, np.log10([s.stress.value for s in specimens]))
    exact = np.array([s.status in modes for s in specimens], dtype=bool)
    hours = np.array([s.hours.value for s in specimens])
    # A burst on loading gives an upper bound, which is a lower bound with the signs reversed.
    instant = exact & (hours <= assumed["shortest_timed"])
    sign, exact = np.where(instant, -1, 1), exact & ~instant
    response = sign * np.log10(np.where(instant, assumed["shortest_timed"], hours))
    prior = Prior(mean, spread**-2.0, assumed["typical_scatter"], _SCATTER_WEIGHT)
    data = Censored(design * sign[:, None], response, exact, prior)
    failures = int(exact.sum())

    def has_slope(fit: CensoredFit) -> bool:
        error = math.sqrt(fit.covariance[-2, -2])
        return bool(fit.coefficients[-1] < -assumed["slope_errors"] * error)

    if failures >= assumed["enough_failures"]:
        with suppress(FitError):
            free = replace(prior, precision=0 * mean, weight=_LEAST_WEIGHT)
            fit = fit_censored(replace(data, prior=free))
            # Failures at one stress or one temperature cannot fix a slope, so the prior is kept
            # then.
            if (np.diag(fit.covariance)[1:-1] < spread[1:] ** 2).all() and has_slope(fit):
                return LifeLine(terms, fit, failures)
    with suppress(FitError):
        if (fit := fit_censored(data)).coefficients[-1] < mean[-1] * _LEAST_SLOPE or has_slope(fit):
            return LifeLine(terms, fit, failures)
        # The failures contradict every falling line, so only its height is taken from them.
        fixed = replace(prior, precision=np.append(prior.precision[:-1], _FIXED / mean[-1] ** 2))
        return LifeLine(terms, fit_censored(replace(data, prior=fixed)), failures)
    nothing = Censored(design[:0], data.response[:0], exact[:0], prior)
    return LifeLine(terms, fit_censored(nothing), 0)
