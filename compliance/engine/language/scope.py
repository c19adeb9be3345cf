"""The names that a term may use, and what they stand for at compile time."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from compliance.engine.language.kinds import Kind
from compliance.engine.language.library import Library
from compliance.engine.language.refusal import refuse
from compliance.model.errors import Problem


@dataclass
class Compilation:
    """The compilation of one check. ``uses`` collects all that it draws from any rule set."""

    sets: Mapping[str, Library]
    given: dict[str, Kind]
    claims_of: Callable[[str], Kind]
    uses: set[tuple[str, str, str]] = field(default_factory=set)
    traps: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Scope:
    """A name's kind is found on demand, so the order of ``let`` entries does not matter."""

    compilation: Compilation
    home: Library
    names: Mapping[str, Callable[[], Kind]] = field(default_factory=dict)
    inside: tuple[str, ...] = ()

    def declare(self, names: Mapping[str, Callable[[], Kind]]) -> "Scope":
        taken = (self.names, self.compilation.given, self.home.data)
        for name in names:
            if any(name in others for others in taken):
                refuse(name, f"the name {name!r} is already in use here", "Choose another.")
        return replace(self, names={**self.names, **names})

    def bind(self, kinds: Mapping[str, Kind]) -> "Scope":
        return self.declare({name: _known(kind) for name, kind in kinds.items()})

    def split(self, name: str) -> tuple[Library, str]:
        """The rule set and item that ``item`` or ``set.item`` would name."""
        prefix, dot, item = name.partition(".")
        return (
            (self.compilation.sets[prefix], item)
            if dot and prefix in self.compilation.sets
            else (self.home, name)
        )

    def is_inside(self, reference: str, section: str) -> bool:
        home, name = self.split(reference)
        return self.inside[-1:] == (f"{home.id}.{section}.{name}",)

    def enter(self, reference: str, section: str, kinds: Mapping[str, Kind]) -> "Scope":
        """The scope within a definition or block, which sees only what it is given."""
        home, name = self.split(reference)
        full = f"{home.id}.{section}.{name}"
        if full in self.inside:
            refuse(reference, f"{name} uses itself", "Break the cycle.")
        self.compilation.uses.add((home.id, section, name))
        return Scope(self.compilation, home, inside=(*self.inside, full)).bind(kinds)


def _known(kind: Kind) -> Callable[[], Kind]:
    return lambda: kind
