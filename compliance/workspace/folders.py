"""Where a workspace is, and what the parts of a project's folder are called."""

import os
import re
import sys
from pathlib import Path

SUBMISSION, UPLOADS, HISTORY, CERTIFICATES = "submission.yaml", "uploads", "history", "certificates"
# This file tells a search for submissions that the folder is a project, so that it skips the
# history.
MARKER = ".pipecert-project"
FORECAST = ".forecast"

_DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)", re.IGNORECASE)


def default_workspace() -> Path:
    home = Path.home()
    usual = {"darwin": home / "Library" / "Application Support"}
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_DATA_HOME"
    base = os.environ.get(variable) or usual.get(sys.platform, home / ".local" / "share")
    return Path(base, "pipecert", "projects")


def file_name(name: str) -> str:
    """Return an upload's name, changed as needed to be valid on every file system."""
    base = re.sub(r'[\x00-\x1f<>:"|?*]', "_", re.split(r"[/\\]", name)[-1])
    return no_device(
        base.encode(errors="ignore")[-150:].decode(errors="ignore").strip(". ") or "file"
    )


def no_device(name: str) -> str:
    """Return the name with a leading underscore if Windows reserves it for a device."""
    return f"_{name}" if _DEVICE.match(name) else name


def slug(name: str, otherwise: str) -> str:
    """Return a material's or a person's name in a form that can be part of a file name."""
    words = re.sub(r"\W+", "-", name).encode()[:60].decode(errors="ignore").strip("-")
    return no_device(words or otherwise)
