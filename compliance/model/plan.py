"""The further testing that would complete a claim."""

from typing import Literal

from compliance.model.particulars import Frozen


class Step(Frozen):
    """Specimens to add, or running ones to leave on test.

    ``hours`` are those still to run. With ``until_failure`` only a failure will do, and ``hours``
    is an estimate. ``spares`` are counted in ``count``. A step that is not ``fitted`` has its
    figures from a typical line. ``pressure_psig`` is for the dimension ratio ``dr``. A ``scout``
    is started to find a line, so that the next schedule can place the rest. ``lot`` is set for new
    specimens where a claim rests on a line for each lot.
    """

    action: Literal["add", "continue"]
    count: int
    temperature_c: float
    stress_psi: float | None
    hours: float | None
    until_failure: bool = False
    pressure_psig: float | None = None
    dr: float | None = None
    due: str | None = None
    series: str | None = None
    lot: str | None = None
    medium: str = "water"
    specimens: tuple[str, ...] = ()
    spares: int = 0
    claims: tuple[str, ...] = ()
    fitted: bool = True
    scout: bool = False
    text: str


class Plan(Frozen):
    """``faster`` is another way that would end sooner. ``notes`` are what testing cannot settle."""

    steps: tuple[Step, ...] = ()
    faster: tuple[Step, ...] = ()
    notes: tuple[str, ...] = ()


class Schedule(Frozen):
    """The testing for all claims together, with room for scatter. ``text`` sums it up.

    Where the laboratory's stations are limited, ``waiting`` specimens have none yet, and the limit
    should cost ``delay_months``. New specimens were held back if a pass is ``out_of_reach``.
    """

    steps: tuple[Step, ...] = ()
    come_back_hours: float | None = None
    come_back: str | None = None
    may_come_off: tuple[str, ...] = ()
    text: str
    notes: tuple[str, ...] = ()
    waiting: int = 0
    delay_months: int | None = None
    out_of_reach: bool = False

    @property
    def new_steps(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.action == "add")
