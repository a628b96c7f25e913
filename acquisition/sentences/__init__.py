"""NMEA and its kin: framing, masks and GPS time."""
