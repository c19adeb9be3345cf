"""Asks an RFC 3161 service for timestamps. This is pipecert's only use of the network."""

from collections.abc import Iterator
from contextlib import contextmanager

from pyhanko.sign.signers import PdfTimeStamper
from pyhanko.sign.timestamps import HTTPTimeStamper

from compliance.model.errors import InputError
from compliance.signing.pdf.envelopes import outside_event_loop
from compliance.signing.pdf.integrity import intact_signatures
from compliance.signing.pdf.revisions import Altered, open_pdf, updater

# Every timestamp service accepts SHA-256, and some accept nothing else.
DIGEST = "sha256"


@contextmanager
def timestamp_service(url: str | None) -> Iterator[HTTPTimeStamper | None]:
    """Yield the service at this address, and turn any failure of it into an input error."""
    if url is None:
        yield None
        return
    if not url.lower().startswith(("http://", "https://")):
        raise InputError.at(None, f"{url!r} is not an http or https address", "Check it.")
    try:
        yield HTTPTimeStamper(url, timeout=20)
    except (OSError, ValueError, TypeError, Altered) as error:
        why = error if isinstance(error, OSError) else "its answer is not one for this request"
        remedy = "Check the address, or use another timestamp service."
        raise InputError.at(None, f"{url} gave no timestamp ({why})", remedy) from error


def renew_certificate(pdf: bytes, timestamp_url: str) -> bytes:
    """Adds a timestamp over the whole document. The caller has verified the certificate."""
    with timestamp_service(timestamp_url) as service:
        assert service is not None
        stamper = PdfTimeStamper(service)
        stamped = outside_event_loop(lambda: stamper.timestamp_pdf(updater(pdf), DIGEST))
        renewed = bytes(stamped.getvalue())
        intact_signatures(renewed, open_pdf(renewed))
    return renewed
