"""The rule sets in force: the built-in ones, with any that a company adds or replaces."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from compliance.engine import confirmations
from compliance.engine.compiler import Check, compile_check
from compliance.engine.evidence import CONVENTIONS
from compliance.engine.kinds import Kind, fits
from compliance.engine.rulesets import Datum, RuleSet, build_rule_set, read_rule_set, refuse
from compliance.engine.schema import Constant
from compliance.intake.files import read_file
from compliance.intake.validation import validate
from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import SourceFile, place_of
from compliance.model.errors import InputError, Place, suggest
from compliance.model.quantity import Quantity
from compliance.model.result import Confirmation, Reference, RuleSetRecord
from compliance.resources import bundled


class _Sets(Mapping[str, RuleSet]):
    """Reads a built-in set only when it is first used."""

    def __init__(self, sources: dict[str, Callable[[], RuleSet]]) -> None:
        self._sources = sources

    def __getitem__(self, id: str) -> RuleSet:
        return self._sources[id]()

    def __contains__(self, id: object) -> bool:
        return id in self._sources

    def __iter__(self) -> Iterator[str]:
        return iter(self._sources)

    def __len__(self) -> int:
        return len(self._sources)


class Rulebook:
    """``paths`` are the user's files that it was read from, which no output may overwrite."""

    def __init__(
        self,
        sets: Mapping[str, RuleSet],
        records: Iterable[tuple[SourceFile, confirmations.Confirmations]] = (),
        paths: Iterable[Path] = (),
    ) -> None:
        self.sets, self.paths = sets, tuple(paths)
        self._records = list(records)
        self._checks: dict[str, Check] = {}
        self._compiling: list[str] = []

    @property
    def check_ids(self) -> list[str]:
        return [f"{id}.{name}" for id, each in self.sets.items() for name in each.spec.checks]

    @property
    def files(self) -> list[SourceFile]:
        """All that is needed to build the same rulebook again."""
        sets = [SourceFile(f"{id}.yaml", each.file.data) for id, each in self.sets.items()]
        return sets + [
            SourceFile(f"confirmations-{number}.yaml", file.data)
            for number, (file, _) in enumerate(self._records, 1)
        ]

    def check(self, id: str) -> Check:
        if id in self._checks:
            return self._checks[id]
        set_id, _, name = id.partition(".")
        if set_id not in self.sets or name not in self.sets[set_id].spec.checks:
            place = place_of(id, Place("")) if hasattr(id, "place") else None
            raise InputError.at(
                place, f"unknown check {id!r}", suggest(id, self.check_ids), "check"
            )
        if id in self._compiling:
            cycle = " → ".join([*self._compiling[self._compiling.index(id) :], id])
            refuse(id, f"checks rest on each other in a cycle: {cycle}", "Break the cycle.")
        self._compiling.append(id)
        try:
            check = compile_check(self.sets[set_id], name, self.sets, self.check)
        finally:
            self._compiling.pop()
        if check.reads_specimens:
            sections = {
                n: "tables" if kind.item else "constants" for n, kind in CONVENTIONS.items()
            }
            check = replace(
                check, uses=check.uses | {("common", s, n) for n, s in sections.items()}
            )
        self._checks[str(id)] = check
        return check

    def datum(self, id: str, kind: Kind | None = None) -> Datum:
        """A constant or table by its full id, such as ``common.level_width``."""
        set_id, _, name = id.partition(".")
        home = self.sets.get(set_id)
        found = home.data.get(name) if home else None
        if found is None or (kind and not fits(kind, found.kind, {})):
            raise InputError.at(
                Place(home.file.name if home else "rules"),
                f"{id} is missing or has the wrong type",
                "Restore it: 'pipecert rules export DIR' writes the built-in sets.",
            )
        return found

    @cached_property
    def conventions(self) -> dict[str, Any]:
        rounding = self.datum("common.stress_rounding", CONVENTIONS["stress_rounding"])
        if isinstance(rounding.value, Quantity) and rounding.value.value <= 0:
            refuse(
                rounding.spec.title, "stress_rounding is not positive", "Give a step such as 1 psi."
            )
        return {
            name: self.datum(f"common.{name}", kind).value for name, kind in CONVENTIONS.items()
        }

    def record(self, id: str) -> RuleSetRecord:
        found, builtin = self.sets[id], builtin_files().get(id)
        return RuleSetRecord(
            id=str(id),
            title=str(found.spec.title),
            version=str(found.spec.version),
            sha256=found.file.sha256,
            publications=tuple(found.spec.publications),
            builtin=builtin is not None and builtin.data == found.file.data,
        )

    def reference(self, id: str) -> Reference:
        spec = self.datum(id).spec
        return Reference(
            id=id,
            title=spec.title,
            value=str(self.datum(id).value) if isinstance(spec, Constant) else None,
            source=spec.source,
            basis=spec.basis,
            confirmation=self.confirmed.get(id),
        )

    def fingerprint(self, id: str) -> str | None:
        """For a rule it covers the whole check, and all that the check draws on."""
        set_id, _, rest = id.partition(".")
        home, name = self.sets.get(set_id), rest.partition(".")[0]
        if home and rest in home.data:
            section = "constants" if rest in home.spec.constants else "tables"
            parts = [(set_id, section, rest)]
        elif home and name in home.spec.checks and id in self.check(f"{set_id}.{name}").rules:
            parts = sorted(self.check(f"{set_id}.{name}").parts)
        else:
            return None
        return confirmations.fingerprint(id, [self.sets[s].document[p][n] for s, p, n in parts])

    @cached_property
    def confirmed(self) -> dict[str, Confirmation]:
        """The confirmations that still hold, by the id of what they confirm."""
        return {
            str(entry.rule): Confirmation(**entry.model_dump(exclude={"rule", "fingerprint"}))
            for entry in self._entries()
            if self.fingerprint(entry.rule) == entry.fingerprint
        }

    @cached_property
    def warnings(self) -> list[str]:
        return [
            f"The confirmation of {entry.rule} by {entry.by} ({entry.date}) is void: that rule has "
            "changed since, or does not exist. Check it and confirm it again."
            for entry in self._entries()
            if entry.rule not in self.confirmed
        ]

    def _entries(self) -> list[confirmations.Entry]:
        return [entry for _, record in self._records for entry in record.confirmations]

    def validate(self) -> None:
        """Compile every check, so that no error waits for the data that would reach it."""
        checks = [self.check(id) for id in self.check_ids]
        if any(check.reads_specimens for check in checks):
            _ = self.conventions
        used = {use for check in checks for use in check.uses}
        for id in (id for id in self.sets if not self.record(id).builtin):
            for section in ("definitions", "blocks"):
                for name in getattr(self.sets[id].spec, section):
                    if (id, section, name) not in used:
                        refuse(name, f"no check uses {name}, so it never runs", "Use or remove it.")


def is_examples(name: str) -> bool:
    return name.lower().endswith((".examples.yaml", ".examples.yml"))


def yaml_files(folder: Path) -> list[Path]:
    try:
        return sorted(
            path
            for path in folder.iterdir()
            if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
        )
    except OSError as error:
        raise InputError.at(
            Place(str(folder)),
            f"cannot be read as a folder ({error.strerror})",
            "Give --rules a folder that holds rule sets as .yaml files.",
        ) from error


@cache
def builtin_files() -> dict[str, SourceFile]:
    paths = (path for path in yaml_files(bundled("rules")) if not is_examples(path.name))
    return {path.stem: SourceFile(path.name, path.read_bytes()) for path in paths}


def _builtin_sources() -> dict[str, Callable[[], RuleSet]]:
    return {id: partial(read_rule_set, file) for id, file in builtin_files().items()}


@cache
def _builtin_rulebook() -> Rulebook:
    return Rulebook(_Sets(_builtin_sources()))


def load_rules(folders: Iterable[str | Path] | str | Path | None = None) -> Rulebook:
    """The built-in rule sets, with those in these folders added or put in their place."""
    paths: list[Path] = []
    for folder in map(Path, [folders] if isinstance(folders, str | Path) else folders or ()):
        found = [path for path in yaml_files(folder) if not is_examples(path.name)]
        if not found:
            raise InputError.at(
                Place(str(folder)), "holds no rule set", "Rule sets are files that end in .yaml."
            )
        paths += found
    if not paths:
        return _builtin_rulebook()
    return rulebook_from([read_file(path, str(path)) for path in paths], paths=paths)


def rulebook_from(
    files: Iterable[SourceFile], *, with_builtin: bool = True, paths: Iterable[Path] = ()
) -> Rulebook:
    own: dict[str, RuleSet] = {}
    records = []
    for file in files:
        document = read_yaml(file)
        if isinstance(document, dict) and "confirmations" in document:
            records.append(
                (file, validate(confirmations.Confirmations, document, Place(file.name)))
            )
            continue
        found = build_rule_set(document, file)
        if (first := own.setdefault(found.spec.id, found)) is not found:
            cause = f"{first.file.name} also has the id {found.spec.id}"
            refuse(found.spec.id, cause, "Keep one of them, or change an id.")
    rulebook = Rulebook(
        (dict(_Sets(_builtin_sources())) if with_builtin else {}) | own, records, paths
    )
    rulebook.validate()
    return rulebook
