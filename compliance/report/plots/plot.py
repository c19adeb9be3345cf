"""A small vector plot, drawn by ``templates/plot.svg``, that is readable without colour too."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from markupsafe import Markup

from compliance.report.plots.axes import Axis, linear_axis, log_axis
from compliance.report.templating import plot_environment

Shape = Literal["circle", "triangle", "diamond", "cross", "arrow", "target", "square"]

# Okabe and Ito's palette, which stays distinct for colour-blind readers.
PALETTE = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#b07a00", "#56b4e9", "#5d3a9b")
INK, GREY = "#1b2430", "#a3abb5"
DASHES = ("", "6 3", "2 2", "8 3 2 3", "12 4", "1 4", "4 2 1 2")

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 680, 62, 14, 10, 38
_LEGEND_ROW, _CHARACTER = 15, 5.1


@dataclass(frozen=True)
class Marks:
    """Points or a line. Marks with one label share a legend entry. ``names`` name the points."""

    label: str
    points: list[tuple[float, float]]
    colour: str = INK
    shape: Shape | None = None
    dash: str = ""
    width: float = 1.4
    names: Sequence[str] = ()


@dataclass
class Plot:
    """``notes`` are texts beside points; ``verticals`` are labelled lines at an x."""

    title: str
    x_label: str
    y_label: str
    marks: list[Marks] = field(default_factory=list)
    notes: list[tuple[float, float, str]] = field(default_factory=list)
    verticals: list[tuple[float, str]] = field(default_factory=list)
    log_x: bool = True
    log_y: bool = True
    height: int = 250

    def svg(self, named: bool = False) -> Markup:
        """Return the plot as SVG. With ``named``, pointing at a point shows its name."""
        points = [point for marks in self.marks for point in marks.points]
        xs = [x for x, _ in points] + [x for x, _ in self.verticals]
        x = (log_axis if self.log_x else linear_axis)(self.x_label, xs, _LEFT, _WIDTH - _RIGHT)
        y = (log_axis if self.log_y else linear_axis)(
            self.y_label, [y for _, y in points], self.height - _BOTTOM, _TOP
        )
        legend = self._legend()
        return Markup(
            plot_environment()
            .get_template("plot.svg")
            .render(
                plot=self,
                x=x,
                y=y,
                drawn=[(marks, _placed(marks, x, y)) for marks in self.marks],
                notes=self._placed_notes(x, y),
                named=[
                    (x.at(at_x), y.at(at_y), name)
                    for marks in self.marks
                    if named
                    for (at_x, at_y), name in zip(marks.points, marks.names, strict=False)
                ],
                legend=legend,
                width=_WIDTH,
                height=max((top + 8 for _, top, _ in legend), default=self.height),
            )
        )

    def _legend(self) -> list[tuple[float, float, Marks]]:
        entries: list[tuple[float, float, Marks]] = []
        left, top = float(_LEFT), self.height + 8
        for marks in {marks.label: marks for marks in self.marks if marks.label}.values():
            room = 38 + _CHARACTER * len(marks.label[:60])
            if left + room > _WIDTH:
                left, top = _LEFT, top + _LEGEND_ROW
            entries.append((round(left), top, marks))
            left += room
        return entries

    def _placed_notes(self, x: Axis, y: Axis) -> list[tuple[float, float, str]]:
        """Place each note above its point, moving it up until it is clear of the others."""
        placed: list[tuple[float, float, str]] = []
        for at_x, at_y, text in sorted(self.notes):
            right, base = min(x.at(at_x) + 34, x.end - 2), y.at(at_y) - 12
            left = right - _CHARACTER * len(text)
            while any(abs(base - other) < 11 and left < end for end, other, _ in placed):
                base -= 11
            placed.append((right, max(base, y.end + 9), text))
        return placed


def _placed(marks: Marks, x: Axis, y: Axis) -> list[tuple[float, float]]:
    points = [(x.at(at_x), y.at(at_y)) for at_x, at_y in marks.points]
    if marks.shape is None:
        return points
    # Thousands of specimens would only draw over each other.
    cell = 1 if len(points) < 500 else 4
    return list({(px // cell, py // cell): (px, py) for px, py in points}.values())
