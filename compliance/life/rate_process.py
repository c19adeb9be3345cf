"""Life by the Rate Process Method, from specimens or from coefficients."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path

from compliance.analysis.errors import FitError, antilog
from compliance.analysis.forms import RATE_PROCESS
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
from compliance.model.errors import InputError, Place, suggest
from compliance.model.figures import listed
from compliance.model.quantity import HOURS_PER_YEAR, PSI, Quantity, find_unit, kelvin

Life = Callable[[float, float], float]
_VALIDITY = (
    "Slit failures of one kind, at stresses no higher than those tested. "
    "It does not cover ductile failure or a flaw that the specimens lacked."
)


@dataclass(frozen=True)
class _LifeModel:
    """One series' equation. ``mean`` and ``lower`` take °C and psi, and return hours."""

    coefficients: Sequence[float]
    mean: Life
    lower: Life | None = None
    top_stress: float = math.inf


@calculator
def rpm(
    specimens: str | Path | None = None,
    *,
    temperatures: Sequence[str],
    stresses: Sequence[str] = (),
    pressures: Sequence[str] = (),
    dr: float | str | None = None,
    coefficients: Sequence[float] | None = None,
    coefficient_unit: str = "psi",
    control: str | None = None,
    qc_temperature: str | None = None,
    qc_stress: str | None = None,
    qc_pressure: str | None = None,
    rules: Paths = None,
) -> Calculation:
    """Mean and lower life of each series, fitted apart, at every temperature and stress.

    With a quality-control condition, ``qc_minimum_hours`` is the control's lower limit there.
    """
    sheet = Worksheet(rules)
    if (
        (specimens is None) == (coefficients is None)
        or not temperatures
        or not (stresses or pressures)
    ):
        cause = (
            "rpm needs a temperature, a stress or pressure, and either specimens or coefficients"
        )
        raise InputError.at(None, cause, "Give a specimen file, or A, B and C, but not both.")
    service = [sheet.temperature("temperature", text) for text in temperatures]
    sheet.refuse_idle_dr(dr, pressures, qc_pressure)
    if specimens is not None:
        lines = _fitted(sheet, specimens)
    else:
        lines = {"control": _given(sheet, coefficients or (), coefficient_unit)}
    loads = [sheet.stress("", text, None, dr) for text in stresses]
    loads += [sheet.stress("", None, text, dr) for text in pressures]
    base = _control(sheet, lines, control)
    rows = [
        _row(sheet, name, line, base, celsius, load)
        for (name, line), celsius, load in product(lines.items(), service, loads)
    ]
    values = dict(zip("abc", base.coefficients, strict=True)) if base else {}
    if qc_temperature or qc_stress or qc_pressure:
        qc_load = sheet.stress("qc ", qc_stress, qc_pressure, dr)
        values |= _quality_control(sheet, base, qc_temperature, qc_load)
    chart = _chart(lines, service[0], loads)
    return sheet.finish("Rate Process Method", _VALIDITY, values, rows, chart)


def _given(sheet: Worksheet, coefficients: Sequence[float], unit_name: str) -> _LifeModel:
    unit = find_unit(unit_name, "stress")
    if unit is None or len(coefficients) != 3 or not coefficients[2] < 0:
        cause = "The coefficients must be A, B and a negative C, for stress in psi or MPa"
        raise InputError.at(None, cause, "Check them and their unit.")
    a, b, c = coefficients
    if a > 0:
        sheet.warnings.append(
            "A is positive. It is negative for polyethylene: is a minus sign lost?"
        )
    sheet.warnings.append("Coefficients carry no scatter, so there is no lower limit.")
    b += c * math.log10(Quantity.of(1, PSI).to(unit))
    return _LifeModel((a, b, c), lambda t, s: antilog(a + (b + c * math.log10(s)) / kelvin(t)))


def _fitted(sheet: Worksheet, path: str | Path) -> dict[str, _LifeModel]:
    series: dict[str, Specimens] = defaultdict(list)
    for specimen in usable_specimens(sheet, path, "water"):
        series[specimen.series or "control"].append(specimen)
    lines, faults = {}, []
    for name, members in series.items():
        if others := [s.id for s in members if s.status != "slit"]:
            sheet.warnings.append(f"Not slit, and so not fitted in {name}: {listed(others)}.")
        try:
            lines[name] = _fit(sheet, [s for s in members if s.status == "slit"])
        except FitError as error:
            faults.append(f"The series {name} cannot be fitted: {error}.")
    if not lines:
        raise InputError.at(Place(str(path)), " ".join(faults), "Test the TN-16 matrix first.")
    sheet.warnings += faults
    return lines


def _fit(sheet: Worksheet, slits: Specimens) -> _LifeModel:
    from compliance.analysis.rupture import fit_rupture

    tested, span = [s.test_temperature.value for s in slits], sheet.data("life.least_span")
    if not slits or max(tested) - min(tested) < span.value:
        raise FitError(f"its slit failures span under {span}")
    sheet.within("The hottest test", max(tested), "life.coldest", "life.hottest")
    rows = [s.point(PSI) for s in slits]
    model = fit_rupture(RATE_PROCESS, *zip(*rows, strict=True))
    if model.fit.coefficients[2] >= 0:
        raise FitError("its time to failure does not fall as stress rises")
    lower = partial(model.lower_hours, confidence=sheet.number("tn16.confidence"))
    top = max(s.stress.value for s in slits)
    return _LifeModel(model.fit.coefficients.tolist(), model.mean_hours, lower, top)


def _control(sheet: Worksheet, lines: dict[str, _LifeModel], name: str | None) -> _LifeModel | None:
    if name is not None and name not in lines:
        raise InputError.at(None, f"No fitted series is called {name!r}", suggest(name, lines))
    named = [each for each in lines if each.casefold() == "control" or len(lines) == 1]
    if name is None and not named:
        sheet.warnings.append("No series is called control; name one to get relative lives.")
        return None
    return lines[name or named[0]]


def _row(
    sheet: Worksheet,
    name: str,
    line: _LifeModel,
    base: _LifeModel | None,
    celsius: float,
    load: Quantity,
) -> FigureRow:
    if load.value > line.top_stress:
        sheet.warnings.append(
            f"{load} is above every stress tested in {name}; it may fail ductile."
        )
    mean = line.mean(celsius, load.value)
    lower = line.lower(celsius, load.value) if line.lower else None
    return {
        "series": name,
        "temperature_c": celsius,
        "stress_psi": load.value,
        "mean_hours": mean,
        "mean_years": mean / HOURS_PER_YEAR,
        "lower_hours": lower,
        "lower_years": lower and lower / HOURS_PER_YEAR,
        "relative_to_control": mean / base.mean(celsius, load.value) if base else None,
    }


def _quality_control(
    sheet: Worksheet, base: _LifeModel | None, temperature: str | None, load: Quantity
) -> dict[str, float]:
    if base is None:
        raise InputError.at(None, "A quality-control time needs a control series", "Name one.")
    celsius = sheet.temperature("qc_temperature", temperature)
    if load.value > base.top_stress:
        sheet.warnings.append(f"{load} is above every stress tested; the test may fail ductile.")
    values = {"qc_mean_hours": base.mean(celsius, load.value)}
    return values | ({"qc_minimum_hours": base.lower(celsius, load.value)} if base.lower else {})


def _chart(lines: dict[str, _LifeModel], celsius: float, loads: list[Quantity]) -> Chart:
    unit, logs = loads[0].unit, [math.log10(load.value) for load in loads]
    span = [Quantity.of(10**x, PSI) for x in between(min(logs) - 0.3, max(logs) + 0.3, 8)]

    def trace(name: str, label: str, life: Life, stresses: list[Quantity], style: str) -> Trace:
        points = tuple((life(celsius, s.value), s.to(unit)) for s in stresses)
        return Trace.model_validate(
            {"label": label, "group": name, "style": style, "points": points}
        )

    traces = []
    for name, line in lines.items():
        traces += [
            trace(name, name, line.mean, span, "line"),
            trace(name, "", line.mean, loads, "point"),
        ]
        if line.lower:
            traces.append(trace(name, f"{name}, lower limit", line.lower, span, "dashed"))
    return Chart(
        x_label=f"Life at {celsius:.4g} °C (h)",
        y_label=f"Stress ({unit.symbol})",
        traces=tuple(traces),
    )
