"""The columns of a specimen sheet, and a schedule's new specimens as its rows."""

import math
from itertools import count
from statistics import median_low

from compliance.model.plan import Step
from compliance.model.quantity import BAR, INCH, MM, PSI, Quantity
from compliance.model.result import Result, Units
from compliance.report.text import planning
from compliance.report.text.units import in_stress_unit, in_temperature_unit

SheetRow = list[str | float | None]


def headings(units: Units) -> list[str]:
    """Return the headings, which allow either a stress or a pressure with diameter and wall."""
    temperature = "temperature_f" if units.temperature == "°F" else "temperature_c"
    is_us = units.stress == "psi"
    load = ["stress_psi" if is_us else "stress_mpa"]
    sizes = ["pressure_psig", "od_in", "wall_in"] if is_us else ["pressure_bar", "od_mm", "wall_mm"]
    if units.load == "pressure":
        load, sizes = ["pressure_psig" if is_us else "pressure_mpa"], []
    return [
        *("id", temperature, *load, "hours", "status", *sizes, "series", "lot", "started"),
        *("medium", "excluded", "notes"),
    ]


def planned_rows(result: Result) -> list[SheetRow]:
    """Return a row for each new specimen in the schedule.

    Hours and status stay empty, so that the sheet cannot be mistaken for results.
    """
    taken = {specimen.id for specimen in result.specimens}
    ids = (id for number in count(1) if (id := f"N{number}") not in taken)
    steps = [
        step for step in (result.schedule.steps if result.schedule else ()) if step.action == "add"
    ]
    diameters = [s.od_mm for s in result.specimens if s.od_mm]
    diameter = median_low(diameters) if diameters else None
    rows = (
        {"id": next(ids), **_cells(step, result.units, diameter)}
        for step in steps
        for _ in range(step.count)
    )
    titles = headings(result.units)
    return [[row.get(title.partition("_")[0]) for title in titles] for row in rows]


def _cells(step: Step, units: Units, diameter: float | None) -> dict[str, str | float | None]:
    """Return a step's cells, keyed by the first word of each heading.

    They give a stress or a pressure, never both: the stress would be wrong once the technician
    enters the measured wall.
    """
    cells: dict[str, str | float | None] = {
        "temperature": round(in_temperature_unit(step.temperature_c, units), 1),
        "series": step.series,
        "medium": step.medium,
        "notes": _instruction(step, units),
    }
    if not (diameter and step.dr and step.pressure_psig):
        stress = math.ceil(round(in_stress_unit(step.stress_psi or 0, units) * 1e3, 6)) / 1e3
        return cells | {units.load: stress}
    pressure, length = (PSI, INCH) if units.stress == "psi" else (BAR, MM)
    od = Quantity.of(diameter, MM).to(length)
    return cells | {
        "pressure": round(Quantity.of(step.pressure_psig, PSI).to(pressure), 2),
        "od": round(od, 4),
        "wall": math.floor(round(od / step.dr * 1e4, 1)) / 1e4,
    }


def _instruction(step: Step, units: Units) -> str:
    stress, claims = planning.stress(step.stress_psi or 0, units), ", ".join(step.claims)
    if step.pressure_psig and step.dr:
        stress += f" ({planning.gauge(step.pressure_psig, units)} for DR {step.dr:.4g})"
    if step.until_failure:
        return f"Aim at {stress}. Run to failure, in about {step.hours:g} h. For {claims}."
    return (
        f"At least {stress}: set the pressure by the thickest wall. Run for {step.hours:g} h or "
        f"more. For {claims}."
    )
