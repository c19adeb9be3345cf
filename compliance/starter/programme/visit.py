"""The words of the printable sheet: what to take off, start and expect before the next visit."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.model.figures import as_written, listed, span_of
from compliance.model.plan import Step
from compliance.model.result import Result, SpecimenRecord
from compliance.report.terminal.planning import nothing_to_plan
from compliance.report.text import planning
from compliance.starter.programme.replanning import NOT_NEEDED, Order
from compliance.starter.programme.table import Table

HOW = (
    "On the sheet Specimens, fill the yellow cells. To start a specimen, enter its diameter and "
    "wall, set the pressure that is shown, enter that pressure and the start, and choose running. "
    "When it fails or comes off, enter the end and choose how it ended. At each reading, enter the "
    "date and time above."
)
_MOST_LISTED = 200


class Section(NamedTuple):
    """A row with fewer cells than there are ``headings`` leaves the rest to be written by hand."""

    title: str
    headings: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    lines: Sequence[str] = ()


def summary(result: Result) -> list[str]:
    advice = result.outlook.advice if result.outlook else None
    text = result.schedule.text if result.schedule else nothing_to_plan(result)
    return [each for each in (advice, text) if each]


def sections(
    result: Result, table: Table, orders: Sequence[Order], notes: Sequence[str]
) -> list[Section]:
    records, said = result.outlook.records if result.outlook else (), " ".join(summary(result))
    found = [
        Section("Settle first", lines=[each.text for each in records if each.text not in said]),
        _take_off(result),
        _start(result, table, orders),
        _expect(result, orders),
        _keep(result, table),
        Section("Notes", lines=[*(result.schedule.notes if result.schedule else ()), *notes]),
    ]
    return [each for each in found if each.rows or each.lines]


def _hours(hours: float) -> str:
    return f"{as_written(round(hours))} h"


def _conditions(specimen: SpecimenRecord, result: Result) -> list[str]:
    load = specimen.stress_psi or specimen.pressure_psig or 0
    bath = planning.temperature(specimen.temperature_c, result.units)
    return [specimen.id, bath, planning.stress(load, result.units), _hours(specimen.lasted.value)]


def _take_off(result: Result) -> Section:
    running = [each for each in result.specimens if each.status == "running"]
    if result.outcome == "pass" and running:
        line = "Every claim passes. Ask whether those still running are wanted for anything else."
        return Section("Take off", lines=[line])
    ids = result.schedule.may_come_off if result.schedule else ()
    rows = [[*_conditions(s, result), "No claim needs more hours"] for s in running if s.id in ids]
    headings = ("Specimen", "Bath", result.units.load.capitalize(), "So far", "Why", "Ended")
    return Section("Take off", headings, rows, [] if rows else ["Nothing."])


def _start(result: Result, table: Table, orders: Sequence[Order]) -> Section:
    units, rows = result.units, []
    for step, row in orders:
        target = row.number(table.own["target"]) or row.number(table.own.get("stress", "")) or 0
        run = f"To failure, about {_about(step.hours or 0)}"
        run = run if step.until_failure else f"{_hours(step.hours or 0)} or more"
        labels = [f"{name} {row.cells[name]}" for name in ("lot", "series") if name in row.cells]
        rows.append(
            [
                row.id,
                planning.temperature(step.temperature_c, units),
                f"{'≥ ' * (not step.until_failure)}{as_written(target)} {units.stress}",
                planning.gauge(step.pressure_psig, units) if step.pressure_psig else "",
                "; ".join([run, *labels, *[step.medium] * (step.medium != "water")]),
            ]
        )
    ratios = {step.dr for step, _ in orders if step.pressure_psig and step.dr}
    nominal = f"For DR {ratios.pop():.3g}" if len(ratios) == 1 else "Pressure, about" * bool(ratios)
    by_hand = ("Started", "Pressure set", *("Diameter", "Wall") * (units.load == "stress"))
    spare = [row.id for row in table.rows if row.is_planned and NOT_NEEDED in row.cells.values()]
    lines = [f"Not needed now, so do not start: {listed(spare, most=_MOST_LISTED)}."] * bool(spare)
    headings = ("Specimen", "Bath", "Target", nominal, "Run", *by_hand)
    return Section("Start", headings, rows, lines if rows or lines else ["Nothing."])


def _about(hours: float) -> str:
    return _hours(float(f"{hours:.2g}"))


def _expect(result: Result, orders: Sequence[Order]) -> Section:
    wait = result.schedule.come_back_hours if result.schedule else None
    if not (wait and result.schedule):
        return Section("")
    specimens, rows = {each.id: each for each in result.specimens}, []
    foreseen = result.outlook.specimens if result.outlook else ()
    so_far = {id: each.lasted.value for id, each in specimens.items()}
    for each in sorted(foreseen, key=lambda e: e.expected_hours - so_far[e.id]):
        if each.low_hours <= so_far[each.id] + wait and each.id not in result.schedule.may_come_off:
            is_likely = each.expected_hours <= so_far[each.id] + wait
            when = f"Likely at {_about(each.expected_hours)}"
            when += f", on {each.expected_date}" if each.expected_date else ""
            when = when if is_likely else f"Possibly, from {_about(each.low_hours)}"
            rows.append([*_conditions(specimens[each.id], result), when])
    soon = [row.id for step, row in orders if step.until_failure and (step.hours or 0) <= wait]
    lines = [f"Of the new ones: {listed(soon, most=_MOST_LISTED)}."] * bool(soon)
    headings = ("Specimen", "Bath", result.units.load.capitalize(), "So far", "Failure", "Ended")
    title = f"Expect to fail within {span_of(wait)}"
    return Section(title, (*headings, "Mode"), rows, lines if rows or lines else ["None."])


def _keep(result: Result, table: Table) -> Section:
    steps = result.schedule.steps if result.schedule else ()
    kept, lines = (step for step in steps if step.action == "continue"), []
    # Several claims may need one specimen. It is listed once, under the longest need.
    named: set[str] = set()
    for step in sorted(kept, key=lambda step: (not step.until_failure, -(step.hours or 0))):
        if ids := [id for id in step.specimens if id not in named]:
            lines.append(_kept(step, ids, result))
        named.update(ids)
    running = (row for row in table.rows if row.cells["status"] == "running")
    if typed := [row.id for row in running if "hours" in row.cells]:
        lines.append(
            f"The hours of {listed(typed, most=30)} are typed, and do not follow the last reading. "
            "Type them anew each time, or clear them and give the start."
        )
    return Section("Keep on test", lines=lines)


def _kept(step: Step, ids: list[str], result: Result) -> str:
    until = f"for {_hours(step.hours or 0)} more" + f", until {step.due}" * bool(step.due)
    bath = planning.temperature(step.temperature_c, result.units)
    until = "to failure" if step.until_failure else until
    return f"{listed(ids, most=_MOST_LISTED)} at {bath}: {until}."
