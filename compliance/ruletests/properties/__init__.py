"""Property-based tests of any rule set: where its rules flip, and what must never matter."""
