"""Decides whether a remark, or a reason for an exclusion, says more than was read."""

import re
from collections.abc import Sequence
from functools import cache

from compliance.intake.queries.words import (
    LONGEST,
    harmless,
    known_phrases,
    restating,
    unknown_words,
    without_figures,
)
from compliance.intake.values.vocabulary import squash, vocabulary
from compliance.model.errors import Place
from compliance.model.query import Doubt
from compliance.model.specimen import UNFAILED, Specimen

EXCLUDE = "If a specimen must not count, exclude it, with the reason."

# The instructions that pipecert writes. Sheets stay in use for years, so never remove one.
_LOAD = r"[0-9.,]+ \w+(?: \([0-9.,]+ \w+ for DR [0-9.]+\))?"
_OWN_WORDS = re.compile(
    rf"(?:Aim at {_LOAD}\. Run to failure, in about [0-9.,e+]+ h"
    rf"|At least {_LOAD}: set the pressure by the thickest wall\. Run for [0-9.,e+]+ h or more)"
    r"\. For (?:[^.]|\.\S)*\."
    r"|Run to failure, expected in about [0-9.,e+]+ h\."
    r"|Run for [0-9.,e+]+ h or more, at no less than the target\."
    r"|Not needed now\. Do not start it\."
)
_SHORT_REASON = 2


def is_instruction(text: str) -> bool:
    """Whether a text is one of pipecert's instructions, with nothing added."""
    return len(text) <= LONGEST and _OWN_WORDS.fullmatch(text) is not None


def is_restatement(remark: str, specimens: Sequence[Specimen]) -> bool:
    """Whether a remark is pipecert's own, says nothing, or repeats what these were read with."""
    if len(remark) > LONGEST:
        return False
    remark = _OWN_WORDS.sub("", remark).strip()
    if remark in ("", "=") or ("?" not in remark and squash(remark) in harmless().nothing):
        return True
    # On its own, a small word such as "on" or "A" is the whole message.
    is_small = re.search(r"\w", remark) and not unknown_words(remark, harmless().anywhere)
    if is_small and not known_phrases(remark, vocabulary().status):
        return False
    for name in {each for s in specimens for each in (s.id, s.lot, s.series) if each}:
        if name in remark:
            remark = re.sub(rf"(?<![\w.,]){re.escape(name)}(?![\w]|[.,][0-9]| ?h\b)", " ", remark)
    return all(_restates(remark, each) for each in specimens)


def _restates(remark: str, specimen: Specimen) -> bool:
    rest = without_figures(remark, lambda figure: figure.restates(specimen))
    return not unknown_words(rest, _known(specimen.status, specimen.medium))


@cache
def _known(status: str, medium: str) -> frozenset[str]:
    media = {word for word, each in vocabulary().medium.items() if each == medium}
    signs = {">", "≥", "+"} if status in UNFAILED else set()
    return harmless().anywhere | restating(status) | media | signs


def remark_doubt(place: Place, remark: str, said: str, field: str | None = None) -> Doubt:
    """``said`` introduces the remark, which is quoted at length so that nothing in it is missed."""
    text = " ".join(remark.split())
    quoted = repr(text if len(text) <= LONGEST else f"{text[:LONGEST]}...")
    cause = f"{said} {quoted}, which pipecert did not act on"
    remedy = f"Check that the status and hours allow for it. {EXCLUDE}"
    return Doubt(place, cause, remedy, field, kind="remark", topic=text.casefold())


def may_mean_keep(reason: str, has_cause: bool) -> bool:
    """Whether an entry in the column of exclusions may not be a reason to exclude."""
    if "?" in reason:
        return True
    known = harmless()
    reasons = known.reasons | vocabulary().void_words
    found = known_phrases(reason, known.keeping | known.negations | reasons)
    for before, phrase in zip(["", *found], found, strict=False):
        if phrase in known.keeping and before not in known.negations:
            return True
    if len(found) > 1 and found[0] in known.negations:
        # "Not valid" is a reason, and "no leak" is not.
        return found[1] not in known.keeping
    return not has_cause and len(reason.split()) <= _SHORT_REASON and reasons.isdisjoint(found)
