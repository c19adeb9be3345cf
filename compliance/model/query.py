"""Doubts about the data that a person should settle, and the answers that settle them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from hashlib import sha256
from unicodedata import normalize

from compliance.model.errors import Place, Problem
from compliance.model.particulars import Frozen, Name
from compliance.model.specimen import UNFAILED, Specimen


class Answer(Frozen):
    """``query`` is the id of the query that is answered."""

    query: Name
    answer: Name
    by: Name


class Query(Frozen):
    """``answer`` is None while the query is open, and ``by`` says who answered it."""

    id: str
    text: str
    specimens: tuple[str, ...] = ()
    answer: str | None = None
    by: str | None = None


@dataclass(frozen=True, slots=True)
class Doubt(Problem):
    """A warning from a reader that becomes a query.

    Doubts with the same ``kind`` and ``topic`` have one cause, and so make one query. ``detail`` is
    what this one adds to the topic, such as its cell's text. All three go into the query's id, so
    they hold no file name, no row number and no hours that still grow. A doubt concerns the
    specimen in its own row, or else those in ``rows``.
    """

    kind: str = "file"
    topic: str = ""
    detail: str = ""
    rows: tuple[Place, ...] = ()


@dataclass(frozen=True, slots=True)
class CarriedDoubt(Doubt):
    """A query of an earlier file, which a workbook keeps under the same ``id``.

    ``topic`` is its first wording. One that ``lasts`` stays when its specimens are excluded. Where
    the workbook's own cells raise the query again under another id, that id is ``raised_as``, and
    this doubt only gives the query its first id back.
    """

    id: str = ""
    specimens: tuple[str, ...] = ()
    lasts: bool = True
    raised_as: str = ""


def is_placeholder(text: str) -> bool:
    """Whether a text only keeps a place open, as "pending", "-" and our own example do."""
    words = " ".join(re.findall(r"\w+", text.casefold()))
    return words in ("", "pending", "tbd", "tba", "tbc", "todo", "what you found", "who you are")


def query_id(kind: str, *content: str) -> str:
    """An id such as ``remark-3f9a1c``, which changes only when the content does."""
    text = normalize("NFC", "\x1f".join((kind, *content)))
    digest = sha256(text.encode(errors="replace")).hexdigest()
    return f"{kind}-{digest[:6]}"


def identity(specimen: Specimen) -> str:
    """What names a specimen in every upload. A number such as #7 changes when rows are sorted."""
    s = specimen
    if not re.fullmatch(r"#[0-9]+", s.id):
        return s.id.removeprefix(f"{s.place.sheet}/")
    load = s.stress or s.pressure
    return f"{s.temperature.value:.1f} {load.value if load else 0:.1f} {s.series} {s.lot}"


def rule_query(rule: str, text: str, specimens: Sequence[Specimen]) -> Query:
    """The query for a rule's doubt about some specimens.

    Its id starts with the last part of the rule's id. It follows the specimens, how each one ended
    and why it is excluded. It does not follow the text, which may hold hours that still grow.
    """
    records = (
        f"{identity(s)} {s.excluded} {s.cause} "
        + ("unfailed" if s.status in UNFAILED else f"{s.status} {s.hours.value:.2f}")
        for s in specimens
    )
    id = query_id(rule.rpartition(".")[2], rule, *sorted(records))
    return Query(id=id, text=text, specimens=tuple(s.id for s in specimens))


def answered(queries: Iterable[Query], answers: Iterable[Answer]) -> tuple[Query, ...]:
    """Each query once, with its answer if it has one. "TBD" is no answer."""
    given = {
        each.query.lower(): {"answer": each.answer, "by": each.by}
        for each in answers
        if not (is_placeholder(each.answer) or is_placeholder(each.by))
    }
    unique: dict[str, Query] = {}
    for query in queries:
        unique.setdefault(query.id, query)
    return tuple(each.model_copy(update=given.get(id.lower())) for id, each in unique.items())
