"""Throw-away certificates of any kind."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from asn1crypto import keys as asn1_keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from tests.command import PASSPHRASE

PEM, DER = serialization.Encoding.PEM, serialization.Encoding.DER
LOCKED = serialization.BestAvailableEncryption(PASSPHRASE.encode())
STAMPS = "1.3.6.1.5.5.7.3.8"


def day(number):
    return datetime.now(UTC) + timedelta(days=number)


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

    def for_pyhanko(self):
        public = asn1_x509.Certificate.load(self.certificate.public_bytes(DER))
        return public, asn1_keys.PrivateKeyInfo.load(self.private(DER))

    def crl(self, path, *revoked, on=-1, due=30, encoding=PEM):
        builder = x509.CertificateRevocationListBuilder(self.certificate.subject, day(-9), day(due))
        for each in revoked:
            entry = x509.RevokedCertificateBuilder(each.certificate.serial_number, day(on))
            builder = builder.add_revoked_certificate(entry.build())
        path.write_bytes(builder.sign(self.key, hashes.SHA256()).public_bytes(encoding))
        return path


def party(
    name, issuer=None, *, ca=False, signs=True, purposes=(), days=(-1, 730), also=(), key=None
):
    key = key or rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name), *also])
    usage = x509.KeyUsage(True, signs and not ca, False, False, False, ca, ca, False, False)
    by = issuer.certificate.subject if issuer else subject
    builder = (
        x509.CertificateBuilder(
            by, subject, key.public_key(), x509.random_serial_number(), *map(day, days)
        )
        .add_extension(x509.BasicConstraints(ca, None), True)
        .add_extension(usage, True)
    )
    if purposes:
        extension = x509.ExtendedKeyUsage(list(map(x509.ObjectIdentifier, purposes)))
        builder = builder.add_extension(extension, STAMPS in purposes)
    return Party(key, builder.sign(issuer.key if issuer else key, hashes.SHA256()))


def authority(name="Example Timestamps", issuer=None, days=(-1, 3650)):
    return party(name, issuer, purposes=[STAMPS], days=days)
