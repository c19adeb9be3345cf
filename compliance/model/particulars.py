"""Who and what a submission is about. These are printed as given."""

import re
from datetime import datetime
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    SerializerFunctionWrapHandler,
    StringConstraints,
    field_validator,
    model_serializer,
    model_validator,
)

from compliance.model.errors import BadValue
from compliance.model.quantity import Quantity, parse_quantity

Component = Literal["pipe", "fusion_fitting", "joint", "mechanical_fitting"]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Process = Literal["extrusion", "moulding", "either"]
Formulation = Literal["new", "modified"]
Request = Literal["routine", "special"]


def _on_one_line(text: str) -> str:
    return ", ".join(filter(None, (line.strip(" ,") for line in text.splitlines())))


# A field of the web page holds one line.
Address = Annotated[str, AfterValidator(_on_one_line)]


class Frozen(BaseModel):
    # Schemas are built on first use, so that a command pays only for the types it needs.
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


def read_pent(text: str) -> tuple[Quantity, bool]:
    """The time, and whether it is only a lower bound."""
    bound = re.match(r"\s*(>=?|≥)", text)
    return parse_quantity(text[bound.end() if bound else 0 :], "time"), bool(bound)


class Material(Frozen):
    """``cell_class`` is six digits and a letter after ``PE``. ``pent`` is a time with its unit,
    and is a lower bound after ``>``. A modified formulation has a ``parent`` and a ``change``."""

    name: Name
    producer: str | None = None
    designation: str | None = None
    cell_class: str | None = None
    pent: str | None = None
    compound: str | None = None
    process: Process | None = None
    formulation: Formulation | None = None
    parent: str | None = None
    change: Annotated[str, AfterValidator(lambda text: " ".join(text.split()))] | None = None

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
    """``stations`` is the number of pressures that it can hold at once. Only schedules read it."""

    name: Name
    address: Address | None = None
    technician: str | None = None
    test_start: str | None = None
    test_end: str | None = None
    stations: int | None = None

    @field_validator("stations", mode="before")
    @classmethod
    def _stations(cls, given: object) -> object:
        if given is not None and not re.fullmatch(r"0*[1-9][0-9]{0,5}", str(given).strip()):
            raise ValueError(
                f"{str(given)!r} is not a number of stations. Give how many pressures the "
                "laboratory can hold at once, such as 24."
            )
        return given

    @model_serializer(mode="wrap")
    def _without_unstated_stations(self, write: SerializerFunctionWrapHandler) -> object:
        # Earlier releases refuse a key that they do not know, and must still read such results.
        return {k: v for k, v in write(self).items() if k != "stations" or v is not None}


class Listing(Frozen):
    """The listing that the submission is meant for.

    ``statement_by`` is said to have signed, on ``statement_date``, that the data are true and
    nothing material is left out. That records a signature made elsewhere, and is not one.
    """

    owner: str | None = None
    address: Address | None = None
    contact: str | None = None
    request: Request | None = None
    statement_by: Name | None = None
    statement_date: str | None = None

    @field_validator("request", mode="before")
    @classmethod
    def _spelling(cls, text: object) -> object:
        return re.sub(" (case|request)$", "", text.lower()) if isinstance(text, str) else text

    @field_validator("statement_date")
    @classmethod
    def _day(cls, text: str | None) -> str | None:
        try:
            return None if text is None else datetime.fromisoformat(text).date().isoformat()
        except ValueError:
            raise ValueError(f"{text!r} is not a date. Write it as 2026-01-31.") from None

    @model_validator(mode="after")
    def _whole_statement(self) -> Self:
        if (self.statement_by is None) != (self.statement_date is None):
            raise ValueError(
                "a statement needs both statement_by and statement_date. Give both once it is "
                "signed, and neither until then."
            )
        return self


class Deviation(Frozen):
    """QA's acceptance that some excluded failures say nothing of the compound."""

    specimens: tuple[str, ...]
    reason: Name
    accepted_by: Name
    reference: str | None = None
