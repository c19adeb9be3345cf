"""A regression as a result records it: enough to tabulate and plot it without refitting."""

from typing import Literal

from compliance.model.particulars import Frozen


class Point(Frozen):
    """A labelled point on the stress-rupture plot. With no stress it is a time to reach.

    ``cycles`` is given on a plot of cycles, where ``hours`` is the time that they take.
    """

    label: str
    temperature_c: float
    stress_psi: float | None
    hours: float
    cycles: float | None = None


class Knee(Frozen):
    """Where the ductile and the slit branch cross at one test temperature."""

    temperature_c: float
    stress_mpa: float
    hours: float


class LotLine(Frozen):
    """One lot's own line in figures. A figure that its points do not give is None."""

    name: str
    points: int
    longest_hours: float | None
    level: str | None
    lths_psi: float | None
    lcl_ratio: float | None
    category_psi: float | None


class Strength(Frozen):
    """The fitted strength for one life at one temperature.

    The data may be extrapolated there for ``limit_hours``. Beyond that, no strength is given.
    """

    temperature_c: float
    hours: float
    limit_hours: float | None
    mean_psi: float | None
    lower_psi: float | None


class Curve(Frozen):
    """``points`` are (hours, psi). A ``lot`` curve is one lot's own mean line."""

    label: str
    kind: Literal["mean", "lower", "lot"]
    temperature_c: float
    points: tuple[tuple[float, float], ...]


class Coefficient(Frozen):
    name: str
    value: float
    standard_error: float | None
    p: float | None


class Residual(Frozen):
    """Observed less fitted log hours."""

    specimen: str
    fitted_hours: float
    residual: float


class Reading(Frozen):
    """A fit's mean stress and its lower limit at one time. Either is None if the fit has none."""

    time: float
    mean: float | None
    lower: float | None = None


class Method(Frozen):
    """How a fit was made and read, so that a spreadsheet can do it again.

    Each of ``terms`` is (log S)^i / T^j, written (i, j); a reduced major axis has none. ``added``
    are points that are not specimens. ``readings`` are at ``temperature_c``, and in these units.
    """

    terms: tuple[tuple[int, int], ...]
    stress_unit: str
    time_unit: str = "h"
    temperature_c: float
    confidence: float | None = None
    is_prediction: bool = False
    added: tuple[Point, ...] = ()
    readings: tuple[Reading, ...]

    @property
    def has_temperature(self) -> bool:
        return any(power for _, power in self.terms)


class Fit(Frozen):
    """``s`` is the residual standard deviation of log hours. ``lot`` is set for one lot's line.

    ``in_cycles`` says that the fit is of cycles. Its curves and residuals then give the hours that
    those cycles take.
    """

    title: str
    equation: str
    n: int
    degrees_of_freedom: int
    s: float
    r_squared: float | None
    lack_of_fit_f: float | None = None
    lack_of_fit_p: float | None = None
    coefficients: tuple[Coefficient, ...]
    residuals: tuple[Residual, ...]
    curves: tuple[Curve, ...]
    intercepts: tuple[Point, ...] = ()
    lot: str | None = None
    in_cycles: bool = False
    method: Method | None = None
