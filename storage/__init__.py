"""SQLite: history, configuration, accounts, limit log and audit trail; and file export."""
