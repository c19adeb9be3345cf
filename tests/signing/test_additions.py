"""What ordinary PDF software adds to a certificate is no tampering."""

import io
import re
import shutil
import subprocess

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore

from compliance.signing.pdf.form import widget
from compliance.signing.sign.timestamps import renew_certificate
from tests.command import PASSPHRASE
from tests.signing.documents import certify, signed_elsewhere, timestamped, updated
from tests.signing.pki import authority, party


def with_validation_data(data, *parties):
    contents = PdfFileReader(io.BytesIO(data)).embedded_signatures[-1].pkcs7_content
    certificates = [each.for_pyhanko()[0] for each in parties]
    DocumentSecurityStore.add_dss(stream := io.BytesIO(data), contents, certs=certificates)
    assert len(stream.getvalue()) > len(data)
    return stream.getvalue()


def test_validation_data_and_timestamps_at_each_stage(verify, certificate, tmp_path):
    qa, data = party("Example Approver"), certificate.read_bytes()
    for add, by in (
        (with_validation_data, party("Example CA", ca=True)),
        (timestamped, authority()),
        (signed_elsewhere, qa),
        (with_validation_data, qa),
        (timestamped, authority()),
    ):
        data = add(data, by)
        found = verify(data, qa.pem(tmp_path / "qa.pem"))
        assert (found.problem, found.outcome) == (None, "pass")
    assert (found.approved, [each.trusted for each in found.renewals]) == (True, [False, False])


@pytest.mark.parametrize("tail", [b"\n", b"7 0 obj\n<<>>\nendobj\n"])
def test_bytes_after_validation_data(verify, approved, tail):
    assert not verify(with_validation_data(approved.read_bytes(), party("Example")) + tail).intact


def test_an_unlisted_object_among_validation_data(verify, approved):
    data = with_validation_data(approved.read_bytes(), party("Example"))
    at = data.rindex(b"startxref")
    assert not verify(data[:at] + b"7 0 obj\n<<>>\nendobj\n" + data[at:]).intact


def test_validation_data_complete_a_chain(verify, tmp_path):
    root = party("Example Root", ca=True)
    issuing = party("Example Issuing", root, ca=True)
    data = certify(tmp_path, party("Example", issuing).p12(tmp_path / "k.p12")).read_bytes()
    data = with_validation_data(data, issuing, root)
    assert (verify(data).trusted, verify(data, root.pem(tmp_path / "r")).trusted) == (False, True)


def test_lower_case_hex(verify, approved):
    data = approved.read_bytes()
    start, end = list(re.finditer(rb"<[0-9A-F]{999,}>", data))[-1].span()
    lowered = data[:start] + data[start:end].lower() + data[end:]
    assert lowered != data
    assert verify(lowered, require_approval=True).outcome == "pass"


def test_an_approval_with_rsa_pss(verify, certificate, tmp_path):
    qa = party("Example Approver")
    data = signed_elsewhere(certificate.read_bytes(), qa, prefer_pss=True)
    assert verify(data, qa.pem(tmp_path / "qa.pem"), require_approval=True).outcome == "pass"


def test_a_field_cannot_be_moved(verify, certificate):
    def move(writer):
        field = widget(writer, "QA approval")
        field["/Rect"] = generic.ArrayObject(map(generic.NumberObject, (0, 0, 600, 800)))
        writer.update_container(field)

    data = signed_elsewhere(updated(certificate.read_bytes(), move), party("Example Approver"))
    assert not verify(data).intact


@pytest.mark.skipif(not shutil.which("pk12util"), reason="needs Debian's libnss3-tools")
def test_an_approval_by_poppler_and_then_a_renewal(verify, keys, certificate, tmp_path, service):
    store, out = f"sql:{tmp_path}", tmp_path / "a.pdf"
    for command in (
        ["certutil", "-N", "-d", store, "--empty-password"],
        ["pk12util", "-i", keys / "qa.p12", "-d", store, "-W", PASSPHRASE],
        ["pdfsig", "-nssdir", store, "-nick", "pipecert", "-sign", "QA approval", certificate, out],
    ):
        subprocess.run(command, check=True, capture_output=True)
    for data in (out.read_bytes(), renew_certificate(out.read_bytes(), service.url)):
        found = verify(data, require_approval=True)
        assert (found.problem, found.outcome) == (None, "pass")
