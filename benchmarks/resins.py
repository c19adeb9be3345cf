"""Synthetic resins, drawn widely, whose true strength is known without any of pipecert's fits."""

import math
from dataclasses import dataclass, replace
from statistics import NormalDist

from scipy.optimize import brentq

PSI_PER_MPA, FIFTY_YEARS = 145.0377, 438_000
# Popelar's shift of time, in natural logarithms per kelvin.
TIME_RATE = 0.109
EULER, GUMBEL_SPREAD = 0.5772157, math.pi / math.sqrt(6)


@dataclass(frozen=True)
class Resin:
    """A pipe fails by a burst or by a slit, whichever comes first.

    Bursts lie on a line through ``lths`` psi at 100,000 h and 23 °C, with this ``slope`` of log
    time on log stress. Heat shifts that line in time, and in stress by ``stress_rate``. Slits lie
    on a steeper line, which meets it after ``knee`` hours at 23 °C and follows Arrhenius with
    ``slit_kelvins``. About either line, log time has this ``scatter`` in decades, and the line is
    the mean of log time.
    """

    lths: float = 1720
    slope: float = -30
    stress_rate: float = 0.0092
    knee: float = 1e9
    slit_slope: float = -3.5
    slit_kelvins: float = 5800
    scatter: float = 0.2
    weibull: bool = False

    def burst_stress(self, celsius, hours):
        at_23 = hours * math.exp(TIME_RATE * (celsius - 23))
        softening = math.exp(-self.stress_rate * (celsius - 23))
        return self.lths * (at_23 / 1e5) ** (1 / self.slope) * softening

    def burst_time(self, celsius, psi):
        return 1e5 * (psi / self.burst_stress(celsius, 1e5)) ** self.slope

    def slit_time(self, celsius, psi):
        heat = 10 ** (self.slit_kelvins * (1 / (celsius + 273.15) - 1 / 296.15))
        return self.knee * heat * (psi / self.burst_stress(23, self.knee)) ** self.slit_slope

    def life(self, celsius, psi, random, lot=0.0):
        """Return one specimen's hours and mode. ``lot`` moves both lines, in decades."""
        burst, slit = (
            time(celsius, psi) * 10 ** (lot + self.scatter * self._deviate(random))
            for time in (self.burst_time, self.slit_time)
        )
        return min((burst, "ductile"), (slit, "slit"))

    def share_failed(self, celsius, psi, hours):
        surviving = (
            1 - self._share_under(math.log10(hours / time(celsius, psi)) / self.scatter)
            for time in (self.burst_time, self.slit_time)
        )
        return 1 - math.prod(surviving)

    def strength(self, celsius=23, hours=1e5):
        """Return the stress in psi at which the lower of the two lines reaches these hours."""
        slit = self.lths * (hours / self.slit_time(celsius, self.lths)) ** (1 / self.slit_slope)
        return min(self.burst_stress(celsius, hours), slit)

    def lpl(self):
        """Return the stress in MPa at which one pipe in forty fails within 50 years at 20 °C."""
        psi = brentq(lambda psi: self.share_failed(20, psi, FIFTY_YEARS) - 0.025, 10, 10_000)
        return psi / PSI_PER_MPA

    def scaled(self, factor):
        """Return the same resin with every stress on both lines multiplied by a factor."""
        return replace(self, lths=self.lths * factor)

    def _deviate(self, random):
        """Draw with mean 0 and spread 1. The logarithm of a Weibull life has a long early tail."""
        if self.weibull:
            return (math.log(random.expovariate(1)) + EULER) / GUMBEL_SPREAD
        return random.gauss(0, 1)

    def _share_under(self, deviate):
        if self.weibull:
            return -math.expm1(-math.exp(min(deviate * GUMBEL_SPREAD - EULER, 50)))
        return NormalDist().cdf(deviate)


def drawn(random, knee=None):
    """Draw a resin. Unless its ``knee`` is given, one in three has it between 5 and 500 years."""
    if knee is None:
        knee = FIFTY_YEARS * 10 ** random.uniform(-1, 1) if random.random() < 1 / 3 else 1e10
    return Resin(
        slope=random.uniform(-50, -18),
        stress_rate=random.uniform(0.0085, 0.0116),
        knee=knee,
        slit_slope=random.uniform(-4.5, -2.8),
        slit_kelvins=random.uniform(5200, 6400),
        scatter=random.uniform(0.1, 0.45),
        weibull=random.random() < 0.5,
    )
