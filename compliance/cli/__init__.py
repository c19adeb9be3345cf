"""The pipecert command: a thin shell over the library."""
