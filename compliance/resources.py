"""Finds the bundled rule sets and templates."""

from importlib.resources import files
from pathlib import Path
from typing import Literal


def bundled(folder: Literal["rules", "templates"]) -> Path:
    """A wheel holds the folder inside the package; a checkout holds it beside the package."""
    package = Path(str(files("compliance")))
    inside = package / folder
    return inside if inside.is_dir() else package.parent / folder
