"""Queries lots whose names differ so little that they may be one lot."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from compliance.model.figures import listed
from compliance.model.query import Doubt
from compliance.model.specimen import Specimen, plain_lot

# A lot with no more specimens than this may be a slip for another with the same characters.
_FEW = 2


def lot_doubts(specimens: Sequence[Specimen]) -> Iterator[Doubt]:
    by_name: dict[str, list[Specimen]] = defaultdict(list)
    for each in specimens:
        if each.lot:
            by_name[each.lot].append(each)
    alike: dict[str, list[str]] = defaultdict(list)
    for name in sorted(by_name, key=lambda name: -len(by_name[name])):
        alike["".join(sorted(plain_lot(name)))].append(name)
    for usual, *others in alike.values():
        for name in others:
            is_rare = len(by_name[name]) <= _FEW < len(by_name[usual])
            if is_rare or plain_lot(name) == plain_lot(usual):
                both = listed([repr(each) for each in sorted((usual, name))])
                yield Doubt(
                    by_name[name][0].place_of("lot"),
                    f"the lots {both} have nearly the same name",
                    "If they are one lot, write it in one way.",
                    kind="lot",
                    topic=both,
                    rows=tuple(each.place for each in by_name[name]),
                )
