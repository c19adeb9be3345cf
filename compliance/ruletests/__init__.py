"""Runs the examples that stand beside rule sets, and mutates the rules to test the examples."""
