"""The schedule and the forecast in words and tables, for every view."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from compliance.model.figures import as_written, figure, listed, span_of
from compliance.model.forecast import ClaimForecast, Forecast, Prospect
from compliance.model.plan import Schedule, Step
from compliance.model.quantity import BAR, PSI, Quantity
from compliance.model.result import Result, Units
from compliance.report.text.units import in_stress_unit, in_temperature_unit

# Up to this many steps read better as sentences than as a table.
_SENTENCES = 4

Table = list[Sequence[str]]
WAIT = "See the outlook before you claim less: this may yet pass."


def temperature(celsius: float, units: Units) -> str:
    return f"{in_temperature_unit(celsius, units):.0f} {units.temperature}"


def stress(psi: float, units: Units) -> str:
    return f"{figure(round(in_stress_unit(psi, units), 3))} {units.stress}"


def gauge(psig: float, units: Units) -> str:
    if units.stress == "psi":
        return f"{as_written(round(psig, 1))} psig"
    return f"{as_written(round(Quantity.of(psig, PSI).to(BAR), 2))} bar"


def _hours(hours: float | None) -> str:
    return f"{as_written(hours or 0)} h"


def sentences(schedule: Schedule, units: Units) -> list[str]:
    """Return sentences on what to keep on test, and on new specimens if they are few."""
    groups: dict[tuple[float, tuple[str, ...]], list[Step]] = defaultdict(list)
    for step in (step for step in schedule.steps if step.action == "continue"):
        groups[step.temperature_c, step.claims].append(step)
    texts = []
    for (celsius, claims), steps in groups.items():
        ids = listed(list(dict.fromkeys(id for step in steps for id in step.specimens)), most=30)
        together = (
            f"Keep {ids} on test at {temperature(celsius, units)}, for {listed(list(claims))}."
        )
        texts += [together] if len(steps) > 2 else [step.text for step in steps]
    new = schedule.new_steps
    return texts + [step.text for step in new if len(new) <= _SENTENCES]


def new_specimens(schedule: Schedule, units: Units) -> Table:
    """Return the table of new specimens, or no rows if ``sentences`` lists them instead."""
    new = schedule.new_steps
    if len(new) <= _SENTENCES:
        return []
    rows = [
        ("start", "lot", "at", units.load, "pressure", "run", "for"),
        *(
            (
                f"{step.count - step.spares} + {step.spares} spare"
                if step.spares
                else str(step.count),
                step.lot or "",
                temperature(step.temperature_c, units)
                + f", {step.medium}" * (step.medium != "water"),
                stress(step.stress_psi or 0, units),
                gauge(step.pressure_psig, units) if step.pressure_psig else "",
                f"{'to failure, about' if step.until_failure else 'for'} {_hours(step.hours)}",
                ", ".join(step.claims) + (f" (series {step.series})" if step.series else ""),
            )
            for step in new
        ),
    ]
    filled = [column for column in zip(*rows, strict=True) if any(column[1:])]
    return list(zip(*filled, strict=True))


def may_yet_pass(result: Result, claim_id: str | None = None) -> bool:
    """Return whether the outlook leaves hope for this claim, or else for the whole."""
    if result.outlook is None or result.outlook.assumed:
        return False
    own = (each for each in result.outlook.claims if each.id == claim_id)
    return next(own, result.outlook).status != "off track"


def status(prospect: Prospect, forecast: Forecast) -> str:
    return "too early" if forecast.assumed and prospect.status != "unsettled" else prospect.status


def claim_line(claim: ClaimForecast) -> str:
    ends = claim.likely_finish or (claim.likely_hours and f"in {span_of(claim.likely_hours)}")
    # A claim that is unlikely to pass has no end to speak of.
    end = f"; ends {ends}" if ends and claim.status != "off track" else ""
    return f"{claim.text[:1].upper()}{claim.text[1:]}{end}. {claim.why or ''}".strip()


def running_specimens(forecast: Forecast) -> Table:
    def about(hours: float) -> str:
        return _hours(float(f"{hours:.2g}"))

    rows: Table = [("specimen", "should fail at", "8 in 10 between", "on")]
    rows += [
        (
            s.id,
            about(s.expected_hours),
            f"{about(s.low_hours)} and {about(s.high_hours)}",
            s.expected_date or "",
        )
        for s in forecast.specimens
    ]
    return [row if any(s.expected_date for s in forecast.specimens) else row[:3] for row in rows]


def fitted_lines(forecast: Forecast, units: Units) -> Iterator[str]:
    for line in forecast.lines:
        yield (
            f"At {temperature(line.temperature_c, units)}, {line.failures} failures and "
            f"{len(line.specimens) - line.failures} other specimens point to "
            f"{stress(line.lths_psi, units)} at 100,000 h."
        )
