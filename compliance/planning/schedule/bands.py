"""Chooses the stresses that fill a line's time bands, counting on what is already on test."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from compliance.analysis.least_squares import Array
from compliance.engine.language.programme import Band, Bands
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import FEW_ROWS, Drawn, Lives, OnTest

# The lives that new specimens may be aimed at are this far apart, in decades.
AIM_STEP = 0.15
# Each specimen already near a life makes it this much less attractive, since a line needs points
# that are spread out.
_CROWDING = 0.3
# For a band without spares, specimens are added when its chance of filling is under the first
# figure, and until it reaches the second. The gap keeps random noise from adding one more at every
# review.
_EVEN_ODDS = 0.35, 0.5
# A specimen with less chance than this of counting in a band is of no use to it.
_LEAST_GAIN = 0.05


class Manner(NamedTuple):
    """How to plan. Without ``spare``, a time band needs only an even chance of filling.

    With ``scout``, whatever can wait does so until its line has been found. New specimens of a line
    are aimed at lives that are ``step`` decades apart.
    """

    spare: bool = True
    scout: bool = True
    step: float = AIM_STEP


@dataclass(frozen=True)
class Filling:
    """``added`` counts new specimens by stress, and ``scouts`` are the stresses of further ones.

    ``horizon`` is the time allowed to fill the bands. ``of_use`` says of each specimen on test
    whether it could still count in a band that is short. A filling ``is_partial`` if some bands
    wait for the scouts.
    """

    added: Counter[float]
    scouts: list[float]
    horizon: float
    of_use: list[bool]
    is_partial: bool


def scouts_for(
    bath: float, tests: Sequence[OnTest], lives: Lives, assumed: Assumptions
) -> list[float]:
    """Return stresses far enough apart to find a line, less those that are already on test."""
    ratio = assumed["scout_ratio"]
    aims = assumed["quickest_aim"] * ratio ** np.arange(assumed["scouts"])
    return list(
        dict.fromkeys(
            lives.stress_for(bath, aim)
            for aim in aims
            for low, high in [[lives.stress_for(bath, aim * ratio**side) for side in (0.5, -0.5)]]
            if not any(low <= each.psi <= high for each in tests)
        )
    )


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
        if need.least_load:
            # One that the line expects to last far longer than it has to is not loaded.
            most = np.maximum(joins, elapsed) * need.least_load**drawn.ductile_slope
            joins = np.where(drawn.ductile_median <= most, joins, np.inf)
        moment = np.minimum(moment, np.where(hours > joins, joins, np.inf))
    moment[:, [each.id in band.counted for each in tests]] = np.inf
    return np.asarray(np.maximum(moment - elapsed, 0))


def time_to_fill(band: Band, waiting: Array) -> Array:
    if band.lacking > waiting.shape[1]:
        return np.full(len(waiting), np.inf)
    return np.partition(waiting, band.lacking - 1, axis=1)[:, band.lacking - 1]


def fill(
    need: Bands,
    tests: list[OnTest],
    like: OnTest,
    lives: Lives,
    assumed: Assumptions,
    manner: Manner,
    in_hand: float = 0,
) -> Filling:
    """Choose the new specimens that fill the time bands.

    ``like`` gives them their temperature, medium, series and lot. ``in_hand`` are the hours that
    another line at this temperature will take in any case.
    """
    bands = sorted((band for band in need.bands if band.lacking), key=lambda b: (-b.aim, b.lacking))

    def waiting_for(these: list[OnTest], stream: int) -> tuple[list[Array], Drawn]:
        drawn = lives.draw(these, stream=stream, rows=FEW_ROWS, narrow_uncertainty=True)
        return [waits(need, band, these, drawn) for band in bands], drawn

    waiting, drawn = waiting_for(tests, 0)
    # Waiting for running specimens is enough if new ones would finish no sooner.
    horizon = max(
        min(_quantile(time_to_fill(band, each), assumed["add_until"]), band.aim)
        for band, each in zip(bands, waiting, strict=True)
    )
    horizon = max(horizon, assumed["first_review"])
    of_use = ((np.min(waiting, axis=0) <= 2 * horizon).mean(0) >= _LEAST_GAIN).tolist()
    is_blind = manner.scout and not lives.is_found(like.bath)
    aims, candidates = _candidates(need, like, lives, assumed, manner.step)
    times = [s.hours.value for s in need.points] + np.median(drawn.hours, axis=0).tolist()
    crowd = (np.abs(np.log10(np.divide.outer(times, aims))) < manner.step).sum(0).astype(float)
    added, postponed = Counter[float](), False
    for number, band in enumerate(bands):
        late = band.aim * (1 + assumed["lateness"])
        if is_blind and late + 2 * assumed["first_review"] <= max(horizon, in_hand):
            postponed = True
            continue
        is_slow = band.aim > horizon * assumed["quick_share"]
        can_wait = not is_slow and horizon > 2 * assumed["usual_review"]
        start, stop = assumed["add_below"], assumed["add_until"]
        if can_wait or not manner.spare:
            start, stop = _EVEN_ODDS
        elif is_blind:
            # The next review will place spares better than a typical line can.
            start, stop = _EVEN_ODDS[0], assumed["blind_until"]
        limit = max(horizon, late)
        if band.aim > assumed["first_review"]:
            # Beside a longer line, it is cheaper to wait than to order enough to hit a narrow time.
            limit = max(limit, min(band.aim * assumed["patience"], in_hand))
        # Short-time bands should fill soon, as their failures improve the stresses for long ones.
        soon = limit if is_slow else min(max(band.aim * 4, assumed["first_review"]), limit)
        # Their specimens should all fail, since a line through only the weaker ones is too low.
        allowed = aims <= (math.inf if is_slow else max(horizon / 3, soon))
        while added.total() < assumed["most_for_a_line"]:
            counts = (waiting[number] <= limit).sum(1)
            if (counts >= band.lacking).mean() >= start:
                break
            start = stop
            options, _ = waiting_for(candidates, 1 + added.total())
            gain = (options[number][counts < band.lacking] <= soon).mean(0) * allowed
            if gain.max() < _LEAST_GAIN:
                break
            best = int(np.argmax(gain / (1 + _CROWDING * crowd) ** (0.4 if is_slow else 1)))
            waiting = [
                np.column_stack([w, o[:, best]]) for w, o in zip(waiting, options, strict=True)
            ]
            crowd += np.abs(np.arange(len(aims)) - best) <= 1
            crowd[best] += 1
            added[candidates[best].psi] += 1
    on_test = [*tests, *(like._replace(psi=psi) for psi in added)]
    scouts = scouts_for(like.bath, on_test, lives, assumed) if postponed else []
    return Filling(added, scouts, horizon, of_use, postponed)


def _candidates(
    need: Bands, like: OnTest, lives: Lives, assumed: Assumptions, step: float
) -> tuple[Array, list[OnTest]]:
    """Return the lives that new specimens may be aimed at, quickest first, and such specimens."""
    longest = max(band.aim for band in need.bands)
    top = longest * 2
    if need.least_load:
        # These only have to last, so they may go as far under the line as still counts as loaded.
        load = need.least_load * (1 + assumed["load_margin"])
        slope = float(lives.ductile(like.bath).fit.coefficients[1])
        top = longest * min(max(load**slope, 2), 10)
    steps = np.arange(
        math.ceil(math.log10(assumed["quickest_aim"] / longest) / step),
        math.floor(math.log10(top / longest) / step) + 1,
    )
    aims = longest * 10 ** (steps * step)
    tests = [like._replace(psi=lives.stress_for(like.bath, aim)) for aim in aims]
    safe = lives.chance_of_lasting(tests, assumed["burst_time"]) >= 1 - assumed["burst_chance"]
    first = min(int((~safe).sum()), len(aims) - 1)
    return aims[first:], tests[first:]


def _quantile(values: Array, share: float) -> float:
    return float(np.quantile(values, share, method="higher"))
