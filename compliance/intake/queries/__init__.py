"""Finds what a person should look at before trusting a file."""
