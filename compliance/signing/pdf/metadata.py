"""Reads a PDF's metadata, leaving out the entries that any program rewrites on saving."""

from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from pyhanko.pdf_utils.reader import PdfFileReader

_RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_HOUSEKEEPING = (
    "/Producer",
    "/ModDate",
    "/CreationDate",
    f"{_RDF}about",
    "{http://ns.adobe.com/pdf/1.3/}Producer",
    "{http://ns.adobe.com/xap/1.0/}ModifyDate",
    "{http://ns.adobe.com/xap/1.0/}MetadataDate",
    "{http://ns.adobe.com/xap/1.0/}CreateDate",
    "{http://ns.adobe.com/xap/1.0/mm/}",
    "{http://purl.org/dc/elements/1.1/}format",
    "{http://www.aiim.org/pdfa/ns/extension/}",
)


def description(reader: PdfFileReader) -> set[tuple[str, str]]:
    """Return the entries of the information dictionary and of the XMP that are not empty."""
    info: Any = reader.trailer["/Info"]
    entries = [*((name, str(info[name])) for name in info), *_xmp(reader.root["/Metadata"].data)]
    return {
        (str(name), " ".join(text.split()))
        for name, text in entries
        if text.strip() and not name.startswith(_HOUSEKEEPING)
    }


def _xmp(packet: bytes) -> Iterator[tuple[str, str]]:
    """Yield the XMP properties, which a program may write as attributes or as elements."""
    for rdf in ElementTree.fromstring(packet.strip(b"\0")).iter(f"{_RDF}RDF"):
        for about in rdf:
            yield from about.attrib.items()
            yield from ((each.tag, " ".join(each.itertext())) for each in about)
