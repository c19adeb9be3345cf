"""Plots, drawn as SVG."""
