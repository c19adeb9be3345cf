"""Reads the specimens of one sheet or text table."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from compliance.intake import limits
from compliance.intake.headings.columns import Fields, check_fields, find_fields, unread_columns
from compliance.intake.headings.layout import Column, Layout, find_layout
from compliance.intake.headings.options import ReadOptions
from compliance.intake.headings.shapes import check_clock, check_single, check_upright
from compliance.intake.queries.doubts import row_doubts, sheet_doubts
from compliance.intake.tables import titles
from compliance.intake.tables.group_sizes import check_group_sizes
from compliance.intake.tables.row_reader import RowReader
from compliance.intake.tables.rows import Body, check_none_above, check_width, sort_rows
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.errors import InputError, Place, Problem
from compliance.model.specimen import PlannedSpecimen, Specimen


@dataclass(frozen=True)
class SpecimenTable:
    """A file, or one sheet of it, as it was understood."""

    file: str
    sheet: str | None
    columns: list[Column]
    specimens: list[Specimen]
    warnings: list[Problem]
    heading_row: int | None = None
    planned: list[PlannedSpecimen] = field(default_factory=list)

    @property
    def no_rows(self) -> Problem:
        return Problem(
            Place(self.file, sheet=self.sheet, row=self.heading_row),
            "there are headings here, but no rows of specimens below them",
            "Add a row for each specimen, or export the results again.",
            harmless=True,
        )


def read_grid(grid: Grid, options: ReadOptions) -> SpecimenTable:
    layout = _layout(grid, options)
    fields = find_fields(grid, layout, options)
    body = sort_rows(grid, layout, fields)
    stated = titles.stated_temperatures(grid, layout, body.specimens, body.sections)
    if "temperature" not in fields:
        fields = replace(fields, titled={row: each.temperature for row, each in stated.items()})
    _check(grid, layout, fields, body, options)
    reader = RowReader(grid, fields, body.specimens, options)
    found = _specimens(grid, layout, body.specimens, reader)
    specimens = [each for each in found if isinstance(each, Specimen)]
    planned = [each for each in found if isinstance(each, PlannedSpecimen)]
    begun = [r for r, each in zip(body.specimens, found, strict=True) if isinstance(each, Specimen)]
    by_default = "temperature" not in fields.columns
    kinds = (
        unread_columns(grid, layout, body.specimens),
        titles.taken(stated)
        if fields.titled
        else titles.contradictions(grid, layout, stated, specimens, by_default),
        body.notes,
        reader.warnings,
        sheet_doubts(grid, layout, body.specimens),
        row_doubts(grid, layout, begun, specimens),
    )
    warnings = [each for kind in kinds for each in _few(list(kind))]
    table = SpecimenTable(
        grid.file, grid.sheet, layout.columns, specimens, warnings, fields.heading_row, planned
    )
    return table if found else replace(table, warnings=[*warnings, table.no_rows])


def _layout(grid: Grid, options: ReadOptions) -> Layout:
    if layout := find_layout(grid, options):
        return layout
    check_upright(grid, options)
    raise InputError.at(
        grid.place(grid.rows[0].number if grid.rows else None),
        "no row of headings was found" if grid.rows else "is empty",
        "Head the columns temperature_c, stress_psi, hours and status, or map your own "
        "headings under 'columns'.",
    )


def _check(grid: Grid, layout: Layout, fields: Fields, body: Body, options: ReadOptions) -> None:
    if problems := check_fields(grid, layout, fields, options):
        if layout.core_fields < 3:
            check_upright(grid, options)
        check_single(grid, layout)
        raise InputError(*problems)
    check_none_above(grid, layout, fields)
    if len(body.specimens) > limits.SPECIMENS:
        raise limits.too_many_specimens(grid.place())
    check_clock(grid, layout, body.specimens)
    check_group_sizes(grid, layout, fields, body.specimens)


def _specimens(
    grid: Grid, layout: Layout, rows: list[Row], reader: RowReader
) -> list[Specimen | PlannedSpecimen]:
    specimens, problems = [], dict[Problem, None]()
    for row in rows:
        try:
            check_width(grid, layout, row)
            specimens.append(reader.read(row))
        except InputError as error:
            problems |= dict.fromkeys(error.problems)
            if len(problems) > limits.MOST_PROBLEMS:
                break
    if problems:
        raise InputError(*capped([*problems, *repeated_ids(specimens)], "errors"))
    return specimens


def _few(warnings: Sequence[Problem]) -> list[Problem]:
    """The warnings, with the harmless ones cut short. Every doubt is kept for its query."""
    if len(warnings) <= limits.MOST_PROBLEMS:
        return list(warnings)
    doubts, harmless = ([w for w in warnings if w.harmless is each] for each in (False, True))
    return doubts + capped(harmless, "warnings")


def capped(problems: list[Problem], noun: str) -> list[Problem]:
    if len(problems) <= limits.MOST_PROBLEMS:
        return problems
    first, rest = problems[: limits.MOST_PROBLEMS], problems[limits.MOST_PROBLEMS :]
    if noun == "errors" or not (place := rest[0].place) or not place.row:
        return [*first, Problem(None, f"There are more {noun} like these", "Mend these first.")]
    rows = list(dict.fromkeys(str(each.place.row) for each in rest if each.place))
    cause = f"there are {len(rest)} more {noun} like these, in rows {', '.join(rows[:40])}"
    more = Problem(
        Place(place.file, sheet=place.sheet),
        cause + " and others" * (len(rows) > 40),
        harmless=all(each.harmless for each in rest),
    )
    return [*first, more]


def repeated_ids(specimens: Iterable[Specimen | PlannedSpecimen]) -> list[Problem]:
    seen: dict[str, Specimen | PlannedSpecimen] = {}
    return [
        Problem(
            s.place,
            f"the id {s.id!r} is repeated (first at {first.place})",
            "Give each specimen its own id, or delete the duplicate row.",
            "id",
        )
        for s in specimens
        if s.id and (first := seen.setdefault(s.id, s)) is not s
    ]
