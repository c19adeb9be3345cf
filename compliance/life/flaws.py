"""The life of a pipe with a surface flaw."""

from collections.abc import Callable
from functools import partial

from compliance.analysis.cracks import growth_hours, stress_intensity
from compliance.analysis.shifts import arrhenius_factor
from compliance.intake.files import Paths
from compliance.life.calculation import (
    Calculation,
    Chart,
    Trace,
    Worksheet,
    between,
    calculator,
)
from compliance.model.errors import InputError
from compliance.model.quantity import HOURS_PER_YEAR, INCH, MPA, PSI, Quantity

_PSI_ROOT_INCH = Quantity.of(1, PSI).to(MPA) * (Quantity.of(1, INCH).value / 1000) ** 0.5
_INTENSITY = {"MPa m^0.5": 1, "psi in^0.5": _PSI_ROOT_INCH, "ksi in^0.5": 1000 * _PSI_ROOT_INCH}
_ENERGY = {"kJ/mol": 1, "J/mol": 1e-3}
_RATE = {"mm/h": 1, "um/h": 1e-3, "µm/h": 1e-3, "in/h": 25.4, "mm/s": 3600, "m/s": 3.6e6}


@calculator
def pent(
    *,
    pent: str,
    temperature: str,
    k: str | None = None,
    stress: str | None = None,
    pressure: str | None = None,
    dr: float | str | None = None,
    flaw_depth: str | None = None,
    wall: str | None = None,
    energy: str | None = None,
    exponent: float | None = None,
    rules: Paths = None,
) -> Calculation:
    """Life from a PENT time, and either a stress intensity or a flaw."""
    sheet = Worksheet(rules)
    sheet.warnings.append("This correlation is not accepted industry-wide.")
    sheet.refuse_idle_dr(dr, pressure)
    if (k is None) == all(each is None for each in (stress, pressure, flaw_depth, wall)):
        cause = "pent needs either k, or stress with flaw depth and wall"
        raise InputError.at(None, cause, "Give one or the other.")
    hours, celsius = (
        sheet.quantity("pent", pent, "time").value,
        sheet.temperature("temperature", temperature),
    )
    if k is not None:
        intensity = sheet.compound("k", k, _INTENSITY)
    else:
        at_depth, depth, _ = _flaw(sheet, sheet.stress("", stress, pressure, dr), flaw_depth, wall)
        intensity = at_depth(depth)
    q, n = _constants(sheet, "pent", energy, exponent)
    sheet.within("The activation energy", q, "life.pent_least_energy", "life.pent_most_energy")
    sheet.within("The exponent", n, "life.pent_least_exponent", "life.pent_most_exponent")
    slope, tested = q / sheet.number("life.gas_constant"), sheet.number("life.pent_temperature")

    def life(at: float) -> float:
        by_intensity: float = (sheet.number("life.pent_k") / intensity) ** n
        return hours * by_intensity * arrhenius_factor(slope, tested, at)

    values = {
        "k_mpa_sqrt_m": intensity,
        "life_hours": life(celsius),
        "life_years": life(celsius) / HOURS_PER_YEAR,
        "slope_k": slope,
    }
    span = between(min(celsius, sheet.number("life.coldest")), max(celsius, tested))
    traces = (
        Trace(label="life", group="life", style="line", points=tuple((t, life(t)) for t in span)),
        Trace(label="service", group="life", style="point", points=((celsius, life(celsius)),)),
    )
    validity = (
        "Slow crack growth from a sharp flaw, with the activation energy and exponent in their "
        "reported ranges. The constants come from older, unimodal resins."
    )
    chart = Chart(x_label="Temperature (°C)", y_label="Life (h)", log_x=False, traces=traces)
    return sheet.finish("PENT correlation", validity, values, [], chart)


@calculator
def crack(
    *,
    rate: str,
    rate_k: str,
    rate_temperature: str,
    temperature: str,
    stress: str | None = None,
    pressure: str | None = None,
    dr: float | str | None = None,
    flaw_depth: str,
    wall: str,
    initiation: str = "0 h",
    energy: str | None = None,
    exponent: float | None = None,
    rules: Paths = None,
) -> Calculation:
    """Initiation time in service, plus growth from a rate measured at one K and temperature."""
    sheet = Worksheet(rules)
    measured, at_k = (
        sheet.compound("rate", rate, _RATE),
        sheet.compound("rate k", rate_k, _INTENSITY),
    )
    tested = sheet.temperature("rate temperature", rate_temperature)
    waiting = sheet.quantity("initiation", initiation, "time", may_be_zero=True).value
    sheet.refuse_idle_dr(dr, pressure)
    at_depth, start, end = _flaw(sheet, sheet.stress("", stress, pressure, dr), flaw_depth, wall)
    q, p = _constants(sheet, "crack", energy, exponent)
    slope = q / sheet.number("life.gas_constant")
    slower = arrhenius_factor(slope, tested, sheet.temperature("temperature", temperature))

    def hours_to(depth: float) -> float:
        return growth_hours(lambda a: measured * (at_depth(a) / at_k) ** p / slower, start, depth)

    end = max(end, start)
    growth = hours_to(end)
    values = {
        "k_mpa_sqrt_m": at_depth(start),
        "initiation_hours": waiting,
        "growth_hours": growth,
        "life_hours": waiting + growth,
        "life_years": (waiting + growth) / HOURS_PER_YEAR,
        "final_depth_mm": end,
        "slope_k": slope,
    }
    points = (
        (0, start),
        *(((waiting + hours_to(a)) / HOURS_PER_YEAR, a) for a in between(start, end, 48)),
    )
    validity = (
        f"Growth is followed to {sheet.number('life.deepest_flaw'):.0%} of the wall, where the "
        "geometry factor ends; the rest goes quickly and is counted as no time. The default energy "
        "and exponent are those of one older grade."
    )
    trace = Trace(label="crack", group="crack", style="line", points=points)
    chart = Chart(
        x_label="Time (years)", y_label="Depth (mm)", log_x=False, log_y=False, traces=(trace,)
    )
    return sheet.finish("Crack initiation and growth", validity, values, [], chart)


def _constants(
    sheet: Worksheet, model: str, energy: str | None, exponent: float | None
) -> tuple[float, float]:
    q = (
        sheet.compound("energy", energy, _ENERGY)
        if energy
        else sheet.number(f"life.{model}_energy")
    )
    if exponent is None:
        return q, sheet.number(f"life.{model}_exponent")
    return q, sheet.quantity("exponent", str(exponent), "number").value


def _flaw(
    sheet: Worksheet, stress: Quantity, flaw_depth: str | None, wall: str | None
) -> tuple[Callable[[float], float], float, float]:
    """Return K as a function of depth, the flaw's depth, and the depth up to which K is valid."""
    load = stress.to(MPA)
    depth, thickness = (
        sheet.quantity("flaw depth", flaw_depth, "length"),
        sheet.quantity("wall", wall, "length"),
    )
    if depth.value >= thickness.value:
        raise InputError.at(
            None, f"A flaw of {depth} goes through a wall of {thickness}", "Check both."
        )
    share = sheet.data("life.deepest_flaw")
    deepest = float(share.exact * thickness.exact)
    if depth.value > deepest:
        sheet.warnings.append(
            f"The flaw is outside the model's range of {share.value:.0%} of the wall."
        )
    geometry = {row.power.value: row.coefficient.value for row in sheet.data("life.geometry")}
    at_depth = partial(stress_intensity, load, wall_mm=thickness.value, geometry=geometry)
    return at_depth, depth.value, deepest
