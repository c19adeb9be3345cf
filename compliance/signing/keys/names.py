"""Lets asn1crypto, and so pyHanko, handle every name that a CA may issue."""

from asn1crypto.x509 import NameTypeAndValue

_prepared = NameTypeAndValue.prepped_value.fget


def _comparable(part: NameTypeAndValue) -> str:
    """A name that RFC 4518 cannot prepare equals only one that is encoded in the same bytes."""
    try:
        return str(_prepared(part))
    except (ValueError, TypeError):
        return f"#{part['value'].dump().hex()}"


def accept_all_names() -> None:
    """It raises on a name that mixes text directions, and on one that is not text."""
    NameTypeAndValue.prepped_value = property(_comparable)
    # The standard makes x500UniqueIdentifier a bit string, but OpenSSL writes it as text.
    NameTypeAndValue._oid_specs.pop("unique_identifier", None)
