"""Averages that are exact where the answer is."""

import math
from collections.abc import Sequence
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from functools import reduce

_WIDE = Context(prec=34, Emax=MAX_EMAX, Emin=MIN_EMIN)


def log_average(values: Sequence[Decimal]) -> Decimal:
    """The geometric mean, to 20 digits: six times of 200 h give exactly 200 h."""
    count = len(values)
    guess = Decimal(10 ** (math.fsum(map(math.log10, values)) / count))
    # One Newton step on the exact product removes the error of the binary logarithms.
    excess = _WIDE.divide(reduce(_WIDE.multiply, values), _WIDE.power(guess, count)) - 1
    return Context(prec=20).multiply(guess, 1 + excess / count)
