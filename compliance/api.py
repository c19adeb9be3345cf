"""The library's entry points."""

from collections.abc import Iterable
from pathlib import Path

from compliance.engine.evaluate import evaluate
from compliance.engine.rulebook import load_rules
from compliance.intake.submission import load_submission
from compliance.model.result import Result

Folders = Iterable[str | Path] | str | Path | None


def check(path: str | Path, rules: Folders = None) -> Result:
    """Evaluate every claim of a submission. ``rules`` are folders of further rule sets."""
    rulebook = load_rules(rules)
    return evaluate(load_submission(path), rulebook)
