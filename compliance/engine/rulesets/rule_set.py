"""One rule set file, validated, with its constants and tables typed."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from types import SimpleNamespace
from typing import Any, NamedTuple, cast

from compliance.engine.language.kinds import Kind, list_of, record_of
from compliance.engine.language.refusal import quantity_in, refuse
from compliance.engine.rulesets import schema
from compliance.intake.validation import validate
from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import SourceFile, place_of
from compliance.model.errors import Place, Problem


class Datum(NamedTuple):
    """A constant or a table."""

    spec: schema.Constant | schema.Table
    kind: Kind
    value: object


@dataclass(frozen=True)
class RuleSet:
    spec: schema.RuleSet
    file: SourceFile
    data: dict[str, Datum]
    document: Any

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def definitions(self) -> dict[str, schema.Definition]:
        return self.spec.definitions

    def repeated_rows(self) -> Iterator[Problem]:
        for name, table in self.spec.tables.items():
            seen = set()
            for written, row in zip(
                table.rows, cast(list[Any], self.data[name].value), strict=True
            ):
                if (cells := tuple(vars(row).values())) in seen:
                    cause = f"this row of {name} repeats another, and may hide a lost one"
                    yield Problem(
                        place_of(written, Place(self.file.name)), cause, "Correct or delete it."
                    )
                seen.add(cells)


@lru_cache(maxsize=32)
def read_rule_set(file: SourceFile) -> RuleSet:
    return build_rule_set(read_yaml(file), file)


def build_rule_set(document: object, file: SourceFile) -> RuleSet:
    spec = validate(schema.RuleSet, document, Place(file.name, 1))
    seen: set[str] = set()
    for name in (*spec.constants, *spec.tables, *spec.definitions):
        if name in seen:
            refuse(name, f"{name} names two things in this rule set", "Rename one.")
        seen.add(name)
    data = {name: _constant(item) for name, item in spec.constants.items()}
    data |= {name: _table(item) for name, item in spec.tables.items()}
    return RuleSet(spec, file, data, document)


def _constant(spec: schema.Constant) -> Datum:
    value = quantity_in(spec.value)
    return Datum(spec, Kind(value.unit.dimension), value)


def _table(spec: schema.Table) -> Datum:
    columns = {name: Kind(kind) for column in spec.columns for name, kind in column.items()}
    if len(columns) != len(spec.columns):
        refuse(spec.title, "two columns of this table have the same name", "Rename one.")
    rows = []
    for row in spec.rows:
        if len(row) != len(columns):
            refuse(
                row,
                f"this row has {len(row)} cells for {len(columns)} columns",
                "Write - for a blank cell, and no comma within a number.",
            )
        cells = map(_cell, row, columns.values())
        rows.append(SimpleNamespace(**dict(zip(columns, cells, strict=True))))
    return Datum(spec, list_of(record_of(columns)), rows)


def _cell(text: str, kind: Kind) -> object:
    if text == "-":
        return None
    return quantity_in(text, kind.dimension) if kind.dimension else str(text)
