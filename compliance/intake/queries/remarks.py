"""Finds the words of a remark that cast doubt on a result."""

import re
from collections.abc import Iterator
from functools import lru_cache

from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.intake.workbooks.grid import narrow

VOID = "void"
# What a remark may say of a specimen of each status, without contradicting it.
_AGREES = {
    "ductile": {"ductile", "failed"},
    "slit": {"slit", "failed"},
    "mixed": {"ductile", "slit", "mixed", "failed"},
    "failed": {"ductile", "failed"},
    "running": {"running"},
    "stopped": {"running"},
}
_LONGEST_PHRASE = 3
_CHINESE = re.compile(r"[\u3400-\u9fff]+")
_CHINESE_NEGATION = re.compile(r"(无|無|未|不|没有|沒有|非|未见|未发生)[渗滲泄]?$")


def casts_doubt(remark: str, status: str | None = None) -> bool:
    """With no status, only talk of a leak or a void test does."""
    return any(
        (kind == status in ("ductile", "slit"))
        if denied
        else kind == VOID or (status is not None and kind not in _AGREES[status])
        for kind, denied in topics(remark)
    )


@lru_cache(maxsize=4096)
def topics(remark: str) -> frozenset[tuple[str, bool]]:
    """What the remark speaks of, and whether it denies it, as "no leak" does."""
    clauses = re.split(r"[,;:.()\n。、]|\s[-–—]\s", narrow(remark[:2000]))
    return frozenset(each for clause in clauses for each in (*_spaced(clause), *_chinese(clause)))


def _spaced(clause: str) -> Iterator[tuple[str, bool]]:
    known = vocabulary()
    words = [w for w in map(squash, re.split(r"[\W_]+", clause)) if w not in known.remark_fillers]
    words, at, denied = list(filter(None, words)), 0, False
    while at < len(words):
        phrases = ((n, "".join(words[at : at + n])) for n in range(_LONGEST_PHRASE, 0, -1))
        length, phrase = next((each for each in phrases if each[1] in known.remarks), (1, ""))
        if not phrase:
            denied = words[at] in known.negations or (denied and words[at] in ("or", "nor"))
        elif known.remarks[phrase] != "innocent":
            yield known.remarks[phrase], denied
        at += length


def _chinese(clause: str) -> Iterator[tuple[str, bool]]:
    for text in _CHINESE.findall(clause):
        for phrase, kind in vocabulary().remarks.items():
            if (at := text.find(phrase)) >= 0:
                yield kind, bool(_CHINESE_NEGATION.search(text[:at]))
