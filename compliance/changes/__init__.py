"""What changed between two submissions, and what an auditor would ask about it."""
