"""Who and what a submission is about. These are printed as given."""

import re
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, StringConstraints, field_validator

from compliance.model.errors import BadValue
from compliance.model.quantity import Quantity, parse_quantity

Component = Literal["pipe", "fusion_fitting", "joint", "mechanical_fitting"]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Frozen(BaseModel):
    # Schemas are built on first use, so that a command pays only for the types it needs.
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


def read_pent(text: str) -> tuple[Quantity, bool]:
    """The time, and whether it is only a lower bound."""
    bound = re.match(r"\s*(>=?|≥)", text)
    return parse_quantity(text[bound.end() if bound else 0 :], "time"), bool(bound)


class Material(Frozen):
    """``cell_class`` is six digits and a letter after ``PE``. ``pent`` is a time with its unit,
    and is a lower bound after ``>``."""

    name: Name
    producer: str | None = None
    designation: str | None = None
    cell_class: str | None = None
    pent: str | None = None
    compound: str | None = None
    process: Literal["extrusion", "moulding"] | None = None
    formulation: Literal["new", "modified"] | None = None

    @field_validator("cell_class")
    @classmethod
    def _cell_class(cls, text: str | None) -> str | None:
        if text is None:
            return None
        match = re.fullmatch(
            r"(?:PE-?)?([0-9]{6}[A-Z])(?:-?CC[0-3])?", "".join(text.upper().split())
        )
        if not match:
            raise ValueError(f"{text!r} is not six digits and a letter. Write it like PE445574C.")
        return f"PE{match[1]}"

    @field_validator("pent")
    @classmethod
    def _pent(cls, text: str | None) -> str | None:
        try:
            if text is not None and read_pent(text)[0].value <= 0:
                raise ValueError(f"{text!r} is not positive. Give the time that was reached.")
        except BadValue as error:
            raise ValueError(f"{error.cause}. {error.remedy}") from None
        return text

    @field_validator("process", "formulation", mode="before")
    @classmethod
    def _spelling(cls, text: object) -> object:
        return text.lower().replace("molding", "moulding") if isinstance(text, str) else text


class Laboratory(Frozen):
    name: Name
    technician: str | None = None
    test_start: str | None = None
    test_end: str | None = None


class Listing(Frozen):
    """Who would own the listing that the submission is meant for."""

    owner: str | None = None
    contact: str | None = None


class Deviation(Frozen):
    """QA's acceptance that some excluded failures say nothing of the compound."""

    specimens: tuple[str, ...]
    reason: Name
    accepted_by: Name
    reference: str | None = None
