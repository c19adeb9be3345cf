"""The verdict on a submission. Every report is a view of this, and its JSON is format 1."""

from collections.abc import Iterable
from typing import Literal, Self

from pydantic import Field

from compliance.model.fit import Fit, Knee, LotLine, Point, Strength
from compliance.model.forecast import Forecast
from compliance.model.notebook import Showable
from compliance.model.particulars import Component, Deviation, Frozen, Laboratory, Listing, Material
from compliance.model.plan import Plan, Schedule
from compliance.model.quantity import CYCLE, HOUR, MPA, Quantity
from compliance.model.query import Answer, Query
from compliance.model.specimen import Cause, Medium, Specimen, Status

Outcome = Literal["pass", "fail", "incomplete"]
FindingOutcome = Literal["pass", "fail", "incomplete", "not_applicable"]
Level = Literal["required", "advice"]
Particular = Literal["designation", "cell_class", "pent"]
Basis = Literal["primary", "secondary", "unconfirmed", "interpretation"]


def worst(outcomes: Iterable[FindingOutcome]) -> Outcome:
    """Fail outranks incomplete, which outranks pass. Where nothing passed, nothing is shown."""
    seen = set(outcomes)
    if "fail" in seen:
        return "fail"
    return "pass" if "pass" in seen and "incomplete" not in seen else "incomplete"


class Confirmation(Frozen):
    """A QA department's record that it checked a rule against the standard's own text."""

    by: str
    date: str
    edition: str
    clause: str


class Shown(Frozen):
    """A finding's figures as text, in the user's units, never rounded across the limit."""

    observed: str
    limit: str
    margin: str


class Finding(Frozen):
    """One rule's verdict. ``margin`` is negative on the wrong side of the limit.

    ``subject`` tells apart the findings of a rule that ran several times, and ``rows`` says where
    its specimens stand in their files.
    """

    rule: str
    title: str
    subject: str | None = None
    topic: str | None = None
    level: Level
    outcome: FindingOutcome
    observed: float | str | None
    comparison: str
    limit: float | str | None
    margin: float | None
    unit: str
    shown: Shown
    message: str
    remedy: str | None = None
    source: str
    basis: Basis
    confirmation: Confirmation | None = None
    specimens: tuple[str, ...] = ()
    rows: str = ""

    @property
    def missed(self) -> bool:
        return self.outcome in ("fail", "incomplete")

    @property
    def with_remedy(self) -> str:
        """The message, followed by the remedy if there is one."""
        return f"{self.message} {self.remedy or ''}".strip()


class Note(Frozen):
    """A caveat that every report of the claim must carry."""

    text: str
    source: str
    basis: Basis


class Reference(Frozen):
    """A constant or table that the claim's rules read. A table has no ``value``."""

    id: str
    title: str
    value: str | None
    source: str
    basis: Basis
    confirmation: Confirmation | None = None


class SetAside(Frozen):
    reason: str
    specimens: tuple[str, ...]


class Figure(Frozen):
    """One of a claim's ``values``, for people to read."""

    name: str
    label: str
    text: str


class ClaimResult(Frozen):
    """``statement`` says what is claimed, and ``targets`` are the points the data must reach."""

    id: str
    check: str
    title: str
    statement: str
    outcome: Outcome
    inputs: dict[str, str]
    series: tuple[str, ...] = ()
    values: dict[str, float]
    knees: tuple[Knee, ...] = ()
    lots: tuple[LotLine, ...] = ()
    strengths: tuple[Strength, ...] = ()
    figures: tuple[Figure, ...] = ()
    findings: tuple[Finding, ...]
    notes: tuple[Note, ...] = ()
    counted: tuple[str, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    references: tuple[Reference, ...] = ()
    targets: tuple[Point, ...] = ()
    fits: tuple[Fit, ...] = ()
    plan: Plan | None = None


class DeviationRecord(Deviation):
    """``decides`` gives each claim that passes only by it, with its outcome without it.

    The key ``declared`` stands for what is declared of the material.
    """

    decides: dict[str, Outcome] = Field(default_factory=dict)


class GoalRecord(Frozen):
    """``claims`` are the ids of those that the goal needs.

    ``description`` is the statement for a view that has its own label. Older results lack it.
    """

    designation: str
    statement: str
    claims: tuple[str, ...]
    description: str | None = None


class RuleSetRecord(Frozen):
    id: str
    title: str
    version: str
    sha256: str
    builtin: bool
    publications: tuple[str, ...] = ()


class FileRecord(Frozen):
    name: str
    sha256: str


class Units(Frozen):
    """The unit symbols that the user wrote in. ``load`` says what plots and fits call stress."""

    temperature: str = "°C"
    stress: str = "psi"
    load: Literal["stress", "pressure"] = "stress"


class SpecimenRecord(Frozen):
    """A specimen has either ``hours`` or ``cycles``."""

    id: str
    temperature_c: float
    stress_psi: float | None
    stress_mpa: float | None
    pressure_psig: float | None = None
    od_mm: float | None = None
    wall_mm: float | None = None
    hours: float | None
    cycles: float | None = None
    status: Status
    series: str | None = None
    lot: str | None = None
    started: str | None = None
    medium: Medium = "water"
    excluded: str | None = None
    cause: Cause | None = None
    file: str
    sheet: str | None = None
    row: int | None = None

    @property
    def lasted(self) -> Quantity:
        """The hours or the cycles, with that unit. Its ``value`` is the running time in hours."""
        return Quantity.of(self.hours or self.cycles or 0, CYCLE if self.cycles else HOUR)

    @classmethod
    def of(cls, specimen: Specimen) -> Self:
        s = specimen
        return cls(
            id=s.id,
            temperature_c=s.temperature.value,
            stress_psi=s.stress.value if s.stress else None,
            stress_mpa=s.stress.to(MPA) if s.stress else None,
            pressure_psig=s.pressure.value if s.pressure else None,
            od_mm=s.od.value if s.od else None,
            wall_mm=s.wall.value if s.wall else None,
            hours=None if s.cycles else s.hours.value,
            cycles=s.cycles,
            status=s.status,
            series=s.series,
            lot=s.lot,
            started=s.started.isoformat() if s.started else None,
            medium=s.medium,
            excluded=s.excluded,
            cause=s.cause,
            file=s.place.file,
            sheet=s.place.sheet,
            row=s.place.row,
        )


class Result(Showable):
    """Holds no clock time and no absolute path, so equal inputs give equal bytes.

    ``harmless`` repeats those ``warnings`` that cast no doubt on the verdict. ``declared`` holds
    the findings on the material's designation, cell class and PENT. ``confirmed`` names those of
    the three that the data bear out; the others are only as declared. ``put_back`` are the
    excluded failures of the pipe with which every passing claim was judged again. ``test_faults``
    gives each failure that was declared a test fault, with the claims that would lose their pass
    if it were put back.
    ``schedule`` and ``outlook`` are never set beside a pass.

    The text of each open query is also among ``warnings``. ``answers`` are all that the submission
    gives, even those that match no query.
    """

    format: Literal[1] = 1
    outcome: Outcome
    submission: str
    material: Material
    component: Component
    laboratory: Laboratory | None = None
    listing: Listing | None = None
    goal: GoalRecord | None = None
    units: Units
    rule_sets: tuple[RuleSetRecord, ...]
    files: tuple[FileRecord, ...]
    warnings: tuple[str, ...] = ()
    harmless: tuple[str, ...] = ()
    queries: tuple[Query, ...] = ()
    answers: tuple[Answer, ...] = ()
    claims: tuple[ClaimResult, ...]
    declared: tuple[Finding, ...] = ()
    confirmed: tuple[Particular, ...] = ()
    put_back: tuple[str, ...] = ()
    test_faults: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    deviations: tuple[DeviationRecord, ...] = ()
    specimens: tuple[SpecimenRecord, ...]
    schedule: Schedule | None = None
    outlook: Forecast | None = None

    @property
    def open_queries(self) -> tuple[Query, ...]:
        return tuple(each for each in self.queries if each.answer is None)

    @property
    def strict_outcome(self) -> Outcome:
        """The outcome under ``--strict``, by which a pass with an open query is incomplete."""
        return worst([self.outcome, "incomplete"]) if self.open_queries else self.outcome

    def to_json(self) -> str:
        return self.model_dump_json()
