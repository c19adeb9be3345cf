"""Verifies a certificate: signatures first, and only then the replay."""

import io
import logging
from collections.abc import Iterable

from pyhanko.pdf_utils.reader import PdfFileReader

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.model.verification import Verification
from compliance.signing.attachments import Unreplayable, read_attachments, unpack
from compliance.signing.certificates import read_certificates
from compliance.signing.replay import replay
from compliance.signing.signatures import Altered, check_signatures

# Both log a traceback for each signature that they reject, which the verification itself reports.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


def verify_certificate(
    file: SourceFile, trust: Iterable[SourceFile] = (), *, require_approval: bool = False
) -> Verification:
    roots = read_certificates(trust)
    if b"%PDF-" not in file.data[:1024] and b"/ByteRange" not in file.data:
        raise InputError.at(Place(file.name), "is not a PDF file", "Give the signed certificate.")
    found = Verification(approval_required=require_approval)
    try:
        reader = PdfFileReader(io.BytesIO(file.data))
        signatures = tuple(check_signatures(file.data, reader, roots))
    except Altered as error:
        return found.model_copy(update={"problem": str(error)})
    except Exception as error:  # Damage can break the PDF or ASN.1 parser in any way.
        problem = f"The file is damaged or altered, and cannot be read ({str(error)[:100]})."
        return found.model_copy(update={"problem": problem})
    found = found.model_copy(update={"intact": True, "signatures": signatures})
    try:
        carried = unpack(attachments_of(file))
        rules = replay(carried)
    except (Unreplayable, InputError) as error:
        return found.model_copy(update={"problem": str(error)})
    return found.model_copy(
        update={
            "replayed": True,
            "certificate": carried.manifest.certificate,
            "rules": rules,
            "result": carried.result,
        }
    )


def attachments_of(file: SourceFile) -> dict[str, bytes]:
    try:
        return read_attachments(PdfFileReader(io.BytesIO(file.data)))
    except Exception as error:
        cause = f"its attachments cannot be read ({str(error)[:100]})"
        raise InputError.at(Place(file.name), cause, "Ask for the original file.") from error
