"""Works out the chance of a pass, and when testing should end, from simulated endings."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from compliance.engine.language.display import Display, with_unit
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.figures import figure
from compliance.model.forecast import ClaimForecast, Forecast, LineForecast, SpecimenForecast
from compliance.model.quantity import Quantity
from compliance.model.result import Finding
from compliance.planning.forecast.simulation import Ending, Simulation
from compliance.planning.forecast.wording import advice, headline, percent
from compliance.planning.lifetimes.lives import OnTest
from compliance.planning.schedule.scheduler import Scheduler, later

_KNEE = (
    "Each line goes on as it has so far. A knee that has not yet been seen cannot be foreseen, nor "
    "can a leak or a bath fault."
)
_SCHEDULE = "The schedule is followed from now, and a time band that stays short is topped up."
_TYPICAL = (
    "Where a temperature has few failures, a typical line stands in for it, as our assumption."
)
_PENT = "The PENT time, which is not stated, will be long enough."
# This PENT time is long enough for every rule.
_AMPLE_PENT = ">1000000 h"


def forecast_of(scheduler: Scheduler) -> Forecast:
    result, lives = scheduler.assessment.result, scheduler.lives
    assumptions = [_KNEE, _SCHEDULE]
    assumptions += [_TYPICAL] if not all(task.fitted for task in scheduler.planner.tasks) else []
    judge = scheduler.assessment.judge
    if result.material.pent is None and any(map(_needs_a_declaration, scheduler.claims)):
        material = result.material.model_copy(update={"pent": _AMPLE_PENT})
        judge = Judge(replace(judge.submission, material=material), judge.rulebook)
        assumptions.append(_PENT)
    is_open = result.outcome != "pass" and bool(
        scheduler.running or scheduler.demands or _PENT in assumptions
    )
    if is_open:
        endings = list(Simulation(scheduler, judge).endings())
    else:
        endings = [Ending(scheduler.claims, [0] * len(scheduler.claims), result.outcome == "pass")]
    hours = [_with_foundations(scheduler.claims, each.hours) for each in endings]
    assumed = (
        is_open and not lives.has_evidence and not all(t.fitted for t in scheduler.planner.tasks)
    )
    described = [
        _claim(
            scheduler, claim, [e.claims[i] for e in endings], [each[i] for each in hours], assumed
        )
        for i, claim in enumerate(scheduler.claims)
    ]
    claims = tuple(claim for claim, _ in described)
    summaries = {claim.id: summary for claim, summary in described}
    whole = _prospect(scheduler, [each.passed for each in endings], [max(each) for each in hours])
    return Forecast(
        **whole,
        text=headline(whole, claims, summaries, result.outcome, assumed, len(endings)),
        assumed=assumed,
        advice=advice(claims, is_open and not assumed and whole["status"] == "off track"),
        as_of=scheduler.date(0),
        simulations=len(endings) if is_open else 0,
        claims=claims,
        specimens=tuple(_specimens(scheduler)),
        lines=tuple(_lines(scheduler)),
        assumptions=tuple(assumptions) if is_open else (),
        warnings=result.warnings,
    )


def _needs_a_declaration(claim: JudgedClaim) -> bool:
    return claim.outcome == "incomplete" and "material" in claim.frame.run.read


def _with_foundations(claims: list[JudgedClaim], hours: list[float]) -> list[float]:
    """Return each claim's hours, raised to those of any unfinished claim that it rests on."""

    def ends(claim: JudgedClaim) -> float:
        below = (c for c in claims if c.check.id in claim.frame.run.consulted)
        own = hours[claims.index(claim)]
        return own if claim.outcome == "pass" else max([own, *map(ends, below)])

    return [ends(claim) for claim in claims]


def _prospect(scheduler: Scheduler, passed: list[bool], hours: list[float]) -> dict[str, Any]:
    """Return the chance, the status and the finish that these simulated endings give."""
    assumed, chance = scheduler.assumed, round(sum(passed) / len(passed), 3)
    status = "off track" if chance < assumed["off_track"] else "at risk"
    likely, late = (float(round(each)) for each in np.quantile(hours, [0.5, assumed["late_share"]]))
    return {
        "chance": chance,
        "status": "on track" if chance >= assumed["on_track"] else status,
        "likely_hours": likely,
        "late_hours": late,
        "likely_finish": scheduler.date(likely or None),
        "late_finish": scheduler.date(late or None),
    }


def _claim(
    scheduler: Scheduler,
    claim: JudgedClaim,
    ends: list[JudgedClaim],
    hours: list[float],
    assumed: bool,
) -> tuple[ClaimForecast, str]:
    """Return a claim's forecast, and its text for a headline that already gives a chance."""
    prospect = _prospect(scheduler, [each.outcome == "pass" for each in ends], hours)
    row = scheduler.assumed.row("headings", claim.check.id)
    names = [name for name in (row.value, row.figure) if name] if row else []
    medians = {
        name: sorted(found, key=lambda each: each[1].value)[(len(found) - 1) // 2]
        for name in names
        if (found := [value for each in ends if (value := each.value(name))])
    }
    risks = Counter(title for each in ends if (title := _obstacle(each)))
    risk = risks.most_common(1)[0][0] if risks else None
    text, summary = f"{percent(prospect['chance'], len(ends))} chance", None
    if held := _lasting_obstacle(scheduler, claim, ends):
        text, risk = "No chance as the records stand, however long these tests run", held.title
    elif claim.outcome == "pass" and prospect["chance"] == 1:
        text = "Passes now"
    elif row and row.value in medians and not assumed:
        display, wanted = claim.frame.run.display, claim.inputs.get(row.input)
        heading, target = medians[row.value][1], ""
        if isinstance(wanted, Quantity):
            heading = Quantity.from_base(heading.exact, wanted.unit)
            target = f", not {figure(float(wanted.number))}" if heading.value < wanted.value else ""
        figures = [f"{value.label} {_show(q, display)}" for value, q in list(medians.values())[1:]]
        lead = f"Heading for {_show(heading, display)}{target}: "
        text = lead + ", ".join([*figures, text])
        if risk and not target and prospect["status"] == "off track":
            text += f" as this is unlikely to hold: “{risk}”"
        elif figures:
            summary = lead + ", ".join(figures)
    elif risk and prospect["status"] != "on track" and not assumed:
        text += f", as this is unlikely to hold: “{risk}”"
    values = {name: quantity.to(value.unit) for name, (value, quantity) in medians.items()}
    held_by = held.with_remedy if held else None
    forecast = ClaimForecast(
        **prospect, id=str(claim.claim.id), values=values, risk=risk, held_by=held_by, text=text
    )
    return forecast, summary or text


def _lasting_obstacle(
    scheduler: Scheduler, claim: JudgedClaim, ends: list[JudgedClaim]
) -> Finding | None:
    """Return a finding that no further testing would clear, if there is one.

    Such a finding names specimens that a rule forbids, and it is in every simulated ending too.
    """

    def forbidding(each: JudgedClaim) -> set[str]:
        missed = (j for j in each.verdict.judgements if j.required and j.missed and j.observed)
        return {j.rule.id for j in missed if j.rule.spec.none is not None}

    if claim.outcome != "incomplete":
        return None
    rules = forbidding(claim).intersection(*map(forbidding, ends))
    findings = scheduler.assessment.result.claims[scheduler.claims.index(claim)].findings
    return next((f for f in findings if f.rule in rules and f.outcome == "incomplete"), None)


def _show(quantity: Quantity, display: Display) -> str:
    unit = display.unit_for(quantity)
    return with_unit(figure(quantity.to(unit)), unit)


def _obstacle(ending: JudgedClaim) -> str | None:
    """Return the title of the first rule or review that keeps this ending from passing."""
    if ending.outcome == "pass":
        return None
    decisive = (j for j in ending.verdict.judgements if j.required and j.outcome == ending.outcome)
    titles = [j.rule.spec.title for j in decisive] + [
        o.review.spec.title for o in ending.objections
    ]
    return str(titles[0]) if titles else None


def _specimens(scheduler: Scheduler) -> Iterator[SpecimenForecast]:
    covered = [s for s in scheduler.running if scheduler.lives.covers(OnTest.of(s))]
    drawn = scheduler.lives.draw([*map(OnTest.of, covered)]).hours
    for s, figures in zip(covered, np.quantile(drawn, [0.1, 0.5, 0.9], axis=0).T, strict=True):
        low, expected, high = (max(round(float(each), 1), s.hours.value) for each in figures)
        moment = later(s.specimen.started, expected) if s.specimen.started else None
        yield SpecimenForecast(
            id=s.id,
            expected_hours=expected,
            low_hours=low,
            high_hours=high,
            expected_date=moment.date().isoformat() if moment else None,
        )


def _lines(scheduler: Scheduler) -> Iterator[LineForecast]:
    lives = scheduler.lives
    for bath in sorted({s.test_temperature.value for s in scheduler.specimens}):
        if lives.is_fitted(line := lives.ductile(bath)):
            a, at_ten = line.design(np.full(2, bath), np.array([1, 10])) @ line.fit.coefficients
            yield LineForecast(
                temperature_c=bath,
                a=round(a, 6),
                b=round(at_ten - a, 6),
                s=round(line.fit.scatter, 6),
                lths_psi=round(line.stress_for(bath, scheduler.assumed["d2837.intercept"]), 1),
                failures=line.failures,
                specimens=tuple(s.id for s in lives.at(bath)),
            )
