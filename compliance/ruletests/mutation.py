"""Tries every mutant against the examples."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.rulesets.rule_set import build_rule_set
from compliance.loading import load_rules
from compliance.model.errors import InputError, suggest
from compliance.ruletests.examples import Case, load_examples
from compliance.ruletests.mutants import Mutant, mutants_of
from compliance.ruletests.reach import deciding_items
from compliance.ruletests.runner import applicable_cases, run_case


@dataclass(frozen=True)
class MutationSummary:
    """``stale`` are excuses that match no survivor, and so should be removed."""

    killed: int
    excused: dict[str, str]
    alive: list[str]
    stale: list[str]


class _Bench:
    def __init__(self, folders: tuple[Path, ...]) -> None:
        self.rulebook, self.files = load_rules(folders), load_examples(list(folders))
        self.cases = applicable_cases(self.files, self.rulebook)
        self.documents = {id: each.document for id, each in self.rulebook.sets.items()}
        self.reach = {id: self.rulebook.check(id).parts for id in self.rulebook.check_ids}
        used = deciding_items(self.documents)
        self.mutants = [
            mutant
            for id, document in self.documents.items()
            for mutant in mutants_of(id, document)
            if mutant.item in used
        ]

    def survives(self, mutant: Mutant) -> bool:
        id = mutant.rule_set
        try:
            changed = build_rule_set(
                mutant.applied_to(self.documents[id]), self.rulebook.sets[id].file
            )
        except InputError:
            return False
        rulebook = Rulebook({**self.rulebook.sets, id: changed})
        for case in self._likeliest_first(mutant):
            if run_case(case, rulebook).faults:
                # The case that caught one mutant often catches its neighbours.
                self.cases.insert(0, self.cases.pop(self.cases.index(case)))
                return False
        return True

    def _likeliest_first(self, mutant: Mutant) -> list[Case]:
        words = set(mutant.name.replace("/", " ").replace(":", " ").split()[1:])
        reached = [
            c for c in self.cases if mutant.item in self.reach[c.submission.claims[-1].check]
        ]
        return sorted(
            reached,
            key=lambda case: (not words & set(case.expected), len(case.submission.specimens) > 20),
        )


_bench = cache(_Bench)


def _survives(job: tuple[tuple[Path, ...], int]) -> bool:
    bench = _bench(job[0])
    return bench.survives(bench.mutants[job[1]])


def run_mutants(
    folders: list[Path], only: list[str], progress: Callable[[int, int], None]
) -> MutationSummary:
    """``only`` names the rule sets to mutate; if it is empty, all are."""
    bench = _bench(tuple(folders))
    for id in (id for id in only if id not in bench.documents):
        raise InputError.at(None, f"No rule set has the id {id!r}", suggest(id, bench.documents))
    chosen = [
        i for i, each in enumerate(bench.mutants) if each.rule_set in (only or bench.documents)
    ]
    listed = {
        name: why
        for file in bench.files
        for name, why in (file.equivalent_mutants | file.excused_mutants).items()
        if name.partition(".")[0] in (only or bench.documents)
    }
    survivors = [bench.mutants[i].name for i in _survivors(tuple(folders), chosen, progress)]
    reasons = {
        name: why
        for name in survivors
        for pattern, why in listed.items()
        if fnmatchcase(name, pattern)
    }
    return MutationSummary(
        killed=len(chosen) - len(survivors),
        excused=reasons,
        alive=[name for name in survivors if name not in reasons],
        stale=[each for each in listed if not any(fnmatchcase(name, each) for name in survivors)],
    )


def _survivors(
    folders: tuple[Path, ...], chosen: list[int], progress: Callable[[int, int], None]
) -> Iterator[int]:
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        results = pool.map(_survives, [(folders, index) for index in chosen], chunksize=20)
        for done, survived in enumerate(results):
            progress(done + 1, len(chosen))
            if survived:
                yield chosen[done]
