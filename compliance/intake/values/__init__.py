"""Reads single cells as numbers, dates and words."""
