"""Compiles the checks, goals and reviews of a rule set to closures."""
