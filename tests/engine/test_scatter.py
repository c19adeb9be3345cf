"""Programmes as a laboratory runs them: one pressure for a manifold, measured walls, real baths."""

import random

import pytest

from tests.build import VALIDATION, judge

COLUMNS = "temperature_c,pressure_psig,od_in,wall_in,hours,status,lot"
SUBSTANTIATION = {"check": "tr3.substantiation"}
MATRIX = {"check": "tn16.matrix"}
RPM = {**VALIDATION, "method": "rpm"}


class Bench:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def manifold(self, count, celsius, psi, hours, status):
        """The pressure is set for the thickest wall, so that no stress is under ``psi``."""
        walls = [round(self.random.gauss(0.22, 0.0018), 4) for _ in range(count)]
        psig = round(2 * psi * max(walls) / (2.375 - max(walls)) + 0.05, 1)
        spread = 0 if status == "running" else 0.08
        return [
            (
                round(self.random.gauss(celsius, 0.2), 1),
                psig,
                2.375,
                wall,
                round(hours * 10 ** self.random.gauss(0, spread), 1),
                status,
                f"L{i % 3}",
            )
            for i, wall in enumerate(walls)
        ]

    def validation(self):
        return VALIDATION, self.manifold(6, 80, 825, 230, "running")

    def substantiation(self):
        reference = self.manifold(3, 80, 900, 150, "ductile")
        return SUBSTANTIATION, reference + self.manifold(6, 80, 830, 6300, "running")

    def matrix(self):
        levels = [(80, 600, 30), (80, 450, 90), (80, 300, 300), (60, 600, 300), (60, 450, 900)]
        return MATRIX, [row for each in levels for row in self.manifold(4, *each, "slit")]

    def rpm(self):
        times = [15, 30, 60, 120, 250, 500, 700, 1500, 2500, 3500, 4500]
        times += [7500, 8000, 8500, 9000, 13_000, 14_000, 15_000, 16_000]
        rows = [
            row
            for hours in times
            for row in self.manifold(1, 23, 1650 * (1e5 / hours) ** 0.03, hours, "ductile")
        ]
        rows += self.manifold(6, 90, 600, 200, "slit") + self.manifold(6, 90, 490, 600, "slit")
        return RPM, rows + self.manifold(6, 80, 600, 3000, "running")


each_programme = pytest.mark.parametrize("name", ["validation", "substantiation", "matrix", "rpm"])


@each_programme
def test_a_sound_programme_passes(name):
    for seed in range(8):
        claim, rows = getattr(Bench(seed), name)()
        assert judge(claim, rows, COLUMNS).outcome == "pass", seed


@pytest.mark.parametrize(
    ("name", "celsius", "psi"),
    [("validation", 80, 825), ("substantiation", 80, 830), ("rpm", 23, 1700)],
)
def test_no_further_slit_or_running_specimen_lifts_a_block(name, celsius, psi):
    for seed in range(8):
        bench = Bench(seed)
        claim, rows = getattr(bench, name)()
        rows += bench.manifold(1, celsius, psi, 60, "slit")
        assert judge(claim, rows, COLUMNS).outcome != "pass", seed
        for status, hours in (("slit", 40), ("running", 0.1), ("running", 9000)):
            at, load = celsius + bench.random.uniform(-4, 4), psi * bench.random.uniform(0.9, 1.1)
            rows += bench.manifold(bench.random.randint(1, 7), at, load, hours, status)
            assert judge(claim, rows, COLUMNS).outcome != "pass", (seed, status)


@pytest.mark.parametrize("name", ["validation", "substantiation", "matrix"])
def test_a_specimen_that_has_just_started_is_not_the_missing_one(name):
    claim, rows = getattr(Bench(0), name)()
    rows[-1] = (*rows[-1][:4], 0.1, "running", "L1")
    assert judge(claim, rows, COLUMNS).outcome == "incomplete"
