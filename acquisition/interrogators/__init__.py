"""FBG interrogator drivers. To add one, implement `Interrogator` and list it in DRIVERS."""

from acquisition.interrogators.base import Interrogator
from acquisition.interrogators.fs22 import Fs22
from acquisition.interrogators.hyperion import Hyperion
from acquisition.interrogators.sm125 import Sm125

DRIVERS: dict[str, Interrogator] = {"hyperion": Hyperion(), "sm125": Sm125(), "fs22": Fs22()}
