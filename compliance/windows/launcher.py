"""What the shortcut runs: ``serve`` with no terminal, and a small window that stops it."""

import ctypes
import re
import subprocess
import sys
import threading
import webbrowser
from collections.abc import Callable, Sequence
from contextlib import suppress

_INFORMATION, _ERROR = 0x40, 0x10


def launch(
    options: Sequence[str], browse: Callable[[str], object], say: Callable[[str, int], object]
) -> int:
    """Serve until ``say`` returns. A free port is taken, so that a second click works too."""
    serve = [sys.executable, "-P", "-m", "compliance", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        [*serve, *options],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as server:
        assert server.stdout
        try:
            said = ""
            for line in server.stdout:
                if address := re.search(r"http://127\.0\.0\.1:\d+\S*", line):
                    break
                said += line
            else:
                say(f"pipecert could not start.\n\n{said[-1500:]}", _ERROR)
                return server.wait()
            # The server's output must be read, or the pipe would fill and halt the server.
            threading.Thread(target=server.stdout.read, daemon=True).start()
            # If no browser opens, the window still shows the address.
            with suppress(OSError, ValueError, webbrowser.Error):
                browse(address[0])
            running = f"pipecert is running at {address[0]}"
            say(f"{running}\n\nLeave this window open while you work. OK stops it.", _INFORMATION)
            return 0
        finally:
            server.terminate()


if __name__ == "__main__" and sys.platform == "win32":

    def _box(text: str, icon: int) -> None:
        ctypes.windll.user32.MessageBoxW(None, text, "pipecert", icon)

    sys.exit(launch(sys.argv[1:], webbrowser.open, _box))
