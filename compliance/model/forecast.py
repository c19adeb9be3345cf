"""How the testing is likely to end. It is never part of a verdict or a certificate."""

from typing import Literal

from compliance.model.notebook import Showable
from compliance.model.particulars import Frozen

Status = Literal["on track", "at risk", "off track", "unsettled"]
RecordKind = Literal["slip", "leak", "mode", "exclusion", "lot", "query", "pent"]


class Record(Frozen):
    """Something in the records that a person should settle. ``places`` are its cells or rows."""

    kind: RecordKind
    specimens: tuple[str, ...] = ()
    places: tuple[str, ...] = ()
    text: str


class Lower(Frozen):
    """What the data could reach: a goal with its inputs and chance, or a value for each claim."""

    designation: str | None = None
    inputs: dict[str, str] | None = None
    chance: float | None = None
    claims: dict[str, str] | None = None
    text: str


class Milestone(Frozen):
    """A grade on the way to the one that is claimed. If reached or unlikely, it has no time."""

    name: str
    reached: bool
    chance: float
    likely_hours: float | None = None
    likely_finish: str | None = None
    text: str


class Prospect(Frozen):
    """``chance`` is that of a pass once testing is complete. Hours are those still to run.

    Dates count from the last moment that the data reach, and are None where the data have none.
    Where records are to be settled first, ``chance`` is for them as they stand. ``settled_chance``
    and every other figure are then for the settled records.
    """

    chance: float
    settled_chance: float | None = None
    status: Status
    likely_hours: float | None = None
    late_hours: float | None = None
    likely_finish: str | None = None
    late_finish: str | None = None
    text: str


class ClaimForecast(Prospect):
    """``values`` are the medians of the claim's values at the end, and ``risk`` the rule that most
    often stands in its way. ``held_by`` is a finding on the specimens so far that no ending lifts,
    with its remedy. ``why`` explains the chance, and ``reaches`` is the lower value that the data
    are heading for, if they fall short. A claim ``waits`` if it rests on an unfinished one."""

    id: str
    values: dict[str, float]
    risk: str | None = None
    held_by: str | None = None
    why: str | None = None
    reaches: str | None = None
    waits: bool = False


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

    ``records`` are to be settled first.
    ``advice`` is what to do before following the schedule, if that is unlikely to earn a pass.
    ``within_reach`` is then the lower goal or claims that the data could reach, if there are any.
    """

    format: Literal[1] = 1
    assumed: bool = False
    records: tuple[Record, ...] = ()
    milestones: tuple[Milestone, ...] = ()
    advice: str | None = None
    within_reach: Lower | None = None
    as_of: str | None = None
    simulations: int
    claims: tuple[ClaimForecast, ...]
    specimens: tuple[SpecimenForecast, ...] = ()
    lines: tuple[LineForecast, ...] = ()
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
