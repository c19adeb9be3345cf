"""How often a laboratory earns its goal by doing only what the schedule says.

Run as ``python -m benchmarks.follow [SEED] [RUNS] [KIND ...]``, where RUNS is for each goal and
kind of resin. The resins and the laboratory use none of pipecert's own fits.
"""

import json
import math
import random
import sys
from dataclasses import dataclass
from statistics import median

from benchmarks.resins import FIFTY_YEARS, TIME_RATE, Resin, drawn
from compliance.intake.documents.submission import submission_from
from compliance.loading import load_rules
from compliance.model.document import SourceFile
from compliance.planning.look_ahead import look_ahead

MONTH, LAST_MONTH, DIAMETER, WALL, NO_KNEE = 730, 24, 2.375, 0.222, 1e10
LEAST_SOUND_PASSES, LEAST_SLITTING_PASSES, MOST_SPECIMENS, MOST_BURSTS = 0.9, 0.5, 150, 0.2
POPELAR_RATE = 0.0116
HEADINGS = "id,lot,temperature_c,pressure_psig,od_in,wall_in,hours,status,excluded"

# Each goal, and a resin's strength as a share of the least that the goal accepts.
GOALS = {
    "PE4710": ("PE4710", lambda resin: resin.strength() / 1530),
    "PE4710 with 140 °F": (
        {"designation": "PE4710", "hdb_140f": "1000 psi"},
        lambda resin: min(resin.strength() / 1530, resin.strength(60) / 960),
    ),
    "PE4710 listing": (
        {"designation": "PE4710", "listing": "standard"},
        lambda resin: resin.strength() / 1530,
    ),
    "PE3608": ("PE3608", lambda resin: resin.strength() / 1530),
    "PE2708": ("PE2708", lambda resin: resin.strength() / 1200),
    "PE100": ("PE100", lambda resin: resin.lpl() / 10),
    "PE80": ("PE80", lambda resin: resin.lpl() / 8),
}


@dataclass(frozen=True)
class Slitting(Resin):
    """A PE4710 that slits just under its ductile stresses, as HDPE-D does in PP 818-TN.

    At 80 °C it bursts in 180 h at 903 psi, and slits in 4200 h at 844 psi. Popelar's shift moves
    both lines.
    """

    lths: float = 1745
    slope: float = -45
    stress_rate: float = POPELAR_RATE

    def slit_time(self, celsius, psi):
        at_80 = psi * math.exp(POPELAR_RATE * (celsius - 80))
        return 4200 * (at_80 / 844) ** self.slit_slope * math.exp(TIME_RATE * (80 - celsius))


def resin_of(kind, goal, draw):
    """Return a resin that is 5 to 15 % stronger than the goal needs, or 5 to 30 % weaker."""
    if kind == "slitting":
        return Slitting(slit_slope=draw.uniform(-19, -8))
    knee = FIFTY_YEARS * 10 ** draw.uniform(0, 1) if kind == "late-knee" else NO_KNEE
    resin, share = drawn(draw, knee), GOALS[goal][1]
    wanted = draw.uniform(0.7, 0.95) if kind == "weak" else draw.uniform(1.05, 1.15)
    return resin.scaled(wanted / share(resin))


@dataclass
class Specimen:
    lot: str
    celsius: float
    psig: float
    wall: float
    began: float
    life: float
    mode: str
    taken_off: float = math.inf


class Laboratory:
    """Walls vary by 1 %, baths by 0.3 K, and three lots a little. One cap in forty leaks."""

    def __init__(self, resin, draw):
        self.resin, self.draw, self.now, self.specimens = resin, draw, 0, {}
        self.lots = {name: draw.gauss(0, 0.04) for name in "ABC"}

    def start(self, count, celsius, psi, lot=None):
        """Start one manifold, whose pressure is set for its thickest wall.

        With no lot given, the lots take turns.
        """
        walls = [round(WALL * self.draw.gauss(1, 0.01), 4) for _ in range(count)]
        psig = math.ceil(20 * psi * max(walls) / (DIAMETER - max(walls))) / 10
        reading = round(self.draw.gauss(celsius, 0.3), 1)
        for wall in walls:
            stress = psig * (DIAMETER - wall) / (2 * wall)
            name = lot or "ABC"[len(self.specimens) % 3]
            life, mode = self.resin.life(reading, stress, self.draw, self.lots[name])
            if self.draw.random() < 1 / 40:
                life, mode = min((life, mode), (self.draw.uniform(1, 60), "leak"))
            specimen = Specimen(name, reading, psig, wall, self.now, life, mode)
            self.specimens[f"S{len(self.specimens) + 1}"] = specimen

    def follow(self, schedule):
        for id in schedule.may_come_off:
            self.specimens[id].taken_off = self.now
        for step in schedule.steps:
            if step.action == "add":
                self.start(step.count, step.temperature_c, step.stress_psi, step.lot)

    def status(self, s):
        if s.began + s.life <= min(self.now, s.taken_off):
            return s.mode
        return "running" if s.taken_off == math.inf else "stopped"

    def submission(self, goal, stations=None):
        rows = [HEADINGS]
        for id, s in self.specimens.items():
            hours = max(min(s.life, min(self.now, s.taken_off) - s.began), 0.1)
            status = "failed,cap leak" if self.status(s) == "leak" else f"{self.status(s)},"
            rows.append(
                f"{id},{s.lot},{s.celsius},{s.psig},{DIAMETER},{s.wall},{hours:.1f},{status}"
            )
        document = {"format": 1, "material": {"name": "Synthetic", "pent": "2500 h"}, "goal": goal}
        document |= {"specimens": "specimens.csv"} if self.specimens else {}
        document |= {"laboratory": {"name": "Synthetic", "stations": stations}} if stations else {}
        main = SourceFile("submission.json", json.dumps(document).encode())
        return submission_from(main, {"specimens.csv": "\n".join(rows).encode()})


@dataclass(frozen=True)
class Run:
    """``month`` is that of the pass, and is infinite if there was none."""

    month: float
    specimens: int
    bursts: int


def follow(lab, goal, stations=None, last_month=LAST_MONTH, watch=None):
    """Follow the schedule of ``plan``, coming back in the whole month in which it asks.

    The laboratory gives up when it is told that a pass is out of reach.
    ``watch`` is called with each result and schedule, once the schedule has been followed.
    """
    rulebook, month = load_rules(), 0
    while True:
        lab.now = month * MONTH
        result = look_ahead(lab.submission(goal, stations), rulebook, hold_back=True)
        passed, schedule = result.outcome == "pass", result.schedule
        if passed or schedule is None or month == last_month:
            break
        lab.follow(schedule)
        if watch:
            watch(result, schedule)
        if schedule.out_of_reach and not schedule.new_steps:
            break
        # With nothing to do, a laboratory still looks at what is on test now and then.
        wait = math.ceil(schedule.come_back_hours / MONTH) if schedule.come_back_hours else 6
        month = min(month + wait, last_month)
    bursts = sum(s.life <= 10 and s.mode != "leak" for s in lab.specimens.values())
    return Run(month if passed else math.inf, len(lab.specimens), bursts)


def laboratory(kind, goal, seed):
    draw = random.Random(f"{seed} {kind} {goal}")
    return Laboratory(resin_of(kind, goal, draw), draw)


def runs_of(kind, goal, seed, runs):
    return [follow(laboratory(kind, goal, f"{seed} {n}"), GOALS[goal][0]) for n in range(runs)]


def share_passed(runs):
    return sum(run.month <= LAST_MONTH for run in runs) / len(runs)


def share_burst(runs):
    return sum(run.bursts for run in runs) / sum(run.specimens for run in runs)


def _report(name, runs):
    months = [run.month for run in runs if run.month <= LAST_MONTH]
    counts = [run.specimens for run in runs]
    print(
        f"{name:32}{len(months):3} of {len(runs):<3} pass, in month {median(months or [0]):<5g}"
        f"{median(counts):5g} specimens, at most {max(counts):<4}{share_burst(runs):4.0%} burst",
        flush=True,
    )


def main(seed="1", runs="10", *kinds):
    """Print the figures, and return whether they meet the targets."""
    least = {"sound": LEAST_SOUND_PASSES, "slitting": LEAST_SLITTING_PASSES}
    met = True
    for kind in kinds or ("sound", "slitting", "late-knee", "weak"):
        found = []
        for goal in ["PE4710"] if kind == "slitting" else GOALS:
            found += (own := runs_of(kind, goal, seed, int(runs)))
            _report(f"{kind}, {goal}", own)
        _report(f"{kind}, in all", found)
        met &= share_passed(found) >= least.get(kind, 0) and share_burst(found) < MOST_BURSTS
        met &= max(run.specimens for run in found) <= MOST_SPECIMENS
    print("The targets are met." if met else "A target is missed.")
    return met


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
