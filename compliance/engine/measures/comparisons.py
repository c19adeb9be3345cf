"""Comparisons within and between fits: lots, knees and stray points."""

import math
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import ClassVar

from compliance.analysis.errors import FitError
from compliance.analysis.outliers import strays
from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import Number, Stress, Temperature
from compliance.engine.language.observations import Specimens
from compliance.engine.language.signatures import measure
from compliance.engine.measures.regression import Regression
from compliance.model.fit import Knee
from compliance.model.quantity import MPA, ONE, PSI, Quantity
from compliance.model.specimen import plain_lot

_OTHERS = "(other points)"


@dataclass(frozen=True)
class Lot:
    KIND: ClassVar[str] = "lot"

    name: str
    fit: Regression
    specimens: Specimens


@dataclass(frozen=True)
class Joint:
    """In a ``downturn``, log time rises more slowly below the joint than above it."""

    KIND: ClassVar[str] = "knee"

    stress: Stress
    p: Number
    downturn: bool


@measure
def lot_names(of: Specimens) -> list[str]:
    """The different lots that the specimens name."""
    return sorted({s.lot for s in of if s.lot})


@measure
def lot_key(name: str) -> str:
    """A lot's name without what typists vary: capitals, signs, the word "Lot", and O for 0."""
    return plain_lot(name)


def _by_lot(of: Regression, least: int) -> tuple[list[str], list[int]]:
    """The lots' names, and the number of each specimen's."""
    sizes = Counter(s.lot for s in of.specimens)
    own = [s.lot if s.lot and sizes[s.lot] >= least else _OTHERS for s in of.specimens]
    numbers = {name: number for number, name in enumerate(sorted(set(own)))}
    if len(numbers) < 2 or len(own) != len(of.model.fit.observed):
        raise Undetermined("there are not two lots to compare")
    return list(numbers), [numbers[name] for name in own]


def _rows(of: Regression) -> Sequence[tuple[float, float, float]]:
    return [s.point(of.unit) for s in of.specimens]


@measure
def lots_p(of: Regression, least: int) -> Number:
    """The p of the F test that lots share one intercept, the slopes being common.

    The points with no lot, or in a lot of fewer than ``least``, form one more lot.
    """
    _, numbers = _by_lot(of, least)
    from compliance.analysis import lots

    return Quantity.of(lots.lots_p(of.model, _rows(of), numbers), ONE)


@measure
def lot_fits(of: Regression, least: int) -> list[Lot]:
    """Each lot's ``name``, ``specimens`` and ``fit`` in the model that ``lots_p`` tests."""
    names, numbers = _by_lot(of, least)
    from compliance.analysis.lots import lot_models

    return [
        Lot(
            names[lot],
            Regression(model, [], of.unit),
            [s for s, number in zip(of.specimens, numbers, strict=True) if number == lot],
        )
        for lot, model in enumerate(lot_models(of.model, _rows(of), numbers))
    ]


@measure
def knee(of: Specimens, candidates: int) -> Joint:
    """The joint of the best two joined lines: its ``stress``, whether it is a ``downturn``, and the
    ``p`` of their F test against one line."""
    from compliance.analysis.knee import find_knee

    stresses, hours = [s.stress.value for s in of], [s.hours.value for s in of]
    found = find_knee(stresses, hours, max(candidates, 1))
    return Joint(Quantity.of(found.stress, PSI), Quantity.of(found.p, ONE), found.downturn)


@measure
def crossings(of: Regression, with_: Regression, at: list[Temperature]) -> list[Knee]:
    """Where two fits in the same unit cross, at each temperature where they do. For ``show``."""
    if of.unit is not with_.unit:
        raise Undetermined("the two fits are in different units")
    knees = []
    for celsius in sorted(each.value for each in at):
        with suppress(FitError):
            stress = of.model.crossing(with_.model, celsius)
            knees.append(
                Knee(
                    temperature_c=celsius,
                    stress_mpa=Quantity.of(stress, of.unit).to(MPA),
                    hours=of.model.mean_hours(celsius, stress),
                )
            )
    return knees


@measure
def off_the_line(
    of: Specimens, errors: float, factor: float, most: int = 1, share: float = 0.25
) -> Specimens:
    """The specimens whose time is off the line through the others by both this many standard errors
    and this factor. With ``most``, that many are found although they hide one another, but no more
    than this ``share`` of the specimens, which is a quarter unless given."""
    if not of:
        return []
    x, y = [math.log10(s.stress.value) for s in of], [math.log10(s.hours.value) for s in of]
    most = min(most, max(int(len(of) * share), 1))
    return [of[i] for i in strays(x, y, errors, math.log10(factor), most)]
