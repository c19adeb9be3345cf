"""The logic of a check as an outline that can be read beside its standard."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets import schema
from compliance.engine.rulesets.rule_set import RuleSet
from compliance.report.rules.phrases import (
    SIGNS,
    Bindings,
    Named,
    Phraser,
    is_never,
    references,
    value_of,
)

_CONVENTIONS = ("temperature_tolerance", "level_split", "level_span", "stress_rounding")
_WIDTH, _STEP = 116, "  "
_MARKS = {"primary": "P", "secondary": "S", "unconfirmed": "U", "interpretation": "I"}
KEY = (
    "[P] primary, [S] secondary, [U] unconfirmed, [I] interpretation. "
    "Each ‹name› is explained under 'Where'."
)


def outline_of(rulebook: Rulebook, id: str) -> list[str]:
    """Return a check's outline, with a complete part for each choice of an input such as method."""
    check, home = rulebook.check(id), rulebook.sets[id.partition(".")[0]]
    spec, bindings = check.spec, Bindings(rulebook.sets, home).naming(check.spec.let)
    inputs = {name: _lower(each.title) for name, each in spec.inputs.items()}

    def part(members: list[schema.Node], depth: int) -> list[str]:
        group = spec.model_copy(update={"let": {}, "all_of": members})
        return _Writer(home, Phraser(inputs=inputs)).part(group, bindings, depth)

    conventions = [
        _figure(rulebook.sets[set_id], name)
        for set_id, section, name in sorted(check.uses)
        if (set_id, section) == ("common", "constants") and name in _CONVENTIONS
    ]
    lines = _wrapped(f"Throughout: {', '.join(conventions)}", 0) if conventions else []
    chosen = [node for node in spec.all_of if _choice(node)]
    shared = [node for node in spec.all_of if node not in chosen]
    for node in chosen:
        own = node.model_copy(update={"when": None})
        lines += ["", f"When {_choice(node)}:", *part([own, *shared], 1)]
    return lines if chosen else [*lines, "", *part(shared, 0)]


def _choice(node: schema.Node) -> str | None:
    """Return words such as ``the method is standard`` if the node applies to one choice only."""
    when = node.when
    if isinstance(node, schema.Rule) or not isinstance(when, dict) or set(when) != {"is", "equals"}:
        return None
    is_method = str(when["is"]).startswith("claim.") and str(when["equals"])[:1].isalpha()
    return (
        f"the {str(when['is']).removeprefix('claim.')} is {when['equals']}" if is_method else None
    )


@dataclass
class _Writer:
    home: RuleSet
    words: Phraser
    told: set[tuple[str, int]] = field(default_factory=set)

    def part(self, group: schema.Group, bindings: Bindings, depth: int) -> list[str]:
        return [*self._node(group, bindings, depth), *self._glossary(depth)]

    def _node(self, node: schema.Node, bindings: Bindings, depth: int) -> Iterator[str]:
        if is_never(node.when, bindings):
            return
        if isinstance(node, schema.Rule):
            yield from self._rule(node, bindings.naming(node.let), depth)
            return
        if node.when is not None:
            yield from self._line(f"When {self.words.phrase(node.when, bindings)}:", depth)
            depth += 1
        if isinstance(node, schema.Use):
            home, name = bindings.split(node.use)
            given = {key: Named(term, bindings) for key, term in node.given.items()}
            yield from self._node(
                home.spec.blocks[name], Bindings(bindings.sets, home, {**given}), depth
            )
            return
        if node.for_each is not None:
            many = "EVERY" if node.need == "all" else "AT LEAST ONE"
            items = self.words.phrase(node.for_each, bindings)
            unless = ", if none fails" if node.need == "any" else ""
            yield from self._line(f"For {many} {node.as_} of {items}{unless}:", depth)
            depth += 1
        yield from self._members(node, bindings.naming(node.let, node.as_), depth)

    def _members(self, group: schema.Group, bindings: Bindings, depth: int) -> Iterator[str]:
        for node in group.provided:
            yield from self._node(node, bindings, depth)
        if group.provided:
            meanwhile = " (until then, only as advice)" if group.meanwhile == "advise" else ""
            yield from self._line(f"Once all that holds{meanwhile}:", depth)
            depth += 1
        for number, node in enumerate(group.any_of):
            yield from self._line("OR:" if number else "EITHER, if none of these fails:", depth)
            yield from self._node(node, bindings, depth + 1)
        for node in group.all_of:
            yield from self._node(node, bindings, depth)

    def _rule(self, rule: schema.Rule, bindings: Bindings, depth: int) -> Iterator[str]:
        phrase = self.words.phrase
        if rule.level == "advice":
            yield from self._line(f"Advice: {_lower(rule.title)}", depth, rule.id, rule.basis)
            return
        when = f"when {phrase(rule.when, bindings)}: " if rule.when is not None else ""
        if rule.none is not None:
            test = f"none of {phrase(rule.none, bindings)}"
        else:
            key = rule.comparisons[0]
            limit = phrase(getattr(rule, key), bindings)
            observed = phrase(rule.measure, bindings)
            plain = {"yes": observed, "no": f"not ({observed})"} if key == "equals" else {}
            test = plain.get(limit) or f"{observed} {SIGNS[key]} {limit}"
        text = f"{when}{test}, else {str(rule.otherwise).upper()}"
        yield from self._line(text, depth, rule.id, rule.basis)

    def _line(self, text: str, depth: int, rule: str = "", basis: str = "") -> Iterator[str]:
        """Yield a line, preceded by the definitions of the names that it is the first to use."""
        pending, self.words.lets = self.words.lets, {}
        for name, named in pending.items():
            if (key := (name, id(named.term))) not in self.told:
                self.told.add(key)
                meaning = self.words.phrase(named.term, named.bindings)
                yield from self._line(f"{name.replace('_', ' ')} = {meaning}", depth)
        yield from _wrapped(f"{text}  ({rule} [{_MARKS[basis]}])" if rule else text, depth)

    def _glossary(self, depth: int) -> Iterator[str]:
        """Yield the title and figures of each definition, followed by those that it uses."""
        entries: dict[str, str] = {}
        for home, name in self.words.definitions.values():
            self._explain(home, name, entries)
        figures = "; ".join(_figure(*each) for each in self.words.data.values())
        if texts := list(filter(None, (*entries.values(), figures))):
            yield from _wrapped("Where:", depth)
            yield from (line for text in texts for line in _wrapped(text, depth + 1))

    def _explain(self, home: RuleSet, name: str, entries: dict[str, str]) -> None:
        """Add a definition and those that it uses, stopping at one from another rule set."""
        if f"{home.id}.{name}" in entries:
            return
        definition = home.definitions[name]
        names = list(dict.fromkeys(references([definition.let, definition.means])))
        figures = ", ".join(_figure(home, each) for each in names if each in home.data)
        text = f"‹{name.replace('_', ' ')}›: {_lower(definition.title)}"
        entries[f"{home.id}.{name}"] = f"{text}; {figures}" if figures else text
        for each in names if home is self.home else ():
            if each in home.definitions and each not in definition.let:
                self._explain(home, each, entries)


def _figure(home: RuleSet, name: str) -> str:
    value, words = value_of(home, name), name.replace("_", " ")
    return (
        f"{f'{words} {value}' if value else f'table {name}'} [{_MARKS[home.data[name].spec.basis]}]"
    )


def _lower(title: str) -> str:
    title = " ".join(title.split())
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


def _wrapped(text: str, depth: int) -> list[str]:
    indent = _STEP * depth
    return textwrap.wrap(
        text,
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=indent + _STEP * 2,
        break_on_hyphens=False,
    )
