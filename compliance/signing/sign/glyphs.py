"""Refuses to sign text that would be printed as empty boxes."""

from collections.abc import Iterable, Sequence

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.figures import listed


def require_glyphs(missing: Sequence[str], files: Iterable[SourceFile] = ()) -> None:
    """Raise if characters are missing, naming where in ``files`` the first of them is."""
    if missing:
        raise InputError.at(
            _first_place(missing, files),
            f"No installed font can show {named(missing)}, so the certificate would have empty "
            "boxes in it, and nothing was signed",
            "Install a font that has this script, such as a Noto font, or change the text.",
        )


def named(characters: Sequence[str]) -> str:
    return listed([f"{each} (U+{ord(each):04X})" for each in dict.fromkeys(characters)], most=5)


def _first_place(characters: Sequence[str], files: Iterable[SourceFile]) -> Place | None:
    for file in (each for each in files if b"\0" not in each.data):
        for number, line in enumerate(file.data.splitlines(), 1):
            if any(each.encode() in line for each in characters):
                return Place(file.name, line=number)
    return None
