"""scipy's special functions, without the wait for parts of numpy that they never use.

scipy copies every name of numpy as it loads, which would import even its Fortran tools.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType

import numpy as np

__all__ = ["fdtrc", "log_ndtr", "ndtri_exp", "stdtr", "stdtrit"]
_UNUSED = ("ctypeslib", "f2py", "fft", "ma", "polynomial", "random", "testing")


class _Deferred(ModuleType):
    def __getattr__(self, name: str) -> object:
        return getattr(import_module(self.__name__), name)


@contextmanager
def _deferring() -> Iterator[None]:
    """Afterwards numpy is as it was, and scipy's copies load the real module if they are used."""
    names = vars(np)
    for name in _UNUSED:
        names.setdefault(name, _Deferred(f"numpy.{name}"))
    try:
        yield
    finally:
        for name in _UNUSED:
            if isinstance(names.get(name), _Deferred):
                del names[name]


with _deferring():
    from scipy.special import fdtrc, log_ndtr, ndtri_exp, stdtr, stdtrit
