"""Log averages, computed so that rounding cannot move one across a limit."""

import math
from collections.abc import Sequence
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from functools import reduce

_WIDE = Context(prec=34, Emax=MAX_EMAX, Emin=MIN_EMIN)


def log_average(values: Sequence[Decimal]) -> Decimal:
    """Return the geometric mean, to 20 digits: six times of 200 h give exactly 200 h."""
    count = len(values)
    guess = Decimal(10 ** (math.fsum(map(math.log10, values)) / count))
    # One Newton step on the exact product removes the error of the binary logarithms.
    excess = _WIDE.divide(reduce(_WIDE.multiply, values), _WIDE.power(guess, count)) - 1
    return Context(prec=20).multiply(guess, 1 + excess / count)


def extra_hours(running: Sequence[float], log_total: float) -> float:
    """Return the least hours that, added to each, make their natural logs sum to ``log_total``."""
    extra = 0.0
    # The sum is concave in the hours added, so Newton's method climbs to it from below.
    for _ in range(200):
        gap = log_total - math.fsum(math.log(hours + extra) for hours in running)
        if gap < 1e-12:
            break
        extra += gap / math.fsum(1 / (hours + extra) for hours in running)
    return extra


def tenths_up(hours: float) -> float:
    """Round up to a tenth of an hour, ignoring the rounding error of a logarithm."""
    return math.ceil(hours * 10 * (1 - 1e-11) - 1e-7) / 10
