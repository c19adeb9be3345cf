"""Puts PAdES signatures into the two prepared fields of a certificate."""

import logging
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.validation import EmbeddedPdfSignature

from compliance.engine.compile.rulebook import Rulebook
from compliance.engine.run.hours import future_hours
from compliance.model.errors import InputError
from compliance.model.result import Result
from compliance.model.submission import Submission
from compliance.report.document.bundle import render_pdf
from compliance.report.document.html import Issue, Paper
from compliance.report.text.escape import printable
from compliance.signing.keys.x509 import fingerprint_of, name_of, out_of_date, same_key
from compliance.signing.pdf.envelopes import outside_event_loop, signature_in, timestamps_in
from compliance.signing.pdf.form import APPROVER, PREPARER, widget
from compliance.signing.pdf.revisions import Altered, open_pdf, updater
from compliance.signing.sign.glyphs import require_glyphs
from compliance.signing.sign.stamp import Size, appearance, stamp_style
from compliance.signing.sign.timestamps import DIGEST, timestamp_service
from compliance.signing.trust.lapse import authority_lapse, signer_lapse

_PREPARED = "I prepared this record from the attached data."
_MOST_CHARACTERS = {"role": 60, "meaning": 120}


def sign_certificate(
    result: Result,
    submission: Submission,
    rulebook: Rulebook,
    signer: Signer,
    paper: Paper = "letter",
    timestamp_url: str | None = None,
) -> bytes:
    if result.outcome != "pass":
        raise InputError.at(None, f"The outcome is {result.outcome}", "Only a pass is certified.")
    now, certificate = datetime.now(UTC), signer.signing_cert
    if problems := future_hours(submission, rulebook, now.astimezone()):
        raise InputError(*problems)
    seed = f"{result.to_json()}{fingerprint_of(certificate)}{now.isoformat()}"
    digits = sha256(seed.encode()).hexdigest().upper()
    id = f"PC-{now:%Y%m%d}-{digits[:4]}-{digits[4:8]}-{digits[8:12]}"
    issue = Issue(id, f"{now:%Y-%m-%d}", name_of(certificate))
    rendered = render_pdf(result, submission, rulebook, paper, issue)
    require_glyphs(rendered.missing, submission.files)
    writer = updater(rendered.data)
    for field, anchor in ((PREPARER, "preparer"), (APPROVER, "approver")):
        x1, y1, x2, y2 = map(round, rendered.boxes[anchor])
        fields.append_signature_field(writer, fields.SigFieldSpec(field, box=(x1, y1, x2, y2)))
    # This text is the field's appearance and not page text, so that the approval replaces it.
    waiting = ["Awaiting approval", "Quality assurance has not signed this certificate."]
    approval = widget(writer, APPROVER)
    approval["/AP"][generic.NameObject("/N")] = appearance(writer, waiting, _size(approval))
    return _sign(writer, PREPARER, signer, "Preparer", _PREPARED, timestamp_url)


def sign_approval(
    pdf: bytes, signer: Signer, role: str, meaning: str, timestamp_url: str | None = None
) -> bytes:
    """Return the certificate with QA's signature added. The caller must have verified it."""
    for name, text in (("role", role), ("meaning", meaning)):
        if not 0 < len(text.strip()) <= _MOST_CHARACTERS[name] or not text.isprintable():
            cause = f"The {name} must be one line of 1 to {_MOST_CHARACTERS[name]} characters"
            raise InputError.at(None, cause, "It has to fit in the signature field.", name)
    writer = updater(pdf)
    if same_key(writer.prev.embedded_regular_signatures[0].signer_cert, signer.signing_cert):
        raise InputError.at(
            None,
            "This is the preparer's own key, and the preparer cannot approve",
            "A second person must sign, with a key of their own.",
            "key",
        )
    return _sign(writer, APPROVER, signer, role, meaning, timestamp_url)


def _sign(
    writer: IncrementalPdfFileWriter,
    field: str,
    signer: Signer,
    role: str,
    meaning: str,
    timestamp_url: str | None,
) -> bytes:
    name = name_of(signer.signing_cert)
    lines = [name, f"{role} · signed digitally {datetime.now(UTC):%Y-%m-%d %H:%M} UTC", meaning]
    metadata = PdfSignatureMetadata(
        field_name=field,
        name=name,
        reason=f"{role}: {meaning}",
        # A key that is restricted to RSA-PSS brings its own digest.
        md_algorithm=None if signer.signature_mechanism else DIGEST,
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=field == PREPARER,
        docmdp_permissions=fields.MDPPerm.FILL_FORMS,
    )
    style = stamp_style(lines, _size(widget(writer, field)))
    with timestamp_service(timestamp_url) as service:
        signing = PdfSigner(metadata, signer, timestamper=service, stamp_style=style)
        signed = outside_event_loop(lambda: signing.sign_pdf(writer, existing_fields_only=True))
        pdf = bytes(signed.getvalue())
        _check_new_signature(open_pdf(pdf).embedded_signatures[-1])
    return pdf


def _check_new_signature(signature: EmbeddedPdfSignature) -> None:
    """Raise if the new signature would not verify, and warn if its trust will soon expire."""
    envelope, stamps, now = signature_in(signature), timestamps_in(signature), datetime.now(UTC)
    if not envelope.matches():
        cause = f"The certificate of {name_of(envelope.certificate)} is not that of this key"
        raise InputError.at(None, cause, "Give the key's own certificate.", "key")
    if not all(each.matches() for each in stamps):
        raise Altered
    chain = [each for each in envelope.certificates if not out_of_date(each, now)]
    warnings = (
        authority_lapse([stamps[0].certificate], now)
        if stamps
        else signer_lapse([envelope.certificate, *chain], now)
    )
    for warning in warnings:
        logging.getLogger("compliance").warning("warning: %s", printable(warning))


def _size(field: Any) -> Size:
    x1, y1, x2, y2 = map(float, field["/Rect"])
    return x2 - x1, y2 - y1
