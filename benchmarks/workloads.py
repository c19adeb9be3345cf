"""Synthetic submissions of any size, each with data that its check works through in full."""

import json
import math
import random
from pathlib import Path

Row = tuple[float, float, float, str]

HDB_73 = {"hdb": "1600 psi", "temperature": "73 F"}
SERVICE = {"temperature": "20 C", "stress": "300 psi", "life": "50 years"}
VALIDATION = {"check": "tr3.validation", **HDB_73}
RATED = [VALIDATION, {"check": "d2837.hdb", **HDB_73}]


def ductile(rng: random.Random, celsius: float) -> Row:
    hours = 10 ** rng.uniform(1.1, 4.2)
    lths = 1620 * math.exp(0.0116 * (23 - celsius))
    return celsius, lths * (1e5 / hours) ** 0.03 * rng.gauss(1, 0.005), hours, "ductile"


def slit(rng: random.Random) -> Row:
    celsius, psi = rng.choice((60, 80)), rng.choice((300, 450, 600)) * rng.uniform(1, 1.01)
    log_hours = -16.24 + (9342 - 1120 * math.log10(psi)) / (celsius + 273.15)
    return celsius, psi, 10 ** rng.gauss(log_hours, 0.15), "slit"


def running(rng: random.Random, celsius: float, psi: float) -> Row:
    return celsius, psi * rng.uniform(1, 1.015), rng.uniform(9000, 12_000), "running"


def rated(rng: random.Random) -> Row:
    return rng.choice((ductile(rng, 23), ductile(rng, 80), running(rng, 80, 900)))


# For each check: its claims, the last being the one under test, and how to draw a specimen.
WORKLOADS = {
    "tn16.matrix": ([{}], slit),
    "tn16.projection": ([SERVICE], slit),
    "tr3.validation": ([HDB_73], lambda rng: running(rng, 80, 825)),
    "tr3.substantiation": ([{}], rated),
    "iso9080.extrapolation": (
        [{"temperature": "20 C", "life": "50 years"}],
        lambda rng: ductile(rng, 60),
    ),
    "n755.design": ([{"temperature": "70 F", "duration": "50 years", "stress": "800 psi"}], slit),
    "d2837.hdb": ([{**HDB_73, "scope": "regression"}], lambda rng: ductile(rng, 23)),
    "tr3.brittle_hdb": (
        [{"hdb": "800 psi", "temperature": "140 F"}],
        lambda rng: rng.choice((slit(rng), ductile(rng, 60))),
    ),
    "tr3.interpolated_hdb": (
        [{"hdb": "1250 psi", "temperature": "38 C", "scope": "regression"}],
        lambda rng: ductile(rng, rng.choice((23, 60))),
    ),
    "tr3.design_factor": ([*RATED, {"check": "tr3.substantiation"}, {"factor": 0.63}], rated),
    "iso9080.mrs": ([{"mrs": "10 MPa"}], lambda rng: ductile(rng, rng.choice((20, 60, 80)))),
    "mode3.projection": ([SERVICE], lambda rng: running(rng, 90, 450)),
    "d3350.chlorine": ([{"category": "CC3"}], lambda rng: running(rng, 90, 450)),
}


def write_workload(folder: Path, check: str, size: int) -> Path:
    (*others, inputs), draw = WORKLOADS[check]
    rng = random.Random(size)
    medium = "chlorinated" if check.startswith(("mode3", "d3350")) else "water"
    rows = ("{},{:.2f},{:.2f},{},".format(*draw(rng)) + medium for _ in range(size))
    folder.mkdir(parents=True)
    (folder / "s.csv").write_text(
        "\n".join(["temperature_c,stress_psi,hours,status,medium", *rows])
    )
    document = {
        "format": 1,
        "material": {"name": "Synthetic", "pent": "500 h", "cell_class": "PE445574C"},
        "specimens": "s.csv",
        "claims": [*others, {"check": check, **inputs}],
    }
    (folder / "s.json").write_text(json.dumps(document))
    return folder / "s.json"
