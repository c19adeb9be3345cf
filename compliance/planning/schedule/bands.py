"""Chooses the stresses that fill a line's time bands, counting on what is already on test."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from compliance.analysis.least_squares import Array
from compliance.engine.language.programme import Band, Bands
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import Drawn, Lives, OnTest

# The lives that new specimens may be aimed at are this far apart, in decades.
_AIM_STEP = 0.15
# Each specimen already near a life makes it this much less attractive, since a line needs points
# that are spread out.
_CROWDING = 0.3
_MOST_ADDED = 100
# For a band without spares, specimens are added when its chance of filling is under the first
# figure, and until it reaches the second. The gap keeps random noise from adding one more at every
# review.
_EVEN_ODDS = 0.35, 0.5


@dataclass(frozen=True)
class Filling:
    """``added`` counts new specimens by stress.

    ``horizon`` is the time allowed to fill the bands.
    """

    added: Counter[float]
    horizon: float


def waits(need: Bands, band: Band, tests: Sequence[OnTest], drawn: Drawn) -> Array:
    """Return the hours until each specimen counts in the band, for each draw.

    The time is infinite for a specimen that will never count.
    """
    hours, elapsed = drawn.hours, np.array([each.hours for each in tests])
    inside = (hours > max(band.low, need.shortest)) & (hours < band.high)
    moment = np.where(inside, hours, np.inf)
    if need.unfailed_from is not None and band.high == math.inf and not band.failures_only:
        joins = np.full(len(tests), max(band.low, need.unfailed_from))
        if need.must_raise:
            # An unfailed specimen raises the line once it outlives the line's time at its stress.
            joins = np.maximum(joins, drawn.ductile_median)
        moment = np.minimum(moment, np.where(hours > joins, joins, np.inf))
    moment[:, [each.id in band.counted for each in tests]] = np.inf
    return np.asarray(np.maximum(moment - elapsed, 0))


def time_to_fill(band: Band, waiting: Array) -> Array:
    if band.lacking > waiting.shape[1]:
        return np.full(len(waiting), np.inf)
    return np.partition(waiting, band.lacking - 1, axis=1)[:, band.lacking - 1]


def fill(
    need: Bands, tests: list[OnTest], like: OnTest, lives: Lives, assumed: Assumptions, spare: bool
) -> Filling:
    """Choose the new specimens that fill the time bands.

    ``like`` gives them their temperature, medium and series. Without ``spare``, a band needs only
    an even chance of filling.
    """
    bands = sorted((band for band in need.bands if band.lacking), key=lambda b: (-b.aim, b.lacking))
    drawn = lives.draw(tests, narrow_uncertainty=True)
    waiting = [waits(need, band, tests, drawn) for band in bands]
    # Waiting for running specimens is enough if new ones would finish no sooner.
    horizon = max(
        min(_quantile(time_to_fill(band, each), assumed["add_until"]), band.aim)
        for band, each in zip(bands, waiting, strict=True)
    )
    horizon = max(horizon, assumed["first_review"])
    line, top = lives.ductile(like.bath), math.log10(max(band.aim for band in need.bands) * 2)
    aims = 10 ** np.arange(math.log10(assumed["quickest_aim"]), top, _AIM_STEP)
    candidates = [like._replace(psi=line.stress_for(like.bath, aim)) for aim in aims]
    times = [s.hours.value for s in need.points] + np.median(drawn.hours, axis=0).tolist()
    crowd = np.array(
        [sum(abs(math.log10(t / aim)) < _AIM_STEP for t in times) for aim in aims], float
    )
    added = Counter[float]()
    for number, band in enumerate(bands):
        is_slow = band.aim > horizon * assumed["quick_share"]
        can_wait = not is_slow and horizon > 2 * assumed["usual_review"]
        start, stop = assumed["add_below"], assumed["add_until"]
        start, stop = _EVEN_ODDS if can_wait or not spare else (start, stop)
        limit = max(horizon, band.aim * (1 + assumed["lateness"]))
        while added.total() < _MOST_ADDED:
            counts = (waiting[number] <= limit).sum(1)
            if (counts >= band.lacking).mean() >= start:
                break
            start = stop
            fresh = lives.draw(candidates, stream=1 + added.total(), narrow_uncertainty=True)
            options = [waits(need, each, candidates, fresh) for each in bands]
            # Short-time bands should fill soon, as their failures improve the stresses for long
            # ones.
            soon = limit if is_slow else max(band.aim * 4, assumed["first_review"])
            gain = (options[number][counts < band.lacking] <= min(soon, limit)).mean(0)
            if gain.max() < 0.05:
                break
            best = int(np.argmax(gain / (1 + _CROWDING * crowd) ** (0.4 if is_slow else 1)))
            waiting = [
                np.column_stack([w, o[:, best]]) for w, o in zip(waiting, options, strict=True)
            ]
            crowd += np.abs(np.arange(len(aims)) - best) <= 1
            crowd[best] += 1
            added[candidates[best].psi] += 1
    return Filling(added, horizon)


def _quantile(values: Array, share: float) -> float:
    return float(np.quantile(values, share, method="higher"))
