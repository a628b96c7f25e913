"""The makes of interrogator that a configuration may name. Each driver declares its own."""

from dataclasses import dataclass
from functools import cache
from importlib import import_module

_DRIVERS = "acquisition.interrogators"


@dataclass(frozen=True)
class Make:
    name: str  # as `protocol` gives it in a site file
    title: str
    port: int
    channels: int = 16


@cache
def makes() -> dict[str, Make]:
    """Drivers are plug-ins, loaded by name: they depend on this package, and not it on them."""
    return {name: driver.make for name, driver in import_module(_DRIVERS).DRIVERS.items()}
