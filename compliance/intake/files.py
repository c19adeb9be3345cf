"""Reads a user's file into memory, and decodes text."""

import codecs
import re
import stat
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from compliance.intake import limits
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place, Problem

Paths = Iterable[str | Path] | str | Path | None

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FALLBACK, _CHINESE = "cp1252", ("gb18030", "cp950")


def as_paths(paths: Paths) -> list[Path]:
    return [Path(each) for each in ([paths] if isinstance(paths, str | Path) else paths or ())]


def read_file(path: Path, name: str | None = None, limit: int = limits.FILE_BYTES) -> SourceFile:
    place = Place(str(path))
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError.at(place, "is not an ordinary file", "Name a file.")
        if status.st_size > limit:
            raise limits.too_large(place, limit)
        return SourceFile(name or path.name, path.read_bytes())
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or error
        raise InputError.at(place, f"cannot be read ({why})", "Check the path.") from error


def decode(file: SourceFile, encoding: str | None = None) -> tuple[str, list[Problem]]:
    """The text with \\n line ends, and a warning if its letters depend on an assumed code page."""
    marked = next((name for mark, name in _MARKS if file.data.startswith(mark)), None)
    chosen, assumed = marked or encoding or _unmarked(file.data), ""
    try:
        try:
            text = file.data.decode(chosen or "utf-8")
        except UnicodeDecodeError:
            if chosen:
                raise
            assumed = assumed_encoding(file.data) or _FALLBACK
            text = file.data.decode(assumed, errors="replace")
    except (UnicodeError, LookupError) as error:
        raise InputError.at(
            Place(file.name), f"cannot be read as {chosen} text", "Save it as UTF-8."
        ) from error
    text = text.rstrip("\x00\x1a").replace("\ufeff", "")
    if "\x00" in text:
        raise InputError.at(
            Place(file.name), "is neither text nor a workbook", "Save it as UTF-8 text or as xlsx."
        )
    doubtful = assumed and re.search(r"[^\x00-\x7f°º²µ\xa0]", text)
    warnings = [_assumed(file, assumed)] if doubtful else []
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), warnings


def assumed_encoding(data: bytes) -> str | None:
    """Return the encoding that ``decode`` assumes, or None if the bytes themselves name one."""
    if any(data.startswith(mark) for mark, _ in _MARKS) or _unmarked(data):
        return None
    with suppress(UnicodeDecodeError):
        data.decode()
        return "utf-8"
    return _CHINESE[0] if _is_gbk(data) else _FALLBACK


def other_decodings(file: SourceFile) -> Iterator[tuple[str, Problem]]:
    """The text in each further code page that it is valid in, with the warning for that."""
    for encoding in (*_CHINESE, _FALLBACK):
        with suppress(InputError):
            yield decode(file, encoding)[0], _assumed(file, encoding)


def _is_gbk(data: bytes) -> bool:
    """Whether the bytes are simplified Chinese, as Windows saves it in China.

    Two accented letters also make one Chinese character, but Western text has no four in a row.
    """
    try:
        text = data.decode(_CHINESE[0])
    except UnicodeDecodeError:
        return False
    characters = "".join(re.findall("[\u4e00-\u9fff]", text[:100_000]))
    common = re.findall(
        rb"[\xb0-\xd7][\xa1-\xfe]|(..)", characters.encode(_CHINESE[0]), re.DOTALL
    ).count(b"")
    return bool(re.search("[\u4e00-\u9fff]{2}|℃", text)) and common >= 0.8 * len(characters)


def _assumed(file: SourceFile, encoding: str) -> Problem:
    cause, remedy = (
        f"is not UTF-8, and was read as {encoding}",
        "If names look wrong, save it as UTF-8.",
    )
    return Problem(Place(file.name), cause, remedy, harmless=True)


def _unmarked(data: bytes) -> str | None:
    """UTF-16 with no byte-order mark shows itself by a zero in every other byte."""
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None
