"""Rule set files: their shape, their data, and confirmations of them."""
