"""FBG interrogator drivers. To add one, implement `Interrogator` and list it here."""

from acquisition.interrogators.base import Interrogator
from acquisition.interrogators.fs22 import Fs22
from acquisition.interrogators.hyperion import Hyperion
from acquisition.interrogators.sm125 import Sm125

_ALL: tuple[Interrogator, ...] = (Hyperion(), Sm125(), Fs22())
DRIVERS = {driver.make.name: driver for driver in _ALL}
