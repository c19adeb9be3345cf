"""Opens a signer's key: PKCS#12, PEM, or a PKCS#11 token."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any
from urllib.parse import unquote

from asn1crypto.keys import PrivateKeyInfo
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import Signer, SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from compliance.model.document import SourceFile
from compliance.model.errors import InputError, Place
from compliance.signing.certificates import (
    Certificate,
    converted,
    name_of,
    read_certificates,
    unsuitability,
)

Passphrase = Callable[[], str]
_DER = serialization.Encoding.DER


@contextmanager
def open_signer(
    key: SourceFile | str, passphrase: Passphrase, chain: Sequence[SourceFile] = ()
) -> Iterator[Signer]:
    """``key`` is a key file or a ``pkcs11:`` URI. ``chain`` holds any further certificates."""
    others = read_certificates(chain)
    if isinstance(key, str):
        with _token(key, passphrase, others) as signer:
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
    public = key.public_key().public_bytes(_DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    certificates = found + others
    own = [each for each in certificates if each.public_key.dump() == public]
    if not own:
        remedy = "Give its certificate with --chain."
        raise InputError.at(place, "no certificate matches this key", remedy, "key")
    private = key.private_bytes(
        _DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    chain = [each for each in certificates if each.public_key.dump() != public]
    store = SimpleCertificateStore.from_certs(chain)  # type: ignore[no-untyped-call]
    return SimpleSigner(
        max(own, key=lambda each: each.not_valid_after),
        PrivateKeyInfo.load(private),
        store,
    )


def _open_pem(file: SourceFile, passphrase: Passphrase) -> tuple[Any, list[Certificate]]:
    if b"PRIVATE KEY-----" not in file.data:
        return None, []
    secret = passphrase().encode() if b"ENCRYPTED" in file.data else None
    found = read_certificates([file]) if b"BEGIN CERTIFICATE" in file.data else []
    return serialization.load_pem_private_key(file.data, secret), found


def _open_p12(file: SourceFile, passphrase: Passphrase) -> tuple[Any, list[Certificate]]:
    key, own, rest = pkcs12.load_key_and_certificates(file.data, passphrase().encode() or None)
    return key, [converted(each) for each in (own, *rest) if each]


@contextmanager
def _token(uri: str, pin: Passphrase, others: list[Certificate]) -> Iterator[Signer]:
    """The URI is RFC 7512's, with ``token``, ``object`` and ``module-path``."""
    pairs = (part.partition("=") for part in uri[7:].replace("?", ";").replace("&", ";").split(";"))
    about = {name: unquote(value) for name, _, value in pairs}
    if set(about) != {"token", "object", "module-path"}:
        raise InputError.at(
            None,
            "A token's URI needs token, object and module-path, and nothing else",
            "Write pkcs11:token=LABEL;object=LABEL?module-path=LIBRARY. The PIN is the passphrase.",
        )
    try:
        from pkcs11 import PKCS11Error
        from pyhanko.config.pkcs11 import TokenCriteria
        from pyhanko.sign.pkcs11 import PKCS11Signer, open_pkcs11_session
    except ImportError as error:
        remedy = "Install pipecert with its pkcs11 extra: pip install '.[pkcs11]'."
        raise InputError.at(None, "Tokens need python-pkcs11", remedy) from error
    try:
        criteria = TokenCriteria(label=about["token"])
        with open_pkcs11_session(about["module-path"], None, criteria, pin()) as session:
            yield PKCS11Signer(session, cert_label=about["object"], ca_chain=others)
    except PKCS11Error as error:
        raise InputError.at(
            Place(f"token {about['token']}"),
            f"cannot be used ({str(error) or type(error).__name__})",
            "Check the PIN (the passphrase), both labels and the module path.",
        ) from error
