import os
import subprocess
from pathlib import Path

import pytest
from cryptography.hazmat.primitives.asymmetric import ec

import compliance
from tests.command import PASSPHRASE, pipecert, tool
from tests.signing.documents import SUBMISSION
from tests.signing.pki import DER, PEM, party

SOFTHSM = Path("/usr/lib/softhsm/libsofthsm2.so")
pytestmark = pytest.mark.skipif(not SOFTHSM.exists(), reason="needs Debian's softhsm2")


@pytest.fixture(scope="module")
def token(tmp_path_factory):
    """An RSA key and an EC key with their certificates, and a key that has none."""
    import pkcs11
    from pkcs11 import Attribute
    from pkcs11.util.x509 import decode_x509_certificate

    folder = tmp_path_factory.mktemp("token")
    (folder / "softhsm.conf").write_text(f"directories.tokendir = {folder}\n")
    root = party("Example Root", ca=True)
    root.pem(folder / "root.pem")
    curve = ec.generate_private_key(ec.SECP256R1())
    held = [
        ("signer", "signer", party("Example RSA", root)),
        ("curve key", "curve certificate", party("Example EC", root, key=curve)),
        ("bare", None, party("Example Bare", root)),
    ]

    def softhsm(*options):
        command = ["softhsm2-util", *options, "--pin", PASSPHRASE]
        subprocess.run(command, check=True, capture_output=True)

    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(os.environ, "SOFTHSM2_CONF", str(folder / "softhsm.conf"))
        softhsm("--init-token", "--free", "--label", "qa", "--so-pin", "0000")
        for id, (label, _, owner) in enumerate(held, 1):
            (key := folder / "k.pem").write_bytes(owner.private(PEM))
            owner.pem(folder / f"{label}.pem")
            softhsm("--import", key, "--token", "qa", "--label", label, "--id", f"f{id}")
        found = pkcs11.lib(str(SOFTHSM)).get_token(token_label="qa")
        with found.open(rw=True, user_pin=PASSPHRASE) as session:
            for id, (_, label, owner) in enumerate(held[:2], 0xF1):
                about = {Attribute.LABEL: label, Attribute.ID: bytes([id]), Attribute.TOKEN: True}
                session.create_object(
                    decode_x509_certificate(owner.certificate.public_bytes(DER)) | about
                )
        yield folder


def certify(out, path, *more, **options):
    key = f"pkcs11:{path}?module-path={SOFTHSM}"
    return pipecert("certify", SUBMISSION, "--out", out, "--key", key, *more, **options)


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("token=qa;object=signer", "Example RSA"),
        ("token=qa;id=%F2", "Example EC"),
        ("model=SoftHSM%20v2;object=curve%20key;id=%f2;type=private", "Example EC"),
        ("token=qa;object=curve%20certificate", "Example EC"),
    ],
)
def test_a_key_on_a_token(token, tmp_path, path, name):
    run = certify(tmp_path / "c.pdf", path)
    assert run.returncode == 0, run.stderr
    found = compliance.verify(tmp_path / "c.pdf", token / "root.pem")
    assert (found.outcome, found.signatures[0].name) == ("pass", name)
    assert "Signature is Valid" in tool("pdfsig", tmp_path / "c.pdf")


def test_a_certificate_that_is_not_on_the_token(token, tmp_path):
    wrong = certify(tmp_path / "c.pdf", "object=bare", "--chain", token / "signer.pem")
    assert (wrong.returncode, "is not that of this key" in wrong.stderr) == (2, True)
    assert certify(tmp_path / "c.pdf", "object=bare", "--chain", token / "bare.pem").returncode == 0


@pytest.mark.parametrize(
    ("path", "pin", "words"),
    [
        ("token=qa;object=signer", "9999", "PIN"),
        ("token=other;object=signer", PASSPHRASE, "no token matches"),
        ("token=qa", PASSPHRASE, "more than one private key"),
        ("object=signer;id=%f2", PASSPHRASE, "no private key"),
        ("object=bare", PASSPHRASE, "--chain"),
        ("object=signer;pin-value=1", PASSPHRASE, "cannot have 'pin-value'"),
    ],
)
def test_a_token_that_cannot_sign(token, tmp_path, path, pin, words):
    run = certify(tmp_path / "c.pdf", path, env={"PIPECERT_PASSPHRASE": pin})
    assert (run.returncode, words in run.stderr) == (2, True), run.stderr
