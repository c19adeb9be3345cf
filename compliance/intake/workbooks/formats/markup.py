"""Decodes a workbook that is kept as text, and hands it to the reader of its kind."""

import codecs
import re
from contextlib import suppress

from compliance.intake.files import decode
from compliance.intake.workbooks.code_pages import encoding_doubts
from compliance.intake.workbooks.formats.html import read_html
from compliance.intake.workbooks.formats.ods import read_ods
from compliance.intake.workbooks.formats.xml2003 import read_xml2003
from compliance.intake.workbooks.sheet import Sheet
from compliance.intake.workbooks.workbook import Workbook, not_a_workbook
from compliance.model.document import SourceFile

_DECLARED = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([\w-]{1,30})""", re.IGNORECASE)
_HEAD = 8000
# Programs name the first of each pair, and use characters that only the second has.
_WIDER = {"iso8859-1": "cp1252", "gb2312": "gb18030", "gbk": "gb18030"}


def read_markup(file: SourceFile, encoding: str | None, workbook: Workbook) -> list[Sheet]:
    if file.data.lstrip()[:13].lower() == b"mime-version:":
        return [sheet for page in _pages(file) for sheet in read_markup(page, encoding, workbook)]
    encoding = encoding or _declared(file.data)
    text = decode(file, encoding)[0]
    sheets = _read_text(text.lstrip(), workbook)
    for doubt in () if encoding else encoding_doubts(file, text):
        for sheet in sheets:
            sheet.appearance.cautions.append(f"the file {doubt.cause}")
    return sheets


def _read_text(text: str, workbook: Workbook) -> list[Sheet]:
    head = text[:_HEAD]
    if re.search(r"<(\w+:)?Workbook[\s>]", head) and not re.search("<html", head, re.IGNORECASE):
        return read_xml2003(_xml(text), workbook)
    if "<office:document" in head:
        return read_ods(_xml(text), b"", workbook)
    if head.startswith("<?xml") and not re.search("<(html|table)", head, re.IGNORECASE):
        raise not_a_workbook(workbook.file, "XML, but not a spreadsheet")
    return read_html(text, workbook)


def _declared(data: bytes) -> str | None:
    """Return the code page that the file names, if its bytes are valid in that code page."""
    if match := _DECLARED.search(data[:_HEAD]):
        with suppress(LookupError, ValueError):
            name = codecs.lookup(match[1].decode()).name
            name = _WIDER.get(name, name)
            data.decode(name)
            return None if name.startswith("utf") else name
    return None


def _xml(text: str) -> bytes:
    """Return the text as UTF-8, without the declaration that may name another encoding."""
    return re.sub(r"^<\?xml\s[^>]*>", "", text).encode()


def _pages(file: SourceFile) -> list[SourceFile]:
    """Return the pages of a web archive, which Excel calls a single file web page."""
    from email import message_from_bytes

    parts = message_from_bytes(file.data.lstrip()).walk()
    pages = (p.get_payload(decode=True) for p in parts if p.get_content_type() == "text/html")
    return [
        SourceFile(file.name, b"<html>" + page)
        for page in pages
        if isinstance(page, bytes) and b"<tr" in page.lower() and b"<frameset" not in page.lower()
    ]
