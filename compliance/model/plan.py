"""The further testing that would complete a claim."""

from typing import Literal

from compliance.model.particulars import Frozen


class Step(Frozen):
    """Specimens to add, or running ones to leave on test.

    ``hours`` are those still to run. With ``until_failure`` only a failure will do, and ``hours``
    and ``stress_psi`` are estimates, or None where the data give none.
    """

    action: Literal["add", "continue"]
    count: int
    temperature_c: float
    stress_psi: float | None
    hours: float | None
    until_failure: bool = False
    pressure_psig: float | None = None
    due: str | None = None
    series: str | None = None
    medium: str = "water"
    specimens: tuple[str, ...] = ()
    text: str


class Plan(Frozen):
    """``faster`` is another way that would end sooner. ``notes`` are what testing cannot settle."""

    steps: tuple[Step, ...] = ()
    faster: tuple[Step, ...] = ()
    notes: tuple[str, ...] = ()
