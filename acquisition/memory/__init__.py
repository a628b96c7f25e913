"""The memories of the TID and the RDCT (6.8.5, 6.9.5, 6.9.10).

docs/memory-protocol.md defines the protocol.
"""
