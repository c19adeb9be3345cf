"""Measures pipecert against its speed targets, and prints the tables of docs/performance.md.

Every figure is for a whole process. It needs Linux or macOS.
"""

import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.oversized import write_oversized
from benchmarks.workloads import WORKLOADS, write_workload

HERE = Path(__file__).parent
EXAMPLES = HERE.parent / "examples"
PIPECERT = Path(sys.executable).with_name("pipecert")
ROUNDS = 9

# A child's peak memory includes its parent's at the fork, so a small process does the timing.
_TIMER = """
import resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(code, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


Row = tuple[tuple[str, ...], bool]


def measure(command: list[object], codes: tuple[int, ...] = (0,)) -> Cost:
    timer = [sys.executable, "-S", "-c", _TIMER, *map(str, command)]
    code, seconds, peak = subprocess.check_output(timer, text=True).split()
    if int(code) not in codes:
        sys.exit(f"{command} exited {code}")
    return Cost(float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6)


def medians(
    commands: dict[str, list[object]], rounds: int, codes: tuple[int, ...] = (0,)
) -> dict[str, Cost]:
    """The commands take turns, so that a busy moment costs them all alike."""
    runs = [{name: measure(each, codes) for name, each in commands.items()} for _ in range(rounds)]
    return {
        name: Cost(*map(statistics.median, zip(*(run[name] for run in runs), strict=True)))
        for name in commands
    }


def against_baseline(folder: Path) -> Iterator[Row]:
    for number in range(1000):
        shutil.copytree(EXAMPLES / "tn16", folder / "many" / f"{number:04}")
    measure([PIPECERT, "keygen", "--name", "Benchmark", "--out", folder / "key.p12"])
    table, signing = (
        EXAMPLES / "tn16" / "specimens.txt",
        ["--key", folder / "key.p12", "--out", folder / "c.pdf"],
    )
    certify, forecast = "`certify` of the PE4710 example", "`forecast` of it at month 3"
    jobs: dict[str, tuple[list[object], float | None]] = {
        "pandas and statsmodels script": ([sys.executable, HERE / "baseline.py", table], None),
        "`check` of TN-16's example": (
            [PIPECERT, "check", table.with_name("submission.yaml")],
            0.45,
        ),
        "`check` of 1000 such submissions": ([PIPECERT, "check", folder / "many"], 3.3),
        "the same, as JSON": ([PIPECERT, "check", folder / "many", "--format", "json"], 3.3),
        certify: (
            [PIPECERT, "certify", EXAMPLES / "pe4710" / "submission.yaml", *signing],
            2.7,
        ),
        forecast: ([PIPECERT, "forecast", EXAMPLES / "tutorial" / "month-3.yaml"], None),
    }
    if rscript := shutil.which("Rscript"):
        jobs["Rscript"] = [rscript, HERE / "baseline.R", table], None
    costs = medians({name: command for name, (command, _) in jobs.items()}, ROUNDS)
    script = next(iter(costs.values())).seconds
    targets = {name: most for name, (_, most) in jobs.items()}
    targets[forecast] = round(costs[certify].seconds / script, 2)
    for name, most in targets.items():
        seconds, megabytes = costs[name]
        cells = (
            name,
            f"{seconds:.2f}",
            f"{seconds / script:.2f}",
            f"{most or ''}",
            f"{megabytes:.0f}",
        )
        yield cells, most is None or (seconds <= most * script and megabytes < 300)


def scaling(folder: Path) -> Iterator[Row]:
    for check in WORKLOADS:
        paths = {
            str(size): write_workload(folder / check / str(size), check, size)
            for size in (1000, 10_000)
        }
        commands = {
            size: [PIPECERT, "check", path, "--format", "json"] for size, path in paths.items()
        }
        small, large = medians(commands, 3, (0, 1)).values()
        ratios = large.seconds / small.seconds, large.megabytes / small.megabytes
        cells = (
            f"`{check}`",
            f"{small.seconds:.2f}",
            f"{large.seconds:.2f}",
            *(f"{r:.1f}" for r in ratios),
        )
        yield cells, max(ratios) <= 10


def refusals(folder: Path) -> Iterator[Row]:
    commands = {
        name: [PIPECERT, "read", path] for name, path in write_oversized(folder / "big").items()
    }
    for name, (seconds, megabytes) in medians(commands, 3, (2,)).items():
        yield (name, f"{seconds:.2f}", f"{megabytes:.0f}"), seconds <= 2 and megabytes <= 500


TABLES = {
    against_baseline: ("Job", "Seconds", "Times the script", "Target", "Peak MB"),
    scaling: ("Check", "Seconds for 1000", "Seconds for 10,000", "Time ratio", "Memory ratio"),
    refusals: ("Refused file", "Seconds", "Peak MB"),
}


def main() -> int:
    os.environ["PIPECERT_PASSPHRASE"] = "only for this benchmark"
    # An installed wheel has its bytecode; a checkout may not.
    compileall.compile_dir(HERE.parent / "compliance", quiet=1)
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}")
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        for table, headings in TABLES.items():
            if sys.argv[1:] and table.__name__ not in sys.argv[1:]:
                continue
            print(f"\n| {' | '.join(headings)} |\n|{'---|' * len(headings)}")
            for cells, met in table(Path(folder)):
                print(f"| {' | '.join(cells)} |{'' if met else ' MISSED'}", flush=True)
                missed += not met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
