"""Reads the fonts, number formats and shared strings of an xlsx workbook."""

from xml.etree.ElementTree import Element

from compliance.intake.workbooks.elements import child_attributes, children, ended, is_on, local
from compliance.intake.workbooks.formatting import Font, Runs, Style
from compliance.intake.workbooks.number_format import builtin_format


def _font(element: Element) -> Font:
    return Font(
        struck=any(is_on(each.get("val", "1")) for each in children(element, "strike")),
        raised=child_attributes(element, "vertAlign").get("val") in ("superscript", "subscript"),
    )


def runs_of(text: Element) -> Runs:
    """Return the runs of a string, or none if it is all in the cell's font."""
    runs: list[tuple[str, Font | None]] = []
    for part in text if children(text, "r") else ():
        if local(part) == "t":
            runs.append((part.text or "", None))
        elif local(part) == "r":
            words = "".join(each.text or "" for each in children(part, "t"))
            runs.append((words, next(map(_font, children(part, "rPr")), None)))
    return runs


class Styles:
    """Keeps the styles that can change what a cell means, by their index in the workbook."""

    def __init__(self, styles: bytes) -> None:
        self.cells: dict[int, Style] = {}
        self.conditional: set[int] = set()
        codes, fonts, uses = dict[int, str](), dict[int, Font](), list[dict[str, str]]()
        for group in ended(styles, "numFmts", "fonts", "cellXfs", "dxfs"):
            if local(group) == "numFmts":
                codes = {int(e.get("numFmtId", 0)): e.get("formatCode", "") for e in group}
            elif local(group) == "fonts":
                fonts = dict(enumerate(map(_font, group)))
            elif local(group) == "cellXfs":
                uses = [dict(each.attrib) for each in group]
            else:
                self.conditional = {i for i, each in enumerate(group) if _changed(each).matters}
        for index, use in enumerate(uses):
            font = fonts.get(int(use.get("fontId", 0)), Font())
            style = Style(font, builtin_format(int(use.get("numFmtId", 0)), codes))
            if style.matters or font.raised:
                self.cells[index] = style


class SharedStrings:
    """Keeps the length of each shared string, and its runs if their fonts may matter."""

    def __init__(self, xml: bytes, has_styles: bool) -> None:
        self._lengths, self.runs = list[int](), dict[int, Runs]()
        marked = b"rPr" in xml and (has_styles or b"strike" in xml or b"vertAlign" in xml)
        for index, string in enumerate(ended(xml, "si")):
            if any(local(each) == "si" for child in string for each in child.iter()):
                raise ValueError("one of its shared strings is inside another")
            self._lengths.append(sum(map(len, string.itertext())))
            if marked and (runs := runs_of(string)):
                self.runs[index] = runs
        self.longest = max(self._lengths, default=0)

    def find(self, written: str) -> tuple[int, Runs]:
        """Return the length and the runs of the string whose index a cell gives."""
        if written.isascii() and written.isdigit() and (index := int(written)) < len(self._lengths):
            return self._lengths[index], self.runs.get(index, ())
        return self.longest, ()


def _changed(change: Element) -> Style:
    """Return the style that a conditional format applies."""
    font = next(map(_font, children(change, "font")), Font())
    return Style(font, child_attributes(change, "numFmt").get("formatCode", ""))
