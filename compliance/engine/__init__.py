"""Loads rule sets and evaluates claims against them."""
