"""The reduced major axis of log stress and log time, or log cycles."""

import math
from dataclasses import dataclass

from compliance.analysis import major_axis as numerics
from compliance.analysis.errors import antilog
from compliance.engine.language.display import Display
from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import Message, Number, Stress, Temperature, Time
from compliance.engine.language.observations import Specimens
from compliance.engine.language.signatures import measure
from compliance.engine.measures.charts import point
from compliance.engine.measures.regression import fitted
from compliance.model.fit import Coefficient, Curve, Fit, Method, Reading, Residual
from compliance.model.quantity import CYCLE, HOUR, ONE, PSI, Quantity, Unit


@dataclass(frozen=True, eq=False)
class Axis:
    """``line`` gives log psi from log time, and ``unit`` is that of the time: hours or cycles."""

    line: numerics.MajorAxis
    specimens: Specimens
    unit: Unit

    def psi_at(self, time: Quantity) -> float:
        if (time.unit is CYCLE) != (self.unit is CYCLE):
            raise Undetermined(f"a line in {self.unit.symbol} cannot be read at {time}")
        if correlation(self).value >= 0:
            raise Undetermined("the stress does not fall as the time to failure rises")
        return antilog(self.line.intercept + self.line.slope * math.log10(time.to(self.unit)))


@measure
def major_axis(of: Specimens) -> Axis:
    """The line through the means of log time and log stress, whose slope is the ratio of their
    standard deviations. The specimens all give hours, or all give cycles."""
    units = {CYCLE if s.specimen.cycles else HOUR for s in of}
    if len(units) > 1:
        raise Undetermined("one line cannot hold both hours and cycles")
    unit = next(iter(units), HOUR)
    x, y = [math.log10(s.hours.to(unit)) for s in of], [math.log10(s.stress.value) for s in of]
    return Axis(numerics.major_axis(x, y), list(of), unit)


@measure
def axis_stress(of: Axis, time: Time) -> Stress:
    """The stress on the line at a time. Undetermined unless the line falls."""
    return fitted(of.psi_at(time), PSI)


@measure
def correlation(of: Axis) -> Number:
    """The correlation r of log time and log stress, which is negative where the line falls."""
    return Quantity.of(round(of.line.correlation, 12) + 0.0, ONE)


@measure
def critical_correlation(of: Axis, level: float) -> Number:
    """The size of r that as many uncorrelated points would exceed with this chance, two-sided."""
    return Quantity.of(round(numerics.critical_correlation(len(of.specimens), level), 12), ONE)


@measure
def axis_chart(of: Axis, title: Message, at: Temperature, until: Time, display: Display) -> Fit:
    """A major axis with its statistics, drawn as far as a time and marked there."""
    line, times = of.line, [s.hours for s in of.specimens]
    ends = min(times, key=lambda t: t.value), max([until, *times], key=lambda t: t.value)
    curve = tuple((time.value, of.psi_at(time)) for time in ends)
    errors = [
        math.log10(s.hours.to(of.unit)) - (math.log10(s.stress.value) - line.intercept) / line.slope
        for s in of.specimens
    ]
    name = "N" if of.unit is CYCLE else "t"
    intercept = line.intercept + math.log10(Quantity.of(1, PSI).to(display.stress))
    return Fit(
        title=title,
        equation=f"log S = a + b·log {name} ({name} in {of.unit.symbol}, S in "
        f"{display.stress.symbol}; reduced major axis)",
        n=len(errors),
        degrees_of_freedom=len(errors) - 2,
        s=math.hypot(*errors) / math.sqrt(len(errors) - 2),
        r_squared=line.correlation**2,
        coefficients=tuple(
            Coefficient(name=name, value=value, standard_error=None, p=None)
            for name, value in (("a", intercept), ("b", line.slope))
        ),
        residuals=tuple(
            Residual(specimen=s.id, fitted_hours=s.hours.value / antilog(error), residual=error)
            for s, error in zip(of.specimens, errors, strict=True)
        ),
        curves=(Curve(label="line", kind="mean", temperature_c=at.value, points=curve),),
        intercepts=(point(display.show(until), at, until, axis_stress(of, until)),),
        in_cycles=of.unit is CYCLE,
        method=Method(
            terms=(),
            stress_unit=display.stress.symbol,
            time_unit=of.unit.symbol,
            temperature_c=at.value,
            readings=(
                Reading(time=until.to(of.unit), mean=axis_stress(of, until).to(display.stress)),
            ),
        ),
    )
