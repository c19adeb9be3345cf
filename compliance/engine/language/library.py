"""What the language needs to know of a rule set."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from compliance.engine.language.kinds import Kind


class Typed(Protocol):
    """A constant or a table."""

    @property
    def kind(self) -> Kind: ...
    @property
    def value(self) -> object: ...


class Defined(Protocol):
    @property
    def takes(self) -> Sequence[str]: ...
    @property
    def let(self) -> Mapping[str, object]: ...
    @property
    def means(self) -> object: ...


class Library(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def data(self) -> Mapping[str, Typed]: ...
    @property
    def definitions(self) -> Mapping[str, Defined]: ...
