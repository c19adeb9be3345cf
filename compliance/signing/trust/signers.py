"""Who signed an intact certificate, when, and whether they are trusted. Uses no network."""

from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore, EmbeddedPdfSignature

from compliance.model.verification import Renewal, Signature
from compliance.signing.keys.x509 import Certificate, fingerprint_of, name_of
from compliance.signing.pdf.envelopes import Timestamp, is_renewal, signature_in, timestamps_in
from compliance.signing.pdf.form import PREPARER
from compliance.signing.trust.anchors import Trust
from compliance.signing.trust.lapse import authority_lapse, signer_lapse
from compliance.signing.trust.revocation import stale_lists


@dataclass
class SignerReport:
    """The signatures and renewals of a certificate, with the trust in each.

    They are added from newest to oldest, since a timestamp covers everything before it. ``proven``
    is the earliest time that a trusted timestamp has given so far.
    """

    trust: Trust
    now: datetime
    proven: datetime | None = None
    signatures: list[Signature] = field(default_factory=list)
    renewals: list[Renewal] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def moment(self) -> datetime:
        return min(self.proven or self.now, self.now)

    def take(self, embedded: EmbeddedPdfSignature) -> None:
        stamps = timestamps_in(embedded)
        trusted = [self._accept_timestamp(each) for each in stamps]
        if is_renewal(embedded):
            self.renewals.insert(0, _renewal(stamps[0], trusted[0]))
        else:
            self.signatures.insert(0, self._signature(embedded, stamps))

    def _accept_timestamp(self, stamp: Timestamp) -> bool:
        status = self.trust.in_authority(stamp, stamp.time, self.moment)
        if status.doubt:
            name = name_of(stamp.certificate)
            self.warnings.append(
                f"The timestamp of {stamp.time:%Y-%m-%d} proves no time: the certificate of "
                f"{name} {status.doubt}."
            )
            return False
        if self.proven is None:
            self.warnings += authority_lapse(status.path, self.now)
        self.proven = min(self.proven or stamp.time, stamp.time)
        return True

    def _signature(self, embedded: EmbeddedPdfSignature, stamps: list[Timestamp]) -> Signature:
        status = self.trust.in_signer(signature_in(embedded), self.moment)
        if self.proven is None:
            self.warnings += signer_lapse(status.path, self.now)
        name = name_of(embedded.signer_cert)
        return Signature(
            role="preparer" if embedded.field_name == PREPARER else "approver",
            name=name,
            fingerprint=fingerprint_of(embedded.signer_cert),
            meaning=str(embedded.sig_object.get("/Reason", "")),
            signed=_iso(embedded.self_reported_timestamp),
            timestamp=_iso(self.proven or (stamps[0].time if stamps else None)),
            timestamp_trusted=self.proven is not None,
            trusted=status.doubt is None,
            doubt=status.doubt and f"The certificate of {name} {status.doubt}.",
        )


def report_on_signers(embedded: list[EmbeddedPdfSignature], trust: Trust) -> SignerReport:
    trust = replace(trust, others=_stored_certificates(embedded[0].reader))
    report = SignerReport(trust, datetime.now(UTC))
    for each in reversed(embedded):
        report.take(each)
    report.warnings += stale_lists(trust.lists, report.now)
    return report


def _stored_certificates(reader: PdfFileReader) -> list[Certificate]:
    """Return the certificates in any validation data, which may complete a signer's chain."""
    try:
        return list(DocumentSecurityStore.read_dss(reader).load_certs())
    except Exception:  # There may be none, and nothing signed depends on them being readable.
        return []


def _renewal(stamp: Timestamp, trusted: bool) -> Renewal:
    return Renewal(
        time=stamp.time.astimezone(UTC).isoformat(),
        authority=name_of(stamp.certificate),
        fingerprint=fingerprint_of(stamp.certificate),
        expires=f"{stamp.certificate.not_valid_after:%Y-%m-%d}",
        trusted=trusted,
    )


def _iso(moment: datetime | None) -> str | None:
    return moment.astimezone(UTC).isoformat() if moment else None
