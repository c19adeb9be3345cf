"""What changed between two submissions."""

from typing import Literal

from pydantic import computed_field

from compliance.model.particulars import Frozen
from compliance.model.result import Outcome

LOSSES = ("vanished", "hours_fell", "rewritten")
Kind = Literal[
    "vanished", "hours_fell", "rewritten", "completed", "excluded", "deviation", "claim", "declared"
]


class Flag(Frozen):
    """What an auditor would ask about. Those in ``LOSSES`` lose or rewrite a record."""

    kind: Kind
    specimens: tuple[str, ...] = ()
    text: str

    @property
    def is_loss(self) -> bool:
        return self.kind in LOSSES


class Event(Frozen):
    id: str
    text: str


class Move(Frozen):
    """A claim whose outcome or chance moved. A side that does not make the claim has no outcome."""

    id: str
    statement: str
    old_outcome: Outcome | None
    new_outcome: Outcome | None
    old_chance: float | None = None
    new_chance: float | None = None


class Changes(Frozen):
    """``overall`` is for the submissions as wholes, where both make claims."""

    format: Literal[1] = 1
    flags: tuple[Flag, ...] = ()
    new_failures: tuple[Event, ...] = ()
    new_specimens: tuple[Event, ...] = ()
    stopped: tuple[Event, ...] = ()
    ran_on: tuple[str, ...] = ()
    claims: tuple[Move, ...] = ()
    overall: Move | None = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def lost_or_rewritten(self) -> bool:
        return any(each.is_loss for each in self.flags)
