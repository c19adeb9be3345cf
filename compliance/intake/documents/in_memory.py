"""Turns a mapping and rows of specimens into files, which a certificate can carry and replay."""

import csv
import io
import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from typing import Any, Protocol

from compliance.intake.documents.submission import parse_submission, stored_name
from compliance.intake.files import read_file
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.submission import Submission

MAIN, TABLE = "submission.json", "specimens.csv"


class DataFrame(Protocol):
    """A table of pandas or polars."""

    @property
    def columns(self) -> Any: ...


Rows = Iterable[Mapping[str, object]] | DataFrame


def submission_of(document: Mapping[str, Any], rows: Rows | None) -> Submission:
    """The submission that a mapping describes.

    With ``rows``, its key ``specimens`` may only say how to read them. Without, it may name files,
    which are found from the current folder.
    """
    document = {"format": 1, **document}
    if rows is not None:
        options = document.get("specimens") or {}
        if not isinstance(options, Mapping) or "file" in options:
            cause = "specimens are given both as rows and as a file"
            raise InputError.at(Place(MAIN), cause, "Give one or the other.", "specimens")
        document["specimens"] = {"file": TABLE, "decimal": ".", **options}
    paths: list[Path] = []

    def opener(reference: str) -> SourceFile:
        if rows is not None:
            return SourceFile(TABLE, _as_csv(rows))
        paths.append(Path(reference))
        return read_file(paths[-1], stored_name(reference))

    text = json.dumps(_plain(document), indent=1, ensure_ascii=False)
    submission, _ = parse_submission(SourceFile(MAIN, text.encode(errors="replace")), opener)
    return replace(submission, paths=tuple(paths))


def _plain(node: object) -> object:
    if isinstance(node, Mapping):
        return {str(key): _plain(value) for key, value in node.items() if value is not None}
    return [_plain(each) for each in node] if isinstance(node, list | tuple) else _text(node)


def _text(value: object) -> str:
    """The value as text. 1.0 is written as 1, since a DataFrame turns whole numbers into floats."""
    text = str(value)
    return text if isinstance(value, str) else re.sub(r"^([0-9]+)\.0$", r"\1", text)


def _as_csv(rows: Rows) -> bytes:
    headings, lines = _table(rows)
    out = io.StringIO()
    csv.writer(out).writerows([headings, *([_cell(each) for each in line] for line in lines)])
    return out.getvalue().encode(errors="replace")


def _table(rows: Any) -> tuple[list[object], Iterable[Iterable[object]]]:
    if hasattr(rows, "itertuples"):
        # An index with a name, such as id, is one of the columns.
        frame = rows.reset_index() if any(rows.index.names) else rows
        columns = (frame.iloc[:, n].array for n in range(frame.shape[1]))
        return list(frame.columns), zip(*columns, strict=True)
    if hasattr(rows, "iter_rows"):
        return list(rows.columns), rows.iter_rows()
    records = list(rows) if isinstance(rows, Iterable) else [rows]
    if isinstance(rows, str | Mapping) or not all(isinstance(r, Mapping) for r in records):
        cause = "specimens are neither a list of dicts nor a DataFrame"
        raise InputError.at(None, cause, "Give one dict for each specimen.", "specimens")
    headings = list(dict.fromkeys(key for record in records for key in record))
    return headings, ([record.get(key) for key in headings] for record in records)


def _cell(value: object) -> str:
    text = _text(value)
    if not isinstance(value, str) and text in ("None", "nan", "NaN", "NaT", "<NA>"):
        return ""
    return f"{value / timedelta(hours=1)!r} h" if isinstance(value, timedelta) else text
