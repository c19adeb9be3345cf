"""Plot axes: where a value falls, and which values get a tick."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from compliance.model.figures import figure

_MANTISSAS = (
    (1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9),
    (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8),
    (1, 1.5, 2, 3, 5, 7),
    (1, 2, 5),
    (1,),
)
_MOST_TICKS = 10


@dataclass(frozen=True)
class Axis:
    """One axis. ``start`` and ``end`` are the drawing's coordinates of ``low`` and ``high``."""

    label: str
    low: float
    high: float
    ticks: list[float]
    logarithmic: bool
    start: float
    end: float

    def at(self, value: float) -> float:
        scale = math.log10 if self.logarithmic else float
        share = (scale(value) - scale(self.low)) / (scale(self.high) - scale(self.low))
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def labels(self) -> list[tuple[float, str]]:
        return [(self.at(tick), _label(tick)) for tick in self.ticks]


def _label(value: float) -> str:
    if value and not 1e-4 <= abs(value) < 1e7:
        return f"{value:.0e}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")
    return figure(value).replace("-", "−")


def log_axis(label: str, values: Sequence[float], start: float, end: float) -> Axis:
    low, high = math.log10(min(values)), math.log10(max(values))
    margin = max((high - low) * 0.07, 0.04)
    low, high = low - margin, high + margin
    decades = range(math.floor(low), math.ceil(high) + 1)
    for mantissas in _MANTISSAS:
        ticks = [
            m * 10.0**d for d in decades for m in mantissas if low <= math.log10(m) + d <= high
        ]
        if len(ticks) <= _MOST_TICKS:
            break
    ticks = ticks[:: math.ceil(len(ticks) / _MOST_TICKS) or 1]
    return Axis(label, 10**low, 10**high, ticks, True, start, end)


def linear_axis(label: str, values: Sequence[float], start: float, end: float) -> Axis:
    low, high = min(values), max(values)
    margin = (high - low) * 0.08 or 0.05
    low, high = low - margin, high + margin
    unit = 10.0 ** math.floor(math.log10((high - low) / 7))
    step = next(unit * m for m in (1, 2, 5, 10) if (high - low) / (unit * m) <= 7)
    ticks = [step * i for i in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return Axis(label, low, high, ticks, False, start, end)
