"""The hidden sheet on which a workbook keeps what the files before it said.

Each row starts with the kind of its entry. The sheet also marks the workbook as pipecert's own.
"""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from hashlib import sha256

from compliance.intake.programme.names import RECORD
from compliance.intake.queries.words import text_of
from compliance.intake.workbooks.grid import Grid
from compliance.model.errors import InputError, Place
from compliance.model.query import CarriedDoubt

_TITLE = "pipecert keeps this sheet. Do not edit it."
# A cell holds 32,767 characters.
_IDS_IN_A_CELL = 100


@dataclass
class Record:
    """``last_number`` is that of the newest id given out, even if its row has gone since.

    ``ignored`` are the headings of columns that were not to be read. ``notes`` are rows of text
    that stood among the specimens. ``printed`` has a digest of each text on the printable sheet,
    which tells it from what a person adds there. ``planned`` are the ids that had not started,
    and ``reading`` is the time of the last reading, when the workbook was written.
    """

    material: str = ""
    last_number: int = 0
    ignored: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    printed: list[str] = field(default_factory=list)
    doubts: list[CarriedDoubt] = field(default_factory=list)
    planned: list[str] = field(default_factory=list)
    reading: datetime | None = None

    def is_older_than(self, other: "Record") -> bool:
        was_read_since = other.reading and (not self.reading or self.reading < other.reading)
        return self.last_number < other.last_number or bool(was_read_since)

    def rows(self) -> Iterator[list[str]]:
        yield [_TITLE]
        yield ["material", self.material]
        yield ["last number", str(self.last_number)]
        yield from (["reading", f"at {each.isoformat()}"] for each in [self.reading] if each)
        yield from (["planned", each] for each in self.planned)
        yield from (["ignored", each] for each in self.ignored)
        yield from (["note", each] for each in self.notes)
        yield from (["printed", each] for each in self.printed)
        for each in self.doubts:
            starts = range(0, len(each.specimens), _IDS_IN_A_CELL)
            ids = (json.dumps(each.specimens[at : at + _IDS_IN_A_CELL]) for at in starts)
            yield ["query", each.id, each.topic, "lasts" * each.lasts, each.raised_as, *ids]


def digest(text: str) -> str:
    return sha256("".join(text.split()).encode(errors="replace")).hexdigest()[:12]


def record_of(sheets: Mapping[str, Grid]) -> Record | None:
    """Return the record of a workbook, given its sheets by name, or None if it has none."""
    grid = sheets.get(RECORD)
    if grid is None or not grid.rows or grid.rows[0].at(0) != _TITLE:
        return None
    record = Record()
    lists = {"ignored": record.ignored, "note": record.notes, "printed": record.printed}
    lists["planned"] = record.planned
    for row in grid.rows[1:]:
        kind, value, *more = (text_of(row.at(i)) for i in range(max(len(row.cells), 5)))
        if kind in lists:
            lists[kind].append(value)
        elif kind == "material":
            record.material = value
        elif kind == "last number" and value.isdecimal() and len(value) < 10:
            record.last_number = int(value)
        elif kind == "reading" and (reading := _reading(value)):
            record.reading = reading
        elif kind == "query" and (doubt := _doubt(grid.file, value, more)):
            record.doubts.append(doubt)
        else:
            remedy = "Undo the change to this sheet, or use the workbook as it was written."
            raise InputError.at(grid.place(row.number), "this row is not pipecert's own", remedy)
    return record


def _reading(text: str) -> datetime | None:
    """The word before it keeps a spreadsheet from turning the time into a date of its own."""
    with suppress(ValueError):
        return datetime.fromisoformat(text.removeprefix("at ")).replace(tzinfo=None)
    return None


def _doubt(file: str, id: str, cells: list[str]) -> CarriedDoubt | None:
    text, lasts, raised_as, *lists = cells
    with suppress(ValueError, TypeError, RecursionError):
        return CarriedDoubt(
            Place(file),
            f"this query came with an earlier file, and only an answer closes it: {text}",
            topic=text,
            id=id,
            specimens=tuple(str(each) for cell in lists if cell for each in json.loads(cell)),
            lasts=bool(lasts),
            raised_as=raised_as,
        )
    return None
