"""Queries rows that contradict themselves or each other."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta
from functools import lru_cache

from compliance.intake.headings.columns import Fields
from compliance.intake.queries.remarks import EXCLUDE, is_restatement, may_mean_keep, remark_doubt
from compliance.intake.queries.words import agrees, is_name, is_void, speaks_of_chlorine, text_of
from compliance.intake.values.cells import is_blank, read_cause
from compliance.intake.values.numbers import split_duration, split_number
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import Cell, Grid, Row, narrow, shown
from compliance.model.errors import Place
from compliance.model.figures import figure
from compliance.model.query import Doubt
from compliance.model.specimen import UNFAILED, Specimen

# Clocks change by an hour, and a round of readings takes a while.
CLOCK_SLACK, DAY_SLACK = 1.5, 24
# Nearly every id and lot is like V-12, and needs no closer look.
_CODE = re.compile(r"[A-Za-z]{0,2}-?[0-9]+")


def label_doubts(
    grid: Grid, fields: Fields, rows: Sequence[Row], specimens: Sequence[Specimen]
) -> Iterator[Doubt]:
    """Remarks that stand in a column that was read, such as those of the id and the exclusion."""
    checks = {"id": _id, "lot": _name, "series": _name, "status": _status}
    for field, doubts_of in (checks | {"excluded": _exclusion, "cause": _cause}).items():
        for index, _ in fields.columns.get(field, ()):
            for row, specimen in zip(rows, specimens, strict=True):
                cell = row.at(index) or grid.merged_down.get((row.number, index), "")
                text = text_of(cell)
                if (
                    text
                    and not (field in checks and _CODE.fullmatch(text))
                    and not is_blank(text, field)
                ):
                    yield from doubts_of(grid.place(row.number, index), text, specimen)


def _status(place: Place, text: str, _: Specimen) -> Iterator[Doubt]:
    """Signs are passed over when a status is looked up, so "running*" is read as running."""
    if not text.isalpha() and re.search(r"[^\w\s/.,;:()'’、–—-]", narrow(text)):
        yield remark_doubt(place, text, "the status has a sign in it:")


def _name(place: Place, text: str, specimen: Specimen) -> Iterator[Doubt]:
    """A lot or a series may be called anything, unless the name speaks against its specimens."""
    if _is_telling(text, specimen.medium):
        yield remark_doubt(place, text, "a lot or series is called")


@lru_cache(maxsize=256)
def _is_telling(name: str, medium: str) -> bool:
    return is_void(name) or (medium == "water" and speaks_of_chlorine(name))


def _id(place: Place, text: str, specimen: Specimen) -> Iterator[Doubt]:
    added = re.search(r"[*†‡?!].*|(?<=[0-9])[\s(]+\S.*", narrow(text))
    if added and not is_name(added[0]) and not is_restatement(added[0], [specimen]):
        yield remark_doubt(place, added[0], "the id ends in")


def _exclusion(place: Place, text: str, specimen: Specimen) -> Iterator[Doubt]:
    if specimen.excluded is None:
        # What follows "No -" is a remark.
        rest = re.sub(r"(?i)^no\s*[-–,:;(]", "", text).strip(" )")
        if squash(rest) not in vocabulary().not_excluded and not is_restatement(rest, [specimen]):
            yield remark_doubt(place, text, "the specimen was counted, and its exclusion says")
    elif may_mean_keep(text, has_cause=specimen.cause is not None):
        cause = f"{shown(text, 200)} was taken as a reason to exclude, and may not be one"
        remedy = "If the specimen counts, empty the cell. If not, say what happened to it."
        yield Doubt(place, cause, remedy, "excluded", kind="exclusion", topic=text.casefold())


def _cause(place: Place, text: str, specimen: Specimen) -> Iterator[Doubt]:
    if (word := read_cause(text)) is None:
        if not is_restatement(text, [specimen]):
            doubt = remark_doubt(
                place, text, "the cause is neither test nor pipe, but says", "cause"
            )
            yield replace(doubt, remedy="Write test for a fault of the rig, or else pipe.")
    elif specimen.excluded is None and (word == "test" or specimen.status in UNFAILED):
        cause = f"the cause is given as {word}, but there is no exclusion, so the row was counted"
        yield Doubt(place, cause, EXCLUDE, kind="cause", topic=word)


def mapping_doubts(grid: Grid, statuses: Mapping[str, str], used: set[str]) -> Iterator[Doubt]:
    """A laboratory may give a letter its own meaning, but hardly a word such as "brittle"."""
    for word, status in statuses.items():
        usual = vocabulary().status.get(squash(word))
        is_word = len(squash(word)) > 2 or not word.isascii()
        if usual and is_word and not agrees(usual, status) and squash(word) in map(squash, used):
            cause = f"{str(word)!r} usually means {usual}, but 'statuses' had it read as {status}"
            yield Doubt(grid.place(), cause, "Check the mapping.", kind="status")


def running_doubts(
    specimens: Sequence[Specimen], downtimes: Mapping[Place, float]
) -> Iterator[Doubt]:
    """Specimens that started together and still run have equal hours, and failures have fewer."""
    together: dict[datetime, list[Specimen]] = defaultdict(list)
    for each in specimens:
        if each.started and each.excluded is None and not each.cycles:
            together[each.started].append(each)
    for start, group in together.items():
        running = [each for each in group if each.status == "running"]
        elapsed = [each.hours.value + downtimes.get(each.place, 0) for each in running]
        slack = DAY_SLACK if start.time() == time() else CLOCK_SLACK
        if running and max(elapsed) - min(elapsed) > slack:
            cause = (
                f"running specimens that started together on {start:%Y-%m-%d} have from "
                f"{figure(min(elapsed))} to {figure(max(elapsed))} h, and each row was counted"
            )
            remedy = "Keep one row for each specimen, with its latest reading."
            yield from (
                Doubt(s.place, cause, remedy, "hours", kind="running", topic="apart")
                for s in running
            )
        still = {each.hours.value for each in running}
        for each in group:
            if each.status not in UNFAILED and each.hours.value in still:
                cause = (
                    f"a failure was read at {each.hours}, the same as specimens that started with "
                    "it and still run"
                )
                yield clock_doubt(each.place, cause)


def clock_doubt(place: Place, cause: str) -> Doubt:
    """The doubt that the hours of a test that has ended went on counting."""
    remedy = "Type in the hours at which its test ended."
    return Doubt(place, cause, remedy, "hours", kind="clock", topic="still counting")


def duration_doubts(grid: Grid, fields: Fields, rows: Sequence[Row]) -> Iterator[Doubt]:
    """A spreadsheet keeps a duration in days, so a bare number among durations may be days."""
    for index, _ in fields.columns.get("hours", ()):
        durations = [row for row in rows if _is_duration(row.at(index))]
        bare = [row for row in rows if _is_bare(row.at(index))] if durations else []
        if len(bare) <= len(durations):
            odd, cause = bare, "is a bare number among durations, and may be in days"
        else:
            # Typed as 165:30 in a text file, it can only be hours and minutes.
            odd = [row for row in durations if not isinstance(row.at(index), str)]
            cause = "is a duration among bare numbers, and may be a number that was taken for days"
        for row in odd:
            yield Doubt(
                grid.place(row.number, index),
                f"the time {shown(row.at(index))} {cause}. It was read as it is shown",
                "Write every time in the column in the same way.",
                "hours",
                kind="duration",
                topic=cause,
            )


def _is_duration(cell: Cell) -> bool:
    if isinstance(cell, str):
        return (":" in cell or cell[:1] == "P") and split_duration(cell) is not None
    return isinstance(cell, timedelta | time)


def _is_bare(cell: Cell) -> bool:
    if isinstance(cell, str):
        return (number := split_number(cell)) is not None and not number.unit
    return isinstance(cell, float)
