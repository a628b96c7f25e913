"""Fatigue, motion statistics, catenaries and design envelopes, on plain arrays."""
