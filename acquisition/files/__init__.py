"""Files in, timed readings out: tables, NMEA dumps and ENLIGHT peak files. See docs/files.md."""
