"""Service life calculators. They estimate, and give no verdict.

Quantities are text with a unit, as in a submission. Bad input raises ``InputError``.
"""

from compliance.life.calculation import Calculation
from compliance.life.comparison import compare
from compliance.life.flaws import crack, pent
from compliance.life.rate_process import rpm
from compliance.life.shifting import shift

__all__ = ["Calculation", "compare", "crack", "pent", "rpm", "shift"]
