"""Packs and unpacks submissions: in zip files, and inside the reports that pipecert writes."""

import io
import re
import zipfile
import zlib
from base64 import b64decode, b64encode
from collections.abc import Iterable
from contextlib import suppress

from pydantic import ValidationError

from compliance.intake import limits
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.result import Result
from compliance.report.document.bundle import MANIFEST, Manifest, safe_path
from compliance.workspace.draft import Draft

_MOST_MEMBERS = 200
_OF_A_WORKBOOK = {"[content_types].xml", "mimetype", "content.xml"}
_RECORD = b'<meta name="pipecert-result" content="'


def zipped(files: Iterable[SourceFile]) -> bytes:
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.writestr(file.name, file.data)
    return packed.getvalue()


def submission_zip(draft: Draft) -> bytes:
    """Return a zip of the submission and its files, renaming any file whose name is unsafe."""
    files = draft.submission().files
    if any(file.name != safe_path(file.name) for file in files[1:]):
        files = draft.renamed(safe_names(draft.files)).submission().files
    return zipped(SourceFile(safe_path(file.name), file.data) for file in files)


def safe_names(names: Iterable[str]) -> dict[str, str]:
    """Map each name to one that is valid and distinct on every file system."""
    found: dict[str, str] = {}
    for name in names:
        folder, slash, base = safe_path(name).rpartition("/")
        while f"{folder}{slash}{base}".casefold() in map(str.casefold, found.values()):
            base = f"_{base}"
        found[name] = f"{folder}{slash}{base}"
    return found


def unzipped(file: SourceFile) -> list[SourceFile]:
    """Return the files in a zip. A workbook, or any other file, is returned as it is."""
    if not file.data.startswith(b"PK\x03\x04"):
        return [file]
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            names = {name.lower().lstrip("/\\") for name in archive.namelist()}
            is_book = names & _OF_A_WORKBOOK or any(n.startswith(("xl/", "xl\\")) for n in names)
            return [file] if is_book else _members(archive, Place(file.name))
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, ValueError) as error:
        if not file.name.lower().endswith(".zip"):
            return [file]  # The workbook reader gives a more exact error.
        cause, remedy = "is damaged, or has a password", "Unpack it, and give the files."
        raise InputError.at(Place(file.name), cause, remedy) from error


def _members(archive: zipfile.ZipFile, place: Place) -> list[SourceFile]:
    litter = re.compile(r"(^|/)(__MACOSX/|\.DS_Store$|Thumbs\.db$)|/$")
    entries = [each for each in archive.infolist() if not litter.search(each.filename)]
    if sum(each.file_size for each in entries) > limits.FILE_BYTES:
        raise limits.too_large(place, limits.FILE_BYTES, "unpacked, it is")
    if not 0 < len(entries) <= _MOST_MEMBERS:
        cause = f"holds no files, or more than {_MOST_MEMBERS}"
        raise InputError.at(place, cause, "Give one submission with its specimen files.")
    names = [each.filename.replace("\\", "/") for each in entries]
    # Zipping a folder puts its name before every file's.
    top = names[0].partition("/")[0] + "/"
    top = top if all(name.startswith(top) for name in names) else ""
    return [
        SourceFile(name.removeprefix(top), archive.read(each))
        for name, each in zip(names, entries, strict=True)
    ]


def is_pdf(file: SourceFile) -> bool:
    return file.data.startswith(b"%PDF-")


def is_signed(file: SourceFile) -> bool:
    return is_pdf(file) and b"/ByteRange" in file.data


def carried(file: SourceFile) -> list[SourceFile]:
    """Return the files inside a PDF report or certificate: the submission, then its data files."""
    from compliance.signing.verify.verification import attachments_of

    attachments = attachments_of(file)
    try:
        entries = Manifest.model_validate_json(attachments[MANIFEST]).data
        return [SourceFile(each.name, attachments[each.attachment]) for each in entries]
    except (KeyError, ValidationError) as error:
        cause = "is a PDF that pipecert did not write, so it carries no data"
        remedy = "Ask the laboratory for the workbook, or paste the table’s cells."
        raise InputError.at(Place(file.name), cause, remedy) from error


def with_record(html: str, result: Result) -> bytes:
    """Return the HTML report with its result embedded, so that the web page can reopen it."""
    record = b64encode(zlib.compress(result.to_json().encode()))
    return html.encode().replace(b"<title>", _RECORD + record + b'">\n<title>', 1)


def recorded(file: SourceFile) -> Result | None:
    """Return the result in a JSON result or an HTML report, or None for any other file."""
    data = file.data
    if is_report := b'<meta name="generator" content="pipecert' in data[:1000]:
        with suppress(ValueError, zlib.error):
            packed = b64decode(data.partition(_RECORD)[2].partition(b'"')[0])
            data = zlib.decompressobj().decompress(packed, limits.FILE_BYTES)
    if data.startswith(b"{") and b'"rule_sets"' in data:
        with suppress(ValidationError):
            return Result.model_validate_json(data)
    if is_report:
        remedy = "Open it in a browser. To work on, give the PDF report or the submission."
        raise InputError.at(Place(file.name), "is a report, and holds no data files", remedy)
    return None
