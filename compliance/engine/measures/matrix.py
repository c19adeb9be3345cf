"""Test matrices: so many stress levels, of so many specimens, at each of several temperatures."""

from dataclasses import dataclass
from functools import lru_cache, partial
from operator import attrgetter
from typing import ClassVar, NamedTuple

from compliance.engine.language.display import Display
from compliance.engine.language.frames import Undetermined
from compliance.engine.language.kinds import Gap, Number, Temperature
from compliance.engine.language.observations import Observation, Specimens
from compliance.engine.language.signatures import measure
from compliance.engine.measures.arithmetic import cool, increase, warm
from compliance.engine.measures.grouping import (
    Bath,
    Condition,
    Levelling,
    LevelWidth,
    Manifold,
    conditions_at,
    temperatures,
)
from compliance.engine.measures.lists import some
from compliance.model.figures import listed
from compliance.model.quantity import ONE, Quantity

_TIE_BREAK = 1e-7
_COST = attrgetter("cost")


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
    manifold: Manifold | None = None,
    baths: list[Bath] | None = None,
) -> Matrix:
    """The choice of temperatures and levels that lacks the fewest specimens.

    ``levels`` gives the number of levels at each temperature, hottest first. Temperatures are at
    least ``apart``, and levels differ by at least ``spacing`` of the lower. ``baths`` gives
    the specimens' test temperatures, in place of those that they have in the whole file.
    """
    grouped = temperatures(of) if baths is None else baths
    members = set(of)
    if missing := members.difference(*(bath.specimens for bath in grouped)):
        raise Undetermined(f"'baths' leaves out {listed(sorted(s.id for s in missing))}")
    rows = tuple((b.temperature, tuple(filter(members.__contains__, b.specimens))) for b in grouped)
    cells = _search(
        rows, tuple(levels), number, apart, spacing, hottest, tuple(typical), manifold or width
    )
    return Matrix(
        Quantity.of(sum(cell.missing for cell in cells), ONE),
        listed([_lack(cell, display) for cell in cells if cell.missing]),
        [s for cell in cells if cell.level for s in cell.level.specimens],
        Quantity.of(number, ONE),
        spacing,
        cells,
    )


@lru_cache(maxsize=4)  # Both TN-16 checks ask for each table's matrix.
def _search(
    baths: tuple[tuple[Quantity, tuple[Observation, ...]], ...],
    levels: tuple[Quantity, ...],
    number: int,
    apart: Quantity,
    spacing: Quantity,
    hottest: Quantity,
    typical: tuple[Quantity, ...],
    how: Levelling,
) -> list[Cell]:
    tested = [each for at, specimens in baths for each in conditions_at(at, list(specimens), how)]
    search = partial(_best_cells, tested, levels, number, apart, spacing)
    known = [at for at in dict.fromkeys(c.temperature for c in tested) if at.value <= hottest.value]
    cells = search(known)
    if not cells or any(cell.missing for cell in cells):
        options = _temperatures(known, list(typical), apart, len(levels))
        cells = search([at for at in options if at.value <= hottest.value])
    return some(cells, "no temperatures fit the matrix")


def _cheapest(choices: list[_Choice]) -> _Choice:
    return min(choices, key=_COST)


def _best_cells(
    tested: list[Condition],
    levels: tuple[Quantity, ...],
    number: int,
    apart: Quantity,
    spacing: Quantity,
    options: list[Quantity],
) -> list[Cell]:
    """The cheapest chain of ever cooler temperatures, or no cells if there is no such chain."""
    rows = [
        (at, warm(at, apart).value, [each for each in tested if each.temperature.value == at.value])
        for at in options
    ]
    chains: list[tuple[float, _Choice]] = [(float("inf"), _Choice(0, ()))]
    for wanted in levels:
        longer = []
        for rank, (temperature, edge, here) in enumerate(rows):
            if before := [choice for coolest, choice in chains if coolest >= edge]:
                cost, cells = _row(temperature, here, int(wanted.value), number, spacing)
                row = _Choice(cost + rank * _TIE_BREAK, cells)
                longer.append((temperature.value, _cheapest(before).plus(row)))
        chains = longer
    return list(_cheapest([choice for _, choice in chains]).cells) if chains else []


def _temperatures(
    known: list[Quantity], typical: list[Quantity], apart: Quantity, rows: int
) -> list[Quantity]:
    """The temperatures worth trying, in order of preference."""
    options = known + typical
    for move in (cool, warm):
        shifted = known
        for _ in range(rows - 1):
            shifted = [move(each, apart) for each in shifted]
            options += shifted
    return list(dict.fromkeys(options))


def _row(
    temperature: Quantity, tested: list[Condition], wanted: int, number: int, spacing: Quantity
) -> _Choice:
    """The cheapest ``wanted`` levels at one temperature, new ones filling any gap."""
    new = _Choice(number, (Cell(temperature, None, number),))
    if not tested:
        return _Choice(new.cost * wanted, new.cells * wanted)
    best = _Choice(0, ())
    chains = [(0.0, best)]
    cells = [
        (each.stress.value, increase(each.stress, spacing).value, _cell(temperature, each, number))
        for each in tested
    ]
    for _ in range(wanted):
        longer = []
        for stress, above, cell in cells:
            if before := [choice for floor, choice in chains if stress >= floor]:
                longer.append((above, _cheapest(before).plus(cell)))
        chains = longer
        best = _cheapest([best.plus(new), *(choice for _, choice in chains)])
    return best


def _cell(temperature: Quantity, level: Condition, number: int) -> _Choice:
    missing = max(number - len(level.specimens), 0)
    # A specimen that is still running is worth a little less than a result.
    results = len([s for s in level.specimens if s.status != "running"])
    cost = missing + 1e-3 * max(number - missing - results, 0)
    return _Choice(cost, (Cell(temperature, level, missing),))


def _lack(cell: Cell, display: Display) -> str:
    stress = display.show(cell.level.stress) if cell.level else "a new stress"
    return f"{cell.missing} at {display.show(cell.temperature)} and {stress}"
