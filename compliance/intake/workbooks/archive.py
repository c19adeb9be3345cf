"""Reads the parts of a zipped workbook, whatever the letter case and slashes of their names."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator

from compliance.intake import limits
from compliance.intake.workbooks.elements import ended
from compliance.intake.workbooks.workbook import has_password
from compliance.model.document import SourceFile
from compliance.model.errors import Place

# calamine looks for these as they are spelt here, and for other parts as links spell them.
_SPELLINGS = {name.lower(): name for name in ("xl/sharedStrings.xml", "xl/sharedStrings.bin")}
_TARGET = re.compile(rb"""(?<=\sTarget=)("[^"]*"|'[^']*')""")
# calamine sets aside room for as many shared strings as this claims.
_CLAIMED_COUNT = re.compile(rb"""uniqueCount(?=\s*=\s*["'])""")
_MAIN_LINK = (
    '<Relationships><Relationship Id="r" Target="{}" Type="http://schemas.openxmlformats.org/'
    'officeDocument/2006/relationships/officeDocument"/></Relationships>'
)


def _key(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()


class Archive:
    """Parts are named in lower case, with forward slashes."""

    def __init__(self, file: SourceFile) -> None:
        self._place, self._bytes_read, self._examined = Place(file.name), 0, dict[str, bytes]()
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            entries = archive.infolist()
            if sum(each.file_size for each in entries) > limits.FILE_BYTES:
                raise self._too_large()
            if any(each.flag_bits & 1 for each in entries):
                raise has_password(file.name)
            self._parts = {_key(each.filename): _unpacked(archive, each) for each in entries}
        if b"encryption-data" in self._parts.get("meta-inf/manifest.xml", b""):
            raise has_password(file.name)

    def _too_large(self) -> Exception:
        return limits.too_large(self._place, limits.FILE_BYTES, "unpacked, it is")

    def __contains__(self, name: str) -> bool:
        return name in self._parts

    def read(self, name: str) -> bytes:
        """Return a part, or no bytes if it is missing.

        Many links can lead to one part, so its size counts against the limit each time.
        """
        data = self._parts.get(name, b"")
        self._bytes_read += len(data)
        if self._bytes_read > limits.FILE_BYTES:
            raise self._too_large()
        if data:
            self._examined[name] = data
        return data

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the name of each part that this one links to, by the link's id."""
        folder, name = posixpath.split(part)
        found = {}
        for link in ended(self.read(f"{folder}/_rels/{name}.rels"), "Relationship"):
            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            kind = link.get("Type", "").rpartition("/")[2]
            found[link.get("Id", "")] = kind, _key(posixpath.normpath(target))
        return found

    def attachments(self, part: str, *kinds: str) -> Iterator[tuple[str, bytes]]:
        """Yield the kind and content of the parts that a sheet links to, in the order of kinds."""
        links = dict.fromkeys(self.links(part).values())
        for kind in kinds:
            yield from ((kind, self.read(name)) for each, name in links if each == kind)

    def for_calamine(self, book: str) -> bytes:
        """Return a zip of the parts that were read, so that calamine opens nothing unexamined."""
        with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
            parts = self._examined | {"_rels/.rels": _MAIN_LINK.format(book).encode()}
            for name, data in parts.items():
                if name.endswith(".rels") and not name.startswith("_rels"):
                    data = _TARGET.sub(lambda m: m[0].replace(b"\\", b"/").lower(), data)
                elif name == "xl/sharedstrings.xml":
                    data = _CLAIMED_COUNT.sub(b"claimed", data)
                archive.writestr(_SPELLINGS.get(name, name), data)
        return out.getvalue()


def _unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """Unpack no more than the stated size. zipfile can hold only these two methods to that."""
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("it is packed by a method that spreadsheet programs do not use")
    with archive.open(entry) as part:
        return part.read(entry.file_size + 1)
