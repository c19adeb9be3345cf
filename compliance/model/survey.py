"""The most that a set of specimens could claim."""

from typing import Literal

from compliance.model.notebook import Showable
from compliance.model.particulars import Frozen
from compliance.model.result import ClaimResult, RuleSetRecord


class Rating(Frozen):
    """The highest claim of one kind that passes, and the nearest that does not."""

    title: str
    supported: ClaimResult | None
    nearest_miss: ClaimResult | None


class Survey(Showable):
    format: Literal[1] = 1
    ratings: tuple[Rating, ...]
    rule_sets: tuple[RuleSetRecord, ...]
    warnings: tuple[str, ...] = ()

    @property
    def claims(self) -> list[dict[str, str]]:
        """The supported claims, as a submission would write them."""
        found = (rating.supported for rating in self.ratings)
        return [{"check": claim.check, **claim.inputs} for claim in found if claim]
