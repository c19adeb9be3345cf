"""Makes a self-signed identity."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from compliance.model.errors import InputError
from compliance.output import refuse_overwrite, require_suffix, write_output

# OWASP's figure for PBKDF2 with HMAC-SHA256.
_KDF_ROUNDS = 600_000
_SIGNING_ONLY = x509.KeyUsage(
    digital_signature=True,
    content_commitment=True,
    key_encipherment=False,
    data_encipherment=False,
    key_agreement=False,
    key_cert_sign=False,
    crl_sign=False,
    encipher_only=False,
    decipher_only=False,
)


def public_path(key: Path) -> Path:
    """Return where the public certificate goes. Raise if either file cannot be written safely."""
    require_suffix(key, "a key file", ".p12", also=(".pfx",))
    public = key.with_suffix(".pem")
    for path in (key, public):
        refuse_overwrite(path, overwrite=False)
    return public


def write_identity(name: str, out: Path, passphrase: str, days: int = 3653) -> Path:
    """Write the encrypted key, and return the path of its public certificate."""
    public = public_path(out)
    key, certificate = make_identity(name, passphrase, days)
    write_output(out, key, overwrite=False, private=True)
    write_output(public, certificate, overwrite=False)
    return public


def make_identity(name: str, passphrase: str, days: int = 3653) -> tuple[bytes, bytes]:
    """Return a new encrypted PKCS#12 key, and its public certificate as PEM."""
    if not 0 < len(name.strip().encode(errors="replace")) <= 64 or not name.isprintable():
        raise InputError.at(
            None, "The name must be 1 to 64 bytes of plain text", "Change it.", "name"
        )
    if not passphrase:
        raise InputError.at(
            None, "The passphrase is empty", "A key file must have one.", "passphrase"
        )
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    subject, now = (
        x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name.strip())]),
        datetime.now(UTC),
    )
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(minutes=5))
        .not_valid_after(now + timedelta(days=days))
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(_SIGNING_ONLY, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    encryption = (
        serialization.PrivateFormat.PKCS12.encryption_builder()
        .kdf_rounds(_KDF_ROUNDS)
        .key_cert_algorithm(pkcs12.PBES.PBESv2SHA256AndAES256CBC)
        .hmac_hash(hashes.SHA256())
        .build(passphrase.encode())
    )
    data = pkcs12.serialize_key_and_certificates(b"pipecert", key, certificate, None, encryption)
    return data, certificate.public_bytes(serialization.Encoding.PEM)
