"""RRMS beside its baselines: `python -m benchmarks FOLDER [NAME…]`. docs/performance.md has the method."""
