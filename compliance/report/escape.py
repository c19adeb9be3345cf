"""Keeps users' text from acting on a terminal."""

import re

# Controls, line and paragraph separators, direction overrides and lone surrogates.
_ACTIVE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str, *, keep_lines: bool = False) -> str:
    """The text with each control character spelt out, as in ``\\x1b``."""
    return _ACTIVE.sub(
        lambda match: match[0] if keep_lines and match[0] == "\n" else ascii(match[0])[1:-1], text
    )
