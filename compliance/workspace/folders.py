"""Where a workspace is, and what the parts of a project's folder are called."""

import os
import re
import sys
from pathlib import Path

SUBMISSION, UPLOADS, HISTORY, CERTIFICATES = "submission.yaml", "uploads", "history", "certificates"
# It tells a search for submissions that the others in this folder are the project's past.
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
    """An upload's own name, as far as every file system takes it."""
    base = re.sub(r'[\x00-\x1f<>:"|?*]', "_", re.split(r"[/\\]", name)[-1])
    return no_device(
        base.encode(errors="ignore")[-150:].decode(errors="ignore").strip(". ") or "file"
    )


def no_device(name: str) -> str:
    """Windows keeps some names for devices, whatever follows them."""
    return f"_{name}" if _DEVICE.match(name) else name


def slug(name: str, otherwise: str) -> str:
    """A material's or a person's name, as part of a file's."""
    words = re.sub(r"\W+", "-", name).encode()[:60].decode(errors="ignore").strip("-")
    return no_device(words or otherwise)
