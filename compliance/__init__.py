"""Compliance checks for polyethylene pressure pipe.

The public library is the names in ``__all__``, ``compliance.life`` and ``compliance.testing``.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from compliance.version import __version__

if TYPE_CHECKING:
    from compliance.api import (
        approve,
        certify,
        check,
        forecast,
        keygen,
        plan,
        renew,
        survey,
        verify,
        write_report,
        write_workbook,
    )
    from compliance.model.errors import InputError
    from compliance.model.forecast import Forecast
    from compliance.model.result import Result
    from compliance.model.survey import Survey
    from compliance.model.verification import Verification

__all__ = [
    "Forecast",
    "InputError",
    "Result",
    "Survey",
    "Verification",
    "__version__",
    "approve",
    "certify",
    "check",
    "forecast",
    "keygen",
    "plan",
    "renew",
    "survey",
    "verify",
    "write_report",
    "write_workbook",
]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that "pipecert --help" does not wait for the engine.
    if name in ("life", "testing"):
        return import_module(f"{__name__}.{name}")
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from compliance import api

    return getattr(api, name)
