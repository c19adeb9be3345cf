"""Runs the installed command as a user would."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"


def pipecert(*arguments, cwd=None, env=None):
    run = subprocess.run(
        [sys.executable, "-m", "compliance", *map(str, arguments)],
        cwd=cwd,
        env={**os.environ, **(env or {})},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert "Traceback" not in run.stderr, run.stderr
    return run
