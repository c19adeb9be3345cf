"""How often a claim passes, against the true strength of widely drawn synthetic resins.

Run as ``python -m benchmarks.verdicts [SEED] [RUNS] [FOLDER]``. It prints the share that passes in
each band of true strength, and draws the curves of the HDB and the MRS into the folder, if given.
"""

import math
import random
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import compliance
from benchmarks.resins import FIFTY_YEARS, Resin, drawn
from compliance.report.plots.plot import DASHES, PALETTE, Marks, Plot

DIAMETER, WALL = 2.375, 0.225
LEAST_SOUND_PASSES, MOST_UNSOUND_PASSES = 0.75, 0.03


class Laboratory:
    """Walls vary by 1 %, baths by 0.3 K, and three lots a little. One cap in fifty leaks."""

    def __init__(self, resin, random, modes=True):
        self.resin, self.random, self.modes, self.rows = resin, random, modes, []
        self.lots = [random.gauss(0, 0.04) for _ in range(3)]

    def manifold(self, count, celsius, psi, until):
        """Start specimens on one pressure, set for the thickest wall. A leak is replaced."""
        walls = [round(WALL * self.random.gauss(1, 0.01), 4) for _ in range(count)]
        psig = math.ceil(20 * psi * max(walls) / (DIAMETER - max(walls))) / 10
        for wall in walls:
            if self.random.random() < 0.02:
                self._record(celsius, psig, wall, self.random.uniform(1, 50), "failed", "cap leak")
            stress, reading = psig * (DIAMETER - wall) / (2 * wall), self.random.gauss(celsius, 0.3)
            hours, mode = self.resin.life(
                reading, stress, self.random, self.lots[len(self.rows) % 3]
            )
            ending = min((hours, mode if self.modes else "failed"), (until, "running"))
            self._record(reading, psig, wall, *ending)

    def line(self, celsius, aims, until):
        """Aim each specimen at a time, as a laboratory does once it has scouted the resin."""
        for hours in aims:
            self.manifold(1, celsius, self.resin.strength(celsius, hours), until)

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
                "cause": "test" if excluded else "",
            }
        )


SHORT = [40, 60, 80, 120, 160, 200, 300, 450, 600, 1500, 1800, 2200, 2700, 3300, 4000, 4800]
LONG = [8000, 9000, 10_000, 11_000, 12_000, 13_000, 14_000, 15_000, 16_000, 17_000, 18_000]
AT_73 = {"hdb": "1600 psi", "temperature": "73 F"}


def hdb(lab, scope):
    lab.line(23, SHORT + LONG, 17_500)
    line = {"check": "d2837.hdb", **AT_73, "scope": scope}
    return [line, *validation(lab)] if scope == "validated" else [line]


def validation(lab):
    """Step down, as the method allows, if the table's stress bursts the pipe too soon."""
    lab.manifold(6, 80, 825, 300)
    if any(row["status"] == "ductile" and row["hours"] < 200 for row in lab.rows[-6:]):
        lab.manifold(6, 80, 700, 1300)
    return [{"check": "tr3.validation", **AT_73}]


def substantiation(lab):
    reference = lab.resin.burst_stress(80, 1500)
    lab.manifold(4, 80, reference, 6500)
    lab.manifold(7, 80, reference - 85, 6500)
    return [{"check": "tr3.substantiation"}]


def projection(lab):
    for celsius, stresses in ((90, (600, 450, 300)), (70, (600, 450))):
        for psi in stresses:
            lab.manifold(4, celsius, psi, 20_000)
    claim = {"temperature": "23 C", "stress": "400 psi", "life": "50 years"}
    return [{"check": "tn16.projection", **claim}]


def mrs(lab, baths):
    for celsius in baths:
        lab.line(celsius, [*SHORT, 100, 250, 900, 1300, 2500, 5500, *LONG, 20_000], 13_000)
    return [{"check": "iso9080.mrs", "mrs": "10 MPa"}]


def with_lths(resin, psi):
    return resin.scaled(psi / resin.strength())


def with_lpl(resin, mpa):
    return resin.scaled(mpa / resin.lpl())


def with_slit_time(resin, hours, celsius, psi):
    """Move the knee until slits come after these hours. The exponent follows from both slopes."""
    factor = hours / resin.slit_time(celsius, psi)
    return replace(resin, knee=resin.knee * factor ** (1 / (1 - resin.slit_slope / resin.slope)))


def with_substantiation_time(resin, hours):
    return with_slit_time(resin, hours, 80, resin.burst_stress(80, 1500) - 85)


class Programme(NamedTuple):
    """``resin`` gives a drawn resin a true figure. ``tests`` tests it, and returns the claims."""

    name: str
    resin: Callable[[Resin, float], Resin]
    tests: Callable[[Laboratory], list]
    modes: bool = True


class Study(NamedTuple):
    """The true figure is drawn in each band between ``edges``. ``limit`` is the least sound one."""

    name: str
    figure: str
    limit: float
    edges: tuple
    programmes: tuple


STUDIES = (
    Study(
        "hdb",
        "True LTHS, psi",
        1530,
        (1300, 1400, 1450, 1490, 1530, 1570, 1620, 1700, 1800),
        (
            Programme("1600 psi HDB, validated", with_lths, partial(hdb, scope="validated")),
            Programme("The line alone", with_lths, partial(hdb, scope="regression")),
        ),
    ),
    Study(
        "mrs",
        "True LPL, MPa",
        10,
        (6, 9, 9.4, 9.7, 10, 10.3, 10.6, 11, 12),
        tuple(
            Programme(
                f"{', '.join(map(str, baths))} °C, modes {'recorded' if modes else 'blank'}",
                with_lpl,
                partial(mrs, baths=baths),
                modes,
            )
            for baths in ((20, 60, 80), (20, 80))
            for modes in (True, False)
        ),
    ),
    Study(
        "slits",
        "True time to a slit over the required time",
        1,
        (0.3, 0.6, 1, 2, 4, 10, 30),
        (
            Programme("Validation", lambda r, x: with_slit_time(r, 200 * x, 80, 825), validation),
            Programme(
                "Substantiation", lambda r, x: with_substantiation_time(r, 6000 * x), substantiation
            ),
            Programme(
                "TN-16, 50 years",
                lambda r, x: with_slit_time(r, FIFTY_YEARS * x, 23, 400),
                projection,
            ),
        ),
    ),
)


def passes(programme, low, high, seed):
    draw = random.Random(seed)
    resin = programme.resin(drawn(draw), draw.uniform(low, high))
    lab = Laboratory(resin, draw, programme.modes)
    document = {"format": 1, "material": {"name": "Synthetic"}, "claims": programme.tests(lab)}
    return compliance.check(document, specimens=lab.rows).outcome == "pass"


def curve(study, programme, seed, runs):
    """Return the share that passes in each band."""
    return [
        sum(passes(programme, low, high, f"{seed} {low} {run}") for run in range(runs)) / runs
        for low, high in pairwise(study.edges)
    ]


def draw_curves(study, curves, path):
    middles = [(low + high) / 2 for low, high in pairwise(study.edges)]
    marks = [
        Marks(name, [(x, 100 * y) for x, y in zip(middles, shares, strict=True)], colour, dash=dash)
        for (name, shares), colour, dash in zip(curves.items(), PALETTE, DASHES, strict=False)
    ]
    title = f"Share that passes against {study.figure}"
    plot = Plot(title, study.figure, "Share that passes, %", marks, log_x=False, log_y=False)
    plot.verticals.append((study.limit, "limit"))
    path.write_text(plot.svg(), encoding="utf-8")


def main(seed="1", runs="50", folder=None):
    met = True
    for study in STUDIES:
        bands = list(pairwise(study.edges))
        print(f"| {study.figure} | " + " | ".join(f"{a:g} to {b:g}" for a, b in bands) + " |")
        print("|---|" + "--:|" * len(bands))
        curves = {}
        for programme in study.programmes:
            shares = curves[programme.name] = curve(study, programme, seed, int(runs))
            cells = " | ".join(f"{100 * share:.0f} %" for share in shares)
            print(f"| {programme.name} | {cells} |", flush=True)
        print()
        usual = next(iter(curves.values()))
        met &= usual[0] <= MOST_UNSOUND_PASSES and usual[-1] >= LEAST_SOUND_PASSES
        if folder and study.name != "slits":
            draw_curves(study, curves, Path(folder, f"passes-{study.name}.svg"))
    return int(not met)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
