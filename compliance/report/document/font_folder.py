"""The temporary folder from which Pango reads the bundled fonts."""

import atexit
import locale
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from compliance.model.errors import InputError, Place

_PREFIX, _LOCK = "pipecert-fonts-", "pipecert.lock"


def font_folder() -> Path:
    """Create a temporary folder whose path Fontconfig can use, and remove it at exit.

    On Windows the path must fit the system's code page, which a user's name may not.
    """
    usual = tempfile.gettempdir()
    for parent in filter(None, (usual, os.environ.get("PROGRAMDATA"), os.environ.get("PUBLIC"))):
        with suppress(UnicodeEncodeError, OSError):
            parent.encode(locale.getpreferredencoding(False))
            folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent))
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            if sys.platform == "win32":
                _take_over(folder)
            return folder
    remedy = "Set TEMP to a folder that you can write to, with a name in plain letters."
    raise InputError.at(Place(usual), "cannot hold the fonts of a PDF", remedy)


def _take_over(folder: Path) -> None:
    """Remove the font folders of runs that have ended, and lock this one.

    Pango keeps its fonts open until exit, and Windows cannot delete an open file. So a run has
    ended if its lock file can be deleted.
    """
    for lock in folder.parent.glob(f"{_PREFIX}*/{_LOCK}"):
        with suppress(OSError):
            lock.unlink()
            shutil.rmtree(lock.parent)
    os.open(folder / _LOCK, os.O_CREAT | os.O_WRONLY)
