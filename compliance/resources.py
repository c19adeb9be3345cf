"""Finds the bundled rule sets, templates and examples."""

from importlib.resources import files
from pathlib import Path
from typing import Literal


def bundled(folder: Literal["rules", "templates", "examples"]) -> Path:
    """A wheel holds the folder inside the package; a checkout holds it beside the package."""
    package = Path(str(files("compliance")))
    inside = package / folder
    return inside if inside.is_dir() else package.parent / folder
