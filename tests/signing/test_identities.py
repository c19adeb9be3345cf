import stat
import subprocess
import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from asn1crypto import keys as asn1_keys
from asn1crypto import tsp
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.timestamps import DummyTimeStamper

import compliance
from compliance import InputError
from compliance.signing import signatures
from compliance.signing.certificates import converted
from tests.command import EXAMPLES, PASSPHRASE, pipecert
from tests.signing.pki import DER, LOCKED, PEM, party

SUBMISSION = EXAMPLES / "passing" / "submission.yaml"
SOFTHSM = Path("/usr/lib/softhsm/libsofthsm2.so")


def certify(folder, key, passphrase=PASSPHRASE, **options):
    compliance.certify(SUBMISSION, folder / "c.pdf", key=key, passphrase=passphrase, **options)
    return folder / "c.pdf"


def test_a_key_file_is_private_encrypted_and_never_overwritten(keys):
    assert stat.S_IMODE((keys / "lab.p12").stat().st_mode) == 0o600
    with pytest.raises(ValueError, match="password"):
        pkcs12.load_key_and_certificates((keys / "lab.p12").read_bytes(), None)
    with pytest.raises(InputError, match="already exists"):
        compliance.keygen("Again", keys / "lab.p12", passphrase=PASSPHRASE)
    with pytest.raises(InputError, match="passphrase is empty"):
        compliance.keygen("Open", keys / "open.p12", passphrase="")


def test_a_wrong_passphrase(keys, tmp_path):
    with pytest.raises(InputError, match="lab.p12.*passphrase is wrong"):
        certify(tmp_path, keys / "lab.p12", "wrong")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"days": (-9, -1)}, "expired on"),
        ({"days": (1, 9)}, "not valid until"),
        ({"signs": False}, "nonRepudiation"),
    ],
)
def test_a_certificate_that_may_not_sign(tmp_path, options, words):
    with pytest.raises(InputError, match=words):
        certify(tmp_path, party("Example", **options).p12(tmp_path / "k.p12"))


@pytest.mark.parametrize("form", ["p12", "pem"])
def test_a_company_identity_is_trusted_through_its_ca(tmp_path, form):
    root = party("Example Root", ca=True)
    issuing = party("Example Issuing", root, ca=True)
    signer = party("Example Signer", issuing)
    if form == "p12":
        pdf = certify(tmp_path, signer.p12(tmp_path / "k.p12", issuing))
    else:
        (tmp_path / "k.pem").write_bytes(signer.private(PEM, LOCKED))
        pdf = certify(
            tmp_path,
            tmp_path / "k.pem",
            chain=[signer.pem(tmp_path / "s.pem"), issuing.pem(tmp_path / "i.pem")],
        )
    assert compliance.verify(pdf, root.pem(tmp_path / "root.pem")).outcome == "pass"
    assert compliance.verify(pdf, signer.pem(tmp_path / "s.pem")).outcome == "pass"
    assert compliance.verify(pdf).outcome == "incomplete"


def test_a_trusted_person_cannot_vouch_for_another(tmp_path):
    person = party("Example Laboratory")
    pdf = certify(tmp_path, party("Example QA", person).p12(tmp_path / "k.p12", person))
    assert not compliance.verify(pdf, person.pem(tmp_path / "person.pem")).trusted


@pytest.fixture
def timestamps():
    authority = party("Example Timestamps", stamps=True, days=(-1, 30))
    stamper = DummyTimeStamper(
        converted(authority.certificate), asn1_keys.PrivateKeyInfo.load(authority.private(DER))
    )

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(
                stamper.request_tsa_response(request).dump() if self.path == "/" else b"nonsense"
            )

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", authority
        server.shutdown()


def test_a_timestamp_outlives_the_signers_certificate(tmp_path, timestamps, monkeypatch):
    url, authority = timestamps
    signer = party("Example Signer")
    key, trust = (
        signer.p12(tmp_path / "k.p12"),
        [signer.pem(tmp_path / "s.pem"), authority.pem(tmp_path / "t.pem")],
    )
    stamped, plain = certify(tmp_path / "a", key, timestamp_url=url), certify(tmp_path / "b", key)

    class YearsLater(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(UTC) + timedelta(days=3000)

    monkeypatch.setattr(signatures, "datetime", YearsLater)
    assert compliance.verify(stamped, trust).outcome == "pass"
    for pdf, trusted in ((plain, trust), (stamped, trust[:1])):
        found = compliance.verify(pdf, trusted)
        assert found.outcome == "incomplete"
        assert "expired on" in found.signatures[0].doubt


def test_a_service_that_gives_no_timestamp(tmp_path, keys, timestamps):
    with pytest.raises(InputError, match="gave no timestamp"):
        certify(tmp_path, keys / "lab.p12", timestamp_url=timestamps[0] + "broken")


@pytest.mark.skipif(not SOFTHSM.exists(), reason="needs Debian's softhsm2")
def test_a_pkcs11_token(tmp_path, monkeypatch):
    import pkcs11
    from pkcs11.util.x509 import decode_x509_certificate

    (tmp_path / "tokens").mkdir()
    (tmp_path / "softhsm.conf").write_text(f"directories.tokendir = {tmp_path / 'tokens'}\n")
    monkeypatch.setenv("SOFTHSM2_CONF", str(tmp_path / "softhsm.conf"))
    signer = party("Example Token")
    (tmp_path / "k.pem").write_bytes(signer.private(PEM))
    for options in (
        ["--init-token", "--free", "--label", "qa", "--so-pin", "0000"],
        ["--import", tmp_path / "k.pem", "--token", "qa", "--label", "signer", "--id", "01"],
    ):
        subprocess.run(
            ["softhsm2-util", *options, "--pin", PASSPHRASE], check=True, capture_output=True
        )
    with (
        pkcs11.lib(str(SOFTHSM))
        .get_token(token_label="qa")
        .open(rw=True, user_pin=PASSPHRASE) as session
    ):
        attributes = decode_x509_certificate(signer.certificate.public_bytes(DER))
        session.create_object(
            {**attributes, pkcs11.Attribute.LABEL: "signer", pkcs11.Attribute.TOKEN: True}
        )

    command = (
        "certify",
        SUBMISSION,
        "--out",
        tmp_path / "c.pdf",
        "--key",
        f"pkcs11:token=qa;object=signer?module-path={SOFTHSM}",
    )
    refused = pipecert(*command, env={"PIPECERT_PASSPHRASE": "9999"})
    assert (refused.returncode, "PIN" in refused.stderr) == (2, True)
    assert pipecert(*command).returncode == 0
    assert compliance.verify(tmp_path / "c.pdf", signer.pem(tmp_path / "s.pem")).outcome == "pass"
