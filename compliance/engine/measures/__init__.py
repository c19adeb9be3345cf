"""The vocabulary of general measures from which rule sets build their checks."""

from compliance.engine.measures import (
    arithmetic,
    charts,
    durations,
    grouping,
    lists,
    matrix,
    matrix_testing,
    regression,
    selection,
    shifts,
    testing,
    times,
)
from compliance.engine.measures.registry import MEASURES

MODULES = (
    lists,
    arithmetic,
    selection,
    grouping,
    times,
    matrix,
    shifts,
    regression,
    charts,
    durations,
    matrix_testing,
    testing,
)

__all__ = ["MEASURES", "MODULES"]
