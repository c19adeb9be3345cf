"""scipy's special functions, without the wait for the rest of ``scipy.special``.

Importing that package builds its array-API wrappers and loads all of numpy, Fortran tools too,
which takes a third of a whole check. The compiled functions need none of it.
"""

import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["fdtrc", "log_ndtr", "ndtri_exp", "stdtr", "stdtrit"]
_PACKAGE = "scipy.special"


def _home() -> ModuleType:
    """Where scipy keeps them is its own affair, so the package itself is the fallback."""
    if _PACKAGE not in sys.modules and (spec := find_spec(_PACKAGE)):
        # The package stands in unexecuted, and only for this import.
        sys.modules[_PACKAGE] = module_from_spec(spec)
        try:
            with suppress(ImportError, AttributeError):
                compiled = import_module(f"{_PACKAGE}._ufuncs")
                if all(hasattr(compiled, name) for name in __all__):
                    return compiled
        finally:
            del sys.modules[_PACKAGE]
    return import_module(_PACKAGE)


if TYPE_CHECKING:
    from scipy.special import fdtrc, log_ndtr, ndtri_exp, stdtr, stdtrit
else:
    fdtrc, log_ndtr, ndtri_exp, stdtr, stdtrit = map(vars(_home()).get, __all__)
