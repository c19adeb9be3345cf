"""Readers for submissions and specimen files. Each value remembers where it came from."""
