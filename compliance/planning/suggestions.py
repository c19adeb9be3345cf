"""Rewrites the survey's claims for the web page, in the data's units and by the usual method."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.errors import InputError, Place
from compliance.model.quantity import find_unit, parse_quantity
from compliance.model.result import ClaimResult, Result, Units
from compliance.model.submission import Claim, Submission
from compliance.model.survey import Rating, Survey
from compliance.planning.needs.plans import evaluate_with_plans
from compliance.planning.survey import survey_of

Inputs = dict[str, str]


def suggestions(submission: Submission, rulebook: Rulebook) -> Survey:
    """Return the survey with its claims rewritten, wherever that changes no claim's outcome."""
    survey = survey_of(submission, rulebook)
    offers = [c for rating in survey.ratings for c in (rating.supported, rating.nearest_miss) if c]
    if not offers:
        return survey

    def judged(inputs: list[Inputs]) -> Result:
        claims = (
            Claim(check=offer.check, place=Place("survey"), inputs=each)
            for offer, each in zip(offers, inputs, strict=True)
        )
        result = evaluate_with_plans(replace(submission, claims=tuple(claims)), rulebook)
        # A result has the inputs as the rules rounded them, but the form needs them as offered.
        offered = zip(result.claims, inputs, strict=True)
        as_offered = tuple(claim.model_copy(update={"inputs": each}) for claim, each in offered)
        return result.model_copy(update={"claims": as_offered})

    best = judged([each.inputs for each in offers])
    best = _reworded(best, [_by_usual_method(c, offers, rulebook) for c in best.claims], judged)
    best = _reworded(best, [_in_units(c, best.units, rulebook) for c in best.claims], judged)
    claims = iter(best.claims)
    ratings = tuple(
        Rating(
            title=each.title,
            supported=next(claims) if each.supported else None,
            nearest_miss=next(claims) if each.nearest_miss else None,
        )
        for each in survey.ratings
    )
    return survey.model_copy(update={"ratings": ratings})


def _reworded(
    best: Result, wanted: list[Inputs], judged: Callable[[list[Inputs]], Result]
) -> Result:
    """Return the result with as many of the ``wanted`` inputs as change no outcome.

    All are tried together first, which takes one evaluation. If that changes an outcome, each is
    tried alone.
    """
    changed = [i for i, claim in enumerate(best.claims) if claim.inputs != wanted[i]]
    for chosen in [changed, *([i] for i in changed)] if changed else []:
        with suppress(InputError):
            tried = judged(
                [wanted[i] if i in chosen else c.inputs for i, c in enumerate(best.claims)]
            )
            if [c.outcome for c in tried.claims] == [c.outcome for c in best.claims]:
                best = tried
                if chosen is changed:
                    break
    return best


def _by_usual_method(claim: ClaimResult, offers: list[ClaimResult], rulebook: Rulebook) -> Inputs:
    spec = rulebook.check(claim.check).spec.inputs.get("method")
    usual = claim.inputs | {"method": str(spec.default)} if spec and spec.default else claim.inputs
    return (
        claim.inputs if any((o.check, o.inputs) == (claim.check, usual) for o in offers) else usual
    )


def _in_units(claim: ClaimResult, units: Units, rulebook: Rulebook) -> Inputs:
    """Return the claim's inputs in the data's units.

    A stress is converted only if its check rounds it back to the category's own figure.
    """
    inputs = dict(claim.inputs)
    for name, spec in rulebook.check(claim.check).spec.inputs.items():
        is_stress = spec.type == "stress" and spec.round_to is not None
        unit = find_unit(units.stress if is_stress else units.temperature)
        if name in inputs and unit and (is_stress or spec.type == "temperature"):
            given = parse_quantity(inputs[name], "stress" if is_stress else "temperature")
            if given.unit != unit:
                inputs[name] = f"{round(given.to(unit), 3 if is_stress else 0):g} {unit.symbol}"
    return inputs
