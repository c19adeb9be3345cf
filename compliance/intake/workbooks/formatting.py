"""What a sheet shows beyond its stored values."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Font(NamedTuple):
    """``raised`` is superscript or subscript."""

    struck: bool = False
    raised: bool = False


class Run(NamedTuple):
    text: str
    font: Font


class Look(NamedTuple):
    """How one cell is shown.

    ``struck`` is of the whole cell, and ``runs`` are kept where only a part is struck or raised.
    ``error`` marks an error value in an xls file, whose value is empty.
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
