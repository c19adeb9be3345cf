"""What verifying a certificate found."""

from typing import Literal

from pydantic import computed_field

from compliance.model.particulars import Frozen
from compliance.model.result import Outcome, Result


class Signature(Frozen):
    """``signed`` is the signer's own clock; only a trusted ``timestamp`` proves a time.

    The timestamp is the earliest trusted one that covers the signature, or else its own.
    """

    role: Literal["preparer", "approver"]
    name: str
    fingerprint: str
    meaning: str
    signed: str | None
    timestamp: str | None
    timestamp_trusted: bool
    trusted: bool
    doubt: str | None


class Renewal(Frozen):
    """A timestamp on the whole document. ``expires`` is when its authority's certificate does."""

    time: str
    authority: str
    fingerprint: str
    expires: str
    trusted: bool


class RulesComparison(Frozen):
    """How the attached rule sets stand to the built-in ones.

    ``differing`` names all that are not the installed ones. Of those, ``added`` have ids of their
    own, and ``replaced`` stand in for a built-in set, or leave one out. ``earlier_release`` says
    that the rest are as an earlier release shipped them. The ``installed_`` fields are the verdict
    of today's built-in sets with the added ones. ``accepted`` is false if the pass rests on a
    replacement that the verifier did not give.
    """

    differing: tuple[str, ...] = ()
    added: tuple[str, ...] = ()
    replaced: tuple[str, ...] = ()
    earlier_release: bool = False
    installed_outcome: Outcome | None = None
    installed_problem: str | None = None
    installed_objections: tuple[str, ...] = ()
    accepted: bool = True


class Verification(Frozen):
    """``problem`` says why the file is not intact, or did not replay.

    ``result`` is what the replay produced, never the attached copy. ``pages_compared`` says that
    each of its claims was found on the pages. ``warnings`` are about trust that will lapse,
    and about queries that are newer than the certificate.
    """

    format: Literal[1] = 1
    approval_required: bool = False
    intact: bool = False
    replayed: bool = False
    pages_compared: bool = False
    problem: str | None = None
    certificate: str | None = None
    signatures: tuple[Signature, ...] = ()
    renewals: tuple[Renewal, ...] = ()
    warnings: tuple[str, ...] = ()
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

    @property
    def rules_accepted(self) -> bool:
        return self.rules is None or self.rules.accepted

    @computed_field  # type: ignore[prop-decorator]
    @property
    def outcome(self) -> Outcome:
        if not (self.intact and self.replayed):
            return "fail"
        signed = self.trusted and (self.approved or not self.approval_required)
        return "pass" if signed and self.rules_accepted else "incomplete"
