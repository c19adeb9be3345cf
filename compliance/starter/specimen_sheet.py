"""The columns of a specimen sheet, and a schedule's new specimens as its rows."""

import math
import re
from collections.abc import Iterable
from itertools import count
from statistics import median_low

from compliance.model.plan import Step
from compliance.model.quantity import BAR, INCH, MM, MPA, PSI, Quantity
from compliance.model.result import Result, Units
from compliance.model.specimen import PlannedSpecimen
from compliance.report.text import planning
from compliance.report.text.units import in_temperature_unit

SheetRow = list[str | float | None]


def target_heading(units: Units) -> str:
    if units.load == "pressure":
        return "target_pressure_psig" if units.stress == "psi" else "target_pressure_mpa"
    return "target_stress_psi" if units.stress == "psi" else "target_stress_mpa"


def target_of(step: Step, units: Units) -> float:
    """Return a step's stress in the unit of its heading, rounded up as it may be a minimum."""
    stress = Quantity.of(step.stress_psi or 0, PSI).to(PSI if units.stress == "psi" else MPA)
    return math.ceil(round(stress * 1e3, 6)) / 1e3


def last_number(ids: Iterable[str]) -> int:
    """Return the highest number among the ids of the form that new specimens get, such as N7."""
    return max((int(id[1:]) for id in ids if re.fullmatch(r"[Nn][0-9]{1,9}", id)), default=0)


def new_steps(result: Result) -> tuple[Step, ...]:
    return result.schedule.new_steps if result.schedule else ()


def headings(units: Units, *, planned: bool = False) -> list[str]:
    """Return the headings, which allow either a stress or a pressure with diameter and wall."""
    temperature = "temperature_f" if units.temperature == "°F" else "temperature_c"
    is_us = units.stress == "psi"
    load = ["stress_psi" if is_us else "stress_mpa"]
    sizes = ["pressure_psig", "od_in", "wall_in"] if is_us else ["pressure_bar", "od_mm", "wall_mm"]
    if units.load == "pressure":
        load, sizes = ["pressure_psig" if is_us else "pressure_mpa"], []
    return [
        *("id", temperature, *load, "hours", "status", *sizes, "series", "lot", "started"),
        *("medium", "excluded", target_heading(units) if planned else "cause", "notes"),
    ]


def planned_rows(result: Result, planned: Iterable[PlannedSpecimen] = ()) -> list[SheetRow]:
    """Return a planned row for each new specimen in the schedule, with an id that no row has."""
    taken = [*(each.id for each in result.specimens), *(each.id for each in planned)]
    ids = (f"N{number}" for number in count(last_number(taken) + 1))
    diameters = [s.od_mm for s in result.specimens if s.od_mm]
    diameter = median_low(diameters) if diameters else None
    rows = (
        {"id": next(ids), **_cells(step, result.units, diameter)}
        for step in new_steps(result)
        for _ in range(step.count)
    )
    titles = headings(result.units, planned=True)
    return [[row.get(title.partition("_")[0]) for title in titles] for row in rows]


def _cells(step: Step, units: Units, diameter: float | None) -> dict[str, str | float | None]:
    """Return a step's cells, keyed by the first word of each heading.

    They give a stress or a pressure, never both: the stress would be wrong once the technician
    enters the measured wall.
    """
    cells: dict[str, str | float | None] = {
        "temperature": round(in_temperature_unit(step.temperature_c, units), 1),
        "status": "planned",
        "target": target_of(step, units),
        "series": step.series,
        "lot": step.lot,
        "medium": step.medium,
        "notes": _instruction(step, units),
    }
    if not (diameter and step.dr and step.pressure_psig):
        return cells | {units.load: cells["target"]}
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
