"""Expands command-line arguments on Windows as a Unix shell would."""

import glob
import os
from collections.abc import Iterable


def expanded(arguments: Iterable[str]) -> list[str]:
    """Return the arguments with ``~``, variables, ``*`` and ``?`` expanded.

    A path that exists is left as it is.
    """
    return [each for argument in arguments for each in _expanded(argument)]


def _expanded(argument: str) -> list[str]:
    if os.path.lexists(argument):
        return [argument]
    path = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
    if os.path.lexists(path) or not {"*", "?"} & set(path):
        return [path]
    # No Windows name holds * or ?, but many hold brackets: "Lot [1]" must never mean "Lot 1".
    return sorted(glob.glob(path.replace("[", "[[]"), recursive=True)) or [path]  # noqa: PTH207
