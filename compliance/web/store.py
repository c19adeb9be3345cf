"""Keeps drafts and certificates in memory, under names that cannot be guessed."""

import secrets
import threading
from collections import OrderedDict
from typing import Protocol, TypeVar

from starlette.exceptions import HTTPException

_MOST_ITEMS, _MOST_BYTES = 200, 300_000_000


class Sized(Protocol):
    @property
    def size(self) -> int: ...


Item = TypeVar("Item", bound=Sized)


class Store:
    """Items by token. When the store is full, it drops the least recently used item."""

    def __init__(self) -> None:
        self._items: OrderedDict[str, Sized] = OrderedDict()
        self._lock = threading.Lock()

    def put(self, item: Sized, token: str | None = None) -> str:
        token = token or secrets.token_urlsafe(16)
        with self._lock:
            self._items[token] = item
            self._items.move_to_end(token)
            while len(self._items) > 1 and (
                len(self._items) > _MOST_ITEMS
                or sum(each.size for each in self._items.values()) > _MOST_BYTES
            ):
                self._items.popitem(last=False)
        return token

    def get(self, token: str, kind: type[Item]) -> Item:
        with self._lock:
            item = self._items.get(token)
            if not isinstance(item, kind):
                raise HTTPException(404, "That work is no longer held. Please start again.")
            self._items.move_to_end(token)
        return item
