"""Takes a submission to its result."""
