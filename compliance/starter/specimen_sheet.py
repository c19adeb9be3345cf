"""The columns of a specimen sheet, and a plan's new specimens as its rows."""

import math
from itertools import count

from compliance.model.plan import Step
from compliance.model.quantity import BAR, PSI, Quantity
from compliance.model.result import Result, Units
from compliance.report.units import in_stress_unit, in_temperature_unit

SheetRow = list[str | float | None]


def headings(units: Units) -> list[str]:
    temperature = "temperature_f" if units.temperature == "°F" else "temperature_c"
    load = {"stress": ("stress_psi", "stress_mpa"), "pressure": ("pressure_psig", "pressure_mpa")}
    return [
        *("id", temperature, load[units.load][units.stress != "psi"], "hours", "status"),
        *("series", "lot", "started", "medium", "excluded", "notes"),
    ]


def planned_rows(result: Result) -> list[SheetRow]:
    """Hours and status stay empty, so that the sheet cannot be mistaken for results."""
    taken = {specimen.id for specimen in result.specimens}
    ids = (id for number in count(1) if (id := f"N{number}") not in taken)
    # Claims that rest on the same line ask for the same specimens.
    steps = {
        step: claim.id
        for claim in result.claims
        for step in (claim.plan.steps if claim.plan else ())
        if step.action == "add"
    }
    return [
        [
            next(ids),
            *_condition(step, result.units),
            None,
            None,
            step.series,
            None,
            None,
            step.medium,
            None,
            _note(step, claim, result.units),
        ]
        for step, claim in steps.items()
        for _ in range(step.count)
    ]


def _condition(step: Step, units: Units) -> tuple[float, float | None]:
    stress = (
        step.stress_psi and math.ceil(round(in_stress_unit(step.stress_psi, units) * 1e3, 6)) / 1e3
    )
    return round(in_temperature_unit(step.temperature_c, units), 1), stress


def _note(step: Step, claim: str, units: Units) -> str:
    parts = [f"for {claim}"]
    if step.until_failure:
        parts.append("run to failure")
    if step.hours:
        parts.append(f"{'about' if step.until_failure else 'run for'} {step.hours:g} h")
    if step.pressure_psig:
        gauge = Quantity.of(step.pressure_psig, PSI)
        parts.append(f"{gauge.value:g} psig" if units.stress == "psi" else f"{gauge.to(BAR):g} bar")
    return "; ".join(parts)
