"""The CMS envelopes in a certificate: its signatures and timestamps, and whether each matches."""

import asyncio
import logging
import re
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, TypeVar

from asn1crypto import parser
from pyhanko.sign.validation import EmbeddedPdfSignature, generic_cms
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel, SignatureStatus
from pyhanko_certvalidator import ValidationContext

from compliance.signing.keys.x509 import Certificate

# Both libraries log a traceback for a rejected signature, which verification reports itself.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())

# Key usage is checked in keys/x509.py, which can say what is wrong with it.
_ANY_USAGE = KeyUsageConstraints(key_usage=set())
T = TypeVar("T")


@dataclass(frozen=True)
class Envelope:
    """A CMS signature. ``digest`` is of what was signed, or None if the envelope contains that."""

    signed_data: Any
    digest: bytes | None

    @cached_property
    def certificate(self) -> Certificate:
        return generic_cms.extract_certs_for_validation(self.signed_data).signer_cert

    @property
    def certificates(self) -> list[Certificate]:
        return list(generic_cms.extract_certs_for_validation(self.signed_data).other_certs)

    def matches(self) -> bool:
        status = self._validate([], [], None)
        return status.intact and status.valid

    def path_from(
        self, roots: list[Certificate], others: list[Certificate], moment: datetime
    ) -> list[Certificate]:
        """Return the certificates from a root to the signer, if all were valid at that moment."""
        status = self._validate(roots, others, moment)
        path = status.validation_path
        return list(path.iter_certs(include_root=True)) if path and status.trusted else []

    def _validate(
        self, roots: list[Certificate], others: Sequence[Certificate], moment: datetime | None
    ) -> SignatureStatus:
        # An explicit list, even an empty one, keeps the system's web roots from being trusted.
        context = ValidationContext(
            trust_roots=roots, other_certs=others, moment=moment, allow_fetching=False
        )
        validation = generic_cms.async_validate_cms_signature(
            self.signed_data,
            raw_digest=self.digest,
            validation_context=context,
            key_usage_settings=_ANY_USAGE,
        )
        return outside_event_loop(lambda: asyncio.run(validation))


@dataclass(frozen=True)
class Timestamp(Envelope):
    """An RFC 3161 token. ``imprint`` returns the stamped data's digest by a given algorithm."""

    imprint: Callable[[str], bytes]

    @property
    def time(self) -> datetime:
        time: datetime = self._content["gen_time"].native
        return time

    @property
    def _content(self) -> Any:
        return self.signed_data["encap_content_info"]["content"].parsed

    def matches(self) -> bool:
        stamped = self._content["message_imprint"].native
        expected = self.imprint(stamped["hash_algorithm"]["algorithm"])
        return stamped["hashed_message"] == expected and super().matches()


def is_renewal(embedded: EmbeddedPdfSignature) -> bool:
    return bool(embedded.sig_object_type == "/DocTimeStamp")


def signature_in(embedded: EmbeddedPdfSignature) -> Envelope:
    return Envelope(embedded.signed_data, embedded.compute_digest())


def timestamps_in(embedded: EmbeddedPdfSignature) -> list[Timestamp]:
    if is_renewal(embedded):
        return [Timestamp(embedded.signed_data, None, embedded.compute_digest)]
    imprint = generic_cms.message_imprint_checker(embedded.signer_info)
    tokens = generic_cms.extract_tst_data_iter(embedded.signer_info, signed=False)
    return [Timestamp(token, None, imprint) for token in tokens]


def is_plainly_wrapped(data: bytes, embedded: EmbeddedPdfSignature) -> bool:
    """Return whether the signature covers its whole revision, apart from its own envelope.

    The envelope's place in the file must hold nothing else.
    """
    if embedded.evaluate_signature_coverage() < SignatureCoverageLevel.ENTIRE_REVISION:
        return False
    _, start, end, _ = embedded.byte_range
    slot, envelope = data[start:end], embedded.pkcs7_content
    if not re.fullmatch(rb"<[0-9A-Fa-f]+>", slot) or bytes.fromhex(slot[1:-1].decode()) != envelope:
        return False
    signed, signer = embedded.signed_data, embedded.signer_info
    version = "v1" if signer["sid"].name == "issuer_and_serial_number" else "v3"
    return bool(
        not envelope[parser.peek(envelope) :].strip(b"\0")
        and signer["version"].native == version
        and signed["version"].native == ("v3" if is_renewal(embedded) else version)
        and signed["digest_algorithms"].dump()[:1] == b"\x31"
        and signer["digest_algorithm"].native in signed["digest_algorithms"].native
    )


def outside_event_loop(call: Callable[[], T]) -> T:
    """Return the result of a pyHanko call, made on another thread if an event loop is running.

    pyHanko starts its own event loop, which it cannot do inside another, as in Jupyter.
    """
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        return call()
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(call).result()
