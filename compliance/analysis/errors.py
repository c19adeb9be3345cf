"""The error that stands in for a figure which the data cannot give."""


class FitError(ValueError):
    """The data cannot give this figure. The message says why, as a lower-case clause."""


def antilog(exponent: float) -> float:
    """Ten to this power, unless it is beyond any physical meaning."""
    if not -100 < exponent < 100:
        raise FitError("the line is too flat or too steep to give a figure there")
    return float(10**exponent)
