"""Splits sorted readings into groups at their gaps."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import TypeVar

T = TypeVar("T")


def clusters(
    items: Sequence[T],
    apart: Callable[[T, T], Decimal],
    is_split: Callable[[Decimal], bool],
    span: Decimal,
) -> Iterator[Sequence[T]]:
    """Split at each gap that ``is_split``, then any group over ``span`` at its widest gap."""
    gaps = [apart(low, high) for low, high in pairwise(items)]
    cuts = [0, *(i for i, each in enumerate(gaps, 1) if each and is_split(each)), len(items)]
    pending = list(pairwise(cuts))[::-1] if items else []
    while pending:
        start, end = pending.pop()
        if apart(items[start], items[end - 1]) > span and (widest := max(gaps[start : end - 1])):
            cut = gaps.index(widest, start) + 1
            pending += [(cut, end), (start, cut)]
        else:
            yield items[start:end]
