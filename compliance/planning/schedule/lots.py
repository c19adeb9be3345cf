"""Gives each new specimen its lot, where a claim rests on a line for each lot."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from compliance.engine.run.assessment import Assessment
from compliance.model.figures import listed
from compliance.planning.schedule.tasks import Task


@dataclass(frozen=True)
class Lots:
    """``usual`` is the lot for a test that any lot would serve, or None if lots do not matter.

    The rules make up names for lots that have no specimen yet. ``renamed`` replaces those by the
    names on the laboratory's planned rows, and ``made_up`` are the ones that are left.
    """

    usual: str | None
    renamed: dict[str, str]
    made_up: list[str]

    @classmethod
    def of(cls, assessment: Assessment, tasks: Sequence[Task]) -> Self:
        submission = assessment.judge.submission
        sizes = Counter[str]()
        for lot in (lot for claim in assessment.result.claims for lot in claim.lots):
            sizes[lot.name] += lot.points
        for task in tasks:
            if task.lot:
                sizes[task.lot] += task.work.count
        ranked = [name for name, _ in sizes.most_common()]
        tested = {s.lot for s in submission.specimens}
        new = [name for name in ranked if name not in tested]
        planned = Counter(s.lot for s in submission.planned if s.lot)
        own = (name for name, _ in planned.most_common() if name not in tested | set(new))
        renamed = dict(zip((name for name in new if name not in planned), own, strict=False))
        return cls(next(iter(ranked), None), renamed, sorted(set(new) - set(renamed)))

    def name_for(self, task: Task) -> str | None:
        lot = task.lot or self.usual
        return self.renamed.get(lot, lot) if lot and task.is_new else None

    def note(self, tasks: Sequence[Task]) -> str | None:
        names = [name for name in self.made_up if name in map(self.name_for, tasks)]
        if not names:
            return None
        if len(names) == 1:
            return f"Lot {names[0]} stands for a further production lot. Enter its own number."
        return f"Lots {listed(names)} stand for different production lots. Enter their own numbers."
