"""Ports and sockets, each kept open by a thread."""
