"""The parts of a zipped workbook, whatever their letter case and slashes."""

import io
import posixpath
import re
import zipfile
from collections.abc import Mapping

from compliance.intake import limits
from compliance.intake.workbooks.elements import ended
from compliance.intake.workbooks.refusals import has_password
from compliance.model.document import SourceFile
from compliance.model.errors import Place

# calamine looks for these as they are spelt here, and for other parts as links spell them.
_SPELLINGS = {
    name.lower(): name
    for name in ("xl/sharedStrings.xml", "xl/sharedStrings.bin", "META-INF/manifest.xml")
}
_TARGET = re.compile(rb"""(?<=\sTarget=)("[^"]*"|'[^']*')""")


def _key(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()


def zipped(parts: Mapping[str, bytes]) -> bytes:
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, data in parts.items():
            archive.writestr(_SPELLINGS.get(name, name), data)
    return out.getvalue()


class Archive:
    """``parts`` are by their names in lower case."""

    def __init__(self, file: SourceFile) -> None:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            entries = archive.infolist()
            if sum(each.file_size for each in entries) > limits.FILE_BYTES:
                raise limits.too_large(Place(file.name), limits.FILE_BYTES, "unpacked, it is")
            if any(each.flag_bits & 1 for each in entries):
                raise has_password(file.name)
            # Reading each part proves its stated size, which the Rust reader takes on trust.
            self.parts = {_key(each.filename): archive.read(each) for each in entries}
        if b"encryption-data" in self.parts.get("meta-inf/manifest.xml", b""):
            raise has_password(file.name)

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one links to, by the link's id."""
        folder, name = posixpath.split(part)
        found = {}
        for link in ended(self.parts.get(f"{folder}/_rels/{name}.rels", b""), "Relationship"):
            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            kind = link.get("Type", "").rpartition("/")[2]
            found[link.get("Id", "")] = kind, _key(posixpath.normpath(target))
        return found

    def linked(self, part: str, kind: str) -> list[bytes]:
        names = (name for each, name in self.links(part).values() if each == kind)
        return [self.parts[name] for name in names if name in self.parts]

    def regular(self) -> bytes:
        """The same workbook, with each part named as its links name it."""
        return zipped(
            {
                name: _TARGET.sub(lambda m: m[0].replace(b"\\", b"/").lower(), data)
                if name.endswith(".rels")
                else data
                for name, data in self.parts.items()
            }
        )
