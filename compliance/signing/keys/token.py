"""Opens a key on a PKCS#11 token, named by an RFC 7512 URI."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import unquote_to_bytes

from pyhanko.sign.signers import Signer

from compliance.model.errors import InputError, Place
from compliance.signing.keys.x509 import Certificate, pss_mechanism

_TOKEN = {"token": "label", "serial": "serial", "manufacturer": "manufacturer_id", "model": "model"}
# Other tools put these attributes in a URI, but they are not needed to find the key.
_IGNORED = re.compile("type|library-.+|slot-.+")
_FORM = (
    "Write pkcs11:token=LABEL;object=LABEL?module-path=LIBRARY, with id=%01 beside object or in "
    "its place if you wish. The PIN is the passphrase."
)


@contextmanager
def token_signer(uri: str, pin: Callable[[], str], others: list[Certificate]) -> Iterator[Signer]:
    about = _attributes(uri)
    try:
        import pkcs11
    except ImportError as error:
        remedy = "Install pipecert with its pkcs11 extra: pip install '.[pkcs11]'."
        raise InputError.at(None, "Tokens need python-pkcs11", remedy) from error
    place = Place(f"token {_text(about.get('token', b''))}".strip())
    try:
        slots = pkcs11.lib(_text(about["module-path"])).get_slots(token_present=True)
        tokens = [slot.get_token() for slot in slots]
        ready = [each for each in tokens if each.flags & pkcs11.TokenFlag.TOKEN_INITIALIZED]
        token = _only([each for each in ready if _is_named(each, about)], "token", place)
        with token.open(user_pin=pin()) as session:
            yield _signer(session, about, others, place)
    except pkcs11.PKCS11Error as error:
        raise InputError.at(
            place,
            f"cannot be used ({str(error) or type(error).__name__})",
            "Check the PIN (the passphrase) and the module path.",
        ) from error


def _attributes(uri: str) -> dict[str, bytes]:
    pairs = (part.partition("=") for part in re.split("[;?&]", uri[len("pkcs11:") :]) if part)
    about = {name: unquote_to_bytes(value) for name, _, value in pairs}
    for name in about:
        if name not in (*_TOKEN, "object", "id", "module-path") and not _IGNORED.fullmatch(name):
            raise InputError.at(None, f"A token's URI cannot have {name!r}", _FORM)
    if "module-path" not in about:
        raise InputError.at(None, "A token's URI needs module-path", _FORM)
    return about


def _text(value: bytes | str) -> str:
    return (value if isinstance(value, str) else value.decode(errors="replace")).strip("\0 ")


def _is_named(token: Any, about: dict[str, bytes]) -> bool:
    wanted = {field: _text(about[name]) for name, field in _TOKEN.items() if name in about}
    return all(_text(getattr(token, field)) == text for field, text in wanted.items())


def _only(found: list[Any], what: str, place: Place) -> Any:
    if len(found) != 1:
        cause = f"{'more than one' if found else 'no'} {what} matches the URI"
        raise InputError.at(place, cause, _FORM)
    return found[0]


def _signer(
    session: Any, about: dict[str, bytes], others: list[Certificate], place: Place
) -> Signer:
    from pkcs11 import Attribute, ObjectClass
    from pyhanko.sign.pkcs11 import PKCS11Signer

    keys, stored = (
        list(session.get_objects({Attribute.CLASS: kind}))
        for kind in (ObjectClass.PRIVATE_KEY, ObjectClass.CERTIFICATE)
    )
    held = [
        (each[Attribute.ID], each[Attribute.LABEL], Certificate.load(each[Attribute.VALUE]))
        for each in stored
    ]
    key = _only(_named_keys(keys, held, about), "private key", place)
    own = (
        [each for id, _, each in held if id and id == key.id]
        or [each for _, label, each in held if label == key.label]
        or [each for each in others if not each.ca]
    )
    if not own:
        raise InputError.at(place, "has no certificate for this key", "Give it with --chain.")
    certificate = max(own, key=lambda each: each.not_valid_after)
    return PKCS11Signer(
        session,
        signing_cert=certificate,
        ca_chain=[each for each in (*others, *(each for _, _, each in held)) if each.ca],
        key_label=key.label or None,
        key_id=key.id or None,
        signature_mechanism=pss_mechanism(certificate),
        # Many tokens sign a digest with an elliptic-curve key, but do not compute one.
        use_raw_mechanism=certificate.public_key.algorithm == "ec",
    )


def _named_keys(
    keys: list[Any], held: list[tuple[bytes, str, Certificate]], about: dict[str, bytes]
) -> list[Any]:
    """Return the keys that the URI names. The label may be the key's or its certificate's."""
    keys = [key for key in keys if about.get("id", key.id) == key.id]
    if "object" not in about:
        return keys
    label = _text(about["object"])
    ids = [id for id, name, _ in held if id and name == label]
    return [key for key in keys if key.label == label] or [key for key in keys if key.id in ids]
