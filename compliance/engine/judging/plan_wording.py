"""Puts a programme of further testing into words, with gauge pressures and dates."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import timedelta
from decimal import Decimal

from compliance.engine.judging.rule import Judgement
from compliance.engine.judging.verdict import Verdict
from compliance.engine.language.display import Display, was_written
from compliance.engine.language.frames import Run
from compliance.engine.language.observations import Observation
from compliance.engine.measures.arithmetic import round_up
from compliance.engine.measures.further_work import Work
from compliance.model.figures import as_written, counted, listed
from compliance.model.plan import Plan, Step
from compliance.model.quantity import BAR, PSI, Quantity, gauge_pressure
from compliance.model.result import Finding
from compliance.model.submission import Claim


def plan_from(
    verdict: Verdict,
    findings: Iterable[tuple[Judgement, Finding]],
    claim: Claim,
    medium: str,
    run: Run,
    gap: str | None,
) -> Plan:
    programme = verdict.programme
    notes = [
        f"{finding.message} {finding.remedy or ''}".strip()
        for judgement, finding in findings
        if judgement.required and finding.missed and not (judgement.planned and programme)
    ]

    def steps(work: Sequence[Work]) -> tuple[Step, ...]:
        return tuple(_step(each, claim, medium, run) for each in work)

    return Plan(
        steps=steps(programme.work) if programme else (),
        faster=steps(programme.faster) if programme else (),
        notes=tuple(dict.fromkeys([gap] if gap else notes)),
    )


def _step(work: Work, claim: Claim, medium: str, run: Run) -> Step:
    pressure = _pressure(work, run.given["specimens"], run.display)
    due = _due(work)
    return Step(
        action=work.action,
        count=work.count,
        temperature_c=work.temperature.value,
        stress_psi=work.stress.value if work.stress else None,
        hours=work.hours,
        until_failure=work.until is not None,
        pressure_psig=pressure[0].value if pressure else None,
        due=due,
        series=str(claim.series[0]) if claim.series else None,
        medium=medium,
        specimens=tuple(s.id for s in work.specimens),
        text=_words(work, medium, run.display, pressure, due),
    )


def _pressure(
    work: Work, specimens: Sequence[Observation], display: Display
) -> tuple[Quantity, Decimal] | None:
    """The gauge pressure for the thickest wall tested, which understresses none, and its DR."""
    ratios = [dr for s in specimens if (dr := s.specimen.dr)]
    if work.action != "add" or work.stress is None or not ratios:
        return None
    step = Quantity.of("0.1", PSI) if display.stress is PSI else Quantity.of("0.01", BAR)
    return round_up(gauge_pressure(work.stress, min(ratios)), step), min(ratios)


def _due(work: Work) -> str | None:
    starts = [(s.specimen.started, s.hours.value) for s in work.specimens]
    with suppress(OverflowError):
        ends = [start + timedelta(hours=h + (work.hours or 0)) for start, h in starts if start]
        if work.hours is not None and ends and len(ends) == len(starts):
            return max(ends).date().isoformat()
    return None


def _words(
    work: Work,
    medium: str,
    display: Display,
    pressure: tuple[Quantity, Decimal] | None,
    due: str | None,
) -> str:
    where = display.show(work.temperature)
    hours = None if work.hours is None else f"{as_written(work.hours)} h"
    if work.action == "continue":
        text = f"Keep {listed([s.id for s in work.specimens])} on test at {where}"
        hours = hours and f"{hours} more"
    else:
        text = f"Add {counted(work.count, 'specimen')} at {where}"
        if work.stress:
            step = Quantity.of("0.001" if display.stress is not PSI else "0.1", display.stress)
            stress = work.stress if was_written(work.stress) else round_up(work.stress, step)
            text += f" and {display.show(stress)}"
        if pressure:
            gauge = str(pressure[0]).replace("psi", "psig")
            text += f" ({gauge} for DR {pressure[1]:.4g})"
    if medium != "water":
        text += f" in {medium} water"
    if work.until:
        text += f", until {work.until}" + (f" (about {hours})" if hours else "")
    elif hours:
        text += f" for {hours}"
    if due:
        text += f", which takes until {due}"
    return f"{text}, {work.remark}." if work.remark else f"{text}."
