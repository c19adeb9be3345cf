"""Throw-away certificates of any kind."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from tests.command import PASSPHRASE

PEM, DER = serialization.Encoding.PEM, serialization.Encoding.DER
LOCKED = serialization.BestAvailableEncryption(PASSPHRASE.encode())


@dataclass
class Party:
    key: rsa.RSAPrivateKey
    certificate: x509.Certificate

    def pem(self, path):
        path.write_bytes(self.certificate.public_bytes(PEM))
        return path

    def p12(self, path, *chain):
        others = [each.certificate for each in chain]
        path.write_bytes(
            pkcs12.serialize_key_and_certificates(b"k", self.key, self.certificate, others, LOCKED)
        )
        return path

    def private(self, encoding, encryption=None):
        encryption = encryption or serialization.NoEncryption()
        return self.key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, encryption)


def party(name, issuer=None, *, ca=False, signs=True, stamps=False, days=(-1, 365)):
    key = rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=each) for each in days)
    usage = x509.KeyUsage(True, signs and not ca, False, False, False, ca, ca, False, False)
    by = issuer.certificate.subject if issuer else subject
    builder = (
        x509.CertificateBuilder(
            by, subject, key.public_key(), x509.random_serial_number(), start, end
        )
        .add_extension(x509.BasicConstraints(ca, None), True)
        .add_extension(usage, True)
    )
    if stamps:
        purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
        builder = builder.add_extension(purpose, True)
    return Party(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))
