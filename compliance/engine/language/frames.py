"""What a compiled term runs in."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol

from compliance.engine.language.display import Display
from compliance.engine.language.kinds import Kind


class Undetermined(Exception):
    """A value that the submission cannot give. A rule that needs it is never a pass."""


class Dossier(Protocol):
    """The rest of the submission, as the rules of one claim can reach it."""

    @property
    def component(self) -> str: ...
    def claims(self, check: str) -> list[Any]: ...
    def tried(self, check: str, inputs: dict[str, str]) -> Any: ...
    def observations(self, medium: str) -> list[Any]: ...


@dataclass
class Run:
    """The evaluation of one claim. ``read`` collects the names of what its rules looked at,
    and ``consulted`` the checks whose claims they did."""

    display: Display
    given: dict[str, Any]
    dossier: Dossier
    with_advice: bool = True
    read: set[str] = field(default_factory=set)
    consulted: set[str] = field(default_factory=set)


@dataclass(slots=True)
class Frame:
    run: Run
    values: dict[str, Any]
    parent: "Frame | None" = None

    def child(self, values: dict[str, Any]) -> "Frame":
        return Frame(self.run, values, self)

    def get(self, name: str) -> Any:
        frame = self
        while name not in frame.values:
            assert frame.parent, f"{name} was compiled, but no frame holds it"
            frame = frame.parent
        value = frame.values[name]
        if type(value) is Deferred:
            try:
                value = value.term.evaluate(value.frame)
            except Undetermined as error:
                value = error
            frame.values[name] = value
        if type(value) is Undetermined:
            raise Undetermined(*value.args)
        return value


@dataclass(frozen=True, slots=True)
class Term:
    kind: Kind
    evaluate: Callable[[Frame], Any]

    def known(self, frame: Frame) -> Any:
        """The value, or None where it is undetermined."""
        try:
            return self.evaluate(frame)
        except Undetermined:
            return None


@dataclass(slots=True)  # Not frozen, which would take three times as long to make.
class Deferred:
    """A named term, worked out when it is first needed."""

    term: Term
    frame: Frame


def constant(kind: Kind, value: object) -> Term:
    return Term(kind, lambda _: value)


def with_names(frame: Frame, names: dict[str, Term]) -> Frame:
    """A frame in which these terms, which may use each other, have names."""
    if not names:
        return frame
    inner = frame.child({})
    for name, term in names.items():
        inner.values[name] = Deferred(term, inner)
    return inner
