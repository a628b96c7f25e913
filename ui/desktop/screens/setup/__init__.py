"""The configuration forms."""
