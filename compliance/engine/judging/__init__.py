"""Compiles a check, judges a claim with it, and words the result."""
