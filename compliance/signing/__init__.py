"""Keys, signatures, verification and replay."""
