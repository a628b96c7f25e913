"""The station: use cases, accounts and permissions, the pipeline and online mode."""
