"""Reads certificates and revocation lists from PEM, DER and PKCS#7 (.p7b) files."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, TypeAlias

from asn1crypto import cms, crl, pem
from asn1crypto import x509 as asn1
from cryptography import x509

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.signing.keys.x509 import Certificate, converted

RevocationList: TypeAlias = crl.CertificateList
_UNREADABLE = (ValueError, TypeError, KeyError, x509.InvalidVersion)


def read_certificates(files: Iterable[SourceFile]) -> list[Certificate]:
    return [each for file in files for each in read_public(file) if is_certificate(each)]


def is_certificate(found: Certificate | RevocationList) -> bool:
    return isinstance(found, asn1.Certificate)


def read_public(file: SourceFile) -> list[Certificate | RevocationList]:
    with suppress(*_UNREADABLE):
        if found := [each for block in _blocks(file.data) for each in _contents(block)]:
            return found
    raise InputError.at(
        Place(file.name),
        "holds no public certificate or revocation list",
        "Give a PEM, DER or .p7b file, such as the .pem that keygen writes.",
    )


def _blocks(data: bytes) -> list[bytes]:
    if b"-----BEGIN" not in data:
        return [data]
    blocks = pem.unarmor(data[data.index(b"-----BEGIN") :], multiple=True)
    return [
        der for label, _, der in blocks if label.endswith(("CERTIFICATE", "CRL", "PKCS7", "CMS"))
    ]


def _contents(der: bytes) -> Iterator[Any]:
    with suppress(ValueError):
        yield converted(x509.load_der_x509_certificate(der))
        return
    with suppress(ValueError):
        x509.load_der_x509_crl(der)
        yield RevocationList.load(der)
        return
    bundle = cms.ContentInfo.load(der)["content"]
    for each in (*(bundle["certificates"] or ()), *(bundle["crls"] or ())):
        yield from _contents(each.chosen.dump())
