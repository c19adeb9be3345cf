"""What to test next, and what the data could claim."""
