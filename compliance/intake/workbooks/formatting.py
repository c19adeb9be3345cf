"""What a sheet shows beyond its stored values."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.intake.workbooks.number_format import says_more

# In a page header: the start of a section, and a code for a font, a colour or a field.
_PAGE_SECTION = re.compile(r"(?<!&)&[LCR]")
_PAGE_CODE = re.compile(r'&(&)|&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|[0-9]+|[A-Za-z])')
# What is left of "Page 1 of 2" without its numbers, in the languages of the usual defaults.
_PAGE_NUMBER = re.compile(
    r"\b(p[aá]g(e|ina)|seite|strona|sayfa|страница|of|von|de|di|sur|van|z|из)\b|[第页頁共]|ページ|\W",
    re.IGNORECASE,
)


class Font(NamedTuple):
    """``raised`` means that the text is in superscript or subscript."""

    struck: bool = False
    raised: bool = False


class Run(NamedTuple):
    """A piece of a cell's text that is all in one font."""

    text: str
    font: Font


# The pieces of a text as a file stores them. A piece with no font of its own has the cell's.
Runs = Sequence[tuple[str, Font | None]]


def cut_runs(text: str, starts: Sequence[tuple[int, Font]]) -> Runs:
    """Cut a text into runs, given the offset at which each font starts."""
    starts = sorted(starts, key=lambda start: start[0])
    offsets = [0, *(offset for offset, _ in starts), len(text)]
    fonts = [None, *(font for _, font in starts)]
    return [(text[a:b], font) for a, b, font in zip(offsets, offsets[1:], fonts, strict=False)]


class Style(NamedTuple):
    font: Font = Font()
    number_format: str = ""

    @property
    def matters(self) -> bool:
        """Whether a cell in this style can mean something other than its stored value."""
        return self.font.struck or says_more(self.number_format)


class Look(NamedTuple):
    """How one cell is shown.

    ``struck`` means that the whole cell is struck out. ``runs`` are kept only if a part of it is
    struck out or raised. ``error`` marks an error value in an xls file, which is read as empty.
    """

    struck: bool = False
    runs: tuple[Run, ...] = ()
    number_format: str = ""
    error: bool = False

    @property
    def struck_part(self) -> str:
        return "" if self.struck else "".join(r.text for r in self.runs if r.font.struck).strip()

    @property
    def on_the_line(self) -> str:
        """The text without its footnote marks."""
        return "".join(run.text for run in self.runs if not run.font.raised)


PLAIN = Look()


class LooseText(NamedTuple):
    """Text that is in no cell. ``kind`` is "text box", "page header" or "page footer"."""

    kind: str
    text: str


def printed_texts(coded: str) -> Iterator[str]:
    """Yield the sections of a page header or footer that say more than the page's number."""
    for section in _PAGE_SECTION.split(coded):
        text = _PAGE_CODE.sub(lambda code: code[1] or "", section)
        if _PAGE_NUMBER.sub("", text):
            yield text


@dataclass
class Appearance:
    """What a person sees on a sheet, apart from its values.

    ``looks`` and ``comments`` are keyed by row number, then by column index. ``cautions`` are about
    the whole sheet. ``footer`` is the text below the table of a web page. ``loose_texts`` are the
    text boxes and the printed headers and footers, without page numbers, dates and file names.
    """

    hidden: bool = False
    looks: dict[int, dict[int, Look]] = field(default_factory=dict)
    comments: dict[int, dict[int, str]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    cautions: list[str] = field(default_factory=list)
    footer: list[str] = field(default_factory=list)
    loose_texts: list[LooseText] = field(default_factory=list)

    def look(self, row: int, index: int) -> Look:
        return self.looks[row].get(index, PLAIN) if row in self.looks else PLAIN
