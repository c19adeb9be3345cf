"""Finds rule set files, built-in or not."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from compliance.engine.rulesets.rule_set import RuleSet, read_rule_set
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.resources import bundled


def is_examples(name: str) -> bool:
    return name.lower().endswith((".examples.yaml", ".examples.yml"))


def yaml_files(folder: Path) -> list[Path]:
    for path in folder.glob("*.y*ml.txt"):
        remedy = "Take .txt off its name, or move it out of the folder."
        raise InputError.at(Place(str(path)), "would not be read as a rule set", remedy)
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


def _sets_in(folder: Path) -> dict[str, SourceFile]:
    paths = (path for path in yaml_files(folder) if not is_examples(path.name))
    return {path.stem: SourceFile(path.name, path.read_bytes()) for path in paths}


@cache
def builtin_files() -> dict[str, SourceFile]:
    return _sets_in(bundled("rules"))


@cache
def earlier_releases() -> list[dict[str, SourceFile]]:
    """The built-in sets as each earlier release shipped them, by id, the latest release first."""
    folders = (bundled("rules") / "earlier").iterdir()
    return [_sets_in(each) for each in sorted(folders, key=lambda each: -int(each.name))]


class BuiltinSets(Mapping[str, RuleSet]):
    """Reads a built-in set only when it is first used."""

    def __getitem__(self, id: str) -> RuleSet:
        return read_rule_set(builtin_files()[id])

    def __contains__(self, id: object) -> bool:
        return id in builtin_files()

    def __iter__(self) -> Iterator[str]:
        return iter(builtin_files())

    def __len__(self) -> int:
        return len(builtin_files())
