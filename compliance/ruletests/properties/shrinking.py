"""Cuts a failing case down. Hypothesis undoes the scatter; this thins the example under it."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from compliance.model.particulars import Material
from compliance.model.submission import Submission

Sides = tuple[Submission, ...]


def shrunk(sides: Sides, still_fails: Callable[[Sides], bool]) -> Sides:
    """Each cut is made to all sides alike, so that they go on differing as they did."""
    ids = list(dict.fromkeys(s.id for side in sides for s in side.specimens))
    size = len(ids)
    while size:
        for start in reversed(range(0, len(ids), size)):
            gone = set(ids[start : start + size])
            fewer = tuple(
                replace(side, specimens=tuple(s for s in side.specimens if s.id not in gone))
                for side in sides
            )
            if still_fails(fewer):
                sides, ids = fewer, [id for id in ids if id not in gone]
        size //= 2
    while plainer := next(filter(still_fails, _plainer(sides)), None):
        sides = plainer
    return sides


def _plainer(sides: Sides) -> Iterator[Sides]:
    for claim in sides[0].claims[:-1]:
        yield tuple(
            replace(side, claims=tuple(c for c in side.claims if c is not claim)) for side in sides
        )
    if sides[0].material != (bare := Material(name=sides[0].material.name)):
        yield tuple(replace(side, material=bare) for side in sides)
