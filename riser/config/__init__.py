"""The site's configuration. docs/configuration.md describes each key."""

from riser.config.design import Design, LoadCase
from riser.config.gauges import Fbg, Grating, Loop, Pipe
from riser.config.limits import LEVELS, Level, RangeLimit
from riser.config.links import Checksum, Device, Framing, Gps, Sensor, Supply, Switch
from riser.config.site import Housekeeping, OpcUa, Riser, Site
from riser.model import Interval, Model, Number, Text, Whole

__all__ = [
    "LEVELS",
    "Checksum",
    "Design",
    "Device",
    "Fbg",
    "Framing",
    "Gps",
    "Grating",
    "Housekeeping",
    "Interval",
    "Level",
    "LoadCase",
    "Loop",
    "Model",
    "Number",
    "OpcUa",
    "Pipe",
    "RangeLimit",
    "Riser",
    "Sensor",
    "Site",
    "Supply",
    "Switch",
    "Text",
    "Whole",
]
