"""Numbers as people read them. A shown figure never appears to cross a limit."""

import math
from functools import lru_cache

_DIGITS = 4


@lru_cache(maxsize=1024)
def figure(value: float) -> str:
    """Four significant digits, or more where rounding would give a falsely round number.

    Limits are round numbers, so 1529.96 must not be shown as 1530.
    """
    for digits in range(_DIGITS, 13):
        text = _fixed(value, digits)
        if math.isclose(float(text), value, rel_tol=1e-13) or not text.endswith("0"):
            break
    return _tidy(text)


def figures_apart(first: float, second: float) -> tuple[str, str]:
    """Format two numbers with enough digits to show which is the greater."""
    texts = figure(first), figure(second)
    if first == second:
        return texts
    for digits in range(_DIGITS + 1, 18):
        a, b = (float(text.replace(",", "")) for text in texts)
        if (a < b, a > b) == (first < second, first > second):
            break
        texts = _tidy(_fixed(first, digits)), _tidy(_fixed(second, digits))
    return texts


def as_written(value: float) -> str:
    """Format a number that someone typed with all of its digits."""
    return _tidy(_fixed(value, 12))


def reading(value: float) -> str:
    """A measurement in full if it was typed, and as a figure if it was converted or calculated."""
    return (
        as_written(value)
        if math.isclose(float(f"{value:.8g}"), value, rel_tol=1e-13)
        else figure(value)
    )


def span_of(hours: float) -> str:
    """A time ahead, in hours, days or months."""
    for name, length, until in (("hour", 1, 72), ("day", 24, 24 * 25), ("month", 730, math.inf)):
        if hours < until:
            return counted(max(math.ceil(hours / length - 0.25 * (name == "month")), 1), name)
    return "never"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def listed(items: list[str], most: int = 8, word: str = "and") -> str:
    """``a, b and c``, cut short where there are many."""
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1} more"]
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)


def _fixed(value: float, digits: int) -> str:
    magnitude = math.floor(math.log10(abs(value))) if value else 0
    if not -6 <= magnitude < 15:
        return f"{value:.{digits - 1}e}"
    return f"{value + 0.0:.{max(digits - 1 - magnitude, 0)}f}"


def _tidy(text: str) -> str:
    if "e" in text:
        return text
    whole, _, fraction = text.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}"
    return f"{whole}.{fraction}".rstrip("0").rstrip(".") if fraction else whole
