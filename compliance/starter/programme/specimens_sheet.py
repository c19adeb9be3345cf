"""Lays out the sheet Specimens, with its formulas, pick lists and marked cells."""

import math
from collections.abc import Mapping
from typing import Any, get_args

from compliance.intake.programme.names import AS_OF, HOURS_SO_FAR, INSTRUCTION, SPECIMENS
from compliance.model.errors import column_letters
from compliance.model.specimen import STATUSES, Cause, Medium
from compliance.report.workbook.writing import HEADING, MOMENT, TO_FILL, Writer
from compliance.starter.programme.table import BookRow, Table

_SPARE_ROWS = 1000
_HELP = {
    "status": "planned: not started. failed: mode unknown. stopped: taken off test unfailed.",
    "temperature": "The bath's temperature. Correct it if the bath ran at another.",
    "target": "What the schedule asks for. It is never read as a result.",
    "od": "The measured outside diameter.",
    "wall": "The measured minimum wall.",
    "set": "The pressure that gives the target. It is grey until diameter and wall are entered. "
    "On a shared manifold, set the highest.",
    "pressure": "The gauge pressure that was really set.",
    "stress": "Leave it empty if you give pressure, diameter and wall.",
    "started": "Date and time, such as 2026-01-31 08:00.",
    "ended": "When it failed or came off. Leave it empty while it runs.",
    "downtime": "The hours for which it was not under test, in all. They are taken off.",
    HOURS_SO_FAR: "From the start to the end, or to the last reading on the sheet Visit.",
    "hours": "Leave it empty if you give the start. Hours that are typed here win.",
    "excluded": "Leave it empty, or give the reason why this specimen must not count.",
    "cause": "Of an exclusion: test for a fault of the rig, or pipe.",
}
_CHOICES = {
    "status": ("planned", *STATUSES),
    "medium": get_args(Medium),
    "cause": get_args(Cause),
}
_WIDTHS = {"started": 17, "ended": 17, INSTRUCTION: 46, "notes": 30, "excluded": 24, "status": 10}
# A text format keeps ids such as 0123 and 1E3 as they are typed.
_TEXT = {"num_format": "@"}
_CALCULATED = {"bg_color": "#EEF1F4"}
_STYLES: dict[str | None, Mapping[str, object]] = {
    **dict.fromkeys(("id", "series", "lot", "excluded", "notes"), _TEXT),
    "started": {"num_format": MOMENT},
    "ended": {"num_format": MOMENT},
    "set": {**_CALCULATED, "bold": True},
    HOURS_SO_FAR: {**_CALCULATED, "num_format": "0.0", "align": "right"},
}


def write_specimens(writer: Writer, table: Table, ratios: Mapping[BookRow, float]) -> None:
    """``ratios`` has the nominal dimension ratio of each row that is still to be measured."""
    sheet, headings = writer.book.add_worksheet(SPECIMENS), table.headings
    last = len(table.rows) + _SPARE_ROWS
    letters = {name: column_letters(headings.index(h) + 1) for name, h in table.own.items()}
    for column, heading in enumerate(headings):
        name = table.field_of(heading)
        style = _STYLES.get(name, {})
        width = _WIDTHS.get(name or "", min(max(len(heading) + 2, 8), 40))
        is_filled = "bg_color" in style
        sheet.set_column(column, column, width, None if is_filled else writer.style(**style))
        writer.put(sheet, 0, column, heading, **HEADING)
        if name in _HELP:
            rule = {"validate": "any", "input_message": _HELP[name]}
            sheet.data_validation(0, column, 0, column, rule)
        if name in _CHOICES:
            choice = {"validate": "list", "source": list(_CHOICES[name])}
            sheet.data_validation(1, column, last, column, choice)
        for number, row in enumerate(table.rows, 1):
            if heading in row.cells:
                writer.put(sheet, number, column, row.cells[heading], **style)
            elif is_filled and heading == table.own.get(name or ""):
                at = {name: f"{letter}{number + 1}" for name, letter in letters.items()}
                formula, value = (
                    _pressure(row, table, at, ratios.get(row)) if name == "set" else _hours(row, at)
                )
                sheet.write_formula(number, column, formula, writer.style(**style), value)
            if heading in row.comments:
                sheet.write_comment(number, column, row.comments[heading])
    _mark(writer, sheet, table, letters, last)
    sheet.freeze_panes(1, 2)
    sheet.set_landscape()
    sheet.fit_to_pages(2, 0)
    sheet.repeat_rows(0)
    sheet.repeat_columns(0)


def _pressure(
    row: BookRow, table: Table, at: Mapping[str, str], ratio: float | None
) -> tuple[str, float | str]:
    """Return the formula for P = 2S/(DR − 1), rounded up, and its value."""
    # The factor includes the 10 bar in a megapascal.
    factor, digits = (2, 1) if table.own["set"].endswith("psig") else (20, 2)

    def rounded(dr: str) -> str:
        return f"ROUNDUP(ROUND({factor}*{at['target']}/({dr}-1),6),{digits})"

    measured, empty = rounded(f"{at['od']}/{at['wall']}"), '""'
    nominal = rounded(f"{ratio:.6g}") if ratio else empty
    formula = f'=IF({at["target"]}="","",IF(COUNT({at["od"]},{at["wall"]})=2,{measured},{nominal}))'
    target, od, wall = (row.number(table.own[name]) for name in ("target", "od", "wall"))
    dr = od / wall if od and wall else ratio and float(f"{ratio:.6g}")
    if not target or not dr or dr <= 1:
        return formula, ""
    scale = float(10**digits)
    return formula, math.ceil(round(round(factor * target / (dr - 1), 6) * scale, 4)) / scale


def _hours(row: BookRow, at: Mapping[str, str]) -> tuple[str, float | str]:
    def until(end: str) -> str:
        return f"({end}-{at['started']})*24-N({at['downtime']})"

    running = f'IF(N({AS_OF})<{at["started"]},"enter {AS_OF}",{until(AS_OF)})'
    dated = (
        f"IF(ISNUMBER({at['ended']}),{until(at['ended'])},"
        f'IF({at["status"]}="running",{running},""))'
    )
    formula = f'=IF({at["hours"]}<>"",{at["hours"]},IF(ISNUMBER({at["started"]}),{dated},""))'
    return formula, row.hours or ""


def _mark(writer: Writer, sheet: Any, table: Table, letters: Mapping[str, str], last: int) -> None:
    """Colour the cells that are still to be filled. The colours follow each row's status."""

    def empty(*names: str) -> str:
        columns = (i for i, h in enumerate(table.headings, 1) if table.field_of(h) in names)
        return "&".join(f"${column_letters(i)}2" for i in columns) + '=""'

    status, started = f"${letters['status']}2", f"${letters['started']}2"
    has_ended = f'{status}<>"",{status}<>"planned",{status}<>"running"'
    is_wanted = f'{status}<>"",LEFT(${letters[INSTRUCTION]}2,10)<>"Not needed"'
    to_fill = {
        "pressure": f"AND({is_wanted},{empty('pressure', 'stress')})",
        "started": f"AND({is_wanted},{empty('started', 'hours')})",
        "ended": f"AND({has_ended},{empty('ended', 'hours')})",
        "hours": f'AND({status}="running",NOT({empty("hours")}))',
        "status": f'OR(AND({status}="planned",{started}<>""),'
        f'AND({status}="running",NOT({empty("ended")})))',
    }
    rules: dict[str, tuple[str, Mapping[str, object]]] = {}
    if "set" in letters:
        to_fill |= {n: f"AND({is_wanted},{empty(n, 'stress', 'dr')})" for n in ("od", "wall")}
        unmeasured = f"COUNT(${letters['od']}2,${letters['wall']}2)<2"
        rules["set"] = unmeasured, {"font_color": "#707070", "italic": True}
    rules |= {name: (rule, {"bg_color": TO_FILL}) for name, rule in to_fill.items()}
    for name, (rule, style) in rules.items():
        sheet.conditional_format(
            f"{letters[name]}2:{letters[name]}{last + 1}",
            {"type": "formula", "criteria": f"={rule}", "format": writer.style(**style)},
        )
