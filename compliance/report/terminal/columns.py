"""A table for a terminal."""

from collections.abc import Sequence

from compliance.report.text.escape import printable


def columns(rows: Sequence[Sequence[str]]) -> str:
    """Return the rows as aligned columns. The first row holds the headings."""
    safe = [[printable(cell) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), 64) for column in zip(*safe, strict=True)]
    return "\n".join(
        "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in safe
    )
