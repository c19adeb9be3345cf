"""Reads the files that a certificate carries, and writes them out."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pyhanko.pdf_utils.reader import PdfFileReader

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.result import Result
from compliance.output import refuse_overwrite, write_output
from compliance.report.document.bundle import MANIFEST, RESULT, Manifest, safe_path


class Unreplayable(Exception):
    """The attachments are missing, or are not what a certificate carries."""


@dataclass(frozen=True)
class Carried:
    manifest: Manifest
    result: Result
    data: list[SourceFile]
    rules: list[SourceFile]


def read_attachments(reader: PdfFileReader) -> dict[str, bytes]:
    names = reader.root.get("/Names")
    tree = names.get_object().get("/EmbeddedFiles") if names is not None else None
    found = list(_walk(tree.get_object())) if tree is not None else []
    if len(dict(found)) < len(found):
        raise Unreplayable("Two attachments have the same name.")
    return dict(found)


def _walk(node: Any) -> Iterator[tuple[str, bytes]]:
    if "/Kids" in node:
        for kid in node["/Kids"]:
            yield from _walk(kid.get_object())
    for entry in list(node["/Names"])[1::2] if "/Names" in node else ():
        file = entry.get_object()
        yield str(file["/UF"] if "/UF" in file else file["/F"]), file["/EF"]["/F"].data


def unpack(attachments: dict[str, bytes]) -> Carried:
    try:
        manifest = Manifest.model_validate_json(attachments[MANIFEST])
        data, rules = (
            [SourceFile(entry.name, attachments[entry.attachment]) for entry in entries]
            for entries in (manifest.data, manifest.rules)
        )
        carried = Carried(manifest, Result.model_validate_json(attachments[RESULT]), data, rules)
    except KeyError as error:
        raise Unreplayable(f"The attachment {error} is missing.") from error
    except ValidationError as error:
        raise Unreplayable(
            "The attached manifest or result is malformed, or is from a later pipecert."
        ) from error
    if not data or manifest.certificate is None:
        raise Unreplayable("The attachments are not those of a certificate.")
    return carried


def extract(attachments: dict[str, bytes], folder: Path) -> list[Path]:
    """Lay the files out so that ``check --rules FOLDER/rules`` runs on the submission again."""
    wanted = dict.fromkeys(attachments, "")
    try:
        manifest = Manifest.model_validate_json(attachments.get(MANIFEST, b""))
        wanted |= {entry.attachment: entry.name for entry in manifest.data}
        wanted |= {entry.attachment: f"rules/{entry.name}" for entry in manifest.rules}
    except ValidationError:
        pass
    targets: dict[Path, bytes] = {}
    for name, data in attachments.items():
        path = folder / safe_path(wanted[name] or name)
        while path in targets or any(path in other.parents for other in targets):
            path = path.with_name(f"_{path.name}")
        if not path.resolve().is_relative_to(folder.resolve()):
            raise InputError.at(
                Place(str(path)), "leads outside the folder", "Use an empty folder."
            )
        refuse_overwrite(path, overwrite=False)
        targets[path] = data
    for path, data in targets.items():
        write_output(path, data, overwrite=False)
    return list(targets)
