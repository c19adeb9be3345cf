"""Turns the bytes of a workbook or text table into grids of cells."""
