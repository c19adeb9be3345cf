"""Brings a table's planned rows into line with the schedule."""

import math
from itertools import count

from compliance.intake.programme.names import INSTRUCTION
from compliance.intake.queries.remarks import is_instruction
from compliance.intake.workbooks.grid import Cell
from compliance.model.plan import Step
from compliance.model.result import Result
from compliance.report.text.units import in_temperature_unit
from compliance.starter.programme.table import BookRow, Table
from compliance.starter.specimen_sheet import last_number, new_steps, target_of

NOT_NEEDED = "Not needed now. Do not start it."
# A row that a person planned stands for a step whose stress it exceeds by no more than this share.
_NEAR = 0.02

Cells = dict[str, Cell]
Order = tuple[Step, BookRow]


def replan(table: Table, result: Result, last: int) -> tuple[list[Order], int]:
    """Give each new specimen of the schedule a planned row. Return them, and the last id's number.

    A row on which a person has entered something is always kept. Any other goes if the schedule no
    longer asks for it, and its id is not given out again. ``last`` is the number given out so far.
    """
    wanted = [(s, _cells(s, table, result)) for s in new_steps(result) for _ in range(s.count)]
    free = [row for row in table.rows if row.is_planned]
    free.sort(key=lambda row: not _is_worked_on(row, table))
    found = _matched([cells for _, cells in wanted], free, table)
    last = max(last, last_number(row.id for row in table.rows))
    for row in (row for row in free if row not in found.values()):
        if not _is_worked_on(row, table):
            table.rows.remove(row)
        elif _is_ours(row):
            row.cells[INSTRUCTION] = NOT_NEEDED
    for index, (_, cells) in enumerate(wanted):
        if index not in found:
            table.rows.append(found.setdefault(index, BookRow(dict(cells))))
        elif _is_ours(found[index]):
            found[index].cells |= cells
    numbers = count(last + 1)
    for row in (row for row in table.rows if not row.id):
        row.cells["id"] = f"N{(last := next(numbers))}"
    return [(step, found[index]) for index, (step, _) in enumerate(wanted)], last


def _matched(wanted: list[Cells], rows: list[BookRow], table: Table) -> dict[int, BookRow]:
    """Return the row that can stand for each wanted specimen, by the specimen's index."""
    found, free = dict[int, BookRow](), list(rows)
    for fits in (_is_the_same, _can_be_aimed_anew):
        for index, cells in enumerate(wanted):
            suited = (row for row in free if index not in found and fits(row, cells, table))
            if row := next(suited, None):
                found[index] = row
                free.remove(row)
    return found


def _cells(step: Step, table: Table, result: Result) -> Cells:
    hours = f"{math.ceil(step.hours or 0)} h"
    cells: dict[str, Cell | None] = {
        "status": "planned",
        table.own["temperature"]: round(in_temperature_unit(step.temperature_c, result.units), 1),
        table.own["target"]: target_of(step, result.units),
        "series": step.series,
        "lot": step.lot,
        "medium": step.medium,
        INSTRUCTION: f"Run to failure, expected in about {hours}."
        if step.until_failure
        else f"Run for {hours} or more, at no less than the target.",
    }
    return {heading: cell for heading, cell in cells.items() if cell is not None}


def _is_ours(row: BookRow) -> bool:
    """Whether an earlier schedule planned the row, and nobody has reworded its instruction."""
    return is_instruction(str(row.cells.get(INSTRUCTION, "")))


def _is_worked_on(row: BookRow, table: Table) -> bool:
    written = {"id", "status", "temperature", "medium", INSTRUCTION}
    # An earlier workbook may have had its temperatures and targets in other units.
    entered = {table.field_of(h) or h for h in row.cells if not h.startswith("target_stress_")}
    return not _is_ours(row) or bool(row.comments) or not entered <= written


def _suits(row: BookRow, cells: Cells, table: Table) -> bool:
    """Whether the row is for the same bath, and is of the series and lot that the step names."""
    heading = table.own["temperature"]
    own, asked = row.number(heading), BookRow(cells).number(heading)
    is_alike = all(row.cells.get(k, cells[k]) == cells[k] for k in ("series", "lot") if k in cells)
    in_bath = own is not None and asked is not None and abs(own - asked) <= 1
    return (
        in_bath
        and is_alike
        and row.cells["medium"] == cells["medium"]
        and "excluded" not in row.cells
    )


def _is_the_same(row: BookRow, cells: Cells, table: Table) -> bool:
    target = table.own["target"]
    own = row.number(target) or row.number(table.own.get("stress", table.own["pressure"])) or 0
    share = own / (BookRow(cells).number(target) or 1)
    return 1 <= share <= (1 if _is_ours(row) else 1 + _NEAR) and _suits(row, cells, table)


def _can_be_aimed_anew(row: BookRow, cells: Cells, table: Table) -> bool:
    """A pipe that has been measured can take another target, unless its load is already entered."""
    is_loaded = any(table.field_of(heading) in ("pressure", "stress") for heading in row.cells)
    is_ready = _is_ours(row) and _is_worked_on(row, table) and not is_loaded
    return is_ready and _suits(row, cells, table)
