"""Decides whether the maker of a signature or a timestamp is trusted at a given moment."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Self

from compliance.model.document import SourceFile
from compliance.model.errors import Place
from compliance.signing.keys.public_files import RevocationList, is_certificate, read_public
from compliance.signing.keys.x509 import (
    Certificate,
    common_name,
    name_of,
    out_of_date,
    stamps_time,
    unsuitability,
)
from compliance.signing.pdf.envelopes import Envelope
from compliance.signing.trust.revocation import require_genuine, revoked_on

_UNKNOWN = "is not one that you trust, nor validly issued by one"


@dataclass(frozen=True)
class TrustStatus:
    """``path`` runs from the trusted certificate to the signer's.

    ``doubt`` is the reason for not trusting it, worded to follow "The certificate of NAME".
    """

    path: list[Certificate] = field(default_factory=list)
    doubt: str | None = None


@dataclass(frozen=True)
class Trust:
    """The verifier's trusted ``roots`` and revocation ``lists``.

    ``others`` are not trusted themselves, but may link a signer to a root.
    """

    roots: list[Certificate] = field(default_factory=list)
    lists: list[RevocationList] = field(default_factory=list)
    others: list[Certificate] = field(default_factory=list)

    @classmethod
    def read(cls, files: Iterable[SourceFile]) -> Self:
        found = [(Place(file.name), each) for file in files for each in read_public(file)]
        roots = [each for _, each in found if is_certificate(each)]
        lists = [(place, each) for place, each in found if not is_certificate(each)]
        for place, each in lists:
            require_genuine(each, place, roots)
        return cls(roots, [each for _, each in lists])

    def in_signer(self, envelope: Envelope, moment: datetime) -> TrustStatus:
        if doubt := unsuitability(envelope.certificate, moment):
            return TrustStatus(doubt=doubt)
        return self._status(envelope, moment, moment)

    def in_authority(self, envelope: Envelope, stamped: datetime, proven: datetime) -> TrustStatus:
        """Return the trust in a timestamp's authority.

        A stolen key can stamp any date, so revocation is checked at the ``proven`` time, which does
        not come from this timestamp.
        """
        if not stamps_time(envelope.certificate):
            return TrustStatus(doubt="is not for timestamps")
        return self._status(envelope, stamped, proven)

    def _status(self, envelope: Envelope, moment: datetime, proven: datetime) -> TrustStatus:
        current = [each for each in self.roots if not out_of_date(each, moment)]
        path = envelope.path_from(current, self.others, moment)
        # A person whom you trust may sign, but only a CA may vouch for someone else.
        if not path or (len(path) > 1 and not path[0].ca):
            return TrustStatus(doubt=self._broken_link(envelope, moment))
        for each in (envelope.certificate, *path):
            if (since := revoked_on(each, self.lists)) and since <= proven:
                return TrustStatus(doubt=_of(each, envelope, f"was revoked on {since:%Y-%m-%d}"))
        return TrustStatus(path)

    def _broken_link(self, envelope: Envelope, moment: datetime) -> str:
        """Return where the chain of issuers breaks. Only the error message depends on this."""
        known = [*self.roots, *envelope.certificates, *self.others]
        chain = [envelope.certificate]
        while not chain[-1].self_issued and len(chain) <= len(known):
            issuers = [each for each in known if each.subject == chain[-1].issuer]
            if not issuers:
                return _of(chain[-1], envelope, _missing_issuer(chain[-1]))
            chain.append(max(issuers, key=lambda each: each.not_valid_after))
            if why := out_of_date(chain[-1], moment):
                return _of(chain[-1], envelope, why)
        return _UNKNOWN


def _missing_issuer(certificate: Certificate) -> str:
    return (
        f"was issued by {common_name(certificate.issuer)}, whose certificate is missing: it is "
        "neither in the file nor among those that you trust. If that is an intermediate CA, the "
        "signer left it out of --chain. Get it from the CA, and give it with --trust"
    )


def _of(certificate: Certificate, envelope: Envelope, fault: str) -> str:
    if certificate.subject == envelope.certificate.subject:
        return fault
    return f"rests on that of {name_of(certificate)}, which {fault}"
