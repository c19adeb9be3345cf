"""Adds signatures and timestamps to a certificate."""
