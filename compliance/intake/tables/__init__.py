"""Turns the rows of a table into specimens."""
