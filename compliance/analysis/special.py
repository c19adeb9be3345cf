"""scipy's special functions, without the wait for the rest of ``scipy.special``.

Importing that package builds its array-API wrappers and loads all of numpy, Fortran tools too,
which takes a third of a whole check. The compiled functions need none of it.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from types import ModuleType
from typing import TYPE_CHECKING

import numpy as np

__all__ = ["fdtrc", "log_ndtr", "ndtri_exp", "stdtr", "stdtrit"]
_PACKAGE = "scipy.special"
_UNUSED = ("ctypeslib", "f2py", "fft", "ma", "polynomial", "random", "testing")


class _Deferred(ModuleType):
    def __getattr__(self, name: str) -> object:
        return getattr(import_module(self.__name__), name)


@contextmanager
def _deferring() -> Iterator[None]:
    """From 1.18 even the compiled functions make scipy copy every name of numpy. Afterwards numpy
    is as it was, and scipy's copies load the real module if they are used."""
    names = vars(np)
    for name in _UNUSED:
        names.setdefault(name, _Deferred(f"numpy.{name}"))
    try:
        yield
    finally:
        for name in _UNUSED:
            if isinstance(names.get(name), _Deferred):
                del names[name]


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
    with _deferring():
        fdtrc, log_ndtr, ndtri_exp, stdtr, stdtrit = map(vars(_home()).get, __all__)
