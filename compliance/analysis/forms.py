"""The stress-rupture equations that can be fitted."""

from typing import NamedTuple


class Equation(NamedTuple):
    """Each term is (log S)^i / T^j, written (i, j), and has a named coefficient."""

    equation: str
    names: tuple[str, ...]
    terms: tuple[tuple[int, int], ...]


LINE = Equation("log t = a + b·log S", ("a", "b"), ((0, 0), (1, 0)))
RATE_PROCESS = Equation("log t = A + B/T + C·log S/T", ("A", "B", "C"), ((0, 0), (0, 1), (1, 1)))
THREE_PARAMETER = Equation("log t = c1 + c2/T + c4·log S/T", ("c1", "c2", "c4"), RATE_PROCESS.terms)
FOUR_PARAMETER = Equation(
    "log t = c1 + c2/T + c3·log S + c4·log S/T",
    ("c1", "c2", "c3", "c4"),
    ((0, 0), (0, 1), (1, 0), (1, 1)),
)
