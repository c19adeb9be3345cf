"""Specimens as rows of figures, in the user's units."""

import math
from collections.abc import Callable, Sequence

from compliance.model.errors import column_letters
from compliance.model.quantity import BAR, INCH, MM, PSI, Quantity, Unit, find_unit
from compliance.model.result import SpecimenRecord, Units
from compliance.report.text.units import in_temperature_unit
from compliance.report.workbook.formulas import stress_format
from compliance.report.workbook.pages import Entry, Formula, Number

FIELDS = (
    "id",
    "lot",
    "series",
    "temperature",
    "pressure",
    "od",
    "wall",
    "stress",
    "time",
    "status",
)
WIDTHS = (34, 14, 14, 12, 11, 10, 10, 11, 16, 10)
LETTERS = {name: column_letters(number) for number, name in enumerate(FIELDS, 1)}


class SpecimenRows:
    """``stress`` is the symbol of the unit in which stresses are written."""

    def __init__(self, units: Units, stress: str | None = None) -> None:
        self._units, self.stress = units, find_unit(stress or units.stress) or PSI
        self._gauge, self._length = (PSI, INCH) if units.stress == "psi" else (BAR, MM)

    def headings(self, specimens: Sequence[SpecimenRecord]) -> list[str]:
        counted_in = sorted({"Cycles" if s.cycles else "Hours" for s in specimens}, reverse=True)
        return [
            *("Specimen", "Lot", "Series", f"Bath ({self._units.temperature})"),
            f"Pressure ({'psig' if self._gauge is PSI else 'bar'})",
            *(f"{name} ({self._length.symbol})" for name in ("Diameter", "Wall")),
            f"{self._units.load.capitalize()} ({self.stress.symbol})",
            " or ".join(counted_in) or "Hours",
            "Status",
        ]

    def entries(self, s: SpecimenRecord, row: int) -> list[Entry]:
        """Return the entries for the row with this index."""
        bath = round(in_temperature_unit(s.temperature_c, self._units), 9)
        time = Number(s.cycles, '0" cycles"') if s.cycles else Number(s.hours, "0.0")
        return [
            *(s.id, s.lot, s.series, Number(bath, "0.0")),
            _converted(s.pressure_psig, PSI, self._gauge),
            *(_converted(each, MM, self._length) for each in (s.od_mm, s.wall_mm)),
            *(self._stress(s, lambda name: f"{LETTERS[name]}{row + 1}"), time, s.status),
        ]

    def load(self, s: SpecimenRecord) -> float:
        psi = s.stress_psi if self._units.load == "stress" else s.pressure_psig
        return Quantity.of(psi or 0, PSI).to(self.stress)

    def _stress(self, s: SpecimenRecord, at: Callable[[str], str]) -> Entry:
        """The hoop stress is a formula where it was worked out from the pressure."""
        shown = stress_format(self.stress.symbol)
        if self._units.load == "stress" and s.pressure_psig and s.od_mm and s.wall_mm:
            hoop = s.pressure_psig * (s.od_mm - s.wall_mm) / (2 * s.wall_mm)
            if math.isclose(hoop, s.stress_psi or 0, rel_tol=1e-9):
                factor = Quantity.of(1, self._gauge).to(self.stress)
                text = f"{at('pressure')}*({at('od')}-{at('wall')})/(2*{at('wall')})"
                return Formula(text + f"*{factor:.12g}" * (factor != 1), self.load(s), shown)
        return Number(self.load(s) or None, shown)


def _converted(value: float | None, base: Unit, unit: Unit) -> float | None:
    return value and float(f"{Quantity.of(value, base).to(unit):.12g}")
