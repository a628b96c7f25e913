"""What a TID's state means: its limits, and whether it is ready to dive (6.8.3)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from acquisition.memory.client import Identity, Status
from acquisition.sentences.masks import expand
from limits import checks
from limits.housekeeping import Finding
from riser.config import Riser, Site
from riser.records import Battery
from riser.words import say

AUTONOMY_H = 4.0
LOW_PERCENT = 25
READY_PERCENT = 90
HOT_C = 45
MAX_CLOCK_ERROR_S = 0.5
DIVE_BYTES = 4 * 3600 * 200  # the autonomy, at 200 bytes a second


@dataclass(frozen=True)
class DeviceState:
    identity: Identity
    status: Status
    settings: Mapping[str, str]
    clock_error_s: float | None  # ahead of the reference; None if there is none

    @property
    def hours_left(self) -> float | None:
        """Assumes that a full charge lasts the specified autonomy."""
        return None if self.status.battery is None else AUTONOMY_H * self.status.battery.charge_percent / 100


def settings_for(riser: Riser) -> dict[str, str]:
    found = {"riser": str(riser.number)}
    for key, sensor in (("imu", riser.imu), ("gyro", riser.gyro)):
        found |= {f"{key}_baud": str(sensor.baud), f"{key}_mask": expand(sensor.mask)}
    return found


def battery_findings(serial: str, battery: Battery) -> Iterator[Finding]:
    """Between a threshold and its hysteresis there is no finding, so the limit holds."""
    if battery.charge_percent < LOW_PERCENT:
        yield Finding(
            checks.BATTERY_LOW,
            say("{} is at {:g} %, below {} %. Charge it.", serial, battery.charge_percent, LOW_PERCENT),
        )
    elif battery.charge_percent > LOW_PERCENT + 5:
        yield Finding(checks.BATTERY_LOW)
    if battery.temperature_c > HOT_C:
        yield Finding(
            checks.BATTERY_HOT,
            say(
                "{} is at {:g} °C, above {} °C. Stop charging and let it cool.",
                serial,
                battery.temperature_c,
                HOT_C,
            ),
        )
    elif battery.temperature_c < HOT_C - 3:
        yield Finding(checks.BATTERY_HOT)


def objections(state: DeviceState, site: Site, number: int | None) -> Iterator[str]:
    """Why it should not dive on this riser, or on the one that it is set for. None means ready."""
    yield from _battery_objections(state)
    if state.clock_error_s is None:
        yield say("There is no GPS time to check its clock against.")
    elif abs(state.clock_error_s) > MAX_CLOCK_ERROR_S:
        yield say("Its clock is off by {:+.1f} s. Set it.", state.clock_error_s)
    if state.status.capacity_bytes - state.status.used_bytes < DIVE_BYTES:
        yield say("Its memory has no room for a whole dive. Download and erase it.")
    elif state.status.used_bytes and number is not None and state.settings["riser"] != str(number):
        yield say("Its memory holds another riser's data. Download and erase it.")
    set_for = int(state.settings["riser"]) if state.settings["riser"].isdecimal() else 0
    riser = site.find(number or set_for)
    if riser is None:
        yield say("It is not set for any configured riser. Write a riser's settings to it.")
    elif wrong := [key for key, value in settings_for(riser).items() if expand(state.settings[key]) != value]:
        yield say("Its settings differ from those of {}: {}.", riser.title, ", ".join(wrong))


def _battery_objections(state: DeviceState) -> Iterator[str]:
    battery = state.status.battery
    if battery is None:
        return
    if battery.charge_percent < READY_PERCENT:
        yield say(
            "The battery is at {:g} %: {:.1f} h of the {:g} h. Charge it to {} %.",
            battery.charge_percent,
            state.hours_left,
            AUTONOMY_H,
            READY_PERCENT,
        )
    if battery.temperature_c > HOT_C:
        yield say("The battery is hot, at {:g} °C. Let it cool.", battery.temperature_c)
    if battery.state == "charging":
        yield say("It is still charging. Stop the charge, and cap the connector.")
