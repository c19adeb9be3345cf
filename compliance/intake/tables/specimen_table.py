"""Reads the specimens of one sheet or text table."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from compliance.intake import limits
from compliance.intake.headings.columns import Fields, check_fields, find_fields
from compliance.intake.headings.layout import Column, Layout, find_layout
from compliance.intake.headings.options import ReadOptions
from compliance.intake.headings.parts import with_parts
from compliance.intake.headings.shapes import check_clock, check_single, check_upright
from compliance.intake.queries import agreement
from compliance.intake.queries.columns import column_doubts
from compliance.intake.queries.markings import row_doubts, sheet_doubts
from compliance.intake.tables import titles
from compliance.intake.tables.cycles import with_cycles
from compliance.intake.tables.entered import Entered, as_entered
from compliance.intake.tables.group_sizes import check_group_sizes
from compliance.intake.tables.rewording import status_words, with_statuses, without_dittos
from compliance.intake.tables.row_reader import RowReader
from compliance.intake.tables.rows import Body, check_none_above, check_width, is_planned, sort_rows
from compliance.intake.tables.texts import text_warnings
from compliance.intake.workbooks.grid import Grid, Row
from compliance.model.errors import InputError, Place, Problem, Remedy
from compliance.model.specimen import PlannedSpecimen, Specimen


@dataclass(frozen=True)
class SpecimenTable:
    """A file, or one sheet of it, as it was understood. ``downtimes`` are in hours, by row.

    ``entered`` reads the rows again as they were entered, which only a new workbook needs.
    """

    file: str
    sheet: str | None
    columns: list[Column]
    specimens: list[Specimen]
    warnings: list[Problem]
    heading_row: int | None = None
    planned: list[PlannedSpecimen] = field(default_factory=list)
    downtimes: dict[Place, float] = field(default_factory=dict)
    entered: Callable[[], Entered] = field(default=Entered, repr=False, compare=False)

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
    written = without_dittos(grid, layout)
    grid = with_statuses(written, layout, options.statuses)
    layout = with_cycles(grid, with_parts(grid, layout), options)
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
    rows = [r for r, each in zip(body.specimens, found, strict=True) if isinstance(each, Specimen)]
    by_default, used = "temperature" not in fields.columns, status_words(written, layout)
    of_titles = list(
        titles.taken(stated)
        if fields.titled
        else titles.contradictions(grid, layout, stated, specimens, by_default)
    )
    queried = {each.place for each in of_titles if not each.harmless}
    warnings = [
        *column_doubts(grid, layout, fields, rows, specimens),
        *of_titles,
        *_few(
            [
                w
                for w in text_warnings(grid, layout, body, specimens, options.statuses, used)
                if w.place not in queried
            ]
        ),
        *reader.warnings,
        *reader.times.order_doubts(),
        *reader.times.calendar_doubts(),
        *agreement.label_doubts(grid, fields, rows, specimens),
        *agreement.mapping_doubts(grid, options.statuses, used),
        *agreement.duration_doubts(grid, fields, rows),
        *sheet_doubts(grid, layout),
        *row_doubts(grid, layout, rows, specimens),
    ]
    table = SpecimenTable(
        grid.file,
        grid.sheet,
        layout.columns,
        specimens,
        warnings,
        fields.heading_row,
        planned,
        reader.times.downtimes,
        partial(as_entered, grid, layout, fields, body, reader),
    )
    return table if found else replace(table, warnings=[*warnings, table.no_rows])


def _layout(grid: Grid, options: ReadOptions) -> Layout:
    if layout := find_layout(grid, options):
        return layout
    check_upright(grid, options)
    raise InputError.at(
        grid.place(grid.rows[0].number if grid.rows else None),
        "no row of headings was found" if grid.rows else "is empty",
        Remedy.by(
            "map a column",
            "Head the columns temperature_c, stress_psi, hours and status, or map your own "
            "headings under 'columns'.",
        ),
    )


def _check(grid: Grid, layout: Layout, fields: Fields, body: Body, options: ReadOptions) -> None:
    problems = check_fields(grid, layout, fields, options)
    if body.specimens and all(is_planned(row, fields) for row in body.specimens):
        # A plan need not have columns yet for what has not been measured.
        lacking = [f for f in ("temperature", "stress", "hours") if f not in fields]
        problems = [each for each in problems if each.field not in lacking]
    if problems:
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
        raise InputError(*capped([*problems, *repeated_ids(specimens)]))
    return specimens


def _few(warnings: Sequence[Problem]) -> list[Problem]:
    """The warnings, with the harmless ones cut short. Every doubt is kept for its query."""
    notes = [each for each in warnings if each.harmless]
    if len(notes) <= limits.MOST_PROBLEMS:
        return list(warnings)
    cause = f"{len(notes) - limits.MOST_PROBLEMS} more rows were read as notes or section titles"
    more = Problem(notes[limits.MOST_PROBLEMS].place, cause, harmless=True)
    return [*(each for each in warnings if not each.harmless), *notes[: limits.MOST_PROBLEMS], more]


def capped(problems: list[Problem]) -> list[Problem]:
    """The first few errors, and a line that says if there are more."""
    more = Problem(None, "There are more errors like these", "Mend these first.")
    return problems[: limits.MOST_PROBLEMS] + [more] * (len(problems) > limits.MOST_PROBLEMS)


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
