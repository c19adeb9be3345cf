"""How much longer specimens must run for a log average to reach a time."""

import math
from collections.abc import Sequence


def extra_hours(running: Sequence[float], log_total: float) -> float:
    """The least hours that, added to each, make the sum of their natural logs ``log_total``."""
    extra = 0.0
    # The sum is concave in the hours added, so Newton's method climbs to it from below.
    for _ in range(200):
        gap = log_total - math.fsum(math.log(hours + extra) for hours in running)
        if gap < 1e-12:
            break
        extra += gap / math.fsum(1 / (hours + extra) for hours in running)
    return extra


def tenths_up(hours: float) -> float:
    """Rounded up to a tenth of an hour, but not for the noise of a logarithm."""
    return math.ceil(hours * 10 * (1 - 1e-11) - 1e-7) / 10
