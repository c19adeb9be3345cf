"""The engineer's tables: findings without repetition, and specimens in the user's units."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from compliance.model.figures import as_written, counted, figure, listed, reading
from compliance.model.fit import LotLine, Strength
from compliance.model.quantity import BAR, HOURS_PER_YEAR, INCH, MM, PSI, Quantity, Unit
from compliance.model.result import ClaimResult, Finding, Result, SpecimenRecord, Units
from compliance.report.text import wording
from compliance.report.text.units import SAME_BATH, in_stress_unit, in_temperature_unit


class FindingRow(NamedTuple):
    """One row for a group of like findings. ``finding`` is the first of the group."""

    finding: Finding
    text: str
    figures: str


class StrengthRow(NamedTuple):
    """One temperature in the user's units. ``lives`` gives each life's mean strength and LPL."""

    temperature: float
    limit_years: float | None
    lives: dict[str, tuple[float | None, float | None]]


def finding_rows(findings: Iterable[Finding]) -> list[FindingRow]:
    """Return the rows of the findings table.

    A rule that was met in the same way several times has one row, and so have a line's time bands.
    """
    groups: dict[tuple[object, ...], list[Finding]] = defaultdict(list)
    for each in (each for each in findings if each.outcome != "not_applicable"):
        is_plain = not each.missed and not (each.limit and each.comparison)
        alike = (each.missed,) if each.topic else () if is_plain else (each.subject, each.message)
        groups[each.rule, each.level, *alike].append(each)
    return [_row(group) for group in groups.values()]


def _row(group: list[Finding]) -> FindingRow:
    first = group[0]
    if first.topic:
        bands = (f"{each.subject}: {each.shown.observed} of {each.shown.limit}" for each in group)
        return FindingRow(first, f"Distribution of points. {'; '.join(bands)}.", "")
    limit = f"{first.comparison} {first.shown.limit}".strip()
    figures = f"{first.shown.observed}; {limit}" if first.shown.observed and first.limit else ""
    subjects = "; ".join(dict.fromkeys(each.subject for each in group if each.subject))
    title = f"{first.title} ({subjects})." if subjects else f"{first.title}."
    if not first.missed:
        return FindingRow(
            first, title, figures if first.comparison and first.margin is not None else ""
        )
    where = f" See {first.rows[:160]}." if first.rows else ""
    text = f"{title} {first.message} {first.remedy or ''}".strip() + where
    return FindingRow(first, text, figures if first.margin is not None else "")


def not_applicable(findings: Sequence[Finding]) -> list[str]:
    ran = {each.rule for each in findings if each.outcome != "not_applicable"}
    return list(dict.fromkeys(each.rule for each in findings if each.rule not in ran))


def not_counted(claim: ClaimResult, result: Result) -> list[str]:
    """Return the specimens that the claim did not count, with the reasons.

    For specimens at another temperature, only their number is given.
    """
    at = {s.id: s.temperature_c for s in result.specimens}
    baths = {at[id] for id in claim.counted if id in at} | {t.temperature_c for t in claim.targets}
    near = {
        celsius for celsius in set(at.values()) if any(abs(celsius - b) < SAME_BATH for b in baths)
    }
    texts, elsewhere = [], 0
    for group in claim.set_aside:
        here = [id for id in group.specimens if at.get(id) in near]
        elsewhere += len(group.specimens) - len(here)
        texts += [f"{listed(here, most=12)} ({group.reason})"] if here else []
    return texts + [f"{counted(elsewhere, 'specimen')} at other temperatures"] * bool(elsewhere)


def lot_table(lots: Sequence[LotLine], units: Units) -> dict[str, list[str]]:
    """Return the cells of each column, by heading. A dash is a figure that a lot does not have."""

    def cells(values: Iterable[float | None], scale: float = 1) -> list[str]:
        return ["–" if each is None else figure(each * scale) for each in values]

    stress = in_stress_unit(1, units)
    return {
        "Lot": [lot.name for lot in lots],
        "Points": [str(lot.points) for lot in lots],
        "Longest (h)": cells(lot.longest_hours for lot in lots),
        "Level": [lot.level or "–" for lot in lots],
        f"LTHS ({units.stress})": cells((lot.lths_psi for lot in lots), stress),
        "LCL/LTHS (%)": cells((lot.lcl_ratio for lot in lots), 100),
        f"Category ({units.stress})": cells((lot.category_psi for lot in lots), stress),
    }


def strength_rows(strengths: Sequence[Strength], units: Units) -> list[StrengthRow]:
    """Return a row for each temperature, or none if no strength is within its limit."""

    def stress(psi: float | None) -> float | None:
        return psi and in_stress_unit(psi, units)

    return [
        StrengthRow(
            round(in_temperature_unit(celsius, units), 1),
            own[0].limit_hours and own[0].limit_hours / HOURS_PER_YEAR,
            {
                life_in_words(each.hours): (stress(each.mean_psi), stress(each.lower_psi))
                for each in own
            },
        )
        for celsius, group in groupby(strengths, attrgetter("temperature_c"))
        if any(each.mean_psi for each in strengths)
        for own in [list(group)]
    ]


def life_in_words(hours: float) -> str:
    years, rest = divmod(hours, HOURS_PER_YEAR)
    return f"{as_written(hours)} h" if rest else counted(int(years), "year")


def about_strengths(claim: ClaimResult, units: Units) -> str:
    text = (
        f"Strengths are in {units.stress}, of the lower branch if there are two. LPL is the lower "
        "prediction limit. An entry is blank beyond the extrapolation limit, which also ends at "
        "any slit that is not in the fit."
    )
    return text + " The claim is incomplete, so these are provisional." * (
        claim.outcome == "incomplete"
    )


def specimen_table(specimens: Sequence[SpecimenRecord], units: Units) -> dict[str, list[str]]:
    """Return the cells of each column, by heading. An empty column is left out."""
    gauge, length = (PSI, INCH) if units.stress == "psi" else (BAR, MM)

    def converted(values: Iterable[float | None], base: Unit, unit: Unit) -> list[str]:
        return [reading(Quantity.of(each, base).to(unit)) if each else "" for each in values]

    stresses = (s.stress_psi and in_stress_unit(s.stress_psi, units) for s in specimens)
    columns: dict[str, list[str]] = {
        "Row": [str(s.row or "") for s in specimens],
        "Specimen": [s.id for s in specimens],
        "Lot": [s.lot or "" for s in specimens],
        f"Temp. ({units.temperature})": [
            figure(round(in_temperature_unit(s.temperature_c, units), 2)) for s in specimens
        ],
        f"Pressure ({'psig' if gauge is PSI else 'bar'})": converted(
            (s.pressure_psig for s in specimens), PSI, gauge
        ),
        f"Diameter ({length.symbol})": converted((s.od_mm for s in specimens), MM, length),
        f"Wall ({length.symbol})": converted((s.wall_mm for s in specimens), MM, length),
        f"Stress ({units.stress})": [reading(each) if each else "" for each in stresses],
        "Hours": [reading(s.hours) if s.hours else "" for s in specimens],
        "Cycles": [as_written(s.cycles) if s.cycles else "" for s in specimens],
        "Status": [s.status for s in specimens],
        "Started": [(s.started or "")[:10] for s in specimens],
        "Remarks": [
            wording.remarks(s.model_copy(update={"lot": None, "started": None})) for s in specimens
        ],
    }
    return {heading: cells for heading, cells in columns.items() if any(cells)}
