"""Who and what a submission is about. These are printed as given."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

Component = Literal["pipe", "fusion_fitting", "joint", "mechanical_fitting"]


class Frozen(BaseModel):
    # Schemas are built on first use, so that a command pays only for the types it needs.
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


class Material(Frozen):
    """``cell_class`` is six digits and a letter after ``PE``; ``pent`` is a time with its unit."""

    name: str
    producer: str | None = None
    designation: str | None = None
    cell_class: str | None = None
    pent: str | None = None
    compound: str | None = None
    process: Literal["extrusion", "moulding"] | None = None
    formulation: Literal["new", "modified"] | None = None


class Laboratory(Frozen):
    name: str
    technician: str | None = None
    test_start: str | None = None
    test_end: str | None = None


class Listing(Frozen):
    """Who would own the listing that the submission is meant for."""

    owner: str | None = None
    contact: str | None = None
