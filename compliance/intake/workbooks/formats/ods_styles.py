"""Reads the fonts, number formats and page headers of an OpenDocument spreadsheet."""

import re
from xml.etree.ElementTree import Element

from compliance.intake.workbooks.elements import attributes, child_attributes, children, local
from compliance.intake.workbooks.formatting import Font, Style

_FORMATS = ("number", "percentage", "currency", "text", "time")
DEFINITIONS = ("style", "master-page", *(f"{kind}-style" for kind in _FORMATS))
_TOKENS = {
    "number": "0",
    "scientific-number": "0",
    "fraction": "0",
    "text-content": "@",
    "hours": "h",
    "minutes": "m",
    "seconds": "s",
}
_MOST_ANCESTORS, _MOST_CASES, _LONGEST_FORMAT = 20, 10, 500
_FIELDS = ("sheet-name", "page-number", "page-count", "date", "time", "title", "file-name")


def shown_text(element: Element) -> str:
    """Return the text of a shape or a page header, without fields such as the page number."""
    if local(element) in (*_FIELDS, "desc", "binary-data", "object"):
        return ""
    gap = " " * (local(element) in ("p", "s", "tab", "line-break"))
    inner = (shown_text(child) + (child.tail or "") for child in element)
    return gap + (element.text or "") + "".join(inner)


class Styles:
    def __init__(self) -> None:
        self._styles: dict[tuple[str, str], dict[str, str]] = {}
        self._conditional: dict[str, list[str]] = {}
        self._formats: dict[str, tuple[str, list[dict[str, str]]]] = {}
        self._cells: dict[str, Style] = {}
        self._may_change: dict[str, bool] = {}
        self._pages: dict[str, list[tuple[str, str]]] = {}

    def define(self, element: Element) -> None:
        about = attributes(element)
        name, maps = about.get("name", ""), list(map(attributes, children(element, "map")))
        if local(element) == "master-page":
            self._pages[name] = [
                (local(part)[:6], shown_text(region))
                for part in element
                if local(part)[:6] in ("header", "footer")
                and attributes(part).get("display") != "false"
                for region in part
            ]
            return
        if local(element) != "style":
            self._formats[name] = "".join(map(_code, element))[:_LONGEST_FORMAT], maps[:_MOST_CASES]
            return
        for kind in ("text-properties", "table-properties"):
            about |= child_attributes(element, kind)
        self._styles[about.get("family", ""), name] = about
        self._conditional[name] = [each.get("apply-style-name", "") for each in maps]

    def _inherited(self, family: str, name: str) -> dict[str, str]:
        found: dict[str, str] = {}
        for _ in range(_MOST_ANCESTORS):
            if not (own := self._styles.get((family, name))):
                break
            found, name = own | found, own.get("parent-style-name", "")
        return found

    def font(self, family: str, name: str, around: Font) -> Font:
        about = self._inherited(family, name)
        line = about.get("text-line-through-style") or about.get("text-line-through-type")
        position = about.get("text-position")
        return Font(
            around.struck if line is None else line != "none",
            around.raised if position is None else not re.match(r"0(\.0*)?%", position),
        )

    def cell(self, name: str) -> Style:
        if name not in self._cells:
            code, maps = self._formats.get(
                self._inherited("table-cell", name).get("data-style-name", ""), ("", [])
            )
            cases = [
                f"[{each.get('condition', '').removeprefix('value()').replace('!=', '<>')}]"
                + self._formats.get(each.get("apply-style-name", ""), ("0", []))[0]
                for each in maps
            ]
            font = self.font("table-cell", name, Font())
            self._cells[name] = Style(font, ";".join([*cases, code]))
        return self._cells[name]

    def may_change(self, name: str) -> bool:
        """Whether a condition can give cells of this style another meaning."""
        if name not in self._may_change:
            applied = map(self.cell, self._conditional.get(name, ()))
            self._may_change[name] = any(style.matters for style in applied)
        return self._may_change[name]

    def printed(self, name: str) -> list[tuple[str, str]]:
        """Return each "header" and "footer" of the sheets of this style, with its text."""
        page = self._inherited("table", name).get("master-page-name", "Default")
        return self._pages.get(page, [])

    def hides_sheet(self, name: str) -> bool:
        return self._inherited("table", name).get("display") == "false"


def _code(part: Element) -> str:
    """Return one part of a number format, as Excel would write it."""
    if local(part) in ("text", "currency-symbol"):
        return "".join(f"\\{letter}" for letter in part.text or "")
    scaled = float(attributes(part).get("display-factor", 1)) != 1
    embedded = "".join(f'"{each.text or ""}"' for each in children(part, "embedded-text"))
    return _TOKENS.get(local(part), "") + "," * scaled + embedded
