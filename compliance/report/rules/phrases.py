"""Puts the terms of a rule into words, for an outline."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from compliance.engine.language.forms import FORMS
from compliance.engine.measures import MEASURES
from compliance.engine.rulesets.rule_set import RuleSet
from compliance.engine.rulesets.schema import Constant
from compliance.model.figures import as_written
from compliance.model.quantity import Quantity

SIGNS = {"at_least": "≥", "over": ">", "at_most": "≤", "under": "<"}
SIGNS |= {"equals": "is", "one_of": "is one of", "none_of": "is not"}
_FORMS = {
    "not": "not ({})",
    "any": "there is any of {}",
    "stated": "{} is known",
    "surely": "{}",
    "claims": "the claims under {}",
}


@dataclass(frozen=True)
class Named:
    """A named term, with the bindings that applied where it was written."""

    term: object
    bindings: "Bindings"


@dataclass(frozen=True)
class Bindings:
    """The rule set in which terms are written, and what their names stand for."""

    sets: Mapping[str, RuleSet]
    home: RuleSet
    names: dict[str, Named | None] = field(default_factory=dict)

    def naming(self, terms: Mapping[str, object], item: str | None = None) -> "Bindings":
        """Return bindings with these terms added. ``item`` is the name that a repetition binds."""
        inner = replace(self, names={**self.names, **({item: None} if item else {})})
        inner.names.update((name, Named(term, inner)) for name, term in terms.items())
        return inner

    def split(self, name: str) -> tuple[RuleSet, str]:
        prefix, dot, item = name.partition(".")
        return (self.sets[prefix], item) if dot and prefix in self.sets else (self.home, name)

    def is_definition(self, name: str) -> bool:
        home, item = self.split(name)
        return item in home.definitions and name not in self.names


@dataclass
class Phraser:
    """Puts terms into words, and collects the names, definitions and data that the words use."""

    lets: dict[str, Named] = field(default_factory=dict)
    inputs: Mapping[str, str] = field(default_factory=dict)
    definitions: dict[str, tuple[RuleSet, str]] = field(default_factory=dict)
    data: dict[str, tuple[RuleSet, str]] = field(default_factory=dict)

    def phrase(self, term: object, bindings: Bindings) -> str:
        if isinstance(term, list):
            return ", ".join(self.phrase(each, bindings) for each in term) or "nothing"
        if isinstance(term, dict):
            return self._call(term, bindings)
        return self._name(str(term), bindings)

    def _name(self, text: str, bindings: Bindings) -> str:
        first, *fields = text.split(".")
        if first in bindings.names:
            return _possessive(self._local(first, bindings.names[first]), fields)
        if first == "claim" and fields:
            return f"the claim's {self.inputs.get(fields[0], fields[0])}"
        home, item = bindings.split(text)
        if item in home.data:
            self.data[f"{home.id}.{item}"] = home, item
            return value_of(home, item) or f"the table {item}"
        if bindings.is_definition(text):
            return self._definition(text, {}, bindings)
        return _possessive(_spaced(first), fields) if first[:1].isalpha() else text

    def _local(self, name: str, named: Named | None) -> str:
        # "of" is the parameter for a block's specimens, so its value is shown instead.
        if named is not None and (isinstance(named.term, str) or name == "of"):
            return self.phrase(named.term, named.bindings)
        if named is not None:
            self.lets.setdefault(name, named)
        return _spaced(name)

    def _call(self, call: dict[str, object], bindings: Bindings) -> str:
        if not (name := callee(call, bindings)):  # Names with their values, as inputs are given.
            return self._options(call, bindings, ", ")
        if bindings.is_definition(name):
            return self._definition(name, call, bindings)
        inner = bindings.naming({}, str(call["as"])) if "as" in call else bindings
        main, options = call[name], {k: v for k, v in call.items() if k not in (name, "as")}
        if name in ("all", "either") and isinstance(main, list):
            word = " and " if name == "all" else " or "
            return word.join(self._bracketed(each, bindings) for each in main)
        if name == "is":
            return f"{self.phrase(main, bindings)} {self._options(options, inner, ' and ')}"
        if name in _FORMS:
            return _FORMS[name].format(main if name == "claims" else self.phrase(main, bindings))
        if name == "if":
            return self._choice(call, bindings)
        subject = self.phrase(main, bindings)
        if name == "without":
            return f"{subject}, less {self.phrase(call['these'], bindings)}"
        if name in ("each", "each_known"):
            return f"{self.phrase(call['take'], inner)} for each {call['as']} of {subject}"
        lead = subject if name in ("select", "keep") else f"{_spaced(name)} of {subject}"
        lead = f"all of {subject}" if name == "join" else lead
        return f"{lead} ({self._options(options, inner, ', ')})" if options else lead

    def _choice(self, call: dict[str, object], bindings: Bindings) -> str:
        if is_never(call["if"], bindings):
            return self.phrase(call.get("else", "unknown"), bindings)
        condition, then = (self.phrase(call[key], bindings) for key in ("if", "then"))
        otherwise = f", else {self.phrase(call['else'], bindings)}" if "else" in call else ""
        return f"({then} if {condition}{otherwise})"

    def _bracketed(self, term: object, bindings: Bindings) -> str:
        text = self.phrase(term, bindings)
        return f"({text})" if isinstance(term, dict) and {"all", "either"} & set(term) else text

    def _options(self, options: Mapping[str, object], bindings: Bindings, between: str) -> str:
        def value(term: object) -> str:
            if isinstance(term, dict) and term and set(term) <= set(SIGNS):
                return self._options(term, bindings, " and ")
            return self.phrase(term, bindings)

        return between.join(f"{SIGNS.get(k) or _spaced(k)} {value(v)}" for k, v in options.items())

    def _definition(self, name: str, call: Mapping[str, object], bindings: Bindings) -> str:
        """Return a definition's name, followed by its arguments in brackets."""
        home, item = bindings.split(name)
        self.definitions[f"{home.id}.{item}"] = home, item
        takes = home.definitions[item].takes
        keys = dict(zip(takes, [name, *takes[1:]], strict=False))
        return f"‹{_spaced(item)}›" + (
            f"({', '.join(self.phrase(call[key], bindings) for key in keys.values())})"
            if keys
            else ""
        )


def is_never(condition: object, bindings: Bindings) -> bool:
    """Return whether a condition is always no, as when a block is given ``no`` for a switch."""
    if isinstance(condition, dict):
        parts = condition.get("all")
        return isinstance(parts, list) and any(is_never(each, bindings) for each in parts)
    named = bindings.names.get(str(condition))
    return is_never(named.term, named.bindings) if named else condition == "no"


def callee(call: Mapping[str, object], bindings: Bindings) -> str:
    """Return the key that names the form, measure or definition called.

    The rest are its options.
    """

    def options(key: str) -> set[str] | None:
        home, item = bindings.split(key)
        if item in home.definitions:
            return set(home.definitions[item].takes[1:])
        found = FORMS.get(key) or MEASURES.get(key)
        return set(found.options) if found else None

    known = {key: found for key in call if (found := options(key)) is not None}
    return min(known, key=lambda key: len(set(call) - {key} - known[key]), default="")


def references(term: object) -> Iterator[str]:
    """Yield every name and key in a term."""
    if isinstance(term, dict):
        for key, value in term.items():
            yield from (key, *references(value))
    elif isinstance(term, list):
        yield from (name for each in term for name in references(each))
    else:
        yield str(term)


def value_of(home: RuleSet, name: str) -> str | None:
    """Return a constant's value as text, or None for a table."""
    datum = home.data[name]
    if not (isinstance(datum.spec, Constant) and isinstance(datum.value, Quantity)):
        return None
    return f"{as_written(float(datum.value.number))} {datum.value.unit.symbol}".strip()


def _spaced(name: str) -> str:
    return name.replace("_", " ")


def _possessive(owner: str, fields: list[str]) -> str:
    return f"{owner}'s {' '.join(map(_spaced, fields))}" if fields else owner
