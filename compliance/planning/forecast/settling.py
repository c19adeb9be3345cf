"""A doubtful record, and the submission as it would be once that is settled.

A supposition only ever enters a forecast. The verdict stays that of the records as they stand.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from compliance.engine.language.observations import Specimens
from compliance.engine.run.assessment import assess
from compliance.engine.run.findings import cite
from compliance.model.figures import listed
from compliance.model.forecast import Record, RecordKind
from compliance.model.specimen import Specimen
from compliance.model.submission import Submission
from compliance.planning.schedule.scheduler import Scheduler

MOST_NAMED = 12


@dataclass(frozen=True, eq=False)
class Settling:
    """A record, and its specimens as they would be once it is settled, by id. None removes one.

    ``is_plain`` says that it must be settled whatever that does to the chance.
    """

    record: Record
    changes: dict[str, Specimen | None]
    is_plain: bool = False


def settled(submission: Submission, settlings: Sequence[Settling]) -> Submission:
    changes = {id: s for each in settlings for id, s in each.changes.items()}
    specimens = tuple(filter(None, (changes.get(s.id, s) for s in submission.specimens)))
    return replace(submission, specimens=specimens)


def rescheduled(submission: Submission, like: Scheduler) -> Scheduler:
    """Return the submission's scheduler, under the rules of ``like``. A goal chooses anew."""
    return Scheduler(assess(submission, like.assessment.judge.rulebook))


def record_of(
    kind: RecordKind, specimens: Specimens, field: str, before: str, after: str
) -> Record:
    """Return a record that names the specimens and their cells for ``field``, between two texts."""
    places = tuple(s.specimen.place_of(field) for s in specimens)
    tables = {str(replace(place, row=None, column=None)) for place in places}
    where = cite(tuple(specimens))
    if len(tables) == 1 and all(cells := [place.cell or "" for place in places]):
        where = f"{min(tables)}, cell{'s' * (len(cells) > 1)} {listed(cells, MOST_NAMED)}"
    ids = [s.id for s in specimens]
    named = listed(ids, MOST_NAMED) + (f" ({where})" if where else "")
    return Record(
        kind=kind, specimens=tuple(ids), places=tuple(map(str, places)), text=before + named + after
    )
