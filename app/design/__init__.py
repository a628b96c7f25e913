"""Design analyses: their files, the processes that run them, and their reports."""
