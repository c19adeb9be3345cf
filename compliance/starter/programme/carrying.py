"""Finds the queries of the earlier files that a new workbook must keep for them."""

from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from compliance.intake.queries.raising import raise_queries
from compliance.model.errors import Problem
from compliance.model.query import CarriedDoubt, Query
from compliance.model.specimen import Specimen

Reading = tuple[Sequence[Problem], Sequence[Specimen]]


def carried(before: Reading, after: Reading) -> list[CarriedDoubt]:
    """Return a doubt for each query of the files that the workbook's cells do not raise alike.

    Each reading is the warnings and the specimens. Exclusions are disregarded, since one may be
    withdrawn later.
    """
    old, new = _queries(before, None), _queries(after, None)
    lasting = _queries(before, "excluded")
    earlier = {d.id: d for d in before[0] if isinstance(d, CarriedDoubt) and not d.raised_as}
    unmatched = [query for id, query in new.items() if id not in old]
    doubts = []
    for query in (query for id, query in old.items() if id not in new):
        if query.id in earlier:
            doubts.append(earlier[query.id])
            continue
        doubt = CarriedDoubt(None, "", topic=query.text, id=query.id, lasts=query.id in lasting)
        if twin := _twin(query, unmatched):
            unmatched.remove(twin)
            doubts.append(replace(doubt, raised_as=twin.id))
        else:
            doubts.append(replace(doubt, specimens=query.specimens))
    return doubts


def _queries(reading: Reading, excluded: str | None) -> dict[str, Query]:
    warnings, specimens = reading
    queries, _ = raise_queries(warnings, [each._replace(excluded=excluded) for each in specimens])
    return {each.id: each for each in queries}


def _twin(query: Query, others: list[Query]) -> Query | None:
    """Return the same query under another id, as when a sheet's name has become part of the ids."""

    def subject(each: Query) -> object:
        return each.id.rpartition("-")[0], set(each.specimens)

    def likeness(each: Query) -> float:
        return SequenceMatcher(None, query.text, each.text, autojunk=False).ratio()

    alike = [each for each in others if subject(each) == subject(query)]
    return max(alike, key=likeness, default=None)
