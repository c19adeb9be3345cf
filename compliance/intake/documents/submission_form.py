"""A submission as written, before its specimen files are read."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Annotated, Literal

from pydantic import BeforeValidator, ConfigDict, Field

from compliance.intake.headings.options import ONE_OR_MORE, Source
from compliance.intake.tables.exclusions import Exclusion, NamedSpecimens
from compliance.intake.validation import PLACED, Words
from compliance.intake.values.dates import day_order, read_moment
from compliance.model.document import place_of
from compliance.model.errors import BadValue, InputError, Place, Problem, suggest
from compliance.model.particulars import (
    Component,
    Deviation,
    Frozen,
    Laboratory,
    Listing,
    Material,
    Name,
)
from compliance.model.query import Answer, Doubt, is_placeholder
from compliance.model.specimen import Specimen
from compliance.model.submission import Claim, Goal


def _or_just(key: str) -> BeforeValidator:
    """A validator that turns a single value into a mapping with only this key."""
    return BeforeValidator(lambda node: {key: node} if isinstance(node, str) else node)


class _ClaimForm(Frozen):
    model_config = ConfigDict(extra="allow")

    check: Words
    id: Words | None = None
    series: Annotated[list[Words], ONE_OR_MORE] = Field(default_factory=list)


class _GoalForm(Frozen):
    model_config = ConfigDict(extra="allow")

    designation: Words


class _DeviationForm(NamedSpecimens):
    accepted_by: Name
    reference: str | None = None


class _AnswerForm(Frozen):
    query: Words
    answer: Name
    by: Name


class Form(Frozen):
    format: Literal["1"]
    material: Material
    component: Component = "pipe"
    laboratory: Laboratory | None = None
    listing: Listing | None = None
    specimens: Annotated[list[Annotated[Source, _or_just("file")]], ONE_OR_MORE] = Field(
        default_factory=list
    )
    claims: Annotated[list[_ClaimForm], PLACED] = Field(default_factory=list)
    goal: Annotated[_GoalForm, _or_just("designation")] | None = None
    exclusions: list[Exclusion] = Field(default_factory=list)
    deviations: list[_DeviationForm] = Field(default_factory=list)
    answers: list[_AnswerForm] = Field(default_factory=list)

    def read_answers(self, top: Place) -> tuple[Answer, ...]:
        answers: dict[str, Answer] = {}
        for each in self.answers:
            # The id may have been copied with the brackets in which it is printed.
            written, place = each.query.strip("[] "), place_of(each.query, top)
            id = written.lower()
            if not id or id in answers:
                cause = f"the query {id} is answered twice" if id else "an answer names no query"
                raise InputError.at(place, cause, "Give each query one answer.", "answers")
            answers[id] = Answer(query=written, answer=each.answer, by=each.by)
        return tuple(answers.values())

    def read_claims(self, top: Place) -> tuple[Claim, ...]:
        if not self.claims and self.goal is None:
            cause = "claims is empty or missing, and there is no goal"
            remedy = "Give at least one claim, or a goal such as 'goal: PE4710'."
            raise InputError.at(place_of(self.claims, top), cause, remedy, "claims")
        claims, problems = [], []
        for written in self.claims:
            # PLACED leaves each claim as it was written, with its place.
            entries, place = dict(written), place_of(written, top)
            form = _ClaimForm.model_validate(entries)
            inputs = {k: v for k, v in entries.items() if k not in _ClaimForm.model_fields}
            problems += _not_single(inputs, place)
            problems += _not_single(
                {k: v for k, v in entries.items() if k == "series" and not v}, place
            )
            series = tuple(form.series)
            claims.append(
                Claim(check=form.check, place=place, inputs=inputs, id=form.id, series=series)
            )
        if problems:
            raise InputError(*problems)
        return tuple(claims)

    def read_goal(self, top: Place) -> Goal | None:
        if self.goal is None:
            return None
        place, inputs = place_of(self.goal.designation, top), self.goal.model_extra or {}
        if problems := _not_single(inputs, place):
            raise InputError(*problems)
        return Goal(designation=self.goal.designation, place=place, inputs=inputs)

    def deviation_doubts(self, top: Place) -> list[Doubt]:
        return [
            Doubt(
                place_of(each.specimens[0], top),
                f"a deviation was taken as accepted, but it is accepted by {each.accepted_by!r}",
                "Enter who in QA accepted it. Until someone has, take the deviation out.",
                kind="deviation",
                topic=" ".join(each.specimens),
            )
            for each in self.deviations
            if is_placeholder(each.accepted_by)
        ]

    def read_deviations(self, specimens: Sequence[Specimen], top: Place) -> tuple[Deviation, ...]:
        if not self.deviations:
            return ()
        excluded = {s.id: s.excluded is not None for s in specimens}
        problems = []
        for id in (id for each in self.deviations for id in each.specimens):
            if id not in excluded:
                cause = f"a deviation names {id!r}, and no specimen has that id"
                candidates = [each for each, is_excluded in excluded.items() if is_excluded]
                remedy = suggest(id, candidates[:30])
                problems.append(Problem(place_of(id, top), cause, remedy, "deviations"))
            elif not excluded[id]:
                cause = f"a deviation names {id}, which is not excluded"
                remedy = "List it under 'exclusions', or take it out of the deviation."
                problems.append(Problem(place_of(id, top), cause, remedy, "deviations"))
        if problems:
            raise InputError(*problems)
        return tuple(
            Deviation(**{**vars(each), "specimens": tuple(map(str, each.specimens))})
            for each in self.deviations
        )

    def read_test_period(self, top: Place) -> tuple[datetime | None, datetime | None, list[Doubt]]:
        """The laboratory's start and end, and a warning for each that is not a date."""
        texts = {key: getattr(self.laboratory, key, None) for key in ("test_start", "test_end")}
        order, moments, warnings = day_order(filter(None, texts.values())), {}, []
        for key, text in texts.items():
            try:
                moments[key] = read_moment([text], order, serials=False)[0] if text else None
            except BadValue as error:
                cause = f"no hours were checked against {key}, as {error.cause}"
                warnings.append(Doubt(top, cause, "Write it as 2026-01-31.", key, kind="date"))
        return moments.get("test_start"), moments.get("test_end"), warnings


def _not_single(entries: Mapping[str, object], place: Place) -> list[Problem]:
    return [
        Problem(place_of(key, place), f"{key} needs one value", "Give it, or remove the key.", key)
        for key, value in entries.items()
        if not isinstance(value, str) or (key == "series" and not value)
    ]
