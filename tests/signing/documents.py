"""Certificates, and what other software does to them."""

import io

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko_certvalidator.registry import SimpleCertificateStore

import compliance
from compliance.intake.documents.submission import load_submission
from compliance.intake.files import read_file
from compliance.loading import load_rules
from compliance.signing.keys.identity import open_signer
from compliance.signing.sign.signatures import sign_certificate
from tests.command import EXAMPLES, PASSPHRASE
from tests.signing.pki import day

SUBMISSION = EXAMPLES / "passing" / "submission.yaml"


def certify(folder, key, passphrase=PASSPHRASE, source=SUBMISSION, **options):
    compliance.certify(source, folder / "c.pdf", key=key, passphrase=passphrase, **options)
    return folder / "c.pdf"


def signer(keys, name):
    return open_signer(read_file(keys / name), lambda: PASSPHRASE)


def signed(keys, result, source=SUBMISSION, rulebook=None):
    """Whatever result it is given, as an altered pipecert would sign it."""
    with signer(keys, "lab.p12") as lab:
        return sign_certificate(result, load_submission(source), rulebook or load_rules(), lab)


def updated(data, change):
    change(writer := IncrementalPdfFileWriter(io.BytesIO(data)))
    writer.write(out := io.BytesIO())
    return out.getvalue()


def signed_elsewhere(data, party, field="QA approval", **options):
    """With pyHanko's own defaults: not PAdES, and its own stamp."""
    other = signers.SimpleSigner(*party.for_pyhanko(), SimpleCertificateStore(), **options)
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.sign_pdf(writer, signers.PdfSignatureMetadata(field), other).getvalue()


class Stamper(DummyTimeStamper):
    def __init__(self, authority, on):
        super().__init__(*authority.for_pyhanko(), fixed_dt=day(on))

    def _sign_tst_info(self, tst_info_data, md_algorithm, dt):
        # This date is only an attribute beside the timestamp, in a form that ends with 2049.
        return super()._sign_tst_info(tst_info_data, md_algorithm, day(0))


def timestamped(data, authority, field=None, on=0):
    service = Stamper(authority, on)
    writer = IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.PdfTimeStamper(service, field).timestamp_pdf(writer, "sha256").getvalue()
