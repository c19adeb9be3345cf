"""Rule sets and measures in readable form, for the terminal, the web page and the docs."""

import inspect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from compliance.engine.compile.rule import Rule
from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.forms import FORMS
from compliance.engine.measures import MEASURES, MODULES
from compliance.engine.rulesets import schema
from compliance.model.errors import InputError, suggest
from compliance.planning import needs
from compliance.report.rules.outline import KEY, outline_of
from compliance.report.terminal.columns import columns
from compliance.report.text.escape import printable


@dataclass(frozen=True)
class ReferenceSection:
    """A titled table. ``id`` is that of the check or table that it shows, if it shows one."""

    title: str
    about: str
    headings: Sequence[str]
    rows: list[Sequence[str]]
    outline: Sequence[str] = ()
    id: str | None = None


def sections_of(rulebook: Rulebook, id: str) -> list[ReferenceSection]:
    """Return the sections for the id of a rule set, a check, a rule, a constant or a table."""
    set_id, _, rest = id.partition(".")
    if set_id in rulebook.sets:
        home = rulebook.sets[set_id]
        sections = [_check(rulebook, f"{set_id}.{name}") for name in home.spec.checks]
        sections += _data(set_id, home.spec)
        if not rest:
            return sections
        found = [each for each in sections if each.id == id] or [
            ReferenceSection(each.title, each.about, each.headings, rows)
            for each in sections
            if (rows := [row for row in each.rows if row[0] == id])
        ]
        if found:
            return found
    known = [*rulebook.sets, *rulebook.check_ids]
    raise InputError.at(None, f"No rule set, check or rule has the id {id!r}", suggest(id, known))


def with_data(rulebook: Rulebook, id: str, *, constants: bool = True) -> list[ReferenceSection]:
    """Like ``sections_of``, but a check comes with the constants and tables that it reads."""
    sections = sections_of(rulebook, id)
    if id not in rulebook.check_ids:
        return sections
    uses = sorted(rulebook.check(id).uses)
    figures, tables = (
        [sections_of(rulebook, f"{home}.{name}")[0] for home, part, name in uses if part == wanted]
        for wanted in ("constants", "tables")
    )
    merged = [replace(each, rows=[c.rows[0] for c in figures]) for each in figures[:constants]]
    return sections + merged + tables


def _check(rulebook: Rulebook, id: str) -> ReferenceSection:
    check = rulebook.check(id)
    inputs = [
        f"{name} ({' | '.join(spec.choices) or spec.type}"
        f"{f', default {spec.default}' if spec.default else ', optional' if spec.optional else ''})"
        for name, spec in check.spec.inputs.items()
    ]
    about = f"Inputs: {'; '.join(inputs) or 'none'}."
    if check.spec.rests_on:
        about += f" Rests on claims under {' and '.join(check.spec.rests_on)}."
    rows: list[Sequence[str]] = [
        (r.id, r.spec.title, _limit(r), r.spec.otherwise or "advice", r.spec.basis, r.spec.source)
        for r in check.rules.values()
    ]
    headings = "Rule", "Requires", "Limit", "If missed", "Basis", "Source"
    return ReferenceSection(
        f"{id}: {check.spec.title}", about, headings, rows, [KEY, *outline_of(rulebook, id)], id
    )


def _limit(rule: Rule) -> str:
    if rule.spec.none is not None:
        return "none"
    return (
        f"{rule.comparison.words} {_inline(getattr(rule.spec, rule.spec.comparisons[0]))}".strip()
    )


def _inline(node: object) -> str:
    if isinstance(node, dict):
        return "as worked out"
    return ", ".join(map(_inline, node)) if isinstance(node, list) else str(node)


def _data(id: str, spec: schema.RuleSet) -> Iterator[ReferenceSection]:
    if spec.constants:
        rows: list[Sequence[str]] = [
            (f"{id}.{name}", each.title, each.value, each.basis, each.source)
            for name, each in spec.constants.items()
        ]
        yield ReferenceSection(
            "Constants", "", ("Constant", "Meaning", "Value", "Basis", "Source"), rows
        )
    for name, table in spec.tables.items():
        about = f"Basis: {table.basis}. Source: {table.source}."
        headings = [key for column in table.columns for key in column]
        table_id = f"{id}.{name}"
        yield ReferenceSection(
            f"{table_id}: {table.title}", about, headings, list(table.rows), id=table_id
        )


def measure_sections() -> list[ReferenceSection]:
    forms: list[Sequence[str]] = [
        (name, ", ".join(form.options), _summary(form.compile)) for name, form in FORMS.items()
    ]
    sections = [ReferenceSection("Conditions and choices", "", ("Form", "Options", "Gives"), forms)]
    for module in (*MODULES, *needs.MODULES):
        rows: list[Sequence[str]] = []
        for name, measure in MEASURES.items():
            if measure.function.__module__ == module.__name__:
                main, *rest = measure.parameters
                options = [
                    f"{p.key}{'' if p.required and not p.default_from else '?'}: "
                    f"{' | '.join(p.kind.choices) or p.kind}{' for each item' * p.per_item}"
                    for p in rest
                ]
                kinds = f"{main.kind} → {measure.result}"
                rows.append((name, kinds, "; ".join(options), _summary(measure.function)))
        title = (module.__doc__ or "").split(".")[0].split(":")[0]
        sections.append(
            ReferenceSection(title, "", ("Measure", "Takes → gives", "Options", "Meaning"), rows)
        )
    return sections


def _summary(function: object) -> str:
    return " ".join((inspect.getdoc(function) or "").split()).replace("``", "`")


def as_text(sections: list[ReferenceSection]) -> str:
    """Return the sections as text.

    A check is shown as its outline, a table of short cells as columns, and any other table row by
    row.
    """
    parts = []
    for section in sections:
        parts.append("\n".join(printable(line) for line in (section.title, section.about) if line))
        if section.outline:
            parts.append("\n".join(map(printable, section.outline)))
            continue
        if all(len(cell) < 25 for row in section.rows for cell in row):
            parts.append(columns([section.headings, *section.rows]))
            continue
        for name, *rest in section.rows:
            pairs = zip(section.headings[1:], rest, strict=True)
            lines = [f"  {name}", *(f"    {key + ':':<11}{text}" for key, text in pairs if text)]
            parts.append("\n".join(map(printable, lines)))
    return "\n\n".join(parts)


def as_markdown(sections: list[ReferenceSection], level: int) -> str:
    def line(cells: Sequence[str]) -> str:
        return f"| {' | '.join(printable(cell).replace('|', '/') for cell in cells)} |"

    parts: list[str] = []
    for section in sections:
        rule = "|" + "---|" * len(section.headings)
        table = "\n".join([line(section.headings), rule, *map(line, section.rows)])
        outline = (
            "\n".join(["~~~", *map(printable, section.outline), "~~~"]) if section.outline else ""
        )
        parts += filter(None, (f"{'#' * level} {section.title}", section.about, outline, table))
    return "\n\n".join(parts)


def reference_page(rulebook: Rulebook) -> str:
    parts = [
        "# Rule reference",
        "Generated from `rules/` by `pipecert rules reference`. "
        "A limit that is a name is a constant, a table cell or an input of the claim.",
    ]
    for id, each in rulebook.sets.items():
        parts += [f"## {id}: {each.spec.title}", f"Version {each.spec.version}."]
        parts += [f"Read in: {title}." for title in each.spec.publications]
        parts.append(as_markdown(sections_of(rulebook, id), 3))
    return "\n\n".join(parts)


def measures_page() -> str:
    about = (
        "Generated by `pipecert rules measures`. An option marked ? may be left out. One that is "
        "worked out for each item needs `as`, which names the item."
    )
    return "\n\n".join(["# Measures", about, as_markdown(measure_sections(), 2)])
