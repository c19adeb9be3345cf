"""Numerical methods. They read no files and hold no limits from the standards."""
