"""Has the Windows shell make a shortcut. It needs no PowerShell, which companies often block."""

import ctypes
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from uuid import UUID

from compliance.model.errors import InputError, Place
from compliance.output import write_output

assert sys.platform == "win32"

_SHELL_LINK = UUID("00021401-0000-0000-c000-000000000046").bytes_le
_I_SHELL_LINK = UUID("000214f9-0000-0000-c000-000000000046").bytes_le
_I_PERSIST_FILE = UUID("0000010b-0000-0000-c000-000000000046").bytes_le
# Each method's place in its COM interface.
_QUERY, _RELEASE, _SAVE, _SET_FOLDER, _SET_ARGUMENTS, _SET_PATH = 0, 2, 6, 9, 11, 20
_IN_PROCESS, _DESKTOP, _MAX_PATH = 1, 0x10, 260


def write_shortcut(folder: Path | None, options: Sequence[str]) -> Path:
    """Write a shortcut to the web page, on the desktop by default. ``options`` are for serve."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    if not windowless.is_file():
        raise InputError.at(Place(str(windowless)), "is missing", "Run pipecert serve instead.")
    link = _shortcut_to(windowless, ["-P", "-m", "compliance.windows.launcher", *options])
    path = (folder or _desktop()) / "pipecert.lnk"
    write_output(path, link)
    return path


def _desktop() -> Path:
    """Ask Windows where the desktop is, since OneDrive and company policies move it."""
    path = ctypes.create_unicode_buffer(_MAX_PATH)
    if ctypes.windll.shell32.SHGetFolderPathW(None, _DESKTOP, None, 0, path):
        raise InputError.at(None, "The desktop cannot be found", "Name a place with --folder.")
    return Path(path.value)


def _shortcut_to(program: Path, arguments: Sequence[str]) -> bytes:
    """Return the content of a .lnk file that runs the program in the user's own folder."""
    link, file = ctypes.c_void_p(), ctypes.c_void_p()
    try:
        ctypes.oledll.ole32.CoInitialize(None)
        ctypes.oledll.ole32.CoCreateInstance(
            _SHELL_LINK, None, _IN_PROCESS, _I_SHELL_LINK, ctypes.byref(link)
        )
        _call(link, _SET_PATH, str(program))
        _call(link, _SET_ARGUMENTS, subprocess.list2cmdline(arguments))
        _call(link, _SET_FOLDER, str(Path.home()))
        _call(link, _QUERY, _I_PERSIST_FILE, ctypes.byref(file))
        with tempfile.TemporaryDirectory() as folder:
            draft = Path(folder, "draft.lnk")
            _call(file, _SAVE, str(draft), None)
            return draft.read_bytes()
    except OSError as error:
        cause = f"Windows would not make a shortcut ({error.strerror})"
        raise InputError.at(None, cause, "Run pipecert serve instead.") from error
    finally:
        for each in filter(None, (file, link)):
            _call(each, _RELEASE)


def _call(instance: ctypes.c_void_p, place: int, *arguments: object) -> None:
    signature = ctypes.WINFUNCTYPE(ctypes.HRESULT, *[ctypes.c_void_p] * len(arguments))
    signature(place, "method")(instance, *arguments)
