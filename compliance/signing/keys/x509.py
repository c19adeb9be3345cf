"""X.509 certificates: naming them, and whether one may sign."""

from datetime import datetime
from typing import TypeAlias

from asn1crypto import x509 as asn1
from asn1crypto.algos import RSASSAPSSParams, SignedDigestAlgorithm
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding

from compliance.signing.keys.names import accept_all_names

accept_all_names()

Certificate: TypeAlias = asn1.Certificate

# The purposes that RFC 9336, Microsoft and Adobe each define for signing documents.
_DOCUMENT_SIGNING = {"1.3.6.1.5.5.7.3.36", "1.3.6.1.4.1.311.10.3.12", "1.2.840.113583.1.1.5"}
_TLS_SERVER, _TIME_STAMPING = "1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.8"


def converted(certificate: x509.Certificate) -> Certificate:
    return Certificate.load(certificate.public_bytes(Encoding.DER))


def name_of(certificate: Certificate) -> str:
    return common_name(certificate.subject)


def common_name(name: asn1.Name) -> str:
    found = name.native.get("common_name") or name.human_friendly
    return str(found[-1] if isinstance(found, list) else found)


def fingerprint_of(certificate: Certificate) -> str:
    return str(certificate.sha256.hex())


def as_der(certificate: Certificate) -> bytes:
    return bytes(certificate.dump())


def key_of(certificate: Certificate) -> bytes:
    """Return the bytes of the public key, without its algorithm and parameters."""
    return bytes(certificate.public_key["public_key"])


def same_key(first: Certificate, second: Certificate) -> bool:
    return key_of(first) == key_of(second)


def stamps_time(certificate: Certificate) -> bool:
    return _TIME_STAMPING in _purposes(certificate)


def out_of_date(certificate: Certificate, moment: datetime) -> str | None:
    if moment > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after:%Y-%m-%d}"
    if moment < certificate.not_valid_before:
        return f"is not valid until {certificate.not_valid_before:%Y-%m-%d}"
    return None


def unsuitability(certificate: Certificate, moment: datetime) -> str | None:
    """Return why this certificate may not sign at that moment, or None if it may."""
    return out_of_date(certificate, moment) or _wrong_usage(certificate) or _weak_key(certificate)


def _purposes(certificate: Certificate) -> set[str]:
    return {each.dotted for each in certificate.extended_key_usage_value or ()}


def _wrong_usage(certificate: Certificate) -> str | None:
    purposes, usage = _purposes(certificate), certificate.key_usage_value
    for_documents = bool(purposes & _DOCUMENT_SIGNING)
    if _TLS_SERVER in purposes and not for_documents:
        return "is for a TLS server, not for signing documents"
    if _TIME_STAMPING in purposes and not for_documents:
        return "is for timestamps, not for signing documents"
    usages = {"digital_signature"} if usage is None else usage.native
    if "non_repudiation" in usages or (for_documents and "digital_signature" in usages):
        return None
    return "has neither the nonRepudiation key usage nor digitalSignature for document signing"


def _weak_key(certificate: Certificate) -> str | None:
    key = certificate.public_key
    if key.algorithm == "ec" or (key.algorithm in ("rsa", "rsassa_pss") and key.bit_size >= 2048):
        return None
    return "has neither an RSA key of 2048 bits or more nor an elliptic-curve key"


_SHA256 = {
    "hash_algorithm": {"algorithm": "sha256"},
    "mask_gen_algorithm": {"algorithm": "mgf1", "parameters": {"algorithm": "sha256"}},
    "salt_length": 32,
}


def pss_mechanism(certificate: Certificate) -> SignedDigestAlgorithm | None:
    """Return the mechanism for an RSA-PSS key, with any parameters that it fixes, or else None."""
    if certificate.public_key.algorithm != "rsassa_pss":
        return None
    fixed = certificate.public_key["algorithm"]["parameters"]
    parameters = RSASSAPSSParams.load(fixed.dump()) if fixed.native else RSASSAPSSParams(_SHA256)
    return SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": parameters})
