"""Splits a text table into cells."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from compliance.intake import limits
from compliance.intake.workbooks.grid import Cell, Grid, Row, clean
from compliance.model.errors import InputError, Place

ALIGNED, SPACED = "  ", " "
_SEPARATORS = (",", ";", "\t", "|", "\uff0c")
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*(?=\n)', re.IGNORECASE)
_RULING = "-=_+|: "
_SAMPLE = 30_000


def read_delimited(text: str, name: str, score: Callable[[Grid], float]) -> Grid:
    """Split at the separator that a ``sep=`` line names, or else at the one that scores best."""
    if text.count("\n") > limits.ROWS:
        raise limits.too_many_cells(Place(name))
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _likeliest(text[:_SAMPLE], name, score)
    if separator.strip(" ") and text.count(separator) > limits.CELLS:
        raise limits.too_many_cells(Place(name))
    # Counting lines is much quicker than splitting them, and settles most oversized files.
    if text.count("\n") > limits.FILLED_ROWS and '"' not in text:
        lines = re.finditer(r"^[^\w\n]*\w", text, re.MULTILINE)
        if next(islice(lines, limits.FILLED_ROWS, None), None):
            raise limits.too_many_specimens(Place(name))
    rows = list(islice(_rows(text, name, separator, strict=True), limits.FILLED_ROWS + 1))
    if len(rows) > limits.FILLED_ROWS:
        raise limits.too_many_specimens(Place(name))
    return Grid(name, None, rows, separator)


def _likeliest(sample: str, name: str, score: Callable[[Grid], float]) -> str:
    """Return the best separator. Spaces come last, as they also stand between a heading's words."""
    scores: dict[str, float] = {}
    for separators in (_SEPARATORS, [ALIGNED], [SPACED]):
        scores |= {
            each: score(_sample(sample, name, each)) for each in separators if each in sample
        }
        if max(scores.values(), default=0) >= 2:
            break
    return max(scores, key=scores.__getitem__, default=",")


def _sample(text: str, name: str, separator: str) -> Grid:
    return Grid(name, None, list(islice(_rows(text, name, separator, strict=False), 60)), separator)


def _rows(text: str, name: str, separator: str, *, strict: bool) -> Iterator[Row]:
    if separator in (ALIGNED, SPACED):
        records = _by_spaces(text, name, separator)
    else:
        records = _by_separator(text, name, separator, strict)
    for number, texts in records:
        joined = "".join(texts)
        plain = joined.isascii() and '"' not in joined
        cells: list[Cell] = list(map(str.strip if plain else clean, texts))
        if any(cells) and (joined.strip(_RULING) or len(joined.strip()) < 3):
            yield Row(number, cells)


def _by_spaces(text: str, name: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    # A unit in brackets stays with the heading before it.
    gap = re.compile(r"\s{2,}|\t" if separator == ALIGNED else r"(?<!\s)\s++(?![(\[])")
    total = 0
    for number, line in enumerate(text.split("\n"), 1):
        cells = gap.split(re.sub(r" {3,}", "  ", line.strip()), maxsplit=1000)
        if (total := total + len(cells)) > limits.CELLS:
            raise limits.too_many_cells(Place(name))
        yield number, cells


def _by_separator(
    text: str, name: str, separator: str, strict: bool
) -> Iterator[tuple[int, list[str]]]:
    if '"' in text:
        gap = re.escape(separator)
        text = re.sub(rf'(?<=[^"{gap}\n]") {{1,99}}(?={gap}|\n)', "", text)
    number, remedy = 1, "Close the quotation mark, or remove it."
    try:
        reader = csv.reader(
            io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=strict
        )
        for cells in reader:
            if strict and reader.line_num > number and _swallows_row(cells, separator):
                cause = "a quotation mark here swallows the rows that follow"
                raise InputError.at(Place(name, row=number), cause, remedy)
            yield number, cells
            number = reader.line_num + 1
    except (csv.Error, ValueError) as error:
        if strict:
            cause = f"a quoted or overlong cell cannot be read ({error})"
            raise InputError.at(Place(name, row=number), cause, remedy) from error


def _swallows_row(cells: list[str], separator: str) -> bool:
    """Whether a later line within a quoted cell looks like a row of specimen data."""
    lines = (line for cell in cells for line in cell.split("\n")[1:])
    return any(
        sum(part.strip()[:1].isdigit() for part in line.split(separator)) >= 2 for line in lines
    )
