"""Readable views of a rule set."""
