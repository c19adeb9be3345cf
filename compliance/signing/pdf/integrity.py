"""Checks that a certificate is unchanged since it was signed, whoever signed it."""

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import MDPPerm, enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature

from compliance.signing.keys.x509 import name_of, same_key
from compliance.signing.pdf.envelopes import (
    is_plainly_wrapped,
    is_renewal,
    signature_in,
    timestamps_in,
)
from compliance.signing.pdf.form import APPROVER, PREPARER
from compliance.signing.pdf.revisions import Altered, require_only_additions


def intact_signatures(data: bytes, reader: PdfFileReader) -> list[EmbeddedPdfSignature]:
    """Return the signatures and document timestamps, oldest first, or raise ``Altered``."""
    embedded = list(reader.embedded_signatures)
    # pyHanko passes over a signature of a kind that it does not know.
    if len(embedded) != len(list(enumerate_sig_fields(reader, filled_status=True))):
        raise Altered("The file has a signature of a kind that cannot be checked.")
    if not embedded:
        raise Altered("The file is unsigned. A report is not a certificate.")
    signers = [each for each in embedded if not is_renewal(each)]
    _require_roles(signers, embedded[0])
    for each in embedded:
        _require_match(data, each)
    require_only_additions(data, signers, embedded[-1])
    return embedded


def _require_roles(signers: list[EmbeddedPdfSignature], first: EmbeddedPdfSignature) -> None:
    if first.field_name != PREPARER or is_renewal(first):
        raise Altered("The first signature is not a preparer's: this is no pipecert certificate.")
    if first.docmdp_level != MDPPerm.FILL_FORMS:
        raise Altered("The first signature does not certify the document.")
    for each in signers[1:]:
        if each.field_name != APPROVER:
            raise Altered(
                f"{name_of(each.signer_cert)} signed outside the field that is prepared for the "
                "one approval. Go back to the file as it was before that."
            )
        if same_key(first.signer_cert, each.signer_cert):
            raise Altered("The approval was signed with the preparer's own key.")


def _require_match(data: bytes, embedded: EmbeddedPdfSignature) -> None:
    name, stamp = name_of(embedded.signer_cert), is_renewal(embedded)
    if not (is_plainly_wrapped(data, embedded) and (stamp or signature_in(embedded).matches())):
        raise Altered(f"The file does not match the signature of {name}: it has been altered.")
    if not all(each.matches() for each in timestamps_in(embedded)):
        whose = "of" if stamp else "on the signature of"
        raise Altered(f"The timestamp {whose} {name} does not match: the file has been altered.")
