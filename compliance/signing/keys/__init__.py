"""Keys, tokens and X.509 certificates."""
