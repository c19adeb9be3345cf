"""Reports and certificates as HTML and PDF."""
