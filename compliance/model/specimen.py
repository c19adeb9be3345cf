"""One piece of pipe on test."""

import re
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Literal, NamedTuple, get_args
from unicodedata import normalize

from compliance.model.errors import Place
from compliance.model.quantity import CYCLE, MPA, Quantity

Status = Literal["ductile", "slit", "mixed", "failed", "running", "stopped"]
Medium = Literal["water", "chlorinated"]
Cause = Literal["test", "pipe"]
Composition = Literal["polyethylene", "fibreglass"]

STATUSES: tuple[Status, ...] = get_args(Status)
UNFAILED: tuple[Status, ...] = ("running", "stopped")
# In psi. Beyond these the unit is wrong: the first is about 200 MPa.
MOST_STRESS: dict[Composition, float] = {
    "polyethylene": 29_000,
    "fibreglass": Quantity.of(500, MPA).value,
}


class Specimen(NamedTuple):
    """``stress`` is None only where pressure is given without dimensions.

    ``hours`` is in the unit ``CYCLE`` where the specimen gives cycles in their place.

    ``dr`` is the dimension ratio: outside diameter over wall. ``excluded`` is the reason for
    leaving the specimen out, and ``cause`` says whether the test or the pipe was at fault.
    ``columns`` gives the column of each field in its table, counted from 1.
    """

    id: str
    temperature: Quantity
    stress: Quantity | None
    hours: Quantity
    status: Status
    place: Place
    pressure: Quantity | None = None
    od: Quantity | None = None
    wall: Quantity | None = None
    dr: Decimal | None = None
    series: str | None = None
    lot: str | None = None
    started: datetime | None = None
    medium: Medium = "water"
    excluded: str | None = None
    cause: Cause | None = None
    columns: tuple[tuple[str, int], ...] = ()

    @property
    def cycles(self) -> float | None:
        return float(self.hours.number) if self.hours.unit is CYCLE else None

    def place_of(self, field: str) -> Place:
        """The cell that holds this field, or the row if the table has no column for it."""
        return replace(self.place, column=dict(self.columns).get(field))


class PlannedSpecimen(NamedTuple):
    """A specimen whose test has not started. It counts nowhere, and its figures may be missing."""

    id: str
    place: Place
    temperature: Quantity | None = None
    stress: Quantity | None = None
    pressure: Quantity | None = None
    series: str | None = None
    lot: str | None = None
    medium: Medium = "water"


def stricter_cause(*causes: Cause | None) -> Cause | None:
    """The cause that several statements give. Where they disagree, the pipe is blamed."""
    return "pipe" if "pipe" in causes else "test" if "test" in causes else None


def temperature_fault(temperature: Quantity) -> str | None:
    """Why no pipe could be at this temperature. It catches °F written as °C."""
    if -70 <= temperature.value <= 135:
        return None
    return f"{temperature} is outside −70 to 135 °C, where polyethylene is a usable solid"


def plain_lot(name: str) -> str:
    """Return a lot's name without what typists vary: capitals, signs, "Lot", and O for 0."""
    # Signs go first, so that "Lot 7", "Lot7" and "LOT_7" all lose the word.
    text = re.sub(r"[\W_]", "", normalize("NFKC", name).upper()).replace("O", "0")
    return re.sub(r"^(?:L0T|BATCH|N0)+", "", text) or text or name
