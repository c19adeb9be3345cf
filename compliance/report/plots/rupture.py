"""The log-log stress-rupture plots and the residual plots of a claim."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import cycle

from compliance.model.figures import figure
from compliance.model.fit import Fit, Point
from compliance.model.quantity import CYCLE, HOUR, MPA, Quantity
from compliance.model.result import ClaimResult, Result, SpecimenRecord, Units
from compliance.report.plots.plot import DASHES, GREY, INK, PALETTE, Marks, Plot, Shape
from compliance.report.text.units import SAME_BATH, in_stress_unit, in_temperature_unit

SHAPES: dict[str, tuple[Shape, str]] = {
    "ductile": ("circle", "ductile"),
    "slit": ("triangle", "slit"),
    "mixed": ("diamond", "mixed"),
    "failed": ("cross", "mode unknown"),
    "running": ("arrow", "unfailed"),
    "stopped": ("arrow", "unfailed"),
}
_LOT_SHAPES: tuple[Shape, ...] = ("circle", "square", "diamond")
# A knee beyond this multiple of the longest time is not drawn, as it would squeeze the data.
_KNEE_REACH = 100
_MOST_NAMED = 2000


def stress_label(units: Units) -> str:
    return f"{'Hoop stress' if units.load == 'stress' else 'Pressure'} ({units.stress})"


def claim_plots(claim: ClaimResult, result: Result) -> list[tuple[Plot, list[Fit]]]:
    """Return a plot for each temperature at which fits are read, or one plot if there is no fit."""
    by_temperature: dict[float, list[Fit]] = defaultdict(list)
    for fit in claim.fits:
        by_temperature[round(fit.curves[0].temperature_c) if fit.curves else -1].append(fit)
    judged = {*claim.counted, *(id for group in claim.set_aside for id in group.specimens)}
    in_cycles = _is_in_cycles(claim, result)
    specimens = [s for s in result.specimens if s.id in judged and bool(s.cycles) == in_cycles]
    counted, plots = set(claim.counted), []
    remaining = list(claim.targets)
    is_provisional = any(name.startswith("provisional_") for name in claim.values)
    for fits in by_temperature.values():
        baths = [curve.temperature_c for fit in fits for curve in fit.curves]
        targets = [target for target in remaining if _near(target.temperature_c, baths)]
        remaining = [target for target in remaining if target not in targets]
        fitted = {residual.specimen for fit in fits for residual in fit.residuals}
        shown = [s for s in specimens if s.id in fitted or _near(s.temperature_c, baths)]
        title = "; ".join(fit.title for fit in fits) + " (provisional)" * is_provisional
        if any(fit.lot for fit in fits):
            plot = _lots_plot(shown, fits, targets, result.units)
        else:
            plot = _plot(title, shown, counted, fits, targets, result.units)
        plot.marks += _knees(claim, shown, result.units)
        plots.append((plot, fits))
    if not plots:
        baths = [each.temperature_c for each in remaining]
        # Only the target's temperature is shown, since the validated line has its own plot.
        baths = baths or list({s.temperature_c for s in specimens if s.id in counted})
        shown = [s for s in specimens if _near(s.temperature_c, baths)]
        if shown:
            plots.append((_plot(claim.title, shown, counted, [], remaining, result.units), []))
    return [(plot, fits) for plot, fits in plots if plot.marks]


def _is_in_cycles(claim: ClaimResult, result: Result) -> bool:
    counted = set(claim.counted)
    is_aimed = any(target.cycles for target in claim.targets)
    return is_aimed or any(s.cycles for s in result.specimens if s.id in counted)


def _time_axis(in_cycles: bool) -> tuple[str, float]:
    """Return the axis's label, and how many of its units there are in an hour."""
    return ("Cycles", Quantity.of(1, HOUR).to(CYCLE)) if in_cycles else ("Time (h)", 1)


def _knees(claim: ClaimResult, shown: Sequence[SpecimenRecord], units: Units) -> list[Marks]:
    hours = [s.lasted.value for s in shown] or [0]
    points = [
        (knee.hours, in_stress_unit(Quantity.of(knee.stress_mpa, MPA).value, units))
        for knee in claim.knees
        if min(hours) / 10 < knee.hours < max(hours) * _KNEE_REACH
    ]
    return [Marks("knee", points, INK, "diamond")] if points else []


def _near(celsius: float, baths: Iterable[float]) -> bool:
    return any(abs(celsius - bath) < SAME_BATH for bath in baths)


class _Baths:
    """Gives each temperature its label and colour."""

    def __init__(self, units: Units) -> None:
        self._units, self._known = units, dict[float, tuple[str, str]]()

    def __call__(self, celsius: float) -> tuple[str, str]:
        bath = next((each for each in self._known if abs(each - celsius) < SAME_BATH), celsius)
        label = f"{in_temperature_unit(bath, self._units):.0f} {self._units.temperature}"
        return self._known.setdefault(bath, (label, PALETTE[len(self._known) % len(PALETTE)]))


def _plot(
    title: str,
    specimens: Sequence[SpecimenRecord],
    counted: set[str],
    fits: list[Fit],
    targets: list[Point],
    units: Units,
) -> Plot:
    time_label, an_hour = _time_axis(any(s.cycles for s in specimens))
    plot = Plot(title, time_label, stress_label(units), height=215 if fits else 140)
    bath, scale = _Baths(units), in_stress_unit(1, units)
    lot_styles = cycle(zip(PALETTE[2:], DASHES[2:], strict=True))
    for curve in (curve for fit in fits for curve in fit.curves):
        (name, colour), points = (
            bath(curve.temperature_c),
            [(h * an_hour, s * scale) for h, s in curve.points],
        )
        colour, dash = (
            next(lot_styles) if curve.kind == "lot" else (colour, DASHES[curve.kind != "mean"])
        )
        label = curve.label if curve.kind == "lot" else f"{name} {curve.label}"
        plot.marks.append(Marks(label, points, colour, dash=dash, width=1.4 if dash == "" else 1))
    groups: dict[tuple[str, str, Shape], list[SpecimenRecord]] = defaultdict(list)
    for s in sorted(specimens, key=lambda s: s.id in counted):
        shape, mode = SHAPES[s.status]
        name, colour = bath(s.temperature_c) if s.id in counted else ("not counted:", GREY)
        groups[f"{name} {mode}", colour, shape].append(s)
    plot.marks += [
        specimen_marks(label, own, units, colour, shape)
        for (label, colour, shape), own in groups.items()
    ]
    for point in (point for fit in fits for point in fit.intercepts):
        time, stress = point.cycles or point.hours, (point.stress_psi or 1) * scale
        plot.marks.append(Marks("intercept", [(time, stress)], INK, "square"))
        plot.notes.append((time, stress, f"{figure(stress)} at {point.label}"))
    _add_targets(plot, targets, scale)
    return plot


def _lots_plot(
    specimens: Sequence[SpecimenRecord], fits: list[Fit], targets: list[Point], units: Units
) -> Plot:
    """Return a plot of each lot's own points and mean line, told apart by colour and shape."""
    plot = Plot("The line of each lot", "Time (h)", stress_label(units), height=215)
    scale, left = in_stress_unit(1, units), {s.id: s for s in specimens}
    for fit, colour, dash, shape in zip(fits, cycle(PALETTE), cycle(DASHES), cycle(_LOT_SHAPES)):
        label = f"lot {fit.lot}" + "".join(
            f": {figure((each.stress_psi or 1) * scale)} at {each.label}" for each in fit.intercepts
        )
        for curve in (each for each in fit.curves if each.kind == "mean"):
            line = [(hours, psi * scale) for hours, psi in curve.points]
            plot.marks.append(Marks(label, line, colour, dash=dash))
        own = [left.pop(each.specimen) for each in fit.residuals if each.specimen in left]
        plot.marks.append(specimen_marks(f"points of {fit.lot}", own, units, colour, shape))
    others: dict[tuple[Shape, str], list[SpecimenRecord]] = defaultdict(list)
    for s in left.values():
        others[SHAPES[s.status]].append(s)
    plot.marks += [
        specimen_marks(f"on no lot’s line: {mode}", own, units, GREY, shape)
        for (shape, mode), own in others.items()
    ]
    _add_targets(plot, targets, scale)
    return plot


def _add_targets(plot: Plot, targets: list[Point], scale: float) -> None:
    for target in targets:
        if target.stress_psi and target.stress_psi > 0:
            at = [(target.cycles or target.hours, target.stress_psi * scale)]
            plot.marks.append(Marks(target.label, at, INK, "target"))
        else:
            plot.verticals.append((target.cycles or target.hours, target.label))


def specimen_marks(
    label: str, specimens: Sequence[SpecimenRecord], units: Units, colour: str, shape: Shape
) -> Marks:
    scale = in_stress_unit(1, units)
    points = [
        (s.hours or s.cycles or 0, (s.stress_psi or s.pressure_psig or 1) * scale)
        for s in specimens
    ]
    names = [
        f"{s.id}: {s.status}, {figure(time)} {'cycles' if s.cycles else 'h'} at "
        f"{figure(load)} {units.stress}"
        for s, (time, load) in zip(specimens[:_MOST_NAMED], points, strict=False)
    ]
    return Marks(label, points, colour, shape, names=names)


def residual_plot(fit: Fit) -> Plot:
    time_label, an_hour = _time_axis(fit.in_cycles)
    points = [(each.fitted_hours * an_hour, each.residual) for each in fit.residuals]
    reach = max(max(abs(residual) for _, residual in points), 0.01)
    span = min(hours for hours, _ in points), max(hours for hours, _ in points)
    marks = [
        Marks("", [(span[0], -reach), (span[1], reach)], "none"),
        Marks("", [(span[0], 0), (span[1], 0)], INK, width=0.7),
        Marks("", points, PALETTE[0], "circle"),
    ]
    title, label = f"Residuals: {fit.title}", f"Residual (log {'N' if fit.in_cycles else 'h'})"
    return Plot(title, f"Fitted {time_label.lower()}", label, marks, log_y=False, height=95)
