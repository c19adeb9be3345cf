"""What a rule says of its limit, read from its text and not through the engine."""

import math
from dataclasses import dataclass

from compliance.engine.compile.rule import Judgement, Rule
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.frames import Frame
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.errors import BadValue
from compliance.model.quantity import Quantity, parse_quantity

# The signs of (observed − limit) that meet each comparison.
_MEETS = {"at_least": (0, 1), "over": (1,), "at_most": (-1, 0), "under": (-1,)}


@dataclass(frozen=True)
class Reading:
    """One finding of a rule that compares quantities."""

    judgement: Judgement
    observed: Quantity
    limit: Quantity

    @property
    def passed(self) -> bool:
        return self.judgement.outcome == "pass"

    @property
    def margin(self) -> float:
        return self.observed.value - self.limit.value

    @property
    def distance(self) -> float:
        return abs(self.margin) / (abs(self.limit.value) or 1)

    @property
    def is_count(self) -> bool:
        return self.observed.unit.dimension == "number" and self.margin.is_integer()


def comparison_of(rule: Rule) -> str:
    """``none`` allows at most no specimens."""
    return rule.spec.comparisons[0] if rule.spec.comparisons else "at_most"


def has_limit(rule: Rule) -> bool:
    return comparison_of(rule) in _MEETS


def readings(judged: JudgedClaim | None, rule: Rule) -> list[Reading]:
    return [
        Reading(each, each.observed, each.limit)
        for each in (judged.verdict.judgements if judged else ())
        if each.rule.id == rule.id
        if isinstance(each.observed, Quantity) and isinstance(each.limit, Quantity)
    ]


def deciding(found: list[Reading]) -> Reading | None:
    """Of a rule that runs several times: the worst miss, or else the narrowest pass."""
    missed = [each for each in found if not each.passed]
    if missed:
        return max(missed, key=lambda each: each.distance)
    return min(found, key=lambda each: each.distance, default=None)


def contradiction(
    reading: Reading, judged: JudgedClaim, rulebook: Rulebook
) -> tuple[str, bool] | None:
    """How a finding departs from its rule's text, and whether it should have been a pass."""
    key = comparison_of(reading.judgement.rule)
    limit = _written_limit(reading, judged, rulebook) or reading.limit
    margin = reading.observed.value - limit.value
    meets = (margin > 0) - (margin < 0) in _MEETS[key]
    stated = f"it states {key.replace('_', ' ')} {limit}"
    if meets != reading.passed:
        return (
            f"{stated}, but {'passes' if reading.passed else 'misses'} at {reading.observed}",
            meets,
        )
    if not math.isclose(limit.value, reading.limit.value):
        return f"{stated}, but compares with {reading.limit}", meets
    return None


def _written_limit(reading: Reading, judged: JudgedClaim, rulebook: Rulebook) -> Quantity | None:
    """A figure, or a constant by name. None for a limit that is worked out."""
    rule = reading.judgement.rule
    text = getattr(rule.spec, comparison_of(rule)) if rule.spec.comparisons else "0"
    if not isinstance(text, str) or _is_bound(text, reading.judgement.frame):
        return None
    constants = [
        rulebook.sets[id].spec.constants[name].value
        for id, section, name in judged.check.parts
        if section == "constants" and text in (name, f"{id}.{name}")
    ]
    try:
        return parse_quantity(
            constants[0] if len(constants) == 1 else text, reading.limit.unit.dimension
        )
    except BadValue:
        return None


def _is_bound(name: str, frame: Frame | None) -> bool:
    return frame is not None and (name in frame.values or _is_bound(name, frame.parent))
