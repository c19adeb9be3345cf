"""Finds a table's headings, and works out what each column holds."""
