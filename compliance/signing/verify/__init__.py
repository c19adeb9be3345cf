"""Verifies a certificate and replays its verdict."""
