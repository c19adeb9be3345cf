"""Estimates how long specimens will last, for the schedule and the forecast."""
