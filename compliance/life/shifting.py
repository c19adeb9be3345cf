"""Shifts a time and stress, or a whole specimen file, to another temperature."""

from collections import defaultdict
from pathlib import Path
from typing import Literal

from compliance.analysis.shifts import arrhenius_factor, exponential_factor
from compliance.engine.language.observations import Specimens
from compliance.intake.files import Paths
from compliance.life.calculation import (
    Calculation,
    Chart,
    FigureRow,
    Trace,
    Worksheet,
    between,
    calculator,
)
from compliance.life.specimens import usable_specimens
from compliance.model.errors import InputError, suggest
from compliance.model.quantity import HOURS_PER_YEAR, MPA, PSI, Quantity
from compliance.model.specimen import UNFAILED

_TITLES = {"popelar": "Popelar's shift", "mode3": "Jana Mode 3 shift"}
_VALIDITY = {
    "popelar": "Medium- and high-density polyethylene in water or gas. The constants come from "
    "resins of about 1990, and have not been shown to hold for bimodal ones.",
    "mode3": "Mode 3 ageing of polyethylene in chlorinated potable water, tested as in ASTM F2263.",
}


@calculator
def shift(
    specimens: str | Path | None = None,
    *,
    to: str,
    model: str = "popelar",
    from_: str | None = None,
    time: str | None = None,
    stress: str | None = None,
    pressure: str | None = None,
    service_stress: str | None = None,
    service_pressure: str | None = None,
    dr: float | str | None = None,
    rules: Paths = None,
) -> Calculation:
    """Shift in either direction. Mode 3 can then move along t ∝ S^−n to a service stress."""
    sheet = Worksheet(rules)
    if model not in _TITLES:
        raise InputError.at(None, f"{model!r} is not a model", suggest(model, _TITLES))
    sheet.refuse_idle_dr(dr, pressure, service_pressure)
    loaded, in_service = stress or pressure, service_stress or service_pressure
    if in_service and (model != "mode3" or not (specimens or (time and loaded))):
        cause = "A service stress needs the mode3 model, and a time with its stress"
        raise InputError.at(None, cause, "Popelar's shift has no law of stress.")
    if (specimens is None) == (time is None and loaded is None) or (specimens and from_):
        cause = "shift needs either a specimen file, or a time or stress with its temperature"
        raise InputError.at(None, cause, "Give one or the other.")
    target = sheet.temperature("target temperature", to)
    medium = "chlorinated" if model == "mode3" else "water"
    tested = usable_specimens(sheet, specimens, medium) if specimens is not None else None
    service = sheet.stress("service ", service_stress, service_pressure, dr) if in_service else None
    if tested is not None:
        rows, chart = _master_curve(sheet, tested, model, target, service)
        return sheet.finish(f"{_TITLES[model]}: master curve", _VALIDITY[model], {}, rows, chart)

    start = sheet.temperature("starting temperature", from_)
    hours = sheet.quantity("time", time, "time").value if time else None
    load = sheet.stress("", stress, pressure, dr) if loaded else None
    values = dict(
        zip(("time_factor", "stress_factor"), _factors(sheet, model, start, target), strict=True)
    )
    values |= _shifted(sheet, model, start, target, hours, load, service)
    steps = between(start, target, 12)
    traces = tuple(
        Trace(
            label=name,
            group=name,
            style="line",
            points=tuple((t, _factors(sheet, model, start, t)[i]) for t in steps),
        )
        for i, name in enumerate(("time", "stress"))
    )
    chart = Chart(x_label="Temperature (°C)", y_label="Shift factor", log_x=False, traces=traces)
    return sheet.finish(_TITLES[model], _VALIDITY[model], values, [], chart)


def _factors(sheet: Worksheet, model: str, start: float, end: float) -> list[float]:
    """Return the factors on time and on stress."""
    if model == "popelar":
        rates = (sheet.number(f"shifts.popelar_{what}_rate") for what in ("time", "stress"))
        return [exponential_factor(rate, start, end) for rate in rates]
    energies = (sheet.number(f"shifts.mode3_{what}_energy") for what in ("time", "stress"))
    return [arrhenius_factor(q / sheet.number("shifts.gas_constant"), start, end) for q in energies]


def _shifted(
    sheet: Worksheet,
    model: str,
    start: float,
    end: float,
    hours: float | None,
    load: Quantity | None,
    service: Quantity | None,
) -> dict[str, float]:
    on_time, on_stress = _factors(sheet, model, start, end)
    values: dict[str, float] = {}
    if hours:
        values |= {"hours": hours * on_time, "years": hours * on_time / HOURS_PER_YEAR}
    if load:
        values |= {"stress_psi": load.value * on_stress, "stress_mpa": load.to(MPA) * on_stress}
    if service:
        power = sheet.number("shifts.mode3_stress_exponent")
        life = values["hours"] * (values["stress_psi"] / service.value) ** power
        values |= {"projected_hours": life, "projected_years": life / HOURS_PER_YEAR}
    return values


def _master_curve(
    sheet: Worksheet, specimens: Specimens, model: str, target: float, service: Quantity | None
) -> tuple[list[FigureRow], Chart]:
    unit = PSI if specimens[0].stress.unit is PSI else MPA
    rows: list[FigureRow] = []
    groups: dict[tuple[str, Literal["failed", "slit", "unfailed"]], list[tuple[float, float]]]
    groups = defaultdict(list)
    for s in specimens:
        sheet.within("A test temperature", s.test_temperature, "life.coldest", "life.hottest")
        values = _shifted(
            sheet, model, s.temperature.value, target, s.hours.value, s.stress, service
        )
        rows.append({"id": s.id, "status": s.status, "tested_at_c": s.temperature.value, **values})
        point = values["hours"], values["stress_psi" if unit is PSI else "stress_mpa"]
        if s.status in UNFAILED:
            groups[str(s.test_temperature), "unfailed"].append(point)
        else:
            groups[str(s.test_temperature), "slit" if s.status == "slit" else "failed"].append(
                point
            )
    traces = tuple(
        Trace(label=f"{bath} {style}", group=bath, style=style, points=tuple(points))
        for (bath, style), points in groups.items()
    )
    labels = f"Time shifted to {target:.4g} °C (h)", f"Shifted stress ({unit.symbol})"
    return rows, Chart(x_label=labels[0], y_label=labels[1], traces=traces)
