"""Adds the changes in claims and their chances to the changes in the specimen records."""

from collections.abc import Iterator

from compliance.model.changes import Changes, Flag, Move
from compliance.model.result import ClaimResult, Result

# A forecast is a simulation, so a smaller change in a chance is noise.
_NOTICED = 0.02


def with_claims(changes: Changes, old: Result, new: Result) -> Changes:
    before, after = _by_meaning(old), _by_meaning(new)
    moves = [_move(old, before.get(key), new, after.get(key)) for key in after | before]
    dropped = (
        Flag(kind="claim", text=f"A claim that was {each.old_outcome} is gone: {each.statement}.")
        for each in moves
        if each.new_outcome is None
    )
    overall = Move(
        id="overall",
        statement="All claims together",
        old_outcome=old.outcome,
        new_outcome=new.outcome,
        old_chance=_chance(old),
        new_chance=_chance(new),
    )
    return changes.model_copy(
        update={
            "flags": (*changes.flags, *dropped, *_declared(old, new)),
            "claims": tuple(filter(_has_moved, moves)),
            "overall": overall,
        }
    )


def _by_meaning(result: Result) -> dict[object, ClaimResult]:
    """Return the claims by their check, series and inputs, since ids depend on their order.

    For a claim that a goal adds, the method is ignored, because the goal may choose another as data
    come in.
    """
    needed = result.goal.claims if result.goal else ()

    def meaning(claim: ClaimResult) -> object:
        of_goal = claim.id in needed and not claim.id.startswith(claim.check)
        inputs = sorted(each for each in claim.inputs.items() if not of_goal or each[0] != "method")
        return claim.check, claim.series, *inputs

    return {meaning(claim): claim for claim in result.claims}


def _move(old: Result, was: ClaimResult | None, new: Result, now: ClaimResult | None) -> Move:
    claim = now or was
    assert claim is not None
    return Move(
        id=claim.id,
        statement=claim.statement,
        old_outcome=was.outcome if was else None,
        new_outcome=now.outcome if now else None,
        old_chance=_chance(old, was) if was else None,
        new_chance=_chance(new, now) if now else None,
    )


def _chance(result: Result, claim: ClaimResult | None = None) -> float | None:
    """Return the chance of a pass, or None if it is decided or is only that of a typical resin."""
    outlook = result.outlook
    if outlook is None or outlook.assumed or (claim or result).outcome != "incomplete":
        return None
    if claim is None:
        return outlook.chance
    return next((each.chance for each in outlook.claims if each.id == claim.id), None)


def _has_moved(move: Move) -> bool:
    if move.old_chance is None or move.new_chance is None:
        return (move.old_outcome, move.old_chance) != (move.new_outcome, move.new_chance)
    return abs(move.new_chance - move.old_chance) >= _NOTICED


def _declared(old: Result, new: Result) -> Iterator[Flag]:
    labels = {"name": "name", "designation": "designation", "cell_class": "cell class"}
    for name, label in (labels | {"pent": "PENT"}).items():
        before, after = getattr(old.material, name), getattr(new.material, name)
        if before and before != after:
            text = f"The material’s {label} was {before}, and is now {after or 'not given'}."
            yield Flag(kind="declared", text=text)
