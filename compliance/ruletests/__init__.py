"""Tests rule sets: by their examples, by mutants of the rules, and by properties."""
