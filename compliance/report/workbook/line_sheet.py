"""One fit on a sheet of its own: its figures as formulas, its chart, and its specimens."""

import math
from collections.abc import Sequence
from typing import Any

from compliance.model.errors import column_letters
from compliance.model.fit import Fit, Method, Point
from compliance.model.result import Result, SpecimenRecord
from compliance.report.workbook import specimens
from compliance.report.workbook.formulas import NO_LINE, Row, figures, stress_format
from compliance.report.workbook.pages import Entry, Formula, Number, Page
from compliance.report.workbook.writing import HEADING, Writer

_HOW = (
    "The column Formula is worked out from the specimens below, and follows any change to them. "
    "The column beside it is what pipecert found. If formulas show nothing, enable editing."
)
# The figures take at least this many rows, so that the chart has room beside them.
_CHART_ROWS = 21
_SEGMENTS = 6
_X, _Y = (column_letters(len(specimens.FIELDS) + number) for number in (1, 2))
_BLUE, _GREY = "#12395B", "#66707C"


class LineSheet:
    """``cells`` gives the address of each figure and column, by its name in ``formulas``."""

    def __init__(self, writer: Writer, title: str, fit: Fit, method: Method, result: Result):
        self.fit, self.method, self._result = fit, method, result
        self._rows = specimens.SpecimenRows(result.units, method.stress_unit)
        self._terms = method.terms[1:] if method.has_temperature else ()
        by_id = {each.id: each for each in result.specimens}
        self._points = [by_id[each.specimen] for each in fit.residuals]
        self._points += map(_as_specimen, method.added)
        self.page = Page(writer, title, [*specimens.WIDTHS, *[12] * (2 + len(self._terms))])
        self.cells: dict[str, str] = {}

    def write(self, served: str) -> None:
        page, rows = self.page, figures(self.fit, self.method)
        page.heading(self.fit.title)
        page.line(f"{self.fit.equation}. It serves {served}.")
        page.line(_HOW, font_color="#505050")
        top = page.row + 1
        # Two headings stand between the figures and the first specimen.
        first = top + max(len(rows) + 1, _CHART_ROWS) + 3
        self._place(rows, top + 1, first)
        page.row = top
        page.table(("Figure", "Formula", "pipecert"), map(self._figure, rows))
        page.row = first - 3
        self._specimens()
        drawn = self._line_rows()
        self._others()
        page.sheet.insert_chart(top, 3, self._chart(first, drawn), {"x_offset": 12})

    def _place(self, rows: Sequence[Row], top: int, first: int) -> None:
        last = first + len(self._points)
        self.cells |= {row.name: f"$B${top + number}" for number, row in enumerate(rows, 1)}
        for name, letter in {"x": _X, "y": _Y, "times": specimens.LETTERS["time"]}.items():
            self.cells[name] = f"${letter}${first + 1}:${letter}${last}"
        left, right = (column_letters(len(specimens.FIELDS) + n) for n in (3, 2 + len(self._terms)))
        self.cells["terms"] = f"${left}${first + 1}:${right}${last}"
        # The rows that read the fit at one temperature follow the specimens, after a blank row.
        self.cells |= {
            f"probe{n}": f"${left}${last + 2 + n}:${right}${last + 2 + n}" for n in range(3)
        }

    def _figure(self, row: Row) -> list[Entry]:
        if not isinstance(row.formula, str):
            return [row.label, Number(row.formula, row.shown), None]
        live = Formula(row.formula.format_map(self.cells), row.own, row.shown)
        return [row.label, live, Number(row.own, row.shown)]

    def _specimens(self) -> None:
        page, at = self.page, specimens.LETTERS
        page.heading("The points of the fit")
        names = ["/".join(["log S" if i else "1", *"T" * j]) for i, j in self._terms]
        page.entries([*self._rows.headings(self._points), "log S", "log t", *names], **HEADING)
        for s in self._points:
            row, bath = page.row + 1, f"{at['temperature']}{page.row + 1}"
            celsius = f"({bath}-32)/1.8" if self._result.units.temperature == "°F" else bath
            logs = [
                Formula(f"LOG10({at[name]}{row})", math.log10(value), "0.00000")
                for name, value in (
                    ("stress", self._rows.load(s)),
                    ("time", s.cycles or s.hours or 1),
                )
            ]
            terms = self._term_entries(f"{_X}{row}", celsius)
            page.entries([*self._rows.entries(s, page.row), *logs, *terms])
        page.row += bool(self._terms)
        for x in (-1, 0, 1) if self._terms else ():
            terms = self._term_entries(f"{_X}{page.row + 1}", self.cells["celsius"])
            blank = [None] * (len(specimens.FIELDS) - 1)
            page.entries(["No point: terms for reading the fit", *blank, x, None, *terms])

    def _term_entries(self, x: str, celsius: str) -> list[Entry]:
        return [
            Formula((x if i else "1") + f"/({celsius}+273.15)" * j, shown="0.000000")
            for i, j in self._terms
        ]

    def _line_rows(self) -> int:
        """Write the points of the line that the chart draws, and return the first one's index."""
        page, cells, method = self.page, self.cells, self.method
        page.heading("The line on the chart")
        page.entries((f"Time ({method.time_unit})", f"Mean ({method.stress_unit})"), **HEADING)
        first, longest = page.row, max(each.time for each in method.readings)
        constant, slope = ("at0", "slope") if self._terms else ("c0", "c1")
        shortest = min(s.cycles or s.hours or 1 for s in self._points)
        for step in range(_SEGMENTS + 1):
            time = Number(shortest * (longest / shortest) ** (step / _SEGMENTS), "0.0")
            y = f"LOG10(A{page.row + 1})"
            x = f"({y}-{cells[constant]})/{cells[slope]}"
            x = x if method.terms else f"{cells[constant]}+{cells[slope]}*{y}"
            text = f'IF({cells[slope]}<0,10^({x}),"{NO_LINE}")'
            page.entries([time, Formula(text, shown=stress_format(method.stress_unit))])
        return first

    def _others(self) -> None:
        own = {s.id for s in self._points}
        others = [s for s in self._result.specimens if s.lot == self.fit.lot and s.id not in own]
        if self.fit.lot and others:
            page = self.page
            page.heading("The lot's other specimens, which are not points of this line")
            page.entries([*self._rows.headings(others), "Excluded"], **HEADING)
            for s in others:
                page.entries([*self._rows.entries(s, page.row), s.excluded])

    def _chart(self, first: int, drawn: int) -> Any:
        name, method = self.page.name, self.method
        chart = self.page.writer.book.add_chart({"type": "scatter"})
        time, stress = (specimens.FIELDS.index(each) for each in ("time", "stress"))
        last = first + len(self._points) - 1
        dot = {"type": "circle", "size": 6, "fill": {"color": _BLUE}, "border": {"color": _BLUE}}
        chart.add_series(
            {
                "name": "Points",
                "categories": [name, first, time, last, time],
                "values": [name, first, stress, last, stress],
                "marker": dot,
            }
        )
        chart.add_series(
            {
                "name": "Mean line" + f" at {method.temperature_c:.0f} °C" * bool(self._terms),
                "categories": [name, drawn, 0, drawn + _SEGMENTS, 0],
                "values": [name, drawn, 1, drawn + _SEGMENTS, 1],
                "marker": {"type": "none"},
                "line": {"color": _GREY, "width": 1.5},
            }
        )
        grid = {"major_gridlines": {"visible": True, "line": {"color": "#E3E7EC"}}}
        times = [s.cycles or s.hours or 1 for s in self._points]
        chart.set_x_axis(
            {"name": f"Time ({method.time_unit})", "log_base": 10, "num_format": "#,##0", **grid}
            | {"min": 10 ** math.floor(math.log10(min(times))), "crossing": "min"}
        )
        loads = [*map(self._rows.load, self._points), *(r.mean for r in method.readings if r.mean)]
        # A spreadsheet labels a log axis only at whole decades, so this one is linear.
        step = 10 ** math.floor(math.log10(max(loads))) / 10
        low, high = (
            (math.floor(min(loads) / step) - 1) * step,
            math.ceil(max(loads) / step + 1) * step,
        )
        title = f"{self._result.units.load.capitalize()} ({method.stress_unit})"
        chart.set_y_axis(
            {"name": title, "min": max(low, 0), "max": high, "num_format": "General", **grid}
        )
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": 680, "height": 400})
        return chart


def _as_specimen(point: Point) -> SpecimenRecord:
    """Return a point that is no specimen in the form of one, for its row in the table."""
    return SpecimenRecord.model_construct(
        id=f"({point.label})",
        temperature_c=point.temperature_c,
        stress_psi=point.stress_psi,
        hours=point.hours,
        status="",
    )
