"""Reads whole submissions from YAML, a workbook or memory."""
