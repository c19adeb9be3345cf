"""Terminal, HTML and PDF views of a result."""
