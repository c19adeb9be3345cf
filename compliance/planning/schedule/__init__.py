"""Combines what the claims lack into one schedule of tests."""
