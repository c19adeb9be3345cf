"""Applies a submission's exclusions, so that the laboratory's file needs no change."""

from collections.abc import Iterable, Sequence
from typing import Annotated

from pydantic import BeforeValidator, Field

from compliance.intake.headings.options import ONE_OR_MORE
from compliance.intake.validation import Words
from compliance.model.document import place_of
from compliance.model.errors import InputError, Place, Problem, suggest
from compliance.model.particulars import Frozen, Name
from compliance.model.specimen import Cause, PlannedSpecimen, Specimen, stricter_cause


def _lower_case(word: object) -> object:
    return word.lower() if isinstance(word, str) else word


class NamedSpecimens(Frozen):
    specimens: Annotated[list[Words], Field(min_length=1), ONE_OR_MORE]
    reason: Name


class Exclusion(NamedSpecimens):
    cause: Annotated[Cause | None, BeforeValidator(_lower_case)] = None


def exclude(
    specimens: tuple[Specimen, ...],
    planned: Sequence[PlannedSpecimen],
    exclusions: Sequence[Exclusion],
    top: Place,
) -> tuple[Specimen, ...]:
    """The specimens with each reason and cause added to any that their file gives."""
    if not exclusions:
        return specimens
    ids = dict.fromkeys([*(each.id for each in specimens), *(each.id for each in planned)])
    named, problems = dict[str, Exclusion](), []
    for id, exclusion in ((id, each) for each in exclusions for id in each.specimens):
        if id not in ids:
            cause = f"an exclusion names {id!r}, and no specimen has that id"
            problems.append(Problem(place_of(id, top), cause, _nearest(id, ids), "exclusions"))
        elif id in named:
            cause, remedy = f"{id} is excluded twice", "Give it one reason."
            problems.append(Problem(place_of(id, top), cause, remedy, "exclusions"))
        named[id] = exclusion
    if problems:
        raise InputError(*problems)
    return tuple(_excluded(s, named[s.id]) if s.id in named else s for s in specimens)


def _excluded(specimen: Specimen, exclusion: Exclusion) -> Specimen:
    return specimen._replace(
        excluded="; ".join(filter(None, (specimen.excluded, exclusion.reason))),
        cause=stricter_cause(specimen.cause, exclusion.cause),
    )


def _nearest(id: str, ids: Iterable[str]) -> str:
    if "," in id:
        return "In a workbook, part several ids by semicolons; in YAML, write them as [V1, V2]."
    some = list(ids)[:1000]
    if 0 < len(some) <= 30:
        return suggest(id, some)
    return "'pipecert read' shows the ids."
