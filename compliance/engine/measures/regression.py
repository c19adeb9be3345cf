"""Regressions of log time. numpy and scipy are imported only when one is fitted."""

from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, ClassVar, Literal

from compliance.analysis import forms
from compliance.analysis.errors import FitError
from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import Number, Stress, Temperature, Time
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import measure
from compliance.engine.measures.grouping import Levelling, LevelWidth, Manifold, conditions_by
from compliance.model.fit import Point
from compliance.model.quantity import HOUR, MPA, ONE, PSI, Quantity, Unit

if TYPE_CHECKING:
    from compliance.analysis.rupture import RuptureModel

Model = Literal["line", "rate_process", "three_parameter", "four_parameter"]
Limit = Literal["prediction", "mean"]
_FORMS = {
    "line": forms.LINE,
    "rate_process": forms.RATE_PROCESS,
    "three_parameter": forms.THREE_PARAMETER,
    "four_parameter": forms.FOUR_PARAMETER,
}


@dataclass(frozen=True, eq=False)
class Regression:
    """``unit`` is the unit of stress that the coefficients are for."""

    model: "RuptureModel"
    specimens: Specimens
    unit: Unit
    added: tuple[Point, ...] = ()

    def celsius(self, at: Quantity | None) -> float:
        if at is None and self.model.form != forms.LINE:
            raise Undetermined("the rule set gives no temperature at which to read the fit")
        return at.value if at else 0


@dataclass(frozen=True)
class Refit:
    KIND: ClassVar[str] = "refit"

    specimen: Observation
    fit: Regression


@measure
def fit(
    of: Specimens, model: Model, unit: Literal["psi", "MPa"] = "psi", through: Point | None = None
) -> Regression:
    """Least squares of log time on log stress and 1/T, with one more point if it is given."""
    return _fit(tuple(of), _FORMS[model], PSI if unit == "psi" else MPA, through)


@lru_cache(maxsize=8)  # Several claims rest on the same line.
def _fit(
    of: tuple[Observation, ...], form: forms.Equation, stress_unit: Unit, through: Point | None
) -> Regression:
    rows = [s.point(stress_unit) for s in of]
    if through and through.stress_psi:
        stress = Quantity.of(through.stress_psi, PSI).to(stress_unit)
        rows.append((through.temperature_c, stress, through.hours))
    if len(rows) <= len(form.terms):
        raise Undetermined(f"the fit needs at least {len(form.terms) + 1} points, not {len(rows)}")
    from compliance.analysis.rupture import fit_rupture

    added = (through,) if through and through.stress_psi else ()
    return Regression(fit_rupture(form, *zip(*rows, strict=True)), list(of), stress_unit, added)


def _index(of: Regression, name: str) -> int:
    if name not in of.model.form.names:
        raise Undetermined(f"{of.model.form.equation} has no coefficient {name}")
    return of.model.form.names.index(name)


Name = Literal["a", "b", "A", "B", "C", "c1", "c2", "c3", "c4"]


@measure
def coefficient(of: Regression, name: Name) -> Number:
    """One fitted coefficient."""
    return Quantity.of(float(of.model.fit.coefficients[_index(of, name)]), ONE)


@measure
def coefficient_p(of: Regression, name: Name) -> Number:
    """The two-sided p of a coefficient against zero."""
    return Quantity.of(of.model.fit.p_values[_index(of, name)], ONE)


@measure
def slope_margin(of: Regression, confidence: float, at: Temperature | None = None) -> Number:
    """Slope² less (t × its standard error)². Over zero, the slope can be told from zero."""
    return Quantity.of(of.model.slope_margin(of.celsius(at), confidence), ONE)


@measure
def mean_time(of: Regression, stress: Stress, at: Temperature | None = None) -> Time:
    """The fitted time to failure at a stress."""
    return fitted(of.model.mean_hours(of.celsius(at), stress.to(of.unit)), HOUR)


@measure
def lower_time(
    of: Regression, stress: Stress, confidence: float, limit: Limit, at: Temperature | None = None
) -> Time:
    """The one-sided lower limit on time at a stress, for one specimen or for the mean line."""
    hours = of.model.lower_hours(
        of.celsius(at), stress.to(of.unit), confidence, prediction=limit == "prediction"
    )
    return fitted(hours, HOUR)


@measure
def mean_stress(of: Regression, time: Time, at: Temperature | None = None) -> Stress:
    """The stress whose fitted time to failure is this. Undetermined unless the line falls."""
    return fitted(of.model.mean_stress(of.celsius(at), time.value), of.unit)


@measure
def lower_stress(
    of: Regression, time: Time, confidence: float, limit: Limit, at: Temperature | None = None
) -> Stress:
    """The stress whose one-sided lower limit on time is this."""
    stress = of.model.lower_stress(
        of.celsius(at), time.value, confidence, prediction=limit == "prediction"
    )
    return fitted(stress, of.unit)


def fitted(number: float, unit: Unit) -> Quantity:
    # The last digits of a fit are noise, which must not put a line through a limit under it.
    return Quantity.of(f"{number:.12g}", unit)


@lru_cache(maxsize=1)
def lack_of_fit(of: Regression, how: Levelling) -> tuple[float, float]:
    """F and p, the specimens at one condition being replicates."""
    groups = enumerate(conditions_by(tuple(of.specimens), how))
    group_of = {specimen: number for number, group in groups for specimen in group.specimens}
    if len(of.specimens) != len(of.model.fit.observed):
        raise FitError("the fit holds points that are not specimens")
    return of.model.fit.lack_of_fit([group_of[specimen] for specimen in of.specimens])


@measure
def lack_of_fit_p(of: Regression, width: LevelWidth, manifold: Manifold | None = None) -> Number:
    """The p of the lack-of-fit F test, the specimens at one condition being replicates."""
    return Quantity.of(lack_of_fit(of, manifold or width)[1], ONE)


@measure
def lack_of_fit_f(of: Regression, width: LevelWidth, manifold: Manifold | None = None) -> Number:
    """The F of the lack-of-fit test."""
    return Quantity.of(lack_of_fit(of, manifold or width)[0], ONE)


def _refits(of: Regression, specimens: Specimens, sign: int) -> list[Refit]:
    refits = []
    for s in specimens:
        try:
            model = of.model.updated(*s.point(of.unit), sign)
        except FitError:
            continue
        refits.append(Refit(s, Regression(model, [], of.unit)))
    return refits


@measure
def each_left_out(of: Regression) -> list[Refit]:
    """The fit without each of its specimens in turn, where the rest can still be fitted."""
    return _refits(of, of.specimens, -1)


@measure
def each_added(specimens: Specimens, to: Regression) -> list[Refit]:
    """The fit with each of these specimens added to it alone."""
    return _refits(to, specimens, 1)
