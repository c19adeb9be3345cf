"""What a check shows on its plots."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Annotated, Literal

from compliance.analysis import forms
from compliance.analysis.errors import FitError
from compliance.engine.language.display import Display
from compliance.engine.language.kinds import Message, Number, Stress, Temperature, Time
from compliance.engine.language.observations import Specimens
from compliance.engine.language.signatures import IF_KNOWN, measure
from compliance.engine.measures.grouping import LevelWidth, Manifold, temperatures
from compliance.engine.measures.regression import Limit, Regression, lack_of_fit
from compliance.model.fit import (
    Coefficient,
    Curve,
    Fit,
    LotLine,
    Method,
    Point,
    Reading,
    Residual,
    Strength,
)
from compliance.model.quantity import CYCLE, PSI, Quantity

_SEGMENTS = 8
_MOST_LOTS = 12


@measure
def point(label: Message, at: Temperature, time: Time, stress: Stress | None = None) -> Point:
    """A labelled point. With no stress it is a time to reach."""
    psi = stress.value if stress else None
    cycles = time.to(CYCLE) if time.unit is CYCLE else None
    return Point(
        label=label, temperature_c=at.value, stress_psi=psi, hours=time.value, cycles=cycles
    )


@measure
def lot_line(
    name: str,
    points: Specimens,
    level: Annotated[str, IF_KNOWN] | None,
    lths: Annotated[Stress, IF_KNOWN] | None,
    lcl_ratio: Annotated[Number, IF_KNOWN] | None,
    category: Annotated[Stress, IF_KNOWN] | None,
) -> LotLine:
    """A lot's row in the table of lots. A figure that is undetermined is left blank."""
    return LotLine(
        name=name,
        points=len(points),
        longest_hours=max((s.hours.value for s in points), default=None),
        level=level,
        lths_psi=lths.value if lths else None,
        lcl_ratio=lcl_ratio.value if lcl_ratio else None,
        category_psi=category.value if category else None,
    )


@measure
def strength_for(
    life: Time,
    at: Temperature,
    limit: Annotated[Time, IF_KNOWN] | None,
    mean: Annotated[Stress, IF_KNOWN] | None,
    lower: Annotated[Stress, IF_KNOWN] | None,
) -> Strength:
    """An entry in the table of strengths. A figure that is undetermined is left blank."""
    return Strength(
        temperature_c=at.value,
        hours=life.value,
        limit_hours=limit.value if limit else None,
        mean_psi=mean.value if mean else None,
        lower_psi=lower.value if lower else None,
    )


@measure
def chart(
    of: Regression,
    title: Message,
    at: Temperature,
    until: Time,
    width: LevelWidth,
    display: Display,
    confidence: float | None = None,
    limit: Limit = "prediction",
    intercepts: list[Time] | None = None,
    manifold: Manifold | None = None,
    lot: str | None = None,
) -> Fit:
    """A fit with its statistics, its lines, and its lower limit and intercepts at a temperature.

    Where the specimens come from several lots, each lot's own line is drawn too. Fits that name
    their ``lot`` are drawn side by side, each in a colour of its own.
    """
    model, statistics = of.model, of.model.fit
    scale = Quantity.of(1, of.unit).to(PSI)
    hours = [s.hours.value for s in of.specimens]
    start, end = min(hours), max(until.value, *hours)
    with suppress(FitError):
        # At a cooler temperature, those short times would mean stresses far above any tested.
        top = max(s.stress.to(of.unit) for s in of.specimens)
        start = max(start, min(model.mean_hours(at.value, top) / 3, end / 100))

    def curve(
        label: str,
        kind: Literal["mean", "lower", "lot"],
        celsius: float,
        span: tuple[float, float],
        stress_at: Callable[[float, float], float],
    ) -> list[Curve]:
        steps = _SEGMENTS if kind == "lower" else 1
        times = [span[0] * (span[1] / span[0]) ** (i / steps) for i in range(steps + 1)]
        try:
            points = tuple((time, stress_at(celsius, time) * scale) for time in times)
        except FitError:
            return []
        return [Curve(label=label, kind=kind, temperature_c=celsius, points=points)]

    curves = curve("mean", "mean", at.value, (start, end), model.mean_stress)
    if confidence:
        lower = partial(model.lower_stress, confidence=confidence, prediction=limit == "prediction")
        label = f"lower {confidence * 100:g} % {'confidence' if limit == 'mean' else limit} limit"
        curves += curve(label, "lower", at.value, (start, end), lower)
    for bath in temperatures(of.specimens) if model.form != forms.LINE else ():
        if bath.temperature.value != at.value:
            own = [s.hours.value for s in bath.specimens]
            span = min(own) / 2, max(own) * 2
            curves += curve("mean", "mean", bath.temperature.value, span, model.mean_stress)
    for name, stress_at in _lot_lines(of).items():
        curves += curve(f"lot {name}", "lot", at.value, (start, end), stress_at)

    marks, test = [], (None, None)
    for time in intercepts or ():
        with suppress(FitError):
            stress = Quantity.of(model.mean_stress(at.value, time.value), of.unit)
            marks.append(point(display.show(time), at, time, stress))
    with suppress(FitError):
        test = lack_of_fit(of, manifold or width)  # type: ignore[assignment]
    return Fit(
        title=title,
        equation=f"{model.form.equation} (t in h, S in {of.unit.symbol}"
        + (")" if model.form == forms.LINE else ", T in K)"),
        n=len(statistics.observed),
        degrees_of_freedom=statistics.degrees_of_freedom,
        s=statistics.s,
        r_squared=statistics.r_squared,
        lack_of_fit_f=test[0],
        lack_of_fit_p=test[1],
        coefficients=_coefficients(of),
        residuals=tuple(
            Residual(specimen=s.id, fitted_hours=s.hours.value / 10**error, residual=error)
            for s, error in zip(of.specimens, statistics.residuals.tolist(), strict=False)
        ),
        curves=tuple(curves),
        intercepts=tuple(marks),
        lot=lot,
        method=_method(of, at.value, intercepts or [until], confidence, limit == "prediction"),
    )


def _method(
    of: Regression,
    celsius: float,
    times: list[Quantity],
    confidence: float | None,
    prediction: bool,
) -> Method:
    def reading(hours: float) -> Reading:
        mean = lower = None
        with suppress(FitError):
            mean = of.model.mean_stress(celsius, hours)
            lower = confidence and of.model.lower_stress(
                celsius, hours, confidence, prediction=prediction
            )
        return Reading(time=hours, mean=mean, lower=lower)

    return Method(
        terms=of.model.form.terms,
        stress_unit=of.unit.symbol,
        temperature_c=celsius,
        confidence=confidence,
        is_prediction=prediction,
        added=of.added,
        readings=tuple(reading(time.value) for time in times),
    )


def _coefficients(of: Regression) -> tuple[Coefficient, ...]:
    fit = of.model.fit
    columns = of.model.form.names, fit.coefficients.tolist(), fit.standard_errors, fit.p_values
    return tuple(
        Coefficient(name=name, value=value, standard_error=error, p=p)
        for name, value, error, p in zip(*columns, strict=True)
    )


def _lot_lines(of: Regression) -> dict[str, Callable[[float, float], float]]:
    from compliance.analysis.rupture import fit_rupture

    lots: dict[str, Specimens] = defaultdict(list)
    for specimen in of.specimens:
        lots[specimen.lot or "not stated"].append(specimen)
    lines: dict[str, Callable[[float, float], float]] = {}
    for lot, members in sorted(lots.items()) if 1 < len(lots) <= _MOST_LOTS else ():
        rows = [s.point(of.unit) for s in members]
        with suppress(FitError):
            lines[lot] = fit_rupture(of.model.form, *zip(*rows, strict=True)).mean_stress
    return lines
