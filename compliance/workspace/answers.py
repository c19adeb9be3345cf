"""A draft's answers to queries."""

from collections.abc import Mapping

from compliance.model.errors import InputError
from compliance.model.query import Answer
from compliance.workspace.draft import Draft


def answering(draft: Draft, given: Mapping[str, str], by: str) -> Draft:
    """Return the draft with these answers, which are keyed by the id of their query."""
    if not given or not all(map(str.strip, given)):
        raise InputError.at(None, "No answer was entered", "Type one under its query.", "by")
    if not by:
        raise InputError.at(None, "The answers need a name", "Enter who gives them.", "by")
    new = [Answer(query=id, answer=text, by=by) for id, text in given.items()]
    return draft.edited(answers=joined(draft.answers, new))


def withdrawn(draft: Draft, id: str) -> Draft:
    return draft.edited(
        answers=[each for each in draft.answers if each.query.lower() != id.lower()]
    )


def joined(earlier: list[Answer], later: list[Answer]) -> list[Answer]:
    """Return one answer for each query. A later one replaces an earlier one."""
    return list({each.query.lower(): each for each in (*earlier, *later)}.values())
