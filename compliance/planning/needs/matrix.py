"""The further testing that fills a test matrix."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from compliance.analysis.errors import FitError
from compliance.engine.language.kinds import Message, Number, Stress
from compliance.engine.language.observations import Specimens
from compliance.engine.language.programme import Mode, Programme, Work
from compliance.engine.language.signatures import measure
from compliance.engine.measures.arithmetic import increase, round_down
from compliance.engine.measures.lists import some
from compliance.engine.measures.matrix import Matrix
from compliance.engine.measures.regression import mean_time
from compliance.engine.measures.selection import longest
from compliance.model.quantity import PSI, Quantity
from compliance.planning.needs.lines import KnownFit

# An estimate longer than this means that the fit is too poor to give one.
_BEYOND_ANY_TEST = 100_000


@measure
def fill_matrix(
    matrix: Matrix,
    trial_stresses: list[Stress],
    overstressed: Specimens,
    until: Message,
    fit: KnownFit = None,
    clearance: Number | None = None,
    mode: Mode = "slit",
) -> Programme:
    """The specimens that a matrix lacks. New levels stay below those that were overstressed.

    They keep a ``clearance`` from other levels, which is the matrix's own spacing unless given.
    """
    cells, work, spacing = matrix.cells, [], clearance or matrix.spacing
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
                if all(_below(each, other, spacing) for other in too_high)
                and all(
                    _below(each, other, spacing) or _below(other, each, spacing) for other in beside
                )
            )
            taken.append((at, stress))
        if cell.missing:
            work.append(
                Work("add", cell.missing, at, stress, _estimate(fit, at, stress), (), until)
            )
    return Programme(tuple(replace(each, mode=mode) for each in work), bool(in_use))


def _below(stress: Quantity, other: Quantity, spacing: Quantity) -> bool:
    return increase(stress, spacing).value <= other.value


def _descending(in_use: list[Quantity], trials: list[Quantity]) -> Iterator[Quantity]:
    """Yield the stresses in use, then the trial stresses no higher, then ever lower ones."""
    top = max((each.value for each in in_use), default=float("inf"))
    known = sorted(in_use, key=lambda each: -each.value) + [t for t in trials if t.value <= top]
    yield from known
    stress = min(some(known), key=lambda each: each.value)
    while True:
        stress = Quantity.of(stress.value * 0.8, PSI)
        yield round_down(stress, Quantity.of(1, PSI)) if stress.value > 10 else stress


def _estimate(fit: KnownFit, at: Quantity, stress: Quantity) -> float | None:
    with suppress(FitError):
        if fit and (hours := mean_time(fit, stress, at).value) < _BEYOND_ANY_TEST:
            return max(round(hours), 1)
    return None
