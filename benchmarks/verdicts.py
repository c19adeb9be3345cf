"""How often the verdict is right, on synthetic resins whose strength is known.

Run as ``python -m benchmarks.verdicts [SEED] [RUNS]``. The resins and the laboratory are modelled
here, with no use of pipecert's own fits.
"""

import math
import random
import sys
from collections import Counter
from dataclasses import dataclass

import compliance

PSI_PER_MPA, DIAMETER, WALL = 145.0377, 2.375, 0.225
LEAST_SOUND_PASSES, MOST_UNSOUND_PASSES = 0.85, 0.02


@dataclass(frozen=True)
class Resin:
    """``lths`` is in psi at 23 °C, and ``slit_hours`` the median at 80 °C and 825 psi."""

    lths: float = 1720
    slit_hours: float = 60_000

    def burst_stress(self, celsius, hours):
        return self.lths * math.exp(-0.0115 * (celsius - 23)) * (1e5 / hours) ** (1 / 30)

    def burst_time(self, celsius, psi):
        return 1e5 * (self.burst_stress(celsius, 1e5) / psi) ** 30

    def slit_time(self, celsius, psi):
        kelvin = celsius + 273.15
        heat = 10 ** (5800 * (1 / kelvin - 1 / 353.15))
        return self.slit_hours * heat * (825 / psi) ** (1150 / kelvin)


class Laboratory:
    """Walls vary by 1 %, baths by 0.3 K, and three lots a little. One cap in fifty leaks."""

    def __init__(self, resin, seed):
        self.resin, self.random, self.rows = resin, random.Random(seed), []
        self.lots = [self.random.gauss(0, 0.04) for _ in range(3)]

    def manifold(self, count, celsius, psi, until):
        """One pressure, set for the thickest wall. A specimen that leaks is replaced."""
        walls = [round(WALL * self.random.gauss(1, 0.01), 4) for _ in range(count)]
        psig = math.ceil(20 * psi * max(walls) / (DIAMETER - max(walls))) / 10
        for wall in walls:
            if self.random.random() < 0.02:
                self._record(celsius, psig, wall, self.random.uniform(1, 50), "failed", "cap leak")
            stress, reading = psig * (DIAMETER - wall) / (2 * wall), self.random.gauss(celsius, 0.3)
            lot = self.lots[len(self.rows) % 3]
            burst = self.resin.burst_time(reading, stress) * 10 ** self.random.gauss(lot, 0.18)
            slit = self.resin.slit_time(reading, stress) * 10 ** self.random.gauss(lot, 0.15)
            ending = min((burst, "ductile"), (slit, "slit"), (until, "running"))
            self._record(reading, psig, wall, *ending)

    def line(self, celsius, aims, until):
        for hours in aims:
            self.manifold(1, celsius, self.resin.burst_stress(celsius, hours), until)

    def _record(self, celsius, psig, wall, hours, status, excluded=""):
        self.rows.append(
            {
                "lot": f"L{len(self.rows) % 3 + 1}",
                "temperature_c": round(celsius, 1),
                "pressure_psig": psig,
                "od_in": DIAMETER,
                "wall_in": wall,
                "hours": round(max(hours, 0.1), 1),
                "status": status,
                "excluded": excluded,
            }
        )


SHORT = [20, 30, 50, 80, 120, 200, 300, 450, 600, 1800, 2200, 2700, 3300, 4000, 4800]
LONG = [9000, 10_000, 11_000, 12_000, 13_000, 14_000, 15_000, 16_000, 17_000, 18_000]


def hdb(lab):
    lab.line(23, SHORT + LONG, 17_500)
    return {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "73 F", "scope": "regression"}


def validation(lab):
    lab.manifold(6, 80, 825, 300)
    return {"check": "tr3.validation", "hdb": "1600 psi", "temperature": "73 F"}


def substantiation(lab):
    reference = lab.resin.burst_stress(80, 2500)
    lab.manifold(4, 80, reference, 6500)
    lab.manifold(7, 80, reference - 80, 6500)
    return {"check": "tr3.substantiation"}


def projection(lab):
    for celsius, stresses in ((80, (600, 450, 300)), (60, (600, 450))):
        for psi in stresses:
            lab.manifold(4, celsius, psi, 20_000)
    return {"check": "tn16.projection", "temperature": "23 C", "stress": "400 psi", "life": LIFE}


def mrs(lab):
    for celsius in (20, 60, 80):
        lab.line(celsius, [*SHORT, 40, 150, 900, 1300, 2500, 5500, *LONG, 20_000], 13_000)
    return {"check": "iso9080.mrs", "mrs": "10 MPa"}


LIFE = "50 years"
_YEARS_PER_SLIT_HOUR = Resin(slit_hours=1).slit_time(23, 400) / 8760
# Each programme, with a resin that deserves to pass it and one that does not.
PROGRAMMES = {
    "1600 psi HDB": (hdb, Resin(), Resin(lths=1470)),
    "Validation": (validation, Resin(), Resin(slit_hours=130)),
    "Substantiation": (substantiation, Resin(), Resin(slit_hours=3000)),
    "TN-16, 50 years": (
        projection,
        Resin(slit_hours=400 / _YEARS_PER_SLIT_HOUR),
        Resin(slit_hours=35 / _YEARS_PER_SLIT_HOUR),
    ),
    "MRS 10": (mrs, Resin(slit_hours=1e7), Resin(lths=9.8 * PSI_PER_MPA, slit_hours=1e7)),
}


def outcomes(programme, resin, seed, runs):
    def judged(run):
        lab = Laboratory(resin, f"{seed} {run}")
        document = {"format": 1, "material": {"name": "Synthetic"}, "claims": [programme(lab)]}
        return compliance.check(document, specimens=lab.rows).outcome

    return Counter(map(judged, range(runs)))


def main(seed="1", runs="200"):
    runs, met = int(runs), True
    print("| Programme | Sound: pass | incomplete | fail | Unsound: pass | incomplete | fail |")
    print("|---|" + "--:|" * 6)
    for name, (programme, *resins) in PROGRAMMES.items():
        sound, unsound = (outcomes(programme, resin, seed, runs) for resin in resins)
        counts = [each[key] for each in (sound, unsound) for key in ("pass", "incomplete", "fail")]
        print(f"| {name} | " + " | ".join(f"{100 * n / runs:g} %" for n in counts) + " |")
        met &= sound["pass"] >= LEAST_SOUND_PASSES * runs
        met &= unsound["pass"] <= MOST_UNSOUND_PASSES * runs
    return int(not met)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
