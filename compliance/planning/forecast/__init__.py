"""Simulates the rest of the testing to say how it is likely to end."""
