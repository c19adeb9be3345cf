"""The fonts and number formats of an xlsx workbook."""

from xml.etree.ElementTree import Element

from compliance.intake.workbooks.elements import child_attributes, children, ended, is_on, local
from compliance.intake.workbooks.formatting import Font
from compliance.intake.workbooks.sheet import Runs, Style, builtin_format


def _font(element: Element) -> Font:
    return Font(
        struck=any(is_on(each.get("val", "1")) for each in children(element, "strike")),
        raised=child_attributes(element, "vertAlign").get("val") in ("superscript", "subscript"),
    )


def runs_of(text: Element) -> Runs:
    """The runs of a string, or nothing if it is all in the cell's font."""
    runs: list[tuple[str, Font | None]] = []
    for part in text if children(text, "r") else ():
        if local(part) == "t":
            runs.append((part.text or "", None))
        elif local(part) == "r":
            words = "".join(each.text or "" for each in children(part, "t"))
            runs.append((words, next(map(_font, children(part, "rPr")), None)))
    return runs


class Styles:
    """Only what can change a cell's meaning is kept, by its index in the workbook."""

    def __init__(self, styles: bytes, strings: bytes) -> None:
        self.cells: dict[int, Style] = {}
        self.conditional: set[int] = set()
        self.strings: dict[int, Runs] = {}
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
        if b"rPr" in strings and (self.cells or b"strike" in strings or b"vertAlign" in strings):
            found = enumerate(map(runs_of, ended(strings, "si")))
            self.strings = {index: runs for index, runs in found if runs}


def _changed(change: Element) -> Style:
    font = next(map(_font, children(change, "font")), Font())
    return Style(font, child_attributes(change, "numFmt").get("formatCode", ""))
