"""A specimen file as it was understood."""

from collections.abc import Sequence

from compliance.intake.headings.layout import Column
from compliance.intake.tables.reading import SpecimenTable
from compliance.model.errors import Problem, column_letters
from compliance.model.figures import counted, reading
from compliance.model.quantity import Quantity
from compliance.model.result import SpecimenRecord
from compliance.model.specimen import Specimen
from compliance.report.terminal.columns import columns
from compliance.report.text import wording
from compliance.report.text.escape import printable

HEADINGS = ("row", "id", "temperature", "stress", "hours", "status", "remarks")


def meaning(column: Column) -> str:
    if column.meaning is None:
        return "not read"
    unit = column.meaning.unit
    return f"{column.meaning.field} in {unit.symbol}" if unit else column.meaning.field


def cells(specimen: Specimen) -> tuple[str, ...]:
    s = specimen
    load = _shown(s.stress) if s.stress else f"pressure {_shown(s.pressure)}"
    remarks = wording.remarks(SpecimenRecord.of(s))
    return (
        str(s.place.row),
        s.id,
        _shown(s.temperature),
        load,
        reading(s.hours.value),
        s.status,
        remarks,
    )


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
        parts += [
            printable(f"{where}: {counted(len(own), 'specimen')}"),
            columns([("column", "heading", "read as"), *mapping]),
            columns([HEADINGS, *map(cells, own)]),
        ]
    return "\n\n".join(parts) or "There are no specimens."


def reading_data(
    tables: Sequence[SpecimenTable], specimens: Sequence[Specimen], warnings: Sequence[Problem]
) -> dict[str, object]:
    return {
        "format": 1,
        "specimens": [SpecimenRecord.of(each).model_dump() for each in specimens],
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
        "harmless": [str(warning) for warning in warnings if warning.harmless],
    }
