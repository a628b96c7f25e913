"""The database: history, configuration, accounts, limit log and audit trail; and file export."""

from resources import old_paths

old_paths.keep()
