"""Writes files whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from compliance.model.errors import InputError, Place


def write_output(
    path: Path,
    data: bytes,
    *,
    inputs: Iterable[Path] = (),
    overwrite: bool = True,
    private: bool = False,
) -> None:
    """Write atomically. ``private`` makes the file readable by its owner only."""
    refuse_overwrite(path, inputs=inputs, overwrite=overwrite)
    draft = path.with_name(f".pipecert-{secrets.token_hex(6)}.tmp")
    mode = 0o600 if private else 0o666
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError.at(
            Place(str(path)),
            f"cannot be written ({error.strerror})",
            "Close it if it is open, or choose another place.",
        ) from error


def refuse_overwrite(path: Path, *, inputs: Iterable[Path] = (), overwrite: bool = True) -> None:
    """Raise if writing there would lose something. Call it before slow work, to fail early."""
    if not os.path.lexists(path):
        return
    place, remedy = Place(str(path)), "Choose another name for the output."
    if not path.is_file():
        raise InputError.at(place, "is not an ordinary file", remedy)
    if any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError.at(place, "is one of the inputs, and would be overwritten", remedy)
    if not overwrite:
        raise InputError.at(place, "already exists", remedy)


def require_suffix(path: Path, what: str, *suffixes: str, also: tuple[str, ...] = ()) -> str:
    """The path's suffix in lower case. Those in ``also`` are taken, but not suggested."""
    if (suffix := path.suffix.lower()) not in suffixes + also:
        remedy = f"End it in {' or '.join(suffixes)}."
        raise InputError.at(Place(str(path)), f"is not a name for {what}", remedy)
    return suffix
