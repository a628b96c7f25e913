"""The computer that RRMS runs on: processes, sleep, logs and support."""
