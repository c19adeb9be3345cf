"""The vocabulary of general measures from which rule sets build their checks."""

from compliance.engine.language.signatures import MEASURES
from compliance.engine.measures import (
    arithmetic,
    charts,
    codes,
    comparisons,
    grouping,
    lists,
    major_axis,
    matrix,
    regression,
    selection,
    shifts,
    times,
)

MODULES = (
    lists,
    arithmetic,
    codes,
    selection,
    grouping,
    times,
    matrix,
    shifts,
    regression,
    major_axis,
    comparisons,
    charts,
)

__all__ = ["MEASURES", "MODULES"]
