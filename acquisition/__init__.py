"""Bytes and files in, raw readings out."""

from resources import old_paths

old_paths.keep()
