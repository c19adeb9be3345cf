"""What calamine does not report: uncalculated formulas, error cells, ods merges, and the extent.

calamine reads the first two as empty cells, and allocates every cell up to the furthest one.
"""

import io
import posixpath
import re
from dataclasses import dataclass, field
from xml.etree import ElementTree

from compliance.intake import limits
from compliance.intake.grid import Unreadable
from compliance.model.errors import Place

Span = tuple[tuple[int, int], tuple[int, int]]

_UNCALCULATED = Unreadable(
    "this formula has no stored value",
    "Open the workbook in a spreadsheet program, let it calculate, and save it.",
)
_ERROR = Unreadable("this cell holds an error value", "Mend its formula, or type the value.")

_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})([0-9]{1,9})["'][^<>]*(?<!/)>""")
_FILLED_ROW = re.compile(rb"</(?:\w+:)?c>\s*(?:<[^<>]*/>\s*)*</(?:\w+:)?row>")
# Quick searches that spare most sheets the slow ones: a far cell, a formula, an error.
_FAR = re.compile(rb"""r=["'](?:[A-Z]{2}|[A-Z](?:[2-9][0-9]{5}|[0-9]{7}))""")
_SUSPECT = (b"<f>", b"<f ", b"<f/", b"<f\n", b":f", b'"e"', b"'e'")


@dataclass
class Extras:
    """Rows and columns count from 0."""

    unreadable: dict[tuple[int, int], Unreadable] = field(default_factory=dict)
    merges: list[Span] = field(default_factory=list)


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: ElementTree.Element) -> dict[str, str]:
    return {_local(key): value for key, value in element.items()}


def _column(letters: str) -> int:
    return sum((ord(c) - ord("A") + 1) * 26**i for i, c in enumerate(reversed(letters))) - 1


def xlsx_extras(parts: dict[str, bytes], name: str) -> dict[str, Extras]:
    links = ElementTree.fromstring(parts["xl/_rels/workbook.xml.rels"])
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    # A program that cannot calculate stores 0 for each formula, and asks for a calculation.
    stale = b"fullCalcOnLoad" in parts["xl/workbook.xml"]
    extras = {}
    for element in ElementTree.fromstring(parts["xl/workbook.xml"]).iter():
        if _local(element.tag) == "sheet":
            sheet = _attributes(element)
            target = posixpath.normpath(posixpath.join("/xl", targets[sheet["id"]]))
            xml = parts[target.lstrip("/")]
            _check_extent(xml, Place(name, sheet=sheet["name"]))
            extras[sheet["name"]] = Extras(
                _xlsx_unreadable(xml, stale) if any(mark in xml for mark in _SUSPECT) else {}
            )
    return extras


def _check_extent(xml: bytes, place: Place) -> None:
    if xml.count(b"row>") > limits.FILLED_ROWS and (
        len(_FILLED_ROW.findall(xml)) > limits.FILLED_ROWS
    ):
        raise limits.too_many_specimens(place)
    if not _FAR.search(xml):
        return
    height, columns = 0, {b"A"}
    for match in _ADDRESS.finditer(xml):
        columns.add(match[1])
        height = max(height, int(match[2]))
    if height * (max(_column(each.decode()) for each in columns) + 1) > limits.CELLS:
        raise limits.too_many_cells(place)


def _xlsx_unreadable(xml: bytes, stale: bool) -> dict[tuple[int, int], Unreadable]:
    found, row = {}, -1
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if _local(element.tag) != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column(letters[:3]) if letters else column + 1
            inside = {_local(child.tag): child.text for child in cell}
            # A formula that gives empty text has a stored value, though an empty one.
            stored = inside.get("v") or (cell.get("t") == "str" and "v" in inside) or "is" in inside
            if cell.get("t") == "e":
                found[row, column] = _ERROR
            elif "f" in inside and (not stored or (stale and inside.get("v") == "0")):
                found[row, column] = _UNCALCULATED
        element.clear()
    return found


def ods_extras(xml: bytes, name: str) -> dict[str, Extras]:
    if xml.count(b"</table:table-row>") > 2 * limits.FILLED_ROWS:
        raise limits.too_many_specimens(Place(name))
    extras, own = {}, Extras()
    row = filled = width = 0
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if _local(element.tag) == "table-row":
            repeats = int(_attributes(element).get("number-rows-repeated", 1))
            reach = _ods_row(element, row, own)
            row, width = row + repeats, max(width, reach)
            if (filled := filled + repeats * bool(reach)) > limits.FILLED_ROWS:
                raise limits.too_many_specimens(Place(name))
            if reach and row * width > limits.CELLS:
                raise limits.too_many_cells(Place(name))
            element.clear()
        elif _local(element.tag) == "table":
            extras[_attributes(element).get("name", "")], own = own, Extras()
            row = filled = width = 0
    return extras


def _ods_row(element: ElementTree.Element, row: int, extras: Extras) -> int:
    """Note the row's merges and unreadable cells, and return how far its content reaches."""
    column = reach = 0
    for cell in element:
        about = _attributes(cell)
        down, across = (int(about.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down > 1 or across > 1:
            extras.merges.append(((row, column), (row + down - 1, column + across - 1)))
        if about.get("value-type") == "error":
            extras.unreadable[row, column] = _ERROR
        elif "formula" in about and not len(cell) and not any(k.endswith("value") for k in about):
            extras.unreadable[row, column] = _UNCALCULATED
        column += int(about.get("number-columns-repeated", 1))
        if len(cell) or "value-type" in about or "formula" in about:
            reach = column
    return reach
