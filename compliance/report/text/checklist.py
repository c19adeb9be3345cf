"""The first items of the checklist of PPI's Hydrostatic Stress Board, as a submission fills them.

They decide no verdict. Only a submission that is meant for a listing is told which are empty.
"""

from typing import NamedTuple

from compliance.model.figures import counted
from compliance.model.particulars import Listing
from compliance.model.result import Result
from compliance.report.text import summary, wording

TITLE = "Checklist for a listing"
REST = (
    "These are the first items of the checklist of PPI’s Hydrostatic Stress Board, in our words. "
    "The rest of the checklist was not available to us: ask PPI for the whole of it. The items are "
    "printed as the submission gives them, and change no verdict."
)
WHOSE_STATEMENT = (
    "Only a person can state that the data are true and that nothing material is left out. "
    "pipecert does not state it, and neither does a signature on its certificate. Send the signed "
    "statement itself with the application."
)
_PROCESSES = {"either": "extrusion or moulding"}
_REQUESTS = {"special": "special case"}


class Item(NamedTuple):
    """``key`` is where the submission gives it. ``text`` is blank if it is empty."""

    label: str
    key: str
    text: str


def items(result: Result) -> list[Item]:
    """Return every item that applies if a listing is sought, and otherwise those that are given."""
    material = result.material

    def item(label: str, key: str, text: str | None = None) -> Item:
        section, _, name = key.partition(".")
        return Item(label, key, (text or getattr(getattr(result, section), name, "") or "").strip())

    names = filter(None, (material.compound, wording.as_declared(result, "designation")))
    modification = (
        item("Parent formulation", "material.parent"),
        item("Change from the parent", "material.change"),
    )
    request = result.listing and result.listing.request
    found = [
        item("Laboratory", "laboratory.name"),
        item("Laboratory’s address", "laboratory.address"),
        item("Technician", "laboratory.technician"),
        item("Start of testing", "laboratory.test_start"),
        item("End of testing", "laboratory.test_end"),
        item("Statement on the data", "listing.statement_by", _statement(result)),
        item("Listing’s owner", "listing.owner"),
        item("Owner’s address", "listing.address"),
        item("Owner’s contact", "listing.contact"),
        item("Compound’s designation", "material.compound", "; ".join(names)),
        item("Process", "material.process", _PROCESSES.get(material.process or "")),
        item("Formulation", "material.formulation"),
        *(each for each in modification if each.text or material.formulation == "modified"),
        item("Request", "listing.request", _REQUESTS.get(request or "")),
    ]
    return [each for each in found if each.text or wording.is_for_listing(result)]


def is_printed(result: Result) -> bool:
    """Return whether the items need a section, because page one does not say all of them."""
    lab, material = result.laboratory, result.material
    return wording.is_for_listing(result) or any(
        (lab and lab.address, material.parent, material.change)
    )


def empty(result: Result) -> list[Item]:
    return [each for each in items(result) if not each.text]


def tally(result: Result) -> str:
    """Return a few words on what the checklist lacks, or nothing if no listing is sought."""
    if not wording.is_for_listing(result):
        return ""
    count = len(empty(result))
    words = f"{counted(count, 'item')} empty" if count else "its known items are given"
    return words + "; the statement is older than the data" * _is_outdated(result)


def lines(result: Result) -> list[str]:
    """Return the terminal's line on the checklist, or none if no listing is sought."""
    keys = ", ".join(each.key for each in empty(result))
    rest = "The rest of the Hydrostatic Stress Board’s checklist was not available to us."
    text = f"For a listing: {tally(result)}{f' ({keys})' if keys else ''}. {rest}"
    return [f"{'CHECKLIST':<12}{text}"] if tally(result) else []


def _statement(result: Result) -> str:
    """A typed name is no signature, so the words say only what the submission says."""
    listing = result.listing or Listing()
    if not listing.statement_by:
        return ""
    text = (
        f"The submission says that {listing.statement_by} signed a statement on "
        f"{listing.statement_date} that the data are true and nothing material is left out. "
        "pipecert has not seen that statement."
    )
    outdated = " Testing went on after that day, so it cannot cover all of these data."
    return text + outdated * _is_outdated(result)


def _is_outdated(result: Result) -> bool:
    signed = result.listing and result.listing.statement_date
    last = summary.last_day_of_testing(result) if signed else None
    return bool(signed and last and signed < last.isoformat())
