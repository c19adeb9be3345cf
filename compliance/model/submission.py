"""What a producer claims, and the evidence for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from compliance.model.document import SourceFile
from compliance.model.errors import Place, Problem
from compliance.model.particulars import Component, Deviation, Laboratory, Listing, Material
from compliance.model.quantity import Unit
from compliance.model.query import Answer, Query
from compliance.model.specimen import PlannedSpecimen, Specimen


@dataclass(frozen=True, kw_only=True)
class Claim:
    """A claim as written. Its check's rule set gives the inputs their types."""

    check: str
    place: Place
    inputs: Mapping[str, str] = field(default_factory=dict)
    id: str | None = None
    series: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Goal:
    """A rating to work toward. The rule sets say which claims it needs, and what ``inputs``."""

    designation: str
    place: Place
    inputs: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Submission:
    """``files`` holds the submission itself, then each specimen file under the name it is given.

    ``planned`` are the rows that have not started, and are not among ``specimens``.
    ``paths`` are where they were read from, if from disk, so that no output overwrites one.
    ``test_start`` and ``test_end`` are the laboratory's, where they could be read as dates.
    ``units`` are those that the tables' headings name, even over no rows.
    ``queries`` are those that reading raised. Each open one is also among ``warnings``.
    """

    material: Material
    claims: tuple[Claim, ...]
    specimens: tuple[Specimen, ...] = ()
    planned: tuple[PlannedSpecimen, ...] = ()
    component: Component = "pipe"
    laboratory: Laboratory | None = None
    listing: Listing | None = None
    goal: Goal | None = None
    deviations: tuple[Deviation, ...] = ()
    test_start: datetime | None = None
    test_end: datetime | None = None
    files: tuple[SourceFile, ...] = ()
    paths: tuple[Path, ...] = ()
    units: tuple[Unit, ...] = ()
    warnings: tuple[Problem, ...] = ()
    queries: tuple[Query, ...] = ()
    answers: tuple[Answer, ...] = ()
