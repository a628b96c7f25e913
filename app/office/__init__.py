"""Where the data lives, and moving it to the office's server."""
