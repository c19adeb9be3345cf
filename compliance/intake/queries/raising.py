"""Turns the readers' warnings into queries, one for each cause."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from compliance.intake.limits import MOST_PROBLEMS
from compliance.intake.queries.words import speaks_of_the_pipe
from compliance.model.errors import Place, Problem
from compliance.model.figures import listed
from compliance.model.query import Answer, CarriedDoubt, Doubt, Query, answered, identity, query_id
from compliance.model.specimen import UNFAILED, Specimen

# A doubt about one of these fields is not settled by excluding the specimen.
_OF_THE_EXCLUSION = ("excluded", "cause")
_MOST_OF_A_KIND = 100
_STILL_IN_DOUBT = "It is excluded, but this speaks of the pipe. If that failed, record its mode."


def raise_queries(
    warnings: Iterable[Problem], specimens: Sequence[Specimen], answers: Sequence[Answer] = ()
) -> tuple[tuple[Query, ...], tuple[Problem, ...]]:
    """The queries, and the warnings that remain: one for each open query, then the harmless ones.

    Every warning that is not known to be harmless becomes a query.
    """
    notes, found = [], defaultdict[tuple[str, str], list[Doubt]](list)
    carried: dict[str, CarriedDoubt] = {}
    for warning in warnings:
        if isinstance(warning, CarriedDoubt):
            carried[warning.id] = warning
        elif warning.harmless:
            notes.append(warning)
        else:
            doubt = _as_doubt(warning)
            found[doubt.kind, doubt.topic].append(doubt)
    causes = _limited(found.values())
    by_row = {each.place: each for each in specimens} if causes else {}
    first_ids = {each.raised_as: each.id for each in carried.values()}
    raised, settled = _still_carried(carried.values(), specimens), list[Problem]()
    for doubts in causes:
        touched = [(doubt, _concerned(doubt, by_row)) for doubt in doubts]
        live = [(doubt, _counted(doubt, own)) for doubt, own in touched if _is_live(doubt, own)]
        if not live:
            # A cause that lacked its exclusion has it now, so nothing is left to tell.
            if doubts[0].kind != "cause":
                settled.append(replace(doubts[0], remedy="It is excluded.", harmless=True))
            continue
        ids = list(dict.fromkeys(each.id for _, own in live for each in own))
        warning = _worded([doubt for doubt, _ in live], ids)
        if all(own and all(s.excluded for s in own) for _, own in live) and not doubts[0].field:
            warning = replace(warning, remedy=_STILL_IN_DOUBT)
        id = _id(touched)
        raised.append((first_ids.get(id, id), warning, ids))
    queries = answered(
        (Query(id=id, text=str(warning), specimens=tuple(ids)) for id, warning, ids in raised),
        answers,
    )
    open_ids = {each.id for each in queries if each.answer is None}
    still_open = (warning for id, warning, _ in raised if id in open_ids)
    return queries, (*still_open, *notes, *settled[:MOST_PROBLEMS])


def _still_carried(
    doubts: Collection[CarriedDoubt], specimens: Sequence[Specimen]
) -> list[tuple[str, Problem, list[str]]]:
    """The id, the warning and the specimens of each carried query that no exclusion has settled."""
    excluded = {each.id for each in specimens if each.excluded is not None} if doubts else set()
    return [
        (each.id, Problem(each.place, each.cause), counted)
        for each in doubts
        for counted in [[id for id in each.specimens if id not in excluded]]
        if not each.raised_as and (each.lasts or counted)
    ]


def _limited(causes: Iterable[list[Doubt]]) -> list[list[Doubt]]:
    """The causes. Those beyond what a person could answer are joined into one of each kind."""
    kept, counts, rest = [], Counter[str](), defaultdict[str, list[Doubt]](list)
    for doubts in causes:
        counts[kind := doubts[0].kind] += 1
        if counts[kind] <= _MOST_OF_A_KIND:
            kept.append(doubts)
        else:
            rest[kind] += [replace(d, topic="the rest", detail=d.topic + d.detail) for d in doubts]
    return [*kept, *rest.values()]


def _as_doubt(warning: Problem) -> Doubt:
    if isinstance(warning, Doubt):
        return warning if warning.topic else replace(warning, topic=warning.cause)
    return Doubt(warning.place, warning.cause, warning.remedy, warning.field, topic=warning.cause)


def _concerned(doubt: Doubt, by_row: dict[Place, Specimen]) -> list[Specimen]:
    rows = doubt.rows or ([replace(doubt.place, column=None)] if doubt.place else [])
    return [by_row[row] for row in rows if row in by_row]


def _counted(doubt: Doubt, specimens: list[Specimen]) -> list[Specimen]:
    is_of_exclusion = doubt.field in _OF_THE_EXCLUSION
    return [s for s in specimens if s.excluded is None or is_of_exclusion or _blames(doubt, s)]


def _blames(doubt: Doubt, excluded: Specimen) -> bool:
    """Whether a remark speaks of the pipe, though the exclusion may be taken for the rig's."""
    may_be_rig = excluded.status in ("failed", *UNFAILED) and excluded.cause != "pipe"
    said = {"remark": doubt.topic, "column": doubt.detail}.get(doubt.kind, "")
    return may_be_rig and speaks_of_the_pipe(said)


def _is_live(doubt: Doubt, specimens: list[Specimen]) -> bool:
    """Whether a doubt still matters. One about the row of an excluded specimen does not."""
    return not specimens or bool(doubt.rows) or bool(_counted(doubt, specimens))


def _id(touched: list[tuple[Doubt, list[Specimen]]]) -> str:
    """The same remark on a further specimen is a new doubt, which an old answer must not close.

    A doubt about a whole table or column keeps its id while rows are added.
    """
    first = touched[0][0]
    of_rows = [f"{identity(own[0])} {d.detail}" for d, own in touched if own and not d.rows]
    of_tables = {d.detail for d, own in touched if d.rows or not own}
    return query_id(first.kind, first.topic, *sorted([*of_rows, *of_tables]))


def _worded(doubts: list[Doubt], ids: list[str]) -> Problem:
    first, cause = doubts[0], doubts[0].cause.rstrip(".")
    more = len({replace(each.place, column=None) for each in doubts if each.place}) - 1
    if more > 0 and any(each.cause != first.cause for each in doubts):
        cause += f". There {'is 1' if more == 1 else f'are {more}'} more like it"
    if ids:
        cause += f". This concerns specimen{'s' * (len(ids) > 1)} {listed(ids, most=6)}"
    return Problem(first.place, cause, first.remedy, first.field)
