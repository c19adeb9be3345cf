"""Compliance checks for polyethylene pressure pipe."""
