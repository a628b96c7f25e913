"""Design analyses: load cases, vessel motion, line dynamics and the vertical connection (docs/design.md)."""
