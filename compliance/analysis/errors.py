"""The error for a figure that the data cannot give, and a power of ten that raises it."""


class FitError(ValueError):
    """The data cannot give this figure. The message says why, as a lower-case clause."""


def antilog(exponent: float) -> float:
    """Return ten to this power, or raise ``FitError`` if that is beyond any physical meaning."""
    if not -100 < exponent < 100:
        raise FitError("the line is too flat or too steep to give a figure there")
    return float(10**exponent)
