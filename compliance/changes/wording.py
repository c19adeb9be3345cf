"""The changes in words, for the terminal and the page."""

from compliance.model.changes import Changes, Move
from compliance.model.figures import counted, listed
from compliance.model.result import Outcome
from compliance.report.text.escape import printable

REMEDY = "Ask the laboratory for the reason, and keep its answer with the records."


def headline(changes: Changes) -> str:
    losses = {id for each in changes.flags if each.is_loss for id in each.specimens}
    if not losses:
        return "No record was lost or rewritten."
    verb = "was" if len(losses) == 1 else "were"
    return f"{counted(len(losses), 'record')} {verb} lost or rewritten."


def tally(changes: Changes) -> str:
    return (
        f"{counted(len(changes.new_failures), 'new failure')}, "
        f"{counted(len(changes.new_specimens), 'new specimen')}, "
        f"{len(changes.stopped)} taken off test, {len(changes.ran_on)} ran on."
    )


def _outcome_and_chance(outcome: Outcome | None, chance: float | None) -> str:
    if outcome is None or chance is None:
        return outcome or "not claimed"
    share = "over 98" if chance > 0.98 else "under 2" if chance < 0.02 else f"{100 * chance:.0f}"
    return f"{outcome}, {share} % chance"


def moved(move: Move) -> tuple[str, str]:
    return _outcome_and_chance(move.old_outcome, move.old_chance), _outcome_and_chance(
        move.new_outcome, move.new_chance
    )


def render_changes(changes: Changes) -> str:
    moves = [*filter(None, [changes.overall]), *changes.claims]
    sections = {
        f"Lost or rewritten. {REMEDY}": [each.text for each in changes.flags if each.is_loss],
        "An auditor would also ask about": [f.text for f in changes.flags if not f.is_loss],
        "Claims": [f"{each.statement}: {' → '.join(moved(each))}" for each in moves],
        "New failures": [f"{each.id}: {each.text}" for each in changes.new_failures],
        "New specimens": [f"{each.id}: {each.text}" for each in changes.new_specimens],
        "Taken off test": [f"{each.id}: {each.text}" for each in changes.stopped],
        "Ran on": [listed(list(changes.ran_on), most=30)] if changes.ran_on else [],
    }
    parts = (
        "\n  ".join([title, *map(printable, lines)]) for title, lines in sections.items() if lines
    )
    return "\n\n".join([f"{headline(changes)} {tally(changes)}", *parts])
