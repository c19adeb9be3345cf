"""Checks a certificate's signatures: that nothing changed, and who is trusted. Uses no network."""

import re
from datetime import UTC, datetime
from typing import Any

from asn1crypto import cms
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.fields import MDPPerm
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko.sign.validation.status import PdfSignatureStatus, SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from compliance.model.verification import Signature
from compliance.signing.certificates import (
    Certificate,
    fingerprint_of,
    name_of,
    same_key,
    unsuitability,
)
from compliance.signing.threads import outside_event_loop

PREPARER, APPROVER = "Preparer", "QA approval"


class Altered(Exception):
    """The file is not as it was signed, or was never signed as a certificate."""


def check_signatures(
    data: bytes, reader: PdfFileReader, trust: list[Certificate]
) -> list[Signature]:
    embedded = list(reader.embedded_signatures)
    if not embedded:
        raise Altered("The file is unsigned. A report is not a certificate.")
    if [each.field_name for each in embedded] not in ([PREPARER], [PREPARER, APPROVER]):
        raise Altered("The signatures are not the preparer's followed by at most one approval.")
    if embedded[0].docmdp_level != MDPPerm.FILL_FORMS:
        raise Altered("The first signature does not certify the document.")
    if len(embedded) == 2 and same_key(embedded[0].signer_cert, embedded[1].signer_cert):
        raise Altered("The approval was signed with the preparer's own key.")
    first, last = embedded[0].signed_revision, embedded[-1].signed_revision
    # A certified PDF may have its metadata changed, so pyHanko lets a new title through.
    if last > first + 1 or _title(reader, first) != _title(reader, last):
        raise Altered("The file was changed between its two signatures.")
    return [_check(data, each, trust, last=each is embedded[-1]) for each in embedded]


def _title(reader: PdfFileReader, revision: int) -> object:
    resolver = reader.get_historical_resolver(revision)
    info: Any = resolver(resolver.trailer_view.raw_get("/Info").reference)
    return info["/Title"]


def _check(
    data: bytes, embedded: EmbeddedPdfSignature, trust: list[Certificate], last: bool
) -> Signature:
    name, moment = name_of(embedded.signer_cert), _stamped_time(embedded)
    status = _validate(embedded, trust, moment or datetime.now(UTC))
    stamp = status.timestamp_validity
    if not (status.intact and status.valid and _is_plainly_wrapped(data, embedded)):
        raise Altered(f"The file does not match the signature of {name}: it has been altered.")
    if stamp and not (stamp.intact and stamp.valid):
        raise Altered(f"The timestamp on the signature of {name} has been altered.")
    if last and status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
        raise Altered("The file was altered or added to after it was last signed.")
    allowed = (ModificationLevel.NONE, ModificationLevel.FORM_FILLING)
    if status.modification_level not in allowed or not status.docmdp_ok:
        raise Altered(f"The file was altered, beyond being approved, after {name} signed it.")
    stamp_trusted = bool(stamp and stamp.trusted and _has_proper_root(stamp.validation_path))
    if moment and not stamp_trusted:
        status = _validate(embedded, trust, datetime.now(UTC))
    doubt = unsuitability(
        status.signing_cert, moment if moment and stamp_trusted else datetime.now(UTC)
    )
    if doubt is None and not (status.trusted and _has_proper_root(status.validation_path)):
        doubt = "is not one that you trust, nor validly issued by one"
    claimed = status.signer_reported_dt
    return Signature(
        role="preparer" if embedded.field_name == PREPARER else "approver",
        name=name,
        fingerprint=fingerprint_of(status.signing_cert),
        meaning=str(embedded.sig_object.get("/Reason", "")),
        signed=claimed.astimezone(UTC).isoformat() if claimed else None,
        timestamp=moment.isoformat() if moment else None,
        timestamp_trusted=stamp_trusted,
        trusted=doubt is None,
        doubt=doubt and f"The certificate of {name} {doubt}.",
    )


def _validate(
    embedded: EmbeddedPdfSignature, trust: list[Certificate], moment: datetime
) -> PdfSignatureStatus:
    # An explicit list, even an empty one, keeps the system's web roots from being trusted.
    context = ValidationContext(trust_roots=trust, moment=moment, allow_fetching=False)
    return outside_event_loop(lambda: validate_pdf_signature(embedded, context, context))


def _stamped_time(embedded: EmbeddedPdfSignature) -> datetime | None:
    token = next(extract_tst_data_iter(embedded.signer_info, signed=False), None)
    return token["encap_content_info"]["content"].parsed["gen_time"].native if token else None


def _has_proper_root(path: Any) -> bool:
    """A person whom you trust may sign, but only a CA may vouch for someone else."""
    certificates = list(path.iter_certs(include_root=True))
    return len(certificates) == 1 or bool(certificates[0].ca)


def _is_plainly_wrapped(data: bytes, embedded: EmbeddedPdfSignature) -> bool:
    """No signature covers its own envelope, or the padding after it, so neither may vary."""
    _, start, end, _ = embedded.byte_range
    slot, signed, signer = data[start:end], embedded.signed_data, embedded.signer_info
    if not re.fullmatch(rb"<[0-9A-F]+>", slot):
        return False
    length = len(cms.ContentInfo.load(bytes.fromhex(slot[1:-1].decode())).dump())
    return bool(
        not slot[1 + 2 * length : -1].strip(b"0")
        and signed["version"].native == signer["version"].native == "v1"
        and signed["digest_algorithms"].dump()[:1] == b"\x31"
        and signed["digest_algorithms"].contents == signer["digest_algorithm"].dump()
    )
