"""The temporary folder from which Pango reads the bundled fonts."""

import atexit
import locale
import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from compliance.model.errors import InputError, Place


def font_folder() -> Path:
    """A new folder, removed at exit, whose name Fontconfig can take.

    On Windows that name must fit the system's code page, which a user's own name may not.
    """
    usual = tempfile.gettempdir()
    for parent in filter(None, (usual, os.environ.get("PROGRAMDATA"), os.environ.get("PUBLIC"))):
        with suppress(UnicodeEncodeError, OSError):
            parent.encode(locale.getpreferredencoding(False))
            folder = tempfile.mkdtemp(prefix="pipecert-fonts-", dir=parent)
            atexit.register(shutil.rmtree, folder, ignore_errors=True)
            return Path(folder)
    remedy = "Set TEMP to a folder that you can write to, with a name in plain letters."
    raise InputError.at(Place(usual), "cannot hold the fonts of a PDF", remedy)
