"""Puts a programme of further testing into words, with gauge pressures and dates."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from statistics import median_low
from typing import NamedTuple, Self

from compliance.engine.language.display import Display, was_written
from compliance.engine.language.observations import Observation
from compliance.engine.language.programme import Work
from compliance.engine.measures.arithmetic import round_up
from compliance.model.figures import as_written, counted, listed
from compliance.model.plan import Step
from compliance.model.quantity import BAR, PSI, Quantity, gauge_pressure

# Dimension ratios within this share of the median are one size of pipe.
_ONE_SIZE = Decimal("0.08")


class Gauging(NamedTuple):
    """The user's units, and the dimension ratios of the usual pipe, thickest wall first."""

    display: Display
    ratios: list[Decimal]

    @classmethod
    def of(cls, tested: Sequence[Observation], display: Display, dr: Decimal | None = None) -> Self:
        ratios = [dr] if dr else sorted(each for s in tested if (each := s.specimen.dr))
        usual = median_low(ratios) if ratios else 0
        return cls(display, [each for each in ratios if abs(each / usual - 1) <= _ONE_SIZE])

    def pressure(self, work: Work) -> tuple[Quantity, Decimal] | None:
        """Return the gauge pressure for new specimens, with the dimension ratio that it assumes.

        In a test for a set time the stress is a minimum, so the thickest wall is assumed.
        """
        if work.action != "add" or work.stress is None or not self.ratios:
            return None
        ratio = median_low(self.ratios) if work.until else self.ratios[0]
        step = Quantity.of("0.1", PSI) if self.display.stress is PSI else Quantity.of("0.01", BAR)
        return round_up(gauge_pressure(work.stress, ratio), step), ratio


def step_of(work: Work, gauging: Gauging, medium: str, series: str | None, spares: int = 0) -> Step:
    pressure, due = gauging.pressure(work), _due(work)
    text = _words(replace(work, count=work.count - spares), medium, gauging.display, pressure, due)
    return Step(
        action=work.action,
        count=work.count,
        temperature_c=work.temperature.value,
        stress_psi=work.stress.value if work.stress else None,
        hours=work.hours,
        until_failure=work.until is not None,
        pressure_psig=pressure[0].value if pressure else None,
        dr=round(float(pressure[1]), 3) if pressure else None,
        due=due,
        series=series,
        lot=work.lot if work.action == "add" else None,
        spares=spares,
        medium=medium,
        specimens=tuple(s.id for s in work.specimens),
        text=f"{text}, and {counted(spares, 'spare')}." if spares else f"{text}.",
    )


def _due(work: Work) -> str | None:
    starts = [(s.specimen.started, s.hours.value) for s in work.specimens]
    with suppress(OverflowError):
        ends = [start + timedelta(hours=h + (work.hours or 0)) for start, h in starts if start]
        if work.hours is not None and ends and len(ends) == len(starts):
            return max(ends).date().isoformat()
    return None


def _words(
    work: Work,
    medium: str,
    display: Display,
    pressure: tuple[Quantity, Decimal] | None,
    due: str | None,
) -> str:
    where = display.show(work.temperature)
    hours = None if work.hours is None else f"{as_written(work.hours)} h"
    if work.action == "continue":
        text = f"Keep {listed([s.id for s in work.specimens])} on test at {where}"
        hours = hours and f"{hours} more"
    else:
        lot = f" of lot {work.lot}" if work.lot else ""
        text = f"Add {counted(work.count, 'specimen')}{lot} at {where}"
        if work.stress:
            step = Quantity.of("0.001" if display.stress is not PSI else "0.1", display.stress)
            stress = work.stress if was_written(work.stress) else round_up(work.stress, step)
            text += f" and {display.show(stress)}"
        if pressure:
            gauge = str(pressure[0]).replace("psi", "psig")
            text += f" ({gauge} for DR {pressure[1]:.4g})"
    if medium != "water":
        text += f" in {medium} water"
    if work.until:
        text += f", until {work.until}" + (f" (about {hours})" if hours else "")
    elif hours:
        text += f" for {hours}"
    if due:
        text += f", which takes until {due}"
    return f"{text}, {work.remark}" if work.remark else text
