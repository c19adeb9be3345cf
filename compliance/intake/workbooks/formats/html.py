"""Reads the tables of a web page, which rigs often export under the name .xls."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from compliance.intake import limits
from compliance.intake.workbooks.formats.html_styles import Rules, Shown
from compliance.intake.workbooks.formatting import Font, Style
from compliance.intake.workbooks.grid import ERROR_VALUE, Cell
from compliance.intake.workbooks.number_format import by_format, section_for
from compliance.intake.workbooks.sheet import Sheet
from compliance.intake.workbooks.workbook import Workbook, not_a_workbook
from compliance.model.errors import Place

_CELLS = ("td", "th")
_GROUPS = ("thead", "tbody", "tfoot")
_BREAKS = {"br", "p", "div", "li", "hr", "caption", *(f"h{n}" for n in range(1, 7))}
_VOID = {"br", "hr", "img", "meta", "link", "col", "input", "wbr", "base", "area", "frame"}
_UNSHOWN = ("style", "script", "title", "xml", "comment")
_ERROR = re.compile(r"#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!)|Err:[0-9]+")
_MOST_DEPTH, _MOST_SEARCHED = 200, 10_000_000


def read_html(text: str, workbook: Workbook) -> list[Sheet]:
    lower = text.lower()
    if lower.count("<tr") > limits.FILLED_ROWS:
        raise limits.too_many_specimens(Place(workbook.file))
    if lower.count("<") - lower.count("</") > limits.CELLS:
        raise limits.too_many_cells(Place(workbook.file))
    if "<frameset" in lower:
        raise not_a_workbook(workbook.file, "a web page whose sheets are kept in other files")
    if "<tr" not in lower:
        raise not_a_workbook(workbook.file, "a web page with no table")
    page = _Page(workbook)
    page.feed(text)
    # The parser searches the rest of the page again for each tag or comment that is never closed.
    line, offset = page.getpos()
    unread = text.split("\n", line - 1)[-1][offset:]
    if unread.count("<") * len(unread) > _MOST_SEARCHED:
        raise ValueError(f"a tag or comment on line {line} is never closed")
    return page.finish()


@dataclass
class _Text:
    """A cell, or a line outside the cells, while it is being read."""

    about: dict[str, str] = field(default_factory=dict)
    hidden: bool = False
    runs: list[tuple[str, Font | None]] = field(default_factory=list)
    comment: str = ""

    def __str__(self) -> str:
        return " ".join("".join(text for text, _ in self.runs).split())

    def span(self, name: str) -> int:
        match = re.match(r"\s*([0-9]{1,5})", self.about.get(name, ""))
        return max(int(match[1]), 1) if match else 1


class _Tables:
    """Stacks lines and tables as a spreadsheet would. A table after figures starts a new sheet."""

    def __init__(self, workbook: Workbook) -> None:
        self.sheets, self._workbook, self.lines = [Sheet(None, workbook)], workbook, list[str]()
        self._row, self._has_figures = 0, False
        self._covered: dict[int, int] = {}

    def start_table(self) -> None:
        if self._has_figures:
            self.sheets.append(Sheet(None, self._workbook))
            self._row, self._has_figures = 0, False
        self._covered = {}

    def add_row(self, cells: list[_Text], hidden: bool) -> None:
        sheet, column = self.sheets[-1], 0
        for line in self.lines:
            sheet.put(self._row, 0, line)
            self._row += 1
        self.lines = []
        for cell in cells:
            first = column
            while self._covered.get(column, 0) > self._row:
                sheet.count_markings()
                column += 1
            # A browser gives a hidden cell no place, so scripts leave such cells under a merge.
            in_hidden_line = hidden or column in sheet.appearance.hidden_columns
            if cell.hidden and column > first and not in_hidden_line:
                column = first + 1
                continue
            down, across = cell.span("rowspan"), min(cell.span("colspan"), 1000)
            if down > 1:
                sheet.count_markings(across)
                self._covered |= dict.fromkeys(range(column, column + across), self._row + down)
            sheet.merge(self._row, column, down, across)
            _put(sheet, self._row, column, cell, hidden)
            column += across
        if hidden:
            sheet.hide_row(self._row)
        self._has_figures |= sum(str(cell)[:1].isdigit() for cell in cells) >= 2
        self._row += 1


def _put(sheet: Sheet, row: int, column: int, cell: _Text, in_hidden_row: bool) -> None:
    # LibreOffice puts two locale numbers before the format.
    code = "".join(cell.about.get("sdnum", "").split(";", 2)[2:]).replace("BOOLEAN", "")
    value = _value(str(cell), cell.about.get("sdval") or cell.about.get("x:num"), code)
    sheet.put(row, column, value)
    marked = any(font != Font() for _, font in cell.runs)
    # Text already shows what its format adds, but not that it is scaled.
    kept = not isinstance(value, str) or section_for(code, 1).scaled
    sheet.set_style(row, column, Style(number_format=code * kept), cell.runs if marked else ())
    sheet.comment(row, column, cell.comment or cell.about.get("title", ""))
    if cell.hidden and not in_hidden_row:
        sheet.hide_columns(column, column)


def _value(text: str, stored: str | None, code: str) -> Cell:
    """Return the stored number that a spreadsheet program adds, if the text is its rounding."""
    if _ERROR.fullmatch(text):
        return ERROR_VALUE
    if not stored or not re.fullmatch(r"-?[0-9]*\.?[0-9]+([eE][-+]?[0-9]{1,2})?", stored):
        return text
    number, digits = float(stored), re.sub("[^0-9]", "", text)[:30]
    if section_for(code, number).clock:
        return by_format(number, code)
    places = range(len(digits) + 1) if digits else ()
    rounded = any(abs(int(digits) - abs(number) * 10**each) <= 0.5001 for each in places)
    # Text with more than a number stays text, unless a known format accounts for the rest.
    plain = code or not re.search(r"[^0-9.,\s'-]", text)
    return number if (rounded and plain) or section_for(code, number).scaled else text


class _Page(HTMLParser):
    def __init__(self, workbook: Workbook) -> None:
        super().__init__()
        self._tables, self._rules = _Tables(workbook), Rules()
        self._open: list[tuple[str, Shown]] = [("", Shown())]
        self._text, self._in_cell, self._unshown = _Text(), False, ""
        self._cells: list[_Text] = []
        self._row_hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSHOWN:
            self._unshown = self._unshown or tag
        elif tag == "body":
            self._unshown = ""
        if self._unshown:
            return
        self._boundary(tag)
        # These end tags may be left out.
        for inner in (_CELLS, ("tr",), _GROUPS)[: _rank(tag)]:
            self._close(*inner)
        about = {key: value or "" for key, value in attrs}
        shown = self._rules.apply(tag, about, self._open[-1][1])
        if tag not in _VOID and len(self._open) < _MOST_DEPTH:
            self._open.append((tag, shown))
        if tag in _CELLS:
            self._text, self._in_cell = _Text(about, shown.hidden), True
        elif tag == "tr":
            self._row_hidden = shown.hidden
        elif tag == "table":
            self._tables.start_table()

    def handle_endtag(self, tag: str) -> None:
        if not self._unshown:
            self._boundary(tag)
            self._close(tag)
        elif tag == self._unshown:
            self._unshown = ""

    def handle_data(self, data: str) -> None:
        shown = self._open[-1][1]
        if self._unshown == "style":
            self._rules.add(data)
        elif self._unshown == "comment":
            self._text.comment += data
        # Hidden text within a cell that is shown is a key to sort by, or padding.
        elif not self._unshown and (self._text.hidden or not shown.hidden):
            self._text.runs.append((data, shown.font))

    def _close(self, *tags: str) -> None:
        """Close the innermost of these tags, if it is open within the present table."""
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth][0] in tags:
                del self._open[depth:]
                return
            if self._open[depth][0] == "table":
                return

    def _boundary(self, tag: str) -> None:
        """End the line, cell or row that is being read, if this tag ends it."""
        if tag in _BREAKS and self._in_cell:
            self._text.runs.append((" ", Font()))
        elif tag in _BREAKS or tag == "table" or _rank(tag):
            if self._in_cell:
                self._cells.append(self._text)
            elif line := str(self._text):
                self._tables.lines.append(line)
            self._text, self._in_cell = _Text(), False
            if self._cells and (tag == "table" or _rank(tag) > 1):
                self._tables.add_row(self._cells, self._row_hidden)
                self._cells = []

    def finish(self) -> list[Sheet]:
        self.close()
        self._boundary("table")
        sheets = self._tables.sheets
        sheets[-1].appearance.footer = self._tables.lines
        for number, sheet in enumerate(sheets, 1):
            sheet.name = f"Table {number}" if len(sheets) > 1 else None
        return sheets


def _rank(tag: str) -> int:
    """Return 1 for a cell, 2 for a row, 3 for a group of rows, and 0 for any other tag."""
    return 1 if tag in _CELLS else 2 if tag == "tr" else 3 if tag in _GROUPS else 0
