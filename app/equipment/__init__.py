"""Single devices: talking to one, whose it is, and whether it is ready."""
