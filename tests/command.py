"""Runs the installed command as a user would."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
PASSPHRASE = "only for tests"


def pipecert(*arguments, cwd=None, env=None):
    run = subprocess.run(
        [sys.executable, "-m", "compliance", *map(str, arguments)],
        cwd=cwd,
        env={**os.environ, "PIPECERT_PASSPHRASE": PASSPHRASE, **(env or {})},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert "Traceback" not in run.stderr, run.stderr
    return run


def tool(*arguments):
    """The output of one of poppler's tools, which read a PDF independently of pipecert."""
    return subprocess.run(list(map(str, arguments)), capture_output=True, encoding="utf-8").stdout


def pdf_text(path, *options):
    return " ".join(tool("pdftotext", *options, path, "-").split())


def run_python(code):
    """What a fresh interpreter prints."""
    return subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, encoding="utf-8")
