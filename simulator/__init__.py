"""Risers at sea behind real sockets and ports (7.3.5, 10.1.2).

It shares no protocol code with the drivers.
"""
