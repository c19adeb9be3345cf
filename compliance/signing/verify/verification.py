"""Verifies a certificate: signatures first, and only then the replay."""

from collections.abc import Iterable

from pyhanko.pdf_utils.reader import PdfFileReader

from compliance.engine.compile.rulebook import Rulebook
from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.verification import Verification
from compliance.signing.pdf.integrity import intact_signatures
from compliance.signing.pdf.revisions import Altered, as_signed, open_pdf
from compliance.signing.trust.anchors import Trust
from compliance.signing.trust.signers import report_on_signers
from compliance.signing.verify.attachments import Unreplayable, read_attachments, unpack
from compliance.signing.verify.pages import compare_pages
from compliance.signing.verify.replacements import compare_rules
from compliance.signing.verify.replay import replay


def verify_certificate(
    file: SourceFile,
    trust: Iterable[SourceFile] = (),
    *,
    require_approval: bool = False,
    rules: Rulebook | None = None,
) -> Verification:
    """Check a certificate's signatures, and replay its verdict if it is intact.

    ``trust`` holds certificates and revocation lists. ``rules`` are the verifier's own rule sets.
    """
    trusted = Trust.read(trust)
    if b"%PDF-" not in file.data[:1024] and b"/ByteRange" not in file.data:
        raise InputError.at(Place(file.name), "is not a PDF file", "Give the signed certificate.")
    found = Verification(approval_required=require_approval)
    try:
        embedded = intact_signatures(file.data, open_pdf(file.data))
        signers = report_on_signers(embedded, trusted)
        certified = as_signed(file.data, embedded[0])
    except Altered as error:
        return found.model_copy(update={"problem": str(error)})
    except Exception as error:  # Damage can break the PDF or ASN.1 parser in any way.
        problem = f"The file is damaged or altered, and cannot be read ({str(error)[:100]})."
        return found.model_copy(update={"problem": problem})
    replayed, warnings = _replayed(file, certified, rules)
    return found.model_copy(
        update={
            "intact": True,
            "signatures": tuple(signers.signatures),
            "renewals": tuple(signers.renewals),
            "warnings": tuple(dict.fromkeys([*signers.warnings, *warnings])),
            **replayed,
        }
    )


def _replayed(
    file: SourceFile, certified: PdfFileReader, rules: Rulebook | None
) -> tuple[dict[str, object], tuple[str, ...]]:
    """Return the fields of the verification that the replay sets, and the replay's warnings."""
    try:
        carried = unpack(attachments_of(file))
        again = replay(carried)
        compared = compare_pages(certified, again.result)
    except (Unreplayable, InputError) as error:
        return {"problem": str(error)}, ()
    return {
        "replayed": True,
        "pages_compared": compared,
        "certificate": carried.manifest.certificate,
        "rules": compare_rules(again, rules),
        "result": again.result,
    }, again.warnings


def attachments_of(file: SourceFile) -> dict[str, bytes]:
    try:
        return read_attachments(open_pdf(file.data))
    except Exception as error:
        cause = f"its attachments cannot be read ({str(error)[:100]})"
        raise InputError.at(Place(file.name), cause, "Ask for the original file.") from error
