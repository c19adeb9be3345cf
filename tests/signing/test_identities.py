import re
import stat
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import pkcs7, pkcs12
from cryptography.x509.name import _ASN1Type

import compliance
from compliance import InputError
from tests.command import PASSPHRASE
from tests.signing.documents import certify, signed_elsewhere
from tests.signing.pki import DER, LOCKED, PEM, STAMPS, party

SERVER, CLIENT = "1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.2"
RFC_9336, MICROSOFT, ADOBE = "1.3.6.1.5.5.7.3.36", "1.3.6.1.4.1.311.10.3.12", "1.2.840.113583.1.1.5"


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
        ({"signs": False, "purposes": [CLIENT]}, "nonRepudiation"),
        ({"signs": False, "purposes": [SERVER, CLIENT]}, "TLS server"),
        ({"purposes": [SERVER]}, "TLS server"),
        ({"purposes": [STAMPS]}, "for timestamps"),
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


@pytest.mark.parametrize("purpose", [RFC_9336, MICROSOFT, ADOBE])
def test_an_office_certificate_for_signing_documents(tmp_path, purpose):
    root = party("Example Root", ca=True)
    signer = party("Example Office", root, signs=False, purposes=[CLIENT, purpose])
    pdf = certify(tmp_path, signer.p12(tmp_path / "k.p12"))
    assert compliance.verify(pdf, root.pem(tmp_path / "root.pem")).outcome == "pass"


def openssl(*arguments):
    subprocess.run(["openssl", *map(str, arguments)], check=True, capture_output=True)


RESTRICTED = (
    "rsa_pss_keygen_md:sha384",
    "rsa_pss_keygen_mgf1_md:sha384",
    "rsa_pss_keygen_saltlen:48",
)


@pytest.mark.parametrize(
    ("key", "subject"),
    [
        ("rsa-pss", "/CN=Example PSS"),
        (" -pkeyopt ".join(["rsa-pss", *RESTRICTED]), "/CN=Example PSS"),
        ("rsa:2048 -sigopt rsa_padding_mode:pss", "/CN=Example PSS"),
        ("ec -pkeyopt ec_paramgen_curve:P-384", "/CN=Example EC"),
        ("rsa:2048", "/CN=Example Person/x500UniqueIdentifier=1234"),
    ],
)
def test_an_identity_that_openssl_made(tmp_path, key, subject):
    private, public, p12 = (tmp_path / name for name in ("k.pem", "c.pem", "k.p12"))
    files = "-nodes", "-keyout", private, "-out", public, "-addext", "keyUsage=nonRepudiation"
    openssl("req", "-x509", "-newkey", *key.split(), "-subj", subject, *files)
    secret = f"pass:{PASSPHRASE}"
    openssl("pkcs12", "-export", "-inkey", private, "-in", public, "-out", p12, "-passout", secret)
    pdf = certify(tmp_path, p12)
    assert compliance.verify(pdf, public).outcome == "pass"
    # OpenSSL checks it too, since pdfsig does not know RSA-PSS.
    data = pdf.read_bytes()
    start, end = re.search(rb"<[0-9A-F]{999,}>", data).span()
    (envelope := tmp_path / "envelope").write_bytes(
        bytes.fromhex(data[start + 1 : end - 1].decode())
    )
    (content := tmp_path / "content").write_bytes(data[:start] + data[end:])
    options = "-verify", "-noverify", "-binary", "-inform", "DER"
    openssl("cms", *options, "-in", envelope, "-content", content)


def test_a_unique_identifier_that_is_a_bit_string(tmp_path):
    part = x509.NameAttribute(x509.NameOID.X500_UNIQUE_IDENTIFIER, b"\0\7", _ASN1Type.BitString)
    root = party("Example Root", ca=True, also=[part])
    pdf = certify(tmp_path, party("Example Person", root, also=[part]).p12(tmp_path / "k.p12"))
    assert compliance.verify(pdf, root.pem(tmp_path / "root.pem")).outcome == "pass"


@pytest.mark.parametrize("name", ["Example מעבדה Ltd", "Example مختبر"])
def test_a_name_that_mixes_directions(tmp_path, name):
    public = compliance.keygen(name, tmp_path / "k.p12", passphrase=PASSPHRASE)
    pdf = certify(tmp_path, tmp_path / "k.p12")
    found = compliance.verify(pdf, public)
    assert (found.outcome, found.signatures[0].name, found.pages_compared) == ("pass", name, True)
    assert not compliance.verify(pdf, party(name).pem(tmp_path / "other.pem")).trusted


@pytest.mark.parametrize("encoding", [PEM, DER])
def test_a_p7b_file_as_chain_and_as_trust(tmp_path, encoding):
    root = party("Example Root", ca=True)
    issuing = party("Example Issuing", root, ca=True)
    for name, members in (("chain", [issuing]), ("trust", [party("Example Other"), root])):
        bundle = pkcs7.serialize_certificates([each.certificate for each in members], encoding)
        (tmp_path / f"{name}.p7b").write_bytes(bundle)
    key = party("Example Signer", issuing).p12(tmp_path / "k.p12")
    pdf = certify(tmp_path, key, chain=tmp_path / "chain.p7b")
    assert compliance.verify(pdf, tmp_path / "trust.p7b").outcome == "pass"


@pytest.mark.parametrize("data", [b"", b"words", b"\x30\x03\x02\x01\x01", b"-----BEGIN X-----\n"])
def test_a_trust_file_that_holds_nothing(certificate, tmp_path, data):
    (tmp_path / "t.pem").write_bytes(data)
    with pytest.raises(InputError, match="t.pem"):
        compliance.verify(certificate, tmp_path / "t.pem")


def test_a_missing_intermediate_is_named(tmp_path):
    root = party("Example Root", ca=True)
    issuing = party("Example Issuing", root, ca=True)
    pdf = certify(tmp_path, party("Example Signer", issuing).p12(tmp_path / "k.p12"))
    trust = [root.pem(tmp_path / "root.pem")]
    found = compliance.verify(pdf, trust)
    assert found.outcome == "incomplete"
    assert re.search("issued by Example Issuing.*missing.*intermediate", found.signatures[0].doubt)
    assert compliance.verify(pdf, [*trust, issuing.pem(tmp_path / "i.pem")]).outcome == "pass"


def test_a_tls_certificate_that_signed_elsewhere_is_not_trusted(keys, certificate, tmp_path):
    server = party("server.example", purposes=[SERVER])
    (tmp_path / "a.pdf").write_bytes(signed_elsewhere(certificate.read_bytes(), server))
    found = compliance.verify(tmp_path / "a.pdf", [keys / "lab.pem", server.pem(tmp_path / "s")])
    assert (found.intact, found.approved, found.outcome) == (True, False, "incomplete")
    assert "TLS server" in found.signatures[1].doubt
