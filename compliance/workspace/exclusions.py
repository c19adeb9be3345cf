"""Adds and withdraws a draft's exclusions and deviations, and keeps them on the right specimens."""

from collections.abc import Callable, Sequence

from compliance.changes.pairing import is_positional, pair
from compliance.model.errors import InputError, Problem
from compliance.workspace.draft import Draft, ExclusionEntry


def named(entries: Sequence[ExclusionEntry]) -> list[str]:
    return [id for each in entries for id in each["specimens"]]


def excluding(
    draft: Draft,
    ids: list[str],
    reason: str,
    accepted_by: str | None = None,
    reference: str = "",
    cause: str = "",
) -> Draft:
    """Return the draft with these specimens excluded.

    With ``accepted_by``, a deviation is recorded too, and the specimens may be excluded already.
    ``cause`` is test, pipe, or empty where it is not stated.
    """
    needs = (
        (ids, Problem(None, "No specimen is ticked", "Tick one in the table.")),
        (reason, Problem(None, "There is no reason", "Say what happened to it.", "reason")),
        (
            accepted_by != "",
            Problem(
                None, "The deviation names nobody", "Enter who in QA accepts it.", "accepted_by"
            ),
        ),
    )
    if problems := [problem for given, problem in needs if not given]:
        raise InputError(*problems)
    specimens = {each.id: each for each in draft.evidence().specimens}
    for id in (id for id in ids if id not in specimens):
        raise InputError.at(None, f"No specimen has the id {id}", "Tick it again.")
    out = {*named(draft.exclusions), *(s.id for s in specimens.values() if s.excluded is not None)}
    taken = out if accepted_by is None else named(draft.deviations)
    for id in (id for id in ids if id in taken):
        fault = f"{id} {'is excluded' if accepted_by is None else 'has a deviation'} already"
        raise InputError.at(None, fault, "To give another reason, withdraw that first.")
    fresh = [id for id in ids if id not in out]
    deviation = {"specimens": ids, "reason": reason, "accepted_by": accepted_by}
    deviation |= {"reference": reference} if reference else {}
    exclusion = {"specimens": fresh, "reason": reason} | ({"cause": cause} if cause else {})
    return draft.edited(
        exclusions=draft.exclusions + [exclusion] * bool(fresh),
        deviations=draft.deviations + [deviation] * bool(accepted_by),
    )


def withdrawn(draft: Draft, id: str, *, only_deviation: bool = False) -> Draft:
    less = _mapped(draft, lambda each: None if each == id else each)
    return draft.edited(deviations=less.deviations) if only_deviation else less


def strays(draft: Draft) -> list[str]:
    """Return the ids that an exclusion or a deviation names and that no specimen has."""
    wanted = dict.fromkeys(named([*draft.exclusions, *draft.deviations]))
    ids = {each.id for each in draft.evidence().specimens} if wanted else set()
    return [id for id in wanted if id not in ids]


def without_strays(draft: Draft) -> Draft:
    gone = set(strays(draft))
    return _mapped(draft, lambda id: None if id in gone else id)


def followed(old: Draft, new: Draft) -> Draft:
    """Return ``new`` with each exclusion and deviation moved to the same specimen as in ``old``.

    An id that is a position, such as #7, may mean another specimen in the new data. A specimen that
    is not found again loses its exclusion, because counting a specimen cannot hide a failure.
    """
    if not any(map(is_positional, named([*new.exclusions, *new.deviations]))):
        return new
    try:
        before = old.evidence().specimens
    except InputError:
        return new
    try:
        later = {id: each.id for id, each in pair(before, new.evidence().specimens).items()}
    except InputError:
        later = {}
    return _mapped(new, lambda id: later.get(id, None if is_positional(id) else id))


def _mapped(draft: Draft, rename: Callable[[str], str | None]) -> Draft:
    def mapped(entries: list[ExclusionEntry]) -> list[ExclusionEntry]:
        lists = ([*filter(None, map(rename, each["specimens"]))] for each in entries)
        return [{**e, "specimens": ids} for e, ids in zip(entries, lists, strict=True) if ids]

    return draft.edited(exclusions=mapped(draft.exclusions), deviations=mapped(draft.deviations))
