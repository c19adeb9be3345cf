"""Finds whether a certificate passes only because it replaces built-in rule sets."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets.files import builtin_files, earlier_releases
from compliance.engine.run.assessment import evaluate
from compliance.loading import rulebook_from
from compliance.model.document import SourceFile
from compliance.model.errors import InputError
from compliance.model.result import Result
from compliance.model.verification import RulesComparison
from compliance.report.text.wording import decisive
from compliance.signing.verify.replay import Replay

Sets = Mapping[str, SourceFile]


def compare_rules(replay: Replay, given: Rulebook | None = None) -> RulesComparison:
    """Compare the certificate's rule sets with the built-in ones, and with those ``given``."""
    carried, today = _sets(replay.rulebook), builtin_files()
    own = {id: file for id, file in _sets(given).items() if not _same(file, today.get(id))}
    added = [id for id in carried if id not in today]
    current = _ReleaseComparison(today, replay)
    earlier = [_ReleaseComparison(release, replay) for release in earlier_releases()]
    # A certificate counts as from an earlier release only if it has no set from a later one.
    origins = [current, *(each for each in earlier if not each.is_mixed_with(today))]
    origin = min(origins, key=lambda each: len(each.replaced))
    used = [each.id for each in replay.result.rule_sets]
    differing = {id for id in used if not _same(carried[id], today.get(id))}
    found = RulesComparison(
        differing=tuple(sorted(differing | set(origin.replaced))),
        added=tuple(id for id in added if id in used),
        replaced=tuple(origin.replaced),
        earlier_release=origin is not current,
        accepted=any(each.is_completed_by(own) for each in origins)
        or _is_confirmed(replay.result, origins, [current, *earlier]),
    )
    if not found.differing and not current.replaced:
        return found
    return found.model_copy(update=_installed_result(current.result))


@dataclass
class _ReleaseComparison:
    """Compares one release's built-in rule sets with those that a certificate carries."""

    release: Sets
    replay: Replay

    @cached_property
    def carried(self) -> Sets:
        return _sets(self.replay.rulebook)

    @cached_property
    def replaced(self) -> list[str]:
        """The built-in sets that the certificate changes or leaves out."""
        today = builtin_files()
        expected = {**{id: today[id] for id in today if id in self.carried}, **self.release}
        return sorted(id for id, file in expected.items() if not _same(file, self.carried.get(id)))

    def is_mixed_with(self, later: Sets) -> bool:
        return any(
            id in self.release and _same(self.carried.get(id), later.get(id))
            for id in self.replaced
        )

    def is_completed_by(self, own: Sets) -> bool:
        return all(_same(self.carried.get(id), own.get(id)) for id in self.replaced)

    @cached_property
    def result(self) -> Result | InputError:
        """The result by this release's sets, together with any sets that the certificate adds."""
        if not self.replaced and self.carried.keys() & builtin_files() <= self.release.keys():
            return self.replay.result
        added = [file for id, file in self.carried.items() if id not in builtin_files()]
        try:
            rulebook = rulebook_from([*self.release.values(), *added], with_builtin=False)
            return evaluate(self.replay.submission, rulebook)
        except InputError as error:
            return error


def _is_confirmed(
    result: Result, origins: list[_ReleaseComparison], releases: list[_ReleaseComparison]
) -> bool:
    """Return whether built-in sets also pass the data, and give the same statements."""
    passes = [v for each in origins if isinstance(v := each.result, Result) and v.outcome == "pass"]
    if not any(set(result.confirmed) <= set(each.confirmed) for each in passes):
        return False
    results = (v for each in releases if isinstance(v := each.result, Result))
    return _statements(result) <= {words for each in results for words in _statements(each)}


def _statements(result: Result) -> set[tuple[str, str]]:
    goal = {(result.goal.designation, result.goal.statement)} if result.goal else set()
    return goal | {(claim.id, claim.statement) for claim in result.claims}


def _installed_result(result: Result | InputError) -> dict[str, object]:
    if isinstance(result, InputError):
        return {"installed_problem": result.problems[0].cause.rstrip(".")}
    objections = [f"{claim.id}: {f.message}" for claim in result.claims for f in decisive(claim)]
    objections += [f.message for f in result.declared if f.missed and f.level == "required"]
    return {"installed_outcome": result.outcome, "installed_objections": tuple(objections)}


def _sets(rulebook: Rulebook | None) -> Sets:
    return {str(id): each.file for id, each in rulebook.sets.items()} if rulebook else {}


def _same(first: SourceFile | None, second: SourceFile | None) -> bool:
    """Return whether two files are equal apart from line ends, which Windows may change."""
    return bool(first and second and first.data.splitlines() == second.data.splitlines())
