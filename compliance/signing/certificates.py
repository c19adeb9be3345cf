"""X.509 certificates: reading them, naming them, and whether one may sign."""

from collections.abc import Iterable
from datetime import datetime
from typing import TypeAlias

from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place

Certificate: TypeAlias = asn1.Certificate


def converted(certificate: x509.Certificate) -> Certificate:
    return Certificate.load(certificate.public_bytes(Encoding.DER))


def read_certificates(files: Iterable[SourceFile]) -> list[Certificate]:
    found = []
    for file in files:
        try:
            if b"-----BEGIN" in file.data:
                found += x509.load_pem_x509_certificates(file.data)
            else:
                found.append(x509.load_der_x509_certificate(file.data))
        except ValueError as error:
            raise InputError.at(
                Place(file.name),
                "holds no public certificate",
                "Give a PEM or DER certificate, such as the .pem that keygen writes.",
            ) from error
    return [converted(each) for each in found]


def name_of(certificate: Certificate) -> str:
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return str(name[-1] if isinstance(name, list) else name)


def fingerprint_of(certificate: Certificate) -> str:
    return str(certificate.sha256.hex())


def as_der(certificate: Certificate) -> bytes:
    return bytes(certificate.dump())


def same_key(first: Certificate, second: Certificate) -> bool:
    return bool(first.public_key.sha256 == second.public_key.sha256)


def unsuitability(certificate: Certificate, moment: datetime) -> str | None:
    """Why this certificate cannot stand behind a signature at that moment."""
    if moment > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after:%Y-%m-%d}"
    if moment < certificate.not_valid_before:
        return f"is not valid until {certificate.not_valid_before:%Y-%m-%d}"
    usage, key = certificate.key_usage_value, certificate.public_key
    if usage is None or "non_repudiation" not in usage.native:
        return "lacks the nonRepudiation key usage that signing documents needs"
    if key.algorithm not in ("rsa", "ec") or (key.algorithm == "rsa" and key.bit_size < 2048):
        return "has neither an RSA key of 2048 bits or more nor an elliptic-curve key"
    return None
