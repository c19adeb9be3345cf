"""Unfinished submissions: drafts in memory, and projects as plain folders."""
