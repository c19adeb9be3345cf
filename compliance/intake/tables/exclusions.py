"""Excludes specimens at a submission's word, leaving the laboratory's file as it is."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Annotated

from pydantic import Field

from compliance.intake.headings.options import ONE_OR_MORE
from compliance.intake.validation import Words
from compliance.model.document import place_of
from compliance.model.errors import InputError, Place, Problem, suggest
from compliance.model.particulars import Frozen, Name
from compliance.model.specimen import Specimen


class Exclusion(Frozen):
    specimens: Annotated[list[Words], Field(min_length=1), ONE_OR_MORE]
    reason: Name


def exclude(
    specimens: tuple[Specimen, ...], exclusions: Sequence[Exclusion], top: Place
) -> tuple[Specimen, ...]:
    """The specimens with the reasons added. One that the laboratory gave is kept."""
    if not exclusions:
        return specimens
    ids, reasons, problems = {each.id: None for each in specimens}, dict[str, str](), []
    for id, reason in ((id, each.reason) for each in exclusions for id in each.specimens):
        if id not in ids:
            cause = f"an exclusion names {id!r}, and no specimen has that id"
            problems.append(Problem(place_of(id, top), cause, _nearest(id, ids), "exclusions"))
        elif id in reasons:
            cause, remedy = f"{id} is excluded twice", "Give it one reason."
            problems.append(Problem(place_of(id, top), cause, remedy, "exclusions"))
        reasons[id] = reason
    if problems:
        raise InputError(*problems)
    return tuple(
        each._replace(excluded="; ".join(filter(None, (each.excluded, reasons[each.id]))))
        if each.id in reasons
        else each
        for each in specimens
    )


def _nearest(id: str, ids: Iterable[str]) -> str:
    some = list(ids)[:1000]
    if 0 < len(some) <= 30:
        return suggest(id, some)
    return "'pipecert read' shows the ids."


def settled(warnings: Iterable[Problem], specimens: Iterable[Specimen]) -> list[Problem]:
    """A doubt about a specimen that counts nowhere is harmless, unless it is of the exclusion."""
    warnings = list(warnings)
    gone = {each.place for each in specimens if each.excluded is not None} if warnings else set()
    return [
        replace(each, remedy="It is excluded.", harmless=True)
        if each.place and replace(each.place, column=None) in gone and each.field != "excluded"
        else each
        for each in warnings
    ]
