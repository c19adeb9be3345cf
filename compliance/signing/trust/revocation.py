"""Reads the verifier's revocation lists. A list can remove trust, but never add it."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from cryptography import x509

from compliance.model.errors import InputError, Place
from compliance.signing.keys.public_files import RevocationList
from compliance.signing.keys.x509 import Certificate, as_der, common_name


def require_genuine(found: RevocationList, place: Place, trusted: list[Certificate]) -> None:
    """Raise if the list's issuer is among the trusted certificates and did not sign it."""
    parsed = x509.load_der_x509_crl(found.dump())
    issuers = [each for each in trusted if _is_from(found, each.subject, each.key_identifier)]
    keys: list[Any] = [x509.load_der_x509_certificate(as_der(c)).public_key() for c in issuers]
    if keys and not any(map(parsed.is_signature_valid, keys)):
        cause = f"is a revocation list that {common_name(found.issuer)} did not sign"
        raise InputError.at(place, cause, "Get it from that CA again.")


def revoked_on(certificate: Certificate, lists: list[RevocationList]) -> datetime | None:
    """Return the earliest time from which any list, however old, revokes the certificate."""
    return min((time for each in lists for time in _times(certificate, each)), default=None)


def _times(certificate: Certificate, found: RevocationList) -> Iterator[datetime]:
    if not _is_from(found, certificate.issuer, certificate.authority_key_identifier):
        return
    for entry in found["tbs_cert_list"]["revoked_certificates"] or ():
        if entry["user_certificate"].native != certificate.serial_number:
            continue
        if entry.crl_reason_value is None or entry.crl_reason_value.native != "remove_from_crl":
            yield entry["revocation_date"].native
            if entry.invalidity_date_value is not None:
                yield entry.invalidity_date_value.native


def _is_from(found: RevocationList, name: Any, key_id: bytes | None) -> bool:
    own = found.authority_key_identifier
    return bool(found.issuer == name and (not own or not key_id or own == key_id))


def stale_lists(lists: list[RevocationList], now: datetime) -> Iterator[str]:
    for each in lists:
        if (due := each["tbs_cert_list"]["next_update"].native) and due < now:
            yield (
                f"The revocation list of {common_name(each.issuer)} was due to be replaced on "
                f"{due:%Y-%m-%d}, and shows no later revocation. Get the current one."
            )
