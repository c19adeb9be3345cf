"""Chooses, among the ways to complete each claim, the one that the schedule takes."""

import math
from collections.abc import Sequence

from compliance.engine.language.programme import Hold, Programme, Reach
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.planning.lifetimes.assumptions import Assumptions
from compliance.planning.lifetimes.lives import FEW_ROWS, Lives, OnTest


def chosen_ways(
    claims: Sequence[JudgedClaim], lives: Lives, assumed: Assumptions
) -> dict[JudgedClaim, Programme]:
    """Return a way for each incomplete claim that testing could complete.

    It is the way of least effort, unless that one is unlikely to work or another is safer.
    """
    offered = {
        claim: ways
        for claim in claims
        if claim.outcome == "incomplete" and (programme := claim.verdict.programme)
        if (ways := _feasible(programme, lives, assumed))
    }
    chosen = {claim: ways[0] for claim, ways in offered.items()}
    others = (work for way in chosen.values() if not _reach(way) for work in way.work)
    in_hand = max((work.hours or 0 for work in others), default=0)
    for claim, ways in offered.items():
        if all(map(_reach, ways)):
            chosen[claim] = max(ways, key=lambda way: _merit(way, in_hand, assumed))
    reaches = [reach for way in chosen.values() if (reach := _reach(way))]
    for claim, ways in offered.items():
        # An early slit in the table's other bath would undo the set, so short tests share its bath.
        beside = (way for way in ways for reach in reaches if _shares(way, ways[0], reach))
        chosen[claim] = next(beside, chosen[claim])
    return chosen


def _feasible(programme: Programme, lives: Lives, assumed: Assumptions) -> list[Programme]:
    """Return the ways that end in a reasonable time, preferring those that would not burst."""
    ways = [
        way
        for way in programme.ways
        if all(work.until or (work.hours or 0) <= assumed["longest_wait"] for work in way.work)
    ]
    if len(ways) < 2:
        return ways
    return [way for way in ways if not _would_burst(way, lives, assumed)] or ways


def _would_burst(way: Programme, lives: Lives, assumed: Assumptions) -> bool:
    """Return whether a fitted line says that a new set would burst before its time."""
    for work in way.work:
        if work.action == "add" and work.stress and isinstance(work.need, Hold) and not work.reach:
            test = OnTest(round(work.temperature.value), work.stress.value)
            if lives.is_fitted(lives.ductile(test.bath)):
                medians = lives.draw([test], rows=FEW_ROWS).ductile_median
                if (medians >= work.need.hours).mean() < assumed["hopeless_below"]:
                    return True
    return False


def _reach(way: Programme) -> Reach | None:
    return next((work.reach for work in way.work if work.reach), None)


def _merit(way: Programme, in_hand: float, assumed: Assumptions) -> tuple[float, ...]:
    """Return a key that is greatest for the temperature at which to substantiate.

    What has been begun goes on. Otherwise, if other tests leave the time for it, the best is the
    one that asks for the shortest time by Popelar's shift, since slits are least likely to end it.
    """
    reach = _reach(way)
    assert reach is not None
    lacking = sum(work.count for work in way.work if work.action == "add" and not work.until)
    kept = [s for work in way.work if not work.until for s in work.specimens]
    is_under_way = lacking < reach.number / 2 and all(
        s.hours.value > assumed["first_review"] * 2 or reach.reference for s in kept
    )
    needs = reach.hours * (1 + assumed["reference_wait"]) + assumed["first_review"]
    severity = reach.hours * math.exp(assumed["shifts.popelar_time_rate"] * reach.temperature.value)
    return (
        is_under_way,
        reach.reference is not None,
        any(s.status != "stopped" for s in reach.specimens),
        -severity if needs <= in_hand else -math.inf,
        -reach.hours,
    )


def _shares(way: Programme, least: Programme, reach: Reach) -> bool:
    """Return whether this way is in the set's bath, takes no longer, and is no more work."""
    return (
        not _reach(way)
        and way.effort[:2] == least.effort[:2]
        and way.hours <= reach.hours
        and all(work.temperature == reach.temperature for work in way.work)
    )
