"""The structure of a signed PDF, which signing and verifying both rely on."""
