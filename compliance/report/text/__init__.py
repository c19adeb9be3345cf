"""The wording that the terminal, the web page and the PDF share."""
