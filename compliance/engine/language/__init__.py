"""The rule language: its types, terms, names and messages."""
