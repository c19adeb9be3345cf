"""Decides whether the verifier trusts a signer or a timestamp authority."""
