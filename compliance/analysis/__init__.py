"""Pure numerics. Knows no limit and no file."""
