"""The formulas and defined names of a workbook, and whether each depends on the clock.

Rows and columns count from 0. No formula is ever calculated.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from compliance.intake import limits
from compliance.intake.workbooks.references import (
    QUOTED_NAME,
    RANGE,
    STRING,
    Area,
    area_of,
    is_relative,
    unquoted,
)

# Gives the formula of a row and column in A1 notation. Most formulas are never asked for.
Source = Callable[[int, int], str]

_TOKEN = re.compile(
    rf"{STRING}|#[A-Z/0]+[!?]|(?P<file>\[[^\[\]]*\][\w.]*+!)|(?P<table>\[)"
    rf"|(?:(?P<sheet>{QUOTED_NAME}|(?<![\w.])[\w.]++(?::[\w.]++)?)!)?"
    rf"(?:(?P<range>{RANGE})|(?P<name>[\w.\\]++)(?P<call>\s*+\()?"
    r"(?P<columns>\[(?:[^\[\]]|\[[^\[\]]*\])*+\])?)"
)
_CLOCK_FUNCTIONS = ("now", "today")
_CALLS_CLOCK = re.compile(r"(now|today)\s*\(", re.IGNORECASE)
# Which cells these read is known only once they are calculated.
_INDIRECT_FUNCTIONS = ("indirect", "offset")


class Formula(NamedTuple):
    """The formula of one cell or defined name.

    ``text`` is in A1 notation with no leading "=". It is None in xls and xlsb, which keep no text.

    ``uses_clock`` is True if the formula calls NOW or TODAY, itself or through the cells and names
    that it refers to. Every branch of an IF counts, whether or not it was taken. It is None where
    that cannot be known: the formula reads another file, or the workbook uses the clock somewhere
    and the formula finds its cells by INDIRECT, OFFSET or a reference that is not followed here.
    """

    text: str | None
    uses_clock: bool | None


class Address(NamedTuple):
    sheet: str
    row: int
    column: int


class Name(NamedTuple):
    """A defined name in lower case. ``sheet`` is None if it holds for the whole workbook."""

    sheet: str | None
    name: str


class _Cells(NamedTuple):
    sheet: str
    area: Area


_Node = Address | Name | _Cells


class _Reads(NamedTuple):
    """What a formula reads directly. ``unknown`` is set if it may read anything else."""

    nodes: tuple[_Node, ...] = ()
    clock: bool = False
    unknown: bool = False


class _TooTangled(Exception):
    """Following the references takes more steps than the limit allows."""


class Formulas:
    def __init__(self) -> None:
        self.has_text = True
        self._sheets: dict[str, Mapping[tuple[int, int], Source]] = {}
        self._names: dict[Name, str] = {}
        self._tables: dict[str, tuple[_Cells, dict[str, int]]] = {}
        self._reads: dict[_Node, _Reads] = {}
        self._reached: dict[str, dict[_Node, bool]] = defaultdict(dict)
        self._steps = 0

    def add_sheet(self, sheet: str, sources: Mapping[tuple[int, int], Source]) -> None:
        self._sheets[sheet.casefold()] = sources

    def define(self, name: str, text: str, sheet: str | None = None) -> None:
        self._names[Name(sheet and sheet.casefold(), name.casefold())] = text

    def define_table(self, name: str, sheet: str, area: Area, headings: list[str]) -> None:
        columns = {each.casefold(): index for index, each in enumerate(headings, area.left)}
        self._tables[name.casefold()] = _Cells(sheet.casefold(), area), columns

    def of_cell(self, sheet: str, row: int, column: int) -> Formula | None:
        address = Address(sheet.casefold(), row, column)
        if (row, column) not in self._sheets.get(address.sheet, ()):
            return None
        return self.of(address)

    def of(self, node: Address | Name) -> Formula:
        try:
            clock = self._has_clock and self._reaches(node, "clock")
            known = clock or not self._reaches(node, "unknown")
        except _TooTangled:
            clock = known = False
        return Formula(self.text(node) if self.has_text else None, clock if known else None)

    def text(self, node: Address | Name) -> str:
        if isinstance(node, Name):
            return self._names[node]
        return self._sheets[node.sheet][node.row, node.column](node.row, node.column)

    def find_name(self, name: str, sheet: str | None) -> Name | None:
        """Return the sheet's own definition of a name, or else the workbook's."""
        names = (Name(each, name.casefold()) for each in (sheet and sheet.casefold(), None))
        return next((each for each in names if each in self._names), None)

    def named_cell(self, name: Name) -> Address | None:
        """Return the first cell of the range, if the name stands for a range and nothing else."""
        match = _TOKEN.fullmatch(self._names[name].strip())
        if not match or not match["range"]:
            return None
        area = area_of(match["range"])
        return Address(unquoted(match["sheet"] or name.sheet or "").casefold(), area.top, area.left)

    @cached_property
    def _has_clock(self) -> bool:
        # Many cells share one source, and a copy of a formula calls the same functions.
        sources = {source for sheet in self._sheets.values() for source in sheet.values()}
        texts = (source(0, 0) for source in sources)
        return any(map(_CALLS_CLOCK.search, self._names.values())) or any(
            map(_CALLS_CLOCK.search, texts)
        )

    @cached_property
    def _rows_by_column(self) -> dict[str, dict[int, list[int]]]:
        found: dict[str, dict[int, list[int]]] = {}
        for sheet, sources in self._sheets.items():
            for row, column in sorted(sources):
                found.setdefault(sheet, {}).setdefault(column, []).append(row)
        return found

    def _reaches(self, start: _Node, what: str) -> bool:
        """Search depth first for a formula whose ``what`` is set, and remember the answers."""
        reached, seen = self._reached[what], set[_Node]()
        path: list[tuple[_Node, Iterator[_Node]]] = [(start, iter([start]))]
        while path:
            node = next(path[-1][1], None)
            if node is None:
                path.pop()
            elif reached.get(node) or (node not in reached and getattr(self._read(node), what)):
                reached.update((each, True) for each, _ in path)
                return True
            elif node not in seen and node not in reached:
                seen.add(node)
                self._spend(len(self._read(node).nodes))
                path.append((node, iter(self._read(node).nodes)))
        reached.update(dict.fromkeys(seen, False))
        return False

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > limits.FORMULA_STEPS:
            raise _TooTangled

    def _read(self, node: _Node) -> _Reads:
        if node not in self._reads:
            self._spend(1)
            if isinstance(node, _Cells):
                self._reads[node] = _Reads(tuple(self._formulas_in(node)))
            else:
                self._reads[node] = self._parse(node)
        return self._reads[node]

    def _formulas_in(self, cells: _Cells) -> Iterator[Address]:
        sheet, (top, left, bottom, right) = cells
        columns = self._rows_by_column.get(sheet, {})
        self._spend(len(columns))
        for column, rows in columns.items():
            if left <= column <= right:
                within = rows[bisect_left(rows, top) : bisect_right(rows, bottom)]
                self._spend(len(within))
                yield from (Address(sheet, row, column) for row in within)

    def _parse(self, node: Address | Name) -> _Reads:
        nodes, calls, outside, indirect = list[_Node](), set[str](), False, False
        self._spend(len(text := self.text(node)) // 8)
        for token in _TOKEN.finditer(text):
            sheet = unquoted(token["sheet"] or "").casefold() or node.sheet or ""
            outside |= bool(token["file"]) or "]" in sheet
            # A name with a relative reference reads other cells wherever it is used.
            moves = isinstance(node, Name) and token["range"] and is_relative(token["range"])
            indirect |= bool(token["table"] or moves) or ":" in sheet
            if token["range"]:
                nodes += self._nodes_of(sheet, area_of(token["range"]))
            elif token["columns"]:
                cells = self._in_table(token["name"], token["columns"], node)
                nodes += self._nodes_of(*cells) if cells else []
                indirect |= not cells
            elif token["name"] and (name := self.find_name(token["name"], sheet)):
                nodes.append(name)
            if token["call"]:
                calls.add(token["name"].casefold())
        indirect |= not calls.isdisjoint(_INDIRECT_FUNCTIONS)
        clock = not calls.isdisjoint(_CLOCK_FUNCTIONS)
        return _Reads(tuple(nodes), clock, outside or (indirect and self._has_clock))

    def _in_table(self, table: str, columns: str, user: Address | Name) -> _Cells | None:
        """Return the cells of a reference such as Log[[#This Row],[Hours]], if they are known."""
        parts = re.findall(r"\[([^\[\]]+)\]", columns.casefold())
        if table.casefold() not in self._tables or isinstance(user, Name):
            return None
        (sheet, area), by_heading = self._tables[table.casefold()]
        indexes = [by_heading.get(part, -1) for part in parts if part != "#this row"]
        if not indexes or -1 in indexes:
            return None
        top, bottom = (user.row, user.row) if "#this row" in parts else (area.top, area.bottom)
        return _Cells(sheet, Area(top, min(indexes), bottom, max(indexes)))

    def _nodes_of(self, sheet: str, area: Area) -> list[_Node]:
        if area.height > 1 or area.width > 1:
            return [_Cells(sheet, area)]
        has_formula = (area.top, area.left) in self._sheets.get(sheet, ())
        return [Address(sheet, area.top, area.left)] if has_formula else []
