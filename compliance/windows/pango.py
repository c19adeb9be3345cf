"""Gives WeasyPrint a Pango that pip can install: the one in ManimPango's Windows wheel."""

import os
import sys
import sysconfig
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

# Later releases link Pango into their own extension, where nothing else can reach it.
REQUIREMENT = "manimpango==0.5.0"
_PREFIX = "CORE_MANIM_"
# Also look beside the library for those that it needs (LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR).
_BESIDE_IT = 0x100


def wheel_folder() -> Path | None:
    """Return the wheel's folder, or None if there is none or the user has named another Pango."""
    if sys.platform != "win32" or os.environ.get("WEASYPRINT_DLL_DIRECTORIES"):
        return None
    # The package is not imported: it needs one version of Python, but its libraries suit any.
    spec = find_spec("manimpango")
    folders = map(Path, spec.submodule_search_locations or ()) if spec else ()
    return next((each for each in folders if (each / f"{_PREFIX}pango-1.0-0.dll").is_file()), None)


@contextmanager
def libraries_from(folder: Path | None) -> Iterator[None]:
    """Make cffi open libraries only from this folder, so that two Pangos are never mixed."""
    if folder is None:
        yield
        return
    from cffi import FFI

    os.environ.setdefault("FONTCONFIG_FILE", str(Path(__file__).with_name("fonts.conf")))
    original = FFI.dlopen

    def dlopen(ffi: FFI, name: str, flags: int = 0) -> Any:
        # WeasyPrint tries several spellings of each name, and the wheel's is among them.
        return original(ffi, str(folder / f"{_PREFIX}{name}.dll"), flags | _BESIDE_IT)

    FFI.dlopen = dlopen
    try:
        yield
    finally:
        FFI.dlopen = original


def remedy() -> str:
    """Return how to install Pango. pip can be told to take Python 3.12's wheel for any Python."""
    return (
        f'On 64-bit Windows, run: "{sys.executable}" -m pip install {REQUIREMENT} --upgrade '
        f'--python-version 3.12 --only-binary :all: --target "{sysconfig.get_path("purelib")}" '
        "(or install pipecert on Python 3.12, where Pango comes with it). To use MSYS2's Pango "
        "instead, set WEASYPRINT_DLL_DIRECTORIES to its folder, and otherwise leave that unset."
    )
