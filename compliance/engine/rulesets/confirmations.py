"""A QA department's record that it checked a rule against the standard's own text."""

import json
from datetime import date
from hashlib import sha256
from typing import Annotated, Literal

from pydantic import AfterValidator

from compliance.intake.validation import Words
from compliance.model.particulars import Frozen


def _is_date(text: str) -> str:
    try:
        date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"{text!r} is not a date. Write it as 2026-01-31.") from None
    return text


class Entry(Frozen):
    """``rule`` is the id of a rule, constant or table."""

    rule: Words
    fingerprint: Words
    by: Words
    date: Annotated[Words, AfterValidator(_is_date)]
    edition: Words
    clause: Words


class Confirmations(Frozen):
    format: Literal["1"]
    confirmations: list[Entry]


def fingerprint(id: str, parts: list[object]) -> str:
    """A digest of what was written, whatever its layout and comments."""
    return sha256(json.dumps([id, parts], sort_keys=True).encode()).hexdigest()[:16]
