"""Warns, a year ahead, that a certificate needed for trust is about to expire."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from compliance.signing.keys.x509 import Certificate, name_of

_NOTICE = timedelta(days=365)


def signer_lapse(path: Iterable[Certificate], now: datetime) -> list[str]:
    """Return the warnings for a signature that no trusted timestamp covers."""
    return [
        f"{expiry}, and the signature will then no longer be trusted. Before that, add a "
        "timestamp with 'pipecert renew', and trust its authority."
        for expiry in _expiring(path, now)
    ]


def authority_lapse(path: Iterable[Certificate], now: datetime) -> list[str]:
    """Return the warnings for the authority of the latest timestamp."""
    return [
        f"{expiry}, and the latest timestamp rests on it. Other PDF software may stop trusting the "
        "signatures then. Add a timestamp with 'pipecert renew'."
        for expiry in _expiring(path, now)
    ]


def _expiring(path: Iterable[Certificate], now: datetime) -> list[str]:
    first = min(path, key=lambda each: each.not_valid_after, default=None)
    if first is None or (end := first.not_valid_after) > now + _NOTICE:
        return []
    verb = "expired" if end < now else "expires"
    return [f"The certificate of {name_of(first)} {verb} on {end:%Y-%m-%d}"]
