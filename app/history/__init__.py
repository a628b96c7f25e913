"""Stored samples, read back: exports, statistics and visits."""
