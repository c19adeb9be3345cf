"""Caches the results and comparisons of drafts, since a forecast takes seconds."""

import threading
from collections import OrderedDict
from collections.abc import Callable
from decimal import Decimal
from typing import Any, TypeVar

from compliance.changes.claims import with_claims
from compliance.changes.records import compare_records
from compliance.engine.compile.rulebook import Rulebook
from compliance.model.changes import Changes
from compliance.model.errors import InputError
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.planning.look_ahead import look_ahead
from compliance.workspace.draft import Draft
from compliance.workspace.exclusions import without_strays

_MOST_ANSWERS, _MOST_SPECIMENS = 300, 5000
Answer = TypeVar("Answer")


class ResultCache:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self._answers: OrderedDict[object, Any] = OrderedDict()
        self._lock = threading.Lock()

    def result(self, draft: Draft, *, forecast: bool = True, dr: Decimal | None = None) -> Result:
        return self._remembered(
            (draft.fingerprint, forecast, dr),
            lambda: look_ahead(draft.submission(), self.rulebook, forecast=forecast, dr=dr),
            lambda result: len(result.specimens),
        )

    def records(self, old: Draft, new: Draft) -> Changes:
        """Return the changes in the specimen records between two drafts.

        Exclusions of specimens that have vanished are ignored, so that the loss is still reported.
        """
        return self._remembered(
            (old.fingerprint, new.fingerprint),
            lambda: compare_records(_records_of(old), _records_of(new)),
            lambda changes: len(changes.flags) + len(changes.new_specimens) + len(changes.ran_on),
        )

    def changes(self, old: Draft, new: Draft) -> Changes:
        changes = self.records(old, new)
        try:
            # A draft with no specimens has only the forecast for a typical resin, which is not
            # compared.
            both = (self.result(without_strays(d), forecast=bool(d.sources)) for d in (old, new))
            return with_claims(changes, *both)
        except InputError:
            return changes

    def _remembered(
        self, key: object, compute: Callable[[], Answer], size: Callable[[Answer], int]
    ) -> Answer:
        with self._lock:
            answer: Answer | None = self._answers.get(key)
        answer = answer or compute()
        if size(answer) <= _MOST_SPECIMENS:
            with self._lock:
                self._answers[key] = answer
                self._answers.move_to_end(key)
                if len(self._answers) > _MOST_ANSWERS:
                    self._answers.popitem(last=False)
        return answer


def _records_of(draft: Draft) -> Submission:
    return without_strays(draft).records()
