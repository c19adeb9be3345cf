"""Lets asn1crypto, and so pyHanko, handle every name that a CA may issue."""

from asn1crypto.x509 import NameTypeAndValue

_prepared = NameTypeAndValue.prepped_value.fget


def _comparable(part: NameTypeAndValue) -> str:
    """Return the name's form for comparison, or its bytes if RFC 4518 cannot prepare it."""
    try:
        return str(_prepared(part))
    except (ValueError, TypeError):
        return f"#{part['value'].dump().hex()}"


def accept_all_names() -> None:
    """Patch asn1crypto, which raises on a name that mixes text directions or is not text.

    It has no public way to do this, so pyproject.toml caps its version.
    """
    NameTypeAndValue.prepped_value = property(_comparable)
    # The standard makes x500UniqueIdentifier a bit string, but OpenSSL writes it as text.
    NameTypeAndValue._oid_specs.pop("unique_identifier", None)
