"""The station: use cases, accounts and permissions, the pipeline and online mode."""

from resources import old_paths

old_paths.keep()
