"""A synthetic resin whose line is known, on test in an ordinary laboratory."""

import math
import random

from compliance.loading import load_rules
from compliance.planning.look_ahead import look_ahead, with_forecast
from tests.build import submission

COLUMNS = "id,temperature_c,stress_psi,hours,status"
REGRESSION = {"check": "d2837.hdb", "hdb": "1600 psi", "temperature": "73 F", "scope": "regression"}
AIMS = [20, 35, 60, 100, 170, 300, 450, 700, 1500, 2200, 3000, 4000, 5000]
AIMS += [7500, 8500, 9500, 10_500, 11_500, 13_000, 15_000, 17_000]
MONTH, SLOPE = 730, -30


class Laboratory:
    def __init__(self, lths=1720, seed=0, scatter=0.22):
        self.lths, self.scatter, self.random = lths, scatter, random.Random(seed)
        self.now, self.tests = 0, {}

    def strength(self, celsius, hours):
        return self.lths * math.exp(-0.0128 * (celsius - 23)) * (hours / 1e5) ** (1 / SLOPE)

    def start(self, celsius, psi):
        """The wall puts the stress a little above the one asked for."""
        psi *= 1 + self.random.uniform(0, 0.015)
        median = 1e5 * (psi / self.strength(celsius, 1e5)) ** SLOPE
        life = median * 10 ** self.random.gauss(0, self.scatter)
        reading = round(self.random.gauss(celsius, 0.2), 1)
        self.tests[f"S{len(self.tests) + 1}"] = reading, round(psi, 1), self.now, life

    def with_line(self):
        for hours in AIMS:
            self.start(23, self.strength(23, hours))
        return self

    def follow(self, schedule):
        for step in (step for step in schedule.steps if step.action == "add"):
            for _ in range(step.count):
                self.start(step.temperature_c, step.stress_psi)

    def life(self, id):
        return self.tests[id][3]

    def rows(self, month):
        self.now = month * MONTH
        return [
            (
                id,
                at,
                psi,
                round(max(min(life, age), 0.1), 1),
                "ductile" if life < age else "running",
            )
            for id, (at, psi, began, life) in self.tests.items()
            for age in [self.now - began]
        ]


def _submission(claims, rows, columns, more):
    return submission(
        [claims] if isinstance(claims, dict) else claims, rows or None, columns, **more
    )


def planned(
    claims, rows=None, columns=COLUMNS, rules=None, forecast=False, hold_back=False, **more
):
    return look_ahead(
        _submission(claims, rows, columns, more),
        load_rules(rules),
        forecast=forecast,
        hold_back=hold_back,
    )


def foreseen(claims, rows=None, columns=COLUMNS, rules=None, **more):
    return with_forecast(_submission(claims, rows, columns, more), load_rules(rules))[1]


def added(result):
    return [step for step in result.schedule.steps if step.action == "add"]
