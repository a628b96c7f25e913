"""Batch and manual modes: readings from files, merged into history through the same pipeline."""
