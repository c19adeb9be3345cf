"""Builds the rulebook: the built-in sets, with any that a company adds or replaces."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.language.refusal import refuse
from compliance.engine.rulesets import confirmations
from compliance.engine.rulesets.files import BuiltinSets, earlier_releases, is_examples, yaml_files
from compliance.engine.rulesets.rule_set import RuleSet, build_rule_set, read_rule_set
from compliance.intake.files import Paths, as_paths, read_file
from compliance.intake.validation import validate
from compliance.intake.yaml_reader import read_yaml
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.planning import needs  # noqa: F401 (it adds the measures that plans call)


@cache
def _builtin_rulebook() -> Rulebook:
    return Rulebook(BuiltinSets())


def load_rules(folders: Paths = None) -> Rulebook:
    """The built-in rule sets, with those in these folders added or put in their place."""
    paths: list[Path] = []
    for folder in as_paths(folders):
        found = [path for path in yaml_files(folder) if not is_examples(path.name)]
        if not found:
            raise InputError.at(
                Place(str(folder)), "holds no rule set", "Rule sets are files that end in .yaml."
            )
        paths += found
    if not paths:
        return _builtin_rulebook()
    return rulebook_from([read_file(path, str(path)) for path in paths])


def rulebook_from(files: Iterable[SourceFile], *, with_builtin: bool = True) -> Rulebook:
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
    if not with_builtin:
        return Rulebook(own, records).validate()
    try:
        return Rulebook({**BuiltinSets(), **own}, records).validate()
    except InputError:
        # Sets refer to each other, so one that was kept from an earlier release may fit only those.
        for release in earlier_releases():
            if "goals" not in release and any(s.spec.goals or s.spec.reviews for s in own.values()):
                continue  # That release could not have read these sets.
            with suppress(InputError):
                shipped = {id: read_rule_set(file) for id, file in release.items()}
                return Rulebook({**shipped, **own}, records, outdated=True).validate()
        raise
