"""Reads the planning assumptions from the rule set "outlook"."""

from collections.abc import Iterable
from functools import cached_property
from types import SimpleNamespace
from typing import Any

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets.files import BuiltinSets
from compliance.engine.run.judged_claim import JudgedClaim
from compliance.model.quantity import Quantity


class Assumptions:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook

    @cached_property
    def _builtin(self) -> Rulebook:
        return Rulebook(BuiltinSets())

    def datum(self, id: str) -> Any:
        """Return a constant or table; the built-in one where an earlier rule set lacks it."""
        home, _, name = (id if "." in id else f"outlook.{id}").partition(".")
        own = self._rulebook.sets.get(home)
        rulebook = self._rulebook if own and name in own.data else self._builtin
        return rulebook.datum(f"{home}.{name}").value

    def __getitem__(self, id: str) -> float:
        """Return a constant, in °C, psi or hours."""
        return float(self.datum(id).value)

    def row(self, table: str, check: str) -> SimpleNamespace | None:
        return next((row for row in self.datum(table) if row.check == check), None)

    def typical_strengths(self, claims: Iterable[JudgedClaim]) -> dict[float, float]:
        """Return the assumed strength at the intercept in psi, by °C, from the highest claims."""
        found: dict[float, float] = {}
        for claim in claims:
            if row := self.row("typical_strengths", claim.check.id):
                stress = claim.inputs.get(row.input)
                at = row.temperature or claim.inputs.get("temperature")
                if isinstance(stress, Quantity) and isinstance(at, Quantity):
                    celsius = round(at.value)
                    found[celsius] = max(found.get(celsius, 0), stress.value * row.factor.value)
        return found or {self["tr3.ambient"]: self["typical_lths"]}
