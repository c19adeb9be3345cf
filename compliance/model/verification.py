"""What verifying a certificate found."""

from typing import Literal

from pydantic import computed_field

from compliance.model.particulars import Frozen
from compliance.model.result import Outcome, Result


class Signature(Frozen):
    """``signed`` is the signer's own clock; only a trusted ``timestamp`` proves a time."""

    role: Literal["preparer", "approver"]
    name: str
    fingerprint: str
    meaning: str
    signed: str | None
    timestamp: str | None
    timestamp_trusted: bool
    trusted: bool
    doubt: str | None


class RulesComparison(Frozen):
    """The attached rule sets that are not the installed built-in ones, and what those conclude."""

    differing: tuple[str, ...] = ()
    installed_outcome: Outcome | None = None
    installed_problem: str | None = None


class Verification(Frozen):
    """``problem`` says why the file is not intact, or did not replay."""

    format: Literal[1] = 1
    approval_required: bool = False
    intact: bool = False
    replayed: bool = False
    problem: str | None = None
    certificate: str | None = None
    signatures: tuple[Signature, ...] = ()
    rules: RulesComparison | None = None
    result: Result | None = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def trusted(self) -> bool:
        return bool(self.signatures) and all(each.trusted for each in self.signatures)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def approved(self) -> bool:
        """Whether someone whom you trust has approved it."""
        return any(each.role == "approver" and each.trusted for each in self.signatures)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def outcome(self) -> Outcome:
        if not (self.intact and self.replayed):
            return "fail"
        shown = self.trusted and (self.approved or not self.approval_required)
        return "pass" if shown else "incomplete"
