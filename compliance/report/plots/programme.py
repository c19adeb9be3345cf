"""Plots of the forecast: a timeline of the testing, and each line with its expected failures."""

import math
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from markupsafe import Markup

from compliance.model.figures import counted, figure
from compliance.model.forecast import Forecast, LineForecast
from compliance.model.plan import Step
from compliance.model.result import Result, SpecimenRecord
from compliance.model.specimen import UNFAILED
from compliance.report.plots.plot import GREY, INK, PALETTE, Marks, Plot
from compliance.report.plots.rupture import specimen_marks
from compliance.report.templating import plot_environment
from compliance.report.text import planning
from compliance.report.text.units import SAME_BATH, in_stress_unit

_MONTH, _INTERCEPT = 730, 100_000
_WIDTH, _LEFT, _RIGHT, _TOP = 680, 62, 14, 18
# The height that the bars share, and the most bars that can still be told apart in it.
_ROOM, _MOST_BARS = 330, 160


class Bar(NamedTuple):
    """One specimen, in months from now.

    It ran from ``start`` to ``reached``, and ends at ``end``.
    """

    label: str
    celsius: float
    start: float
    reached: float
    end: float
    kind: str


@dataclass(frozen=True)
class _Scale:
    first: float
    last: float

    def __call__(self, months: float) -> float:
        share = (min(max(months, self.first), self.last) - self.first) / (self.last - self.first)
        return round(_LEFT + share * (_WIDTH - _LEFT - _RIGHT), 1)


def timeline(result: Result) -> Markup:
    """Return the timeline as SVG, or nothing if there is no forecast or no specimen to draw."""
    forecast, bars = result.outlook, _bars(result)
    if not (forecast and bars):
        return Markup("")
    likely, late = ((hours or 0) / _MONTH for hours in (forecast.likely_hours, forecast.late_hours))
    first, last = min(0, *(bar.start for bar in bars)), max(late, 0.1) * 1.15
    scale, pitch = _Scale(first, last), min(_ROOM / len(bars), 9)
    rows, groups, y = [], [], float(_TOP)
    for celsius in sorted({bar.celsius for bar in bars}):
        own = sorted((bar for bar in bars if bar.celsius == celsius), key=lambda bar: bar.end)
        groups.append((round(y, 1), planning.temperature(celsius, result.units)))
        rows += [(round(y + 4 + pitch * n, 1), bar) for n, bar in enumerate(own)]
        y += max(pitch * len(own) + 6, 14)
    step = next(
        each for each in (0.1, 0.25, 0.5, 1, 3, 6, 12, 60, 1200) if (last - first) / each <= 12
    )
    ticks = [n * step for n in range(math.ceil(first / step), math.floor(last / step) + 1)]
    return Markup(
        plot_environment()
        .get_template("timeline.svg")
        .render(
            x=scale,
            rows=rows,
            groups=groups,
            ticks=[(tick, f"{tick:+g}".replace("-", "−") if tick else "now") for tick in ticks],
            ends={"likely end": likely, "late": late} if late > likely else {"likely end": likely},
            now=forecast.as_of,
            thickness=round(max(pitch * 0.6, 1), 1),
            box=(_LEFT, _TOP, _WIDTH - _RIGHT, round(y)),
            width=_WIDTH,
            colours={"ran": GREY, "running": PALETTE[0], "new": PALETTE[1]},
        )
    )


def _bars(result: Result) -> list[Bar]:
    steps = result.schedule.steps if result.schedule else ()
    ahead = {id: step.hours or 0 for step in steps for id in step.specimens}
    timed = {id for step in steps if not step.until_failure for id in step.specimens}
    expected = {
        s.id: s.expected_hours for s in (result.outlook.specimens if result.outlook else ())
    }
    baths = sorted({round(step.temperature_c) for step in steps})
    counted_ = [s for s in result.specimens if s.excluded is None and not s.cycles]
    longest, bars = max((s.lasted.value for s in counted_), default=0), []
    for s in counted_:
        if not (near := [bath for bath in baths if abs(bath - s.temperature_c) < SAME_BATH]):
            baths += (near := [round(s.temperature_c)])
        start = _started(s, result, longest) / _MONTH
        reached, left = start + s.lasted.value / _MONTH, ahead.get(s.id, 0)
        if s.id in ahead and s.id in expected and s.id not in timed:
            left = expected[s.id] - s.lasted.value
        kind = "running" if s.status == "running" else "ran"
        bars.append(
            Bar(
                f"{s.id}: {s.status}, {figure(s.lasted.value)} h",
                near[0],
                start,
                reached,
                reached + left / _MONTH,
                kind,
            )
        )
    bars += [_new(step) for step in steps if step.action == "add" for _ in range(step.count)]
    return bars[:: math.ceil(len(bars) / _MOST_BARS) or 1]


def _started(s: SpecimenRecord, result: Result, longest: float) -> float:
    """Return when the specimen started, in hours from now.

    A finished specimen with no date is taken to have started with the longest test.
    """
    if s.status == "running":
        return -s.lasted.value
    if s.started and result.outlook and result.outlook.as_of:
        days = date.fromisoformat(s.started[:10]) - date.fromisoformat(result.outlook.as_of)
        return min(days.days * 24, -s.lasted.value)
    return -longest


def _new(step: Step) -> Bar:
    label = f"{counted(step.count, 'new specimen')}, {figure(step.hours or 0)} h"
    return Bar(label, round(step.temperature_c), 0, 0, (step.hours or 0) / _MONTH, "new")


def line_plots(result: Result) -> list[Plot]:
    """Return a plot for each fitted line that still has running specimens."""
    forecast = result.outlook
    if forecast is None:
        return []
    ahead = {each.id for each in forecast.specimens}
    lines = (line for line in forecast.lines if ahead & set(line.specimens))
    return [_line_plot(line, forecast, result) for line in lines]


def _line_plot(line: LineForecast, forecast: Forecast, result: Result) -> Plot:
    units, ids = result.units, set(line.specimens)
    scale, expected = in_stress_unit(1, units), {each.id: each for each in forecast.specimens}
    own = [
        (s, (s.stress_psi or s.pressure_psig or 1) * scale) for s in result.specimens if s.id in ids
    ]
    ahead = [(expected[s.id], stress) for s, stress in own if s.id in expected]
    first = min(s.lasted.value for s, _ in own)
    ends = [
        (hours, 10 ** ((math.log10(hours) - line.a) / line.b) * scale)
        for hours in (first, _INTERCEPT)
    ]
    blue, orange = PALETTE[:2]
    marks = [Marks("expected line, with those still running", ends, blue)]
    marks += [
        Marks(
            "8 in 10 fail here",
            [(e.low_hours, y), (min(e.high_hours, _INTERCEPT * 3), y)],
            orange,
            width=0.8,
        )
        for e, y in ahead
    ]
    marks += [
        specimen_marks(
            "failed", [s for s, _ in own if s.status not in UNFAILED], units, blue, "circle"
        ),
        specimen_marks(
            "unfailed so far", [s for s, _ in own if s.status in UNFAILED], units, GREY, "arrow"
        ),
        Marks(
            "expected failure",
            [(min(e.expected_hours, _INTERCEPT * 3), y) for e, y in ahead],
            orange,
            "diamond",
        ),
    ]
    targets = {
        (each.label, each.hours, each.stress_psi * scale)
        for claim in result.claims
        for each in claim.targets
        if each.stress_psi and abs(each.temperature_c - line.temperature_c) < SAME_BATH
    }
    marks += [Marks(label, [(hours, y)], INK, "target") for label, hours, y in sorted(targets)]
    title = (
        f"The line at {planning.temperature(line.temperature_c, units)}, and the failures to come"
    )
    plot = Plot(title, "Time (h)", f"{units.load.capitalize()} ({units.stress})", height=220)
    plot.marks += [each for each in marks if each.points]
    return plot
