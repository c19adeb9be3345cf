"""Looks for the replayed claims in the text of a certificate's pages, whatever their layout."""

import re
import unicodedata
from itertools import pairwise
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

from compliance.model.result import Result
from compliance.signing.pdf import form
from compliance.signing.verify.attachments import Unreplayable

# The two operators with which WeasyPrint sets text: choose a font, and show its glyphs.
_TEXT = re.compile(rb"(/\S+) [\d.]+ Tf|\[(<[^\]]*)\] TJ")
_GLYPHS = re.compile(rb"<([0-9a-f]*)>")
_MEANING = re.compile(rb"<([0-9a-f]{4})> <([0-9a-f]*)>")
# Latin, Greek, Cyrillic and signs: one glyph to a character, drawn in the order of writing.
_SIMPLE = re.compile(
    r"[\n\x20-\x7e\xa0-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u200a\u2010-\u2027"
    r"\u202f-\u205f\u2070-\u20cf\u2100-\u2bff\ufb00-\ufb06]+"
)
# Each of these shares its glyph with another character, so the pages cannot tell them apart.
_TWINS = str.maketrans({"\u2206": "\u0394", "\u02ed": "="})


def compare_pages(signed: PdfFileReader, result: Result) -> bool:
    """Return whether every claim is printed on the pages.

    Raise if a claim is absent and the pages' text is simple enough to be read with certainty.
    """
    try:
        pages = [_glyph_texts(page) for page in form.pages(signed)]
    except Exception:  # Pages that pipecert did not make can break this reader in any way.
        return False
    texts = [_plain("".join(page)) for page in pages]
    absent = [each.statement for each in result.claims if not _is_printed(each.statement, texts)]
    drawn = {text for page in pages for text in page}
    if absent and drawn and all(map(_SIMPLE.fullmatch, (*drawn, absent[0]))):
        raise Unreplayable(f'The pages do not print the claim that the data give: "{absent[0]}".')
    return not absent


def _is_printed(statement: str, pages: list[str]) -> bool:
    words = [_plain(word) for word in re.split(r"[ -]", statement)]
    if any("".join(words) in page for page in pages):
        return True
    # A statement may run over a page break, with a footer and a heading between its halves.
    halves = [("".join(words[:at]), "".join(words[at:])) for at in range(1, len(words))]
    return any(
        head in page and tail in following
        for page, following in pairwise(pages)
        for head, tail in halves
    )


def _plain(text: str) -> str:
    """Return the text without what typesetting may change: spaces, hyphens, ligatures and case."""
    folded = unicodedata.normalize("NFKC", text.translate(_TWINS)).casefold()
    return re.sub(r"[\s\xad\u200b-\u2011-]", "", folded)


def _glyph_texts(page: Any) -> list[str]:
    fonts = page["/Resources"]["/Font"]
    meanings = {name.encode(): _meanings(fonts[name]) for name in fonts}
    parts, font = [], {}
    for name, shown in _TEXT.findall(page["/Contents"].data):
        if name:
            font = meanings[name]
        glyphs = b"".join(_GLYPHS.findall(shown))
        parts += [font.get(glyphs[at : at + 4], "") for at in range(0, len(glyphs), 4)]
    return parts


def _meanings(font: Any) -> dict[bytes, str]:
    table = font["/ToUnicode"].data.partition(b"endcodespacerange")[2]
    pairs = _MEANING.findall(table)
    return {glyph: bytes.fromhex(text.decode()).decode("utf-16-be") for glyph, text in pairs}
