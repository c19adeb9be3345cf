"""How the testing is likely to end. It is never part of a verdict or a certificate."""

from typing import Literal

from compliance.model.notebook import Showable
from compliance.model.particulars import Frozen

Status = Literal["on track", "at risk", "off track"]


class Prospect(Frozen):
    """``chance`` is that of a pass once testing is complete. Hours are those still to run.

    Dates count from the last moment that the data reach, and are None where the data have none.
    """

    chance: float
    status: Status
    likely_hours: float | None = None
    late_hours: float | None = None
    likely_finish: str | None = None
    late_finish: str | None = None
    text: str


class ClaimForecast(Prospect):
    """``values`` are the medians of the claim's values at the end, and ``risk`` the rule that most
    often stands in its way. ``held_by`` is a finding on the specimens so far that no ending lifts,
    with its remedy."""

    id: str
    values: dict[str, float]
    risk: str | None = None
    held_by: str | None = None


class SpecimenForecast(Frozen):
    """Total hours at failure, given that it has lasted so far: median, 10th and 90th percentile."""

    id: str
    expected_hours: float
    low_hours: float
    high_hours: float
    expected_date: str | None = None


class LineForecast(Frozen):
    """log t = a + b·log S (h, psi) at one temperature, unfailed specimens being lower bounds.

    ``s`` is the scatter of log t. ``specimens`` are those that it was fitted to.
    """

    temperature_c: float
    a: float
    b: float
    s: float
    lths_psi: float
    failures: int
    specimens: tuple[str, ...]


class Forecast(Prospect, Showable):
    """``assumed`` says that there are too few failures for more than a typical resin's chance.

    ``advice`` is what to do before following the schedule, if that is unlikely to earn a pass.
    """

    format: Literal[1] = 1
    assumed: bool = False
    advice: str | None = None
    as_of: str | None = None
    simulations: int
    claims: tuple[ClaimForecast, ...]
    specimens: tuple[SpecimenForecast, ...] = ()
    lines: tuple[LineForecast, ...] = ()
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
