"""Lets a result show itself in a notebook, without the model knowing how views are made."""

from collections.abc import Callable
from typing import Any, ClassVar

from compliance.model.particulars import Frozen


class Showable(Frozen):
    """``view`` gives an object as "html" or "text". The library's entry points set it."""

    view: ClassVar[Callable[[Any, str], str] | None] = None

    def _repr_html_(self) -> str | None:
        return Showable.view(self, "html") if Showable.view else None

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(Showable.view(self, "text") if Showable.view else repr(self))
