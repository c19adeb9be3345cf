"""Works out the chance of a pass, and when testing should end, from simulated endings."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from compliance.engine.compile.verdict import Value
from compliance.engine.language.display import Display, with_unit
from compliance.engine.run.judge import Judge
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.figures import figure
from compliance.model.forecast import ClaimForecast, Forecast, LineForecast, SpecimenForecast
from compliance.model.quantity import Quantity
from compliance.model.result import Finding
from compliance.planning.forecast.simulation import Ending, Simulation
from compliance.planning.forecast.wording import headline, held_advice, percent
from compliance.planning.lifetimes.lives import OnTest
from compliance.planning.schedule.scheduler import Scheduler, later

_KNEE = (
    "Each line goes on as it has so far. A knee that has not yet been seen cannot be foreseen, nor "
    "can a leak or a bath fault."
)
_UNSEEN = "A test that exists to find a knee is given no more than {} until it has run its time."
_SCHEDULE = "The schedule is followed from now, and a time band that stays short is topped up."
_TYPICAL = (
    "Where a temperature has few failures, a typical line stands in for it, as our assumption."
)
_PENT = "The PENT time, which is not stated, will be long enough."
# This PENT time is long enough for every rule.
_AMPLE_PENT = ">1000000 h"


class Heading(NamedTuple):
    """Where a claim's deciding value should end, and what the claim asks of it."""

    value: Quantity
    wanted: Quantity

    @property
    def is_short(self) -> bool:
        return self.value.value < self.wanted.value


def forecast_of(scheduler: Scheduler, size: int | None = None) -> Forecast:
    """Return the forecast for the records as they stand, from ``size`` endings if that is given."""
    result, lives = scheduler.assessment.result, scheduler.lives
    assumptions = [_KNEE, _SCHEDULE]
    ceilings = _ceilings(scheduler)
    assumptions += [_UNSEEN.format(f"{min(ceilings) * 100:g} %")] if min(ceilings) < 1 else []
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
        endings = list(Simulation(scheduler, judge).endings(size))
    else:
        endings = [Ending(scheduler.claims, [0] * len(scheduler.claims), result.outcome == "pass")]
    hours = [_with_foundations(scheduler.claims, each.hours) for each in endings]
    assumed = (
        is_open and not lives.has_evidence and not all(t.fitted for t in scheduler.planner.tasks)
    )
    claims = tuple(
        _claim(
            scheduler, claim, [e.claims[i] for e in endings], [h[i] for h in hours], most, assumed
        )
        for i, (claim, most) in enumerate(zip(scheduler.claims, ceilings, strict=True))
    )
    passed, longest = [each.passed for each in endings], [max(each) for each in hours]
    forecast = Forecast(
        **_prospect(scheduler, passed, longest, min(ceilings), result.outcome),
        text="",
        assumed=assumed,
        advice=held_advice(claims),
        as_of=scheduler.date(0),
        simulations=len(endings) if is_open else 0,
        claims=claims,
        specimens=tuple(_specimens(scheduler)),
        lines=tuple(_lines(scheduler)),
        assumptions=tuple(assumptions) if is_open else (),
        warnings=result.warnings,
    )
    return forecast.model_copy(update={"text": headline(forecast, result.outcome)})


def _ceilings(scheduler: Scheduler) -> list[float]:
    """Return each claim's highest chance. No line can foresee what a test for a knee will find."""
    claims, assumed = scheduler.claims, scheduler.assumed

    def awaits_one(claim: JudgedClaim) -> bool:
        below = (c for c in claims if c.check.id in claim.frame.run.consulted)
        is_one = assumed.row("knee_tests", claim.check.id) is not None
        return claim.outcome != "pass" and (is_one or any(map(awaits_one, below)))

    return [assumed["knee_unseen"] if awaits_one(claim) else 1 for claim in claims]


def _needs_a_declaration(claim: JudgedClaim) -> bool:
    return claim.outcome == "incomplete" and "material" in claim.frame.run.read


def _with_foundations(claims: list[JudgedClaim], hours: list[float]) -> list[float]:
    """Return each claim's hours, raised to those of any unfinished claim that it rests on."""

    def ends(claim: JudgedClaim) -> float:
        below = (c for c in claims if c.check.id in claim.frame.run.consulted)
        own = hours[claims.index(claim)]
        return own if claim.outcome == "pass" else max([own, *map(ends, below)])

    return [ends(claim) for claim in claims]


def _prospect(
    scheduler: Scheduler, passed: list[bool], hours: list[float], ceiling: float, today: str
) -> dict[str, Any]:
    """Return the chance, the status and the finish that these simulated endings give.

    What fails ``today`` is at risk at best.
    """
    assumed, chance = scheduler.assumed, min(round(sum(passed) / len(passed), 3), ceiling)
    status = "off track" if chance < assumed["off_track"] else "at risk"
    likely, late = (float(round(each)) for each in np.quantile(hours, [0.5, assumed["late_share"]]))
    return {
        "chance": chance,
        "status": "on track" if chance >= assumed["on_track"] and today != "fail" else status,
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
    ceiling: float,
    assumed: bool,
) -> ClaimForecast:
    passed = [each.outcome == "pass" for each in ends]
    prospect = _prospect(scheduler, passed, hours, ceiling, claim.outcome)
    row = scheduler.assumed.row("headings", claim.check.id)
    names = [name for name in (row.value, row.figure) if name] if row else []
    medians = {name: found for name in names if (found := _median(ends, name))}
    risks = Counter(filter(None, map(_obstacle, ends)))
    rule, risk = risks.most_common(1)[0][0] if risks else ("", None)
    ahead, display = None if assumed else _heading(scheduler, ends), claim.frame.run.display
    text, why, reaches = f"{percent(prospect['chance'], len(ends))} chance", None, None
    if claim.outcome == "fail":
        text = f"fails today; {text} once the tests have run on" if len(ends) > 1 else "fails"
    if held := _lasting_obstacle(scheduler, claim, ends):
        text, risk = "no chance as the records stand, however long these tests run", held.title
    elif claim.outcome == "pass" and prospect["chance"] == 1:
        text = "passes now"
    elif ahead and ahead.is_short:
        reaches = _show(ahead.value, display)
        why = f"The data are heading for {reaches}, not {_show(ahead.wanted, display)}."
    elif risk and prospect["chance"] < scheduler.assumed["on_track"] and not assumed:
        words = {str(each.rule): str(each.words) for each in scheduler.assumed.datum("risks")}
        why = words.get(rule.rpartition(".")[2], f"It may miss the requirement “{risk}”.")
    elif ahead:
        why = f"The data are heading for {_show(ahead.value, display)}."
    return ClaimForecast(
        **prospect,
        id=str(claim.claim.id),
        values={name: quantity.to(value.unit) for name, (value, quantity) in medians.items()},
        risk=risk,
        held_by=held.with_remedy if held else None,
        text=text,
        why=why,
        reaches=reaches,
        waits=any(
            c.outcome != "pass" and c.check.id in claim.frame.run.consulted
            for c in scheduler.claims
        ),
    )


def _heading(scheduler: Scheduler, ends: list[JudgedClaim]) -> Heading | None:
    """Return the median of a claim's deciding value over these endings, if its check has one."""
    row = scheduler.assumed.row("headings", ends[0].check.id)
    found, wanted = row and _median(ends, row.value), row and ends[0].inputs.get(row.input)
    if isinstance(found, tuple) and isinstance(wanted, Quantity):
        return Heading(Quantity.from_base(found[1].exact, wanted.unit), wanted)
    return None


def _median(ends: list[JudgedClaim], name: str) -> tuple[Value, Quantity] | None:
    found = sorted(filter(None, (each.value(name) for each in ends)), key=lambda v: v[1].value)
    return found[(len(found) - 1) // 2] if found else None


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


def _obstacle(ending: JudgedClaim) -> tuple[str, str] | None:
    """Return the id and title of the first rule or review that keeps this ending from passing."""
    if ending.outcome == "pass":
        return None
    decisive = (j for j in ending.verdict.judgements if j.required and j.outcome == ending.outcome)
    rules = [(j.rule.id, str(j.rule.spec.title)) for j in decisive]
    reviews = [(o.review.id, str(o.review.spec.title)) for o in ending.objections]
    return next(iter(rules + reviews), None)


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
