"""A calculation as text, and its chart as SVG or PDF."""

from compliance.life.calculation import Calculation
from compliance.model.figures import figure
from compliance.report.plots.plot import DASHES, PALETTE, Marks, Plot, Shape
from compliance.report.terminal.columns import columns
from compliance.report.text.escape import printable

_SHAPES: dict[str, Shape] = {
    "failed": "circle",
    "slit": "triangle",
    "unfailed": "arrow",
    "point": "square",
}


def as_text(calculation: Calculation) -> str:
    parts = [calculation.title]
    if calculation.values:
        parts.append(columns([(name, figure(value)) for name, value in calculation.values.items()]))
    if calculation.rows:
        body = [[_cell(cell) for cell in row.values()] for row in calculation.rows]
        parts.append(columns([list(calculation.rows[0]), *body]))
    sources = dict.fromkeys(f"{each.source} ({each.basis})" for each in calculation.references)
    lines = [f"{'WARNING':<12}{warning}" for warning in calculation.warnings]
    lines += [f"{'Valid for':<12}{calculation.validity}", f"{'Sources':<12}{'; '.join(sources)}"]
    return "\n\n".join([*parts, "\n".join(map(printable, lines))])


def _cell(cell: float | str | None) -> str:
    return "-" if cell is None else cell if isinstance(cell, str) else figure(cell)


def as_svg(calculation: Calculation) -> str:
    chart = calculation.chart
    groups = list(dict.fromkeys(trace.group for trace in chart.traces))
    # Where a group has both a mean line and a dashed limit, dashes cannot also tell groups apart.
    solid = {trace.group for trace in chart.traces if trace.style == "line"}
    paired = any(trace.style == "dashed" and trace.group in solid for trace in chart.traces)
    marks = []
    for trace in chart.traces:
        index = groups.index(trace.group) % len(PALETTE)
        dash = DASHES[trace.style == "dashed"] if paired else DASHES[index]
        width = 0.9 if trace.style == "dashed" else 1.6
        shape = _SHAPES.get(trace.style)
        marks.append(Marks(trace.label, list(trace.points), PALETTE[index], shape, dash, width))
    plot = Plot(
        calculation.title,
        chart.x_label,
        chart.y_label,
        marks,
        log_x=chart.log_x,
        log_y=chart.log_y,
        height=380,
    )
    return str(plot.svg())


def as_pdf(calculation: Calculation) -> bytes:
    from markupsafe import Markup

    from compliance.report.document.html import environment, font_faces
    from compliance.report.document.pdf import FONT_LOCATION, html_to_pdf

    page = environment().get_template("report/calculation.html")
    svg = Markup(as_svg(calculation))
    return html_to_pdf(
        page.render(calculation=calculation, svg=svg, font_faces=font_faces(FONT_LOCATION))
    ).data
