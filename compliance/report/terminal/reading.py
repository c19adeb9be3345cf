"""A specimen file as it was understood."""

from collections.abc import Sequence

from compliance.intake.headings.layout import Column
from compliance.intake.tables.reading import SpecimenTable
from compliance.model.errors import column_letters
from compliance.model.figures import as_written, counted, reading
from compliance.model.quantity import MPA, Quantity
from compliance.model.result import SpecimenRecord
from compliance.model.specimen import PlannedSpecimen, Specimen
from compliance.model.submission import Submission
from compliance.report.terminal.columns import columns
from compliance.report.text import queries, wording
from compliance.report.text.escape import printable

HEADINGS = ("row", "id", "temperature", "stress", "hours", "status", "remarks")


def headings(specimens: Sequence[Specimen]) -> tuple[str, ...]:
    lasted = "lasted" if any(each.cycles for each in specimens) else "hours"
    return tuple(lasted if each == "hours" else each for each in HEADINGS)


def meaning(column: Column) -> str:
    if column.meaning is None:
        return "not read"
    field, unit = column.meaning.field, column.meaning.unit
    return f"{field} in {unit.symbol}" if unit and unit.symbol != field else field


def cells(specimen: Specimen) -> tuple[str, ...]:
    s = specimen
    load = _shown(s.stress) if s.stress else f"pressure {_shown(s.pressure)}"
    remarks = wording.remarks(SpecimenRecord.of(s))
    return (
        str(s.place.row),
        s.id,
        _shown(s.temperature),
        load,
        f"{as_written(s.cycles)} cycles" if s.cycles else reading(s.hours.value),
        s.status,
        remarks,
    )


def _planned_cells(s: PlannedSpecimen) -> tuple[str, ...]:
    load = f"pressure {_shown(s.pressure)}" if s.pressure and not s.stress else _shown(s.stress)
    remarks = "; ".join(f"{k} {v}" for k, v in (("series", s.series), ("lot", s.lot)) if v)
    return str(s.place.row), s.id, _shown(s.temperature), load, "", "planned", remarks


def _planned_record(s: PlannedSpecimen) -> dict[str, object]:
    """The same keys as a started specimen has, with null for what is not known yet."""
    return dict.fromkeys(SpecimenRecord.model_fields) | {
        "id": s.id,
        "temperature_c": s.temperature.value if s.temperature else None,
        "stress_psi": s.stress.value if s.stress else None,
        "stress_mpa": s.stress.to(MPA) if s.stress else None,
        "pressure_psig": s.pressure.value if s.pressure else None,
        "status": "planned",
        "series": s.series,
        "lot": s.lot,
        "medium": s.medium,
        "file": s.place.file,
        "sheet": s.place.sheet,
        "row": s.place.row,
    }


def _shown(quantity: Quantity | None) -> str:
    return f"{reading(float(quantity.number))} {quantity.unit.symbol}" if quantity else ""


def render_reading(tables: Sequence[SpecimenTable], specimens: Sequence[Specimen]) -> str:
    parts, start = [], 0
    for table in tables:
        own, start = specimens[start : start + len(table.specimens)], start + len(table.specimens)
        where = table.file + (f", sheet {table.sheet}" if table.sheet else "")
        mapping = [
            (column_letters(c.index + 1), c.heading, meaning(c)) for c in table.columns if c.heading
        ]
        planned = f", and {len(table.planned)} planned" if table.planned else ""
        parts += [
            printable(f"{where}: {counted(len(own), 'specimen')}{planned}"),
            columns([("column", "heading", "read as"), *mapping]),
            columns([headings(own), *map(cells, own), *map(_planned_cells, table.planned)]),
        ]
    return "\n\n".join(parts) or "There are no specimens."


def reading_warnings(submission: Submission) -> list[str]:
    """Return the lines for standard error: each query with its id, and the harmless warnings."""
    lines = [f"warning: {each}" for each in submission.warnings if each.harmless]
    for each in submission.queries:
        label = "warning: open query" if each.answer is None else "answered query"
        lines.append(f"{label} {queries.with_id(each)}")
    main = submission.files[0].name if submission.claims or submission.goal else ""
    return [printable(each) for each in (*lines, *queries.how_to_answer(submission.queries, main))]


def reading_data(tables: Sequence[SpecimenTable], submission: Submission) -> dict[str, object]:
    specimens, warnings = submission.specimens, submission.warnings
    return {
        "format": 1,
        "specimens": [
            *(SpecimenRecord.of(each).model_dump() for each in specimens),
            *(_planned_record(each) for table in tables for each in table.planned),
        ],
        "columns": [
            {
                "file": table.file,
                "sheet": table.sheet,
                "column": column_letters(column.index + 1),
                "heading": column.heading,
                "read_as": meaning(column),
            }
            for table in tables
            for column in table.columns
            if column.heading
        ],
        "warnings": [str(warning) for warning in warnings],
        "queries": [each.model_dump() for each in submission.queries],
        "harmless": [str(warning) for warning in warnings if warning.harmless],
    }
