"""Range and housekeeping limits (6.10.17 to 6.10.23), as a pure state machine."""
