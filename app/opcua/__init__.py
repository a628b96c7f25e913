"""The read-only OPC UA server (Annex B.1.2). See docs/opcua.md."""
