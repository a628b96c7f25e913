"""The configuration: its file, its checks, its changes and their dates."""
