"""Passwords, and the secrets that the keyring keeps."""
