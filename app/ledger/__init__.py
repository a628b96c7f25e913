"""The fatigue ledger: counting hours, adding up days, and keeping both current. See docs/ledger.md."""
