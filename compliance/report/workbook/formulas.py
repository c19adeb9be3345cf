"""A fit's figures as spreadsheet formulas on its specimens.

A formula names another figure, or a column of the specimens, in braces. The columns are ``x`` for
log stress, ``y`` for log time, and ``terms`` for all the terms of an equation with temperature.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from compliance.model.fit import Fit, Method, Reading

NO_LINE = "unsuitable"


class Row(NamedTuple):
    """``own`` is pipecert's figure, to stand beside the formula's. An input is a plain number."""

    name: str
    label: str
    formula: str | float
    own: float | None = None
    shown: str = "0.000000"


def figures(fit: Fit, method: Method) -> list[Row]:
    count = Row("n", "Points, N", "COUNT({y})", fit.n, "0")
    if not method.terms:
        return [count, *_major_axis(fit, method)]
    return [count, *(_plane if method.has_temperature else _line)(fit, method)]


def stress_format(unit: str) -> str:
    return "0.0" if unit == "psi" else "0.000"


def _coefficients(fit: Fit, *formulas: str) -> Iterator[Row]:
    for number, (each, formula) in enumerate(zip(fit.coefficients, formulas, strict=True)):
        yield Row(f"c{number}", f"Coefficient {each.name}", formula, each.value)


def _major_axis(fit: Fit, method: Method) -> Iterator[Row]:
    yield Row("r", "Correlation, r", "CORREL({x},{y})")
    yield Row("r2", "r²", "{r}^2", fit.r_squared)
    yield from _coefficients(
        fit, "AVERAGE({x})-{c1}*AVERAGE({y})", "SIGN({r})*STDEV({x})/STDEV({y})"
    )
    for number, each in enumerate(method.readings):
        yield Row(f"time{number}", f"Life ({method.time_unit})", each.time, shown="0")
        yield Row(
            f"mean{number}",
            f"Strength at that life ({method.stress_unit})",
            f'IF({{c1}}<0,10^({{c0}}+{{c1}}*LOG10({{time{number}}})),"{NO_LINE}")',
            each.mean,
            stress_format(method.stress_unit),
        )


def _student(method: Method, freedom: str) -> Row:
    tails = round(2 * (1 - (method.confidence or 0)), 9)
    return Row("t", f"Student's t, two-sided {tails * 100:g} %", f"TINV({tails},{freedom})")


def _line(fit: Fit, method: Method) -> Iterator[Row]:
    """The quantities have the letters that ASTM D2837 gives them."""
    yield Row("F", "Mean of log stress, F", "AVERAGE({x})")
    yield Row("H", "Mean of log time, H", "AVERAGE({y})")
    yield Row("U", "U = Σ(log S − F)²", "DEVSQ({x})")
    yield Row("V", "V = Σ(log t − H)²", "DEVSQ({y})")
    yield Row("W", "W = Σ(log S − F)(log t − H)", "SUMPRODUCT({x}-{F},{y}-{H})")
    yield from _coefficients(fit, "{H}-{c1}*{F}", "{W}/{U}")
    yield Row("s", "Standard deviation, s", "SQRT(MAX({V}-{W}^2/{U},0)/({n}-2))", fit.s)
    if method.confidence:
        yield _student(method, "{n}-2")
        yield Row("M", "M = b² − t²s²/U", "{c1}^2-({t}*{s})^2/{U}")
    share = "(1+1/{n})" if method.is_prediction else "(1/{n})"
    for number, each in enumerate(method.readings):
        gap = f"(LOG10({{time{number}}})-{{H}})"
        lower = f"{{F}}+({{c1}}*{gap}-{{t}}*{{s}}*SQRT({gap}^2/{{U}}+{{M}}*{share}))/{{M}}"
        yield from _reading(method, number, each, "{c1}", f"{{F}}+{gap}/{{c1}}", lower)


def _plane(fit: Fit, method: Method) -> Iterator[Row]:
    """Read the fit at one temperature, where log t is a line in log S.

    With a row of terms taken from every specimen's, LINEST's intercept is the fit at that row, and
    comes with its standard error. Three such rows fix the variance, which is a parabola in log S.
    """
    last = len(method.terms)

    def linest(row: int, column: int, less: str = "") -> str:
        return f"INDEX(LINEST({{y}},{{terms}}{less},TRUE,TRUE),{row},{column})"

    yield from _coefficients(fit, *(linest(1, last - number) for number in range(last)))
    yield Row("s", "Standard deviation, s", linest(3, 2), fit.s)
    yield Row("r2", "R²", linest(3, 1), fit.r_squared)
    yield Row("celsius", "Read at (°C)", method.temperature_c, shown="0.0")
    yield Row("at0", "There, log t at log S = 0", linest(1, last, "-{probe1}"))
    yield Row("slope", "There, slope on log S", linest(1, last, "-{probe2}") + "-{at0}")
    if method.confidence:
        yield _student(method, f"{{n}}-{last}")
        low, middle, high = (linest(2, last, f"-{{probe{n}}}") + "^2" for n in range(3))
        own = "+{s}^2" * method.is_prediction
        yield Row("k0", "Limit's distance²: constant, k0", f"{{t}}^2*({middle}{own})")
        yield Row("k1", "… factor of 2·log S, k1", f"{{t}}^2*({high}-{low})/4")
        yield Row("k2", "… factor of (log S)², k2", f"{{t}}^2*(({high}+{low})/2-{middle})")
        yield Row("M", "M = slope² − k2", "{slope}^2-{k2}")
    for number, each in enumerate(method.readings):
        gap = f"({{at0}}-LOG10({{time{number}}}))"
        half = f"({gap}*{{slope}}-{{k1}})"
        lower = f"(-{half}-SQRT({half}^2-{{M}}*({gap}^2-{{k0}})))/{{M}}"
        yield from _reading(method, number, each, "{slope}", f"-{gap}/{{slope}}", lower)


def _reading(
    method: Method, number: int, reading: Reading, slope: str, mean: str, lower: str
) -> Iterator[Row]:
    """``mean`` and ``lower`` are formulas for log stress."""
    unit, shown = method.stress_unit, stress_format(method.stress_unit)
    is_lths = not method.has_temperature and math.isclose(reading.time, 100_000)
    limit = "LPL" if method.is_prediction else "LCL"
    yield Row(f"time{number}", "Life (h)", reading.time, shown="0")
    yield Row(
        f"mean{number}",
        f"{'LTHS' if is_lths else 'Mean strength at that life'} ({unit})",
        f'IF({slope}<0,10^({mean}),"{NO_LINE}")',
        reading.mean,
        shown,
    )
    if method.confidence:
        label = f"{limit} ({unit})" if is_lths else f"{limit} at that life ({unit})"
        formula = f'IF(AND({slope}<0,{{M}}>0),10^({lower}),"{NO_LINE}")'
        yield Row(f"lower{number}", label, formula, reading.lower, shown)
    if method.confidence and is_lths:
        ratio = reading.lower / reading.mean if reading.lower and reading.mean else None
        formula = f'IF(ISNUMBER({{lower{number}}}),{{lower{number}}}/{{mean{number}}},"{NO_LINE}")'
        yield Row("ratio", f"{limit}/LTHS", formula, ratio, "0.0%")
