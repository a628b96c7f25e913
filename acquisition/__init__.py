"""Bytes and files in, raw readings out."""
