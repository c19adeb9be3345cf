"""Guards the reading of several sheets against specimens that would count twice, or wrongly."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from compliance.intake.queries.words import is_void
from compliance.intake.values.vocabulary import vocabulary, words_in
from compliance.intake.workbooks.grid import Grid
from compliance.model.errors import InputError, Problem, Remedy
from compliance.model.query import Doubt
from compliance.model.specimen import UNFAILED, Specimen

CHOOSE = Remedy.by(
    "sheet",
    "To read only some sheets, list the file once for each, with 'sheet' (--sheet for read).",
)
_SAME_BATH = 5


def check_name(grid: Grid, has_medium: bool) -> None:
    """Refuse a sheet whose name says that its rows are not simply more results."""
    name, known = grid.sheet or "", vocabulary()
    words = words_in(name)
    if is_void(name) or words & known.aside_sheets:
        cause = "by its name, this sheet may hold specimens that must not count"
        raise InputError.at(grid.place(), cause, "Rename it if they do count.")
    if words & known.chlorine_words and not has_medium:
        cause = "by its name, this sheet may hold specimens that were not tested in plain water"
        raise InputError.at(grid.place(), cause, "Give it a column headed 'medium'.")


def numbered_afresh(sheets: Sequence[Sequence[Specimen]]) -> bool:
    """Whether ids recur between sheets. They may, but only at another temperature."""
    seen: dict[str, list[Specimen]] = defaultdict(list)
    for specimen in (each for sheet in sheets for each in sheet if each.id):
        for other in seen[specimen.id]:
            if other.place.sheet != specimen.place.sheet and (
                abs(other.temperature.value - specimen.temperature.value) < _SAME_BATH
            ):
                raise InputError.at(
                    specimen.place,
                    f"the id {specimen.id!r} is repeated (first at {other.place})",
                    "If they are two specimens, give each its own id, or list the column of ids "
                    f"under 'ignore'. {CHOOSE}",
                    "id",
                )
        if not any(other.place.sheet == specimen.place.sheet for other in seen[specimen.id]):
            seen[specimen.id].append(specimen)
    return any(len(each) > 1 for each in seen.values())


def possible_copies(sheets: Sequence[Sequence[Specimen]]) -> Iterator[Problem]:
    """The doubts that a sheet without ids repeats another, as a summary or an old copy would."""
    conditions: dict[tuple[float, ...], dict[int, list[Specimen]]] = defaultdict(dict)
    for number, sheet in enumerate(sheets):
        for specimen in sheet:
            conditions[_condition(specimen)].setdefault(number, []).append(specimen)
    warned = set()
    for by_sheet in conditions.values():
        for (_, first), (number, second) in combinations(list(by_sheet.items())[:50], 2):
            if all(each.id for each in (*first, *second)):
                continue
            _refuse_copies(first, second)
            if number not in warned:
                warned.add(number)
                cause = (
                    f"sheet {first[0].place.sheet} has specimens at the same conditions, and with "
                    "no ids they cannot be told apart; all were counted"
                )
                remedy, rows = f"Give each specimen an id. {CHOOSE}", tuple(s.place for s in second)
                yield Doubt(
                    second[0].place,
                    cause,
                    remedy,
                    kind="copies",
                    topic="sheets",
                    detail=second[0].place.sheet or "",
                    rows=rows,
                )


def _condition(specimen: Specimen) -> tuple[float, ...]:
    load = specimen.stress or specimen.pressure
    return round(specimen.temperature.value), round(load.value / 5) if load else 0


def _refuse_copies(first: list[Specimen], second: list[Specimen]) -> None:
    failures = {(s.hours.value, s.cycles): s for s in first if s.status not in UNFAILED}
    for specimen in second:
        other = failures.get((specimen.hours.value, specimen.cycles))
        if other and specimen.status not in UNFAILED:
            raise InputError.at(
                specimen.place,
                f"this failure is also at {other.place}, and would count twice",
                f"If they are two specimens, give each its own id. {CHOOSE}",
            )
