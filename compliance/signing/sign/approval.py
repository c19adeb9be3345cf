"""Checks that a certificate may be approved, before QA signs."""

from typing import TYPE_CHECKING

from compliance.model.errors import InputError, Place

if TYPE_CHECKING:
    from compliance.model.verification import Verification

ROLE = "Quality assurance"
MEANING = "I have reviewed this record and approve it."


def require_approvable(verification: "Verification", name: str) -> None:
    place = Place(name)
    if verification.problem:
        raise InputError.at(place, verification.problem, "It cannot be approved.")
    if len(verification.signatures) > 1:
        cause = f"is already approved, by {verification.signatures[1].name}"
        raise InputError.at(place, cause, "A certificate takes one approval.")
    if doubt := verification.signatures[0].doubt:
        raise InputError.at(
            place, doubt, "Give the preparer's public certificate to trust.", "trust"
        )
    if verification.rules and not verification.rules.accepted:
        cause = f"passes only by replaced rule sets ({', '.join(verification.rules.replaced)})"
        remedy = "If they are your company's, give the same sets with --rules."
        raise InputError.at(place, cause, remedy)
