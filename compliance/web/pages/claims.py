"""The material and its claims, in forms that the rule sets generate."""

from contextlib import suppress
from typing import get_args

from fastapi import APIRouter, Response

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.inputs import accepted_inputs
from compliance.model.errors import InputError
from compliance.model.particulars import Component
from compliance.model.survey import Survey
from compliance.planning.suggestions import suggestions
from compliance.starter.documents import CHOICES, PARTICULARS
from compliance.web.blame import blame
from compliance.web.goal_form import goal_fields, goal_from
from compliance.web.open_draft import Current, OpenDraft
from compliance.web.responses import Posted, PostedForm, Rules, go, page
from compliance.workspace.draft import Draft

router = APIRouter()

_KEYS = ("material.name", "component", *PARTICULARS)


@router.get("/claims")
def claims(opened: Current, rulebook: Rules) -> Response:
    return claims_page(opened, opened.draft, rulebook, {})


def claims_page(
    opened: OpenDraft, draft: Draft, rulebook: Rulebook, errors: dict[str, list[str]]
) -> Response:
    checks = {id: rulebook.check(id).spec for id in rulebook.claimable}
    inputs = {id: accepted_inputs(spec) for id, spec in checks.items()}
    goals = goal_fields(rulebook)
    fields = {*_KEYS, *(f"goal.{name}" for name in ("designation", *goals.inputs))}
    for index, claim in enumerate(draft.claims):
        names = (*claim, *inputs.get(claim.get("check", ""), ()), "id", "series")
        fields |= {f"claim.{index}.{name}" for name in names if name != "check"}
    loose = [text for name, texts in errors.items() if name not in fields for text in texts]
    return page(
        "claims",
        422 if errors else 200,
        opened=opened,
        goals=goals,
        draft=draft,
        errors={**errors, "": loose},
        faulty=bool(errors),
        checks=checks,
        inputs=inputs,
        optional=PARTICULARS,
        choices=CHOICES,
        components=get_args(Component),
        survey=_survey(draft, rulebook),
    )


def _survey(draft: Draft, rulebook: Rulebook) -> Survey | None:
    with suppress(InputError):
        return suggestions(draft.records(), rulebook) if draft.sources else None
    return None


@router.post("/claims")
def edit(opened: Current, form: PostedForm, rulebook: Rules) -> Response:
    draft, (action, _, subject) = opened.draft, form.text("action").partition(" ")
    claims = _claims(form)
    if action == "add" and form.text("check") in rulebook.claimable:
        claims.append({"check": form.text("check")})
    elif action == "remove":
        claims = [claim for index, claim in enumerate(claims) if str(index) != subject]
    elif action == "accept" and (survey := _survey(draft, rulebook)):
        claims += [each for each in _offered(survey, subject) if each not in claims]
    particulars = {key: form.text(key) for key in _KEYS if form.text(key)}
    goal = goal_from(form) if "goal.designation" in form.fields else draft.goal
    draft = draft.edited(particulars=particulars, claims=claims, goal=goal)
    try:
        opened.save(draft, form)
    except InputError as error:
        return claims_page(opened, draft, rulebook, blame(draft, error))
    return go(opened.verdict if action == "check" else f"{opened.base}/claims#claims")


def _claims(form: Posted) -> list[dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for key in form.fields:
        kind, _, rest = key.partition(".")
        index, _, name = rest.partition(".")
        if kind == "claim" and form.text(key):
            found.setdefault(index, {})[name] = form.text(key)
    return list(found.values())


def _offered(survey: Survey, which: str) -> list[dict[str, str]]:
    if which == "all":
        return survey.claims
    return [
        {"check": claim.check, **claim.inputs}
        for rating in survey.ratings
        for claim in (rating.supported, rating.nearest_miss)
        if claim and claim.id == which
    ]
