"""The temperature factors of the life models, side by side."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from compliance.analysis.shifts import arrhenius_factor, exponential_factor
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
from compliance.model.quantity import MPA

_VALIDITY = (
    "Slow crack growth at equal stress and geometry (Popelar's shift also moves the stress). The "
    "constants come from older, unimodal resins, and may not hold for PE4710 or PE100."
)


class _Model(NamedTuple):
    """``factor`` gives the factor on time from one temperature to another."""

    name: str
    arrhenius_slope: float | None
    factor: Callable[[float, float], float]
    is_rule_of_thumb: bool = False


@calculator
def compare(
    *, life: str = "50 years", service: str = "20 C", test: str = "80 C", rules: Paths = None
) -> Calculation:
    """How much each model speeds a test up, and the test time that stands for a life."""
    sheet = Worksheet(rules)
    hours = sheet.quantity("life", life, "time").value
    cool, hot = (
        sheet.temperature("service temperature", service),
        sheet.temperature("test temperature", test),
    )
    rows: list[FigureRow] = []
    traces = []
    span = between(min(cool, hot), max(cool, hot, sheet.number("life.hottest")))

    def add(name: str, factor: float, slope: float | None) -> None:
        rows.append(
            {"model": name, "factor": factor, "test_hours": hours / factor, "slope_k": slope}
        )

    for name, slope, factor, is_rule_of_thumb in _models(sheet):
        add(name, factor(hot, cool), slope)
        points = tuple((t, factor(cool, t)) for t in span)
        style = "dashed" if is_rule_of_thumb else "line"
        traces.append(
            Trace.model_validate({"label": name, "group": name, "style": style, "points": points})
        )
    for row in sheet.data("life.nishio"):
        if (row.service.value, row.test.value) == (cool, hot):
            add(f"Nishio, {row.factor}", row.factor.value, None)
            point = (hot, 1 / row.factor.value)
            traces.append(Trace(label="Nishio", group="Nishio", style="point", points=(point,)))
        else:
            sheet.warnings.append(f"Nishio's factors are only for {row.service} to {row.test}.")
    chart = Chart(
        x_label="Temperature (°C)",
        y_label=f"Life relative to {cool:.4g} °C",
        log_x=False,
        traces=tuple(traces),
    )
    return sheet.finish(
        "Temperature factors compared", _VALIDITY, {"life_hours": hours}, rows, chart
    )


def _models(sheet: Worksheet) -> list[_Model]:
    log_stress = math.log10(sheet.data("life.example_stress").to(MPA))
    gas = sheet.number("life.gas_constant")
    slopes = {
        "Rate process": math.log(10)
        * (sheet.number("life.example_b") + sheet.number("life.example_c") * log_stress),
        "PENT correlation": sheet.number("life.pent_energy") / gas,
        "Crack growth": sheet.number("life.crack_energy") / gas,
    }
    popelar = sheet.number("shifts.popelar_time_rate")
    rates = {
        f"Rule of thumb, {row.factor} per {row.step}": math.log(row.factor.value) / row.step.value
        for row in sheet.data("life.rules_of_thumb")
    }
    return [
        *(_Model(name, slope, partial(arrhenius_factor, slope)) for name, slope in slopes.items()),
        _Model("Popelar", None, partial(exponential_factor, popelar)),
        *(
            _Model(name, None, partial(exponential_factor, rate), is_rule_of_thumb=True)
            for name, rate in rates.items()
        ),
    ]
