"""Opens a signer's key: PKCS#12, PEM, or a PKCS#11 token."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

from asn1crypto.keys import PrivateKeyInfo, PublicKeyInfo
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import Signer, SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.signing.keys.public_files import read_certificates
from compliance.signing.keys.token import token_signer
from compliance.signing.keys.x509 import (
    Certificate,
    converted,
    key_of,
    name_of,
    pss_mechanism,
    unsuitability,
)

Passphrase = Callable[[], str]
_DER = serialization.Encoding.DER


class _FileSigner(SimpleSigner):
    async def async_sign_raw(
        self, data: bytes, digest_algorithm: str, dry_run: bool = False
    ) -> bytes:
        # A dry run needs only the signature's size, and real signing is slow because pyHanko tests
        # the key's primes each time.
        if dry_run and self.signing_key.algorithm == "rsa":
            return bytes(self.signing_key.byte_size)
        return self.sign_raw(data, digest_algorithm)


@contextmanager
def open_signer(
    key: SourceFile | str, passphrase: Passphrase, chain: Sequence[SourceFile] = ()
) -> Iterator[Signer]:
    """Open a key file or a ``pkcs11:`` URI for signing. ``chain`` holds further certificates."""
    others = read_certificates(chain)
    if isinstance(key, str):
        with token_signer(key, passphrase, others) as signer:
            yield _suitable(signer, Place("token"))
    else:
        yield _suitable(_from_file(key, passphrase, others), Place(key.name))


def _suitable(signer: Signer, place: Place) -> Signer:
    certificate = signer.signing_cert
    if why := unsuitability(certificate, datetime.now(UTC)):
        raise InputError.at(
            place,
            f"the certificate of {name_of(certificate)} {why}",
            "Get a current document-signing certificate, or make one with 'pipecert keygen'.",
            "key",
        )
    return signer


def _from_file(file: SourceFile, passphrase: Passphrase, others: list[Certificate]) -> Signer:
    place = Place(file.name)
    try:
        key, found = (
            _open_pem(file, passphrase)
            if b"-----BEGIN" in file.data
            else _open_p12(file, passphrase)
        )
    except (ValueError, TypeError, UnsupportedAlgorithm) as error:
        raise InputError.at(
            place,
            "cannot be opened: the passphrase is wrong, or it is not a PKCS#12 or PEM key",
            "Check the passphrase and the file.",
            "passphrase",
        ) from error
    if key is None:
        remedy = "Give the key file, such as the .p12 that keygen writes."
        raise InputError.at(place, "holds no private key", remedy, "key")
    wrapped = key.public_key().public_bytes(_DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    public = bytes(PublicKeyInfo.load(wrapped)["public_key"])
    certificates = found + others
    own = [each for each in certificates if key_of(each) == public]
    if not own:
        remedy = "Give its certificate with --chain."
        raise InputError.at(place, "no certificate matches this key", remedy, "key")
    private = key.private_bytes(
        _DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    chain = [each for each in certificates if key_of(each) != public]
    store = SimpleCertificateStore.from_certs(chain)  # type: ignore[no-untyped-call]
    certificate = max(own, key=lambda each: each.not_valid_after)
    return _FileSigner(certificate, PrivateKeyInfo.load(private), store, pss_mechanism(certificate))


def _open_pem(file: SourceFile, passphrase: Passphrase) -> tuple[Any, list[Certificate]]:
    if b"PRIVATE KEY-----" not in file.data:
        return None, []
    secret = passphrase().encode() if b"ENCRYPTED" in file.data else None
    found = read_certificates([file]) if b"BEGIN CERTIFICATE" in file.data else []
    return serialization.load_pem_private_key(file.data, secret), found


def _open_p12(file: SourceFile, passphrase: Passphrase) -> tuple[Any, list[Certificate]]:
    key, own, rest = pkcs12.load_key_and_certificates(file.data, passphrase().encode() or None)
    return key, [converted(each) for each in (own, *rest) if each]
