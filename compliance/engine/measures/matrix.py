"""Test matrices: so many stress levels, of so many specimens, at each of several temperatures."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from compliance.analysis.errors import FitError
from compliance.engine.display import Display
from compliance.engine.kinds import Gap, Message, Number, Stress, Temperature
from compliance.engine.measures.arithmetic import cool, increase, round_down, warm
from compliance.engine.measures.grouping import Condition, LevelWidth, conditions
from compliance.engine.measures.lists import some
from compliance.engine.measures.registry import measure
from compliance.engine.measures.regression import mean_time
from compliance.engine.measures.selection import longest
from compliance.engine.measures.testing import KnownFit
from compliance.engine.observations import Specimens
from compliance.engine.programme import Programme, Work
from compliance.model.figures import listed
from compliance.model.quantity import ONE, PSI, Quantity


class Cell(NamedTuple):
    """One place in a matrix, with the level that fills it, if any."""

    temperature: Quantity
    level: Condition | None
    missing: int


class _Choice(NamedTuple):
    cost: float
    cells: tuple[Cell, ...]

    def plus(self, other: "_Choice") -> "_Choice":
        return _Choice(self.cost + other.cost, self.cells + other.cells)


@dataclass(frozen=True)
class Matrix:
    """``lacking`` says in words where the ``missing`` specimens belong."""

    KIND: ClassVar[str] = "matrix"

    missing: Number
    lacking: str
    specimens: Specimens
    number: Number
    spacing: Number
    cells: list[Cell]


@measure
def best_matrix(
    of: Specimens,
    levels: list[Number],
    number: int,
    apart: Gap,
    spacing: Number,
    hottest: Temperature,
    typical: list[Temperature],
    width: LevelWidth,
    display: Display,
) -> Matrix:
    """The choice of temperatures and levels that lacks the fewest specimens.

    ``levels`` gives the number of levels at each temperature, hottest first. Temperatures are at
    least ``apart``, and levels differ by at least ``spacing`` of the lower.
    """
    tested = conditions(of, width)
    options = _temperatures(tested, typical, apart, len(levels), hottest)
    chains: list[tuple[float, _Choice]] = [(float("inf"), _Choice(0, ()))]
    for wanted in levels:
        longer = []
        for rank, temperature in enumerate(options):
            edge = warm(temperature, apart).value
            if before := [choice for coolest, choice in chains if coolest >= edge]:
                here = [level for level in tested if level.temperature == temperature]
                row = _row(temperature, here, int(wanted.value), number, spacing)
                tie_break = _Choice(rank * 1e-7, ())
                longer.append((temperature.value, _cheapest(before).plus(row).plus(tie_break)))
        chains = some(longer, "no temperatures fit the matrix")
    cells = list(_cheapest([choice for _, choice in chains]).cells)
    return Matrix(
        Quantity.of(sum(cell.missing for cell in cells), ONE),
        listed([_lack(cell, display) for cell in cells if cell.missing]),
        [s for cell in cells if cell.level for s in cell.level.specimens],
        Quantity.of(number, ONE),
        spacing,
        cells,
    )


def _cheapest(choices: list[_Choice]) -> _Choice:
    return min(choices, key=lambda choice: choice.cost)


def _temperatures(
    tested: list[Condition], typical: list[Quantity], apart: Quantity, rows: int, hottest: Quantity
) -> list[Quantity]:
    """The temperatures worth trying, in order of preference."""
    known = list(dict.fromkeys(level.temperature for level in tested))
    options = known + typical
    for move in (cool, warm):
        shifted = known
        for _ in range(rows - 1):
            shifted = [move(each, apart) for each in shifted]
            options += shifted
    return [each for each in dict.fromkeys(options) if each.value <= hottest.value]


def _row(
    temperature: Quantity, tested: list[Condition], wanted: int, number: int, spacing: Quantity
) -> _Choice:
    """The cheapest ``wanted`` levels at one temperature, new ones filling any gap."""
    new = _Choice(number, (Cell(temperature, None, number),))
    best = _Choice(0, ())
    chains = [(0.0, best)]
    for _ in range(wanted):
        longer = []
        for level in tested:
            if before := [choice for floor, choice in chains if level.stress.value >= floor]:
                missing = max(number - len(level.specimens), 0)
                # A specimen that is still running is worth a little less than a result.
                results = sum(s.status != "running" for s in level.specimens)
                cost = missing + 1e-3 * max(number - missing - results, 0)
                cell = _Choice(cost, (Cell(temperature, level, missing),))
                longer.append((increase(level.stress, spacing).value, _cheapest(before).plus(cell)))
        chains = longer
        best = _cheapest([best.plus(new), *(choice for _, choice in chains)])
    return best


def _lack(cell: Cell, display: Display) -> str:
    stress = display.show(cell.level.stress) if cell.level else "a new stress"
    return f"{cell.missing} at {display.show(cell.temperature)} and {stress}"


@measure
def fill_matrix(
    matrix: Matrix,
    trial_stresses: list[Stress],
    overstressed: Specimens,
    until: Message,
    fit: KnownFit = None,
) -> Programme:
    """The specimens that a matrix lacks. New levels stay below those that were overstressed."""
    cells, work = matrix.cells, []
    in_use = [cell.level.stress for cell in cells if cell.level]
    taken = [(cell.temperature, cell.level.stress) for cell in cells if cell.level]
    for cell in cells:
        at = cell.temperature
        if cell.level:
            stress = cell.level.stress
            running = [s for s in cell.level.specimens if s.status == "running"]
            results = len(cell.level.specimens) - len(running)
            if needed := longest(running, max(int(matrix.number.value) - results, 0)):
                estimate = _estimate(fit, at, stress)
                left = estimate - needed[-1].hours.value if estimate else 0
                hours = round(left) if left >= 1 else None
                work.append(Work("continue", len(needed), at, stress, hours, needed, until))
        else:
            too_high = [s.stress for s in overstressed if s.test_temperature.value <= at.value]
            beside = [other for temperature, other in taken if temperature == at]
            stress = next(
                each
                for each in _descending(in_use, trial_stresses)
                if all(_below(each, other, matrix.spacing) for other in too_high)
                and all(
                    _below(each, other, matrix.spacing) or _below(other, each, matrix.spacing)
                    for other in beside
                )
            )
            taken.append((at, stress))
        if cell.missing:
            work.append(
                Work("add", cell.missing, at, stress, _estimate(fit, at, stress), (), until)
            )
    return Programme(tuple(work), bool(in_use))


def _below(stress: Quantity, other: Quantity, spacing: Quantity) -> bool:
    return increase(stress, spacing).value <= other.value


def _descending(in_use: list[Quantity], trials: list[Quantity]) -> Iterator[Quantity]:
    """Stresses already in use, then the trial ones no higher than those, then ever lower ones."""
    top = max((each.value for each in in_use), default=float("inf"))
    known = sorted(in_use, key=lambda each: -each.value) + [t for t in trials if t.value <= top]
    yield from known
    stress = min(some(known), key=lambda each: each.value)
    while True:
        stress = Quantity.of(stress.value * 0.8, PSI)
        yield round_down(stress, Quantity.of(1, PSI)) if stress.value > 10 else stress


def _estimate(fit: KnownFit, at: Quantity, stress: Quantity) -> float | None:
    with suppress(FitError):
        return max(round(mean_time(fit, stress, at).value), 1) if fit else None
    return None
