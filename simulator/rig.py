"""One simulated riser's devices, with their faults."""

import itertools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from riser import tags
from riser.config import Riser, Sensor, Supply
from riser.errors import Refusal
from riser.samples import Row
from simulator import wire
from simulator.faults import Fault
from simulator.sea import Sea
from simulator.sensors import readings

OVERLOAD_KN = 2400.0
_OVERLOAD_RAMP_S = 6.0
_SAME_MOMENT_S = 0.2


class Rig:
    def __init__(
        self, riser: Riser, sea: Sea, faults: list[Fault], now: Callable[[], float], started_s: float
    ) -> None:
        self.riser = riser
        self._sea = sea
        self._faults = faults
        self._now = now
        self._started_s = started_s
        self._random = np.random.default_rng(riser.number)
        self._encoders = {"IMU": encoder_for(riser, riser.imu), "GYRO": encoder_for(riser, riser.gyro)}
        self._last_sent: dict[str, bytes] = {}
        self._raw: Row = {}
        self._measured_s = 0.0
        self._measured_faults: list[Fault] = []
        self._counter = itertools.count(1)
        self._last_sweep: tuple[int, wire.Channels] = (0, {})
        switch = riser.fbg.switch if riser.fbg else None
        self.switch = wire.OpticalSwitch(switch.positions) if switch else None

    def has(self, kind: str, target: str = "") -> bool:
        elapsed_s = self._now() - self._started_s
        return any(fault.hits(kind, self.riser.number, target, elapsed_s) for fault in self._faults)

    def raw(self) -> Row:
        """Devices that are asked at nearly the same moment share one reading of the sea."""
        moment_s = _SAME_MOMENT_S / (self.riser.fbg.poll_hz if self.riser.fbg else 1)
        if abs(self._now() - self._measured_s) > moment_s or self._measured_faults != self._faults:
            now_s = self._now()
            faults = list(self._faults)
            self._raw = self._measure()  # first: another device's thread may be asking too
            self._measured_s = now_s
            self._measured_faults = faults
        return self._raw

    def _measure(self) -> Row:
        truth = self._sea.truth(self.riser.number, np.array([self._now()]))
        tension_kn = truth.effective_tension_kn + OVERLOAD_KN * self._overload()
        raw = readings(self.riser, replace(truth, effective_tension_kn=tension_kn), self._random)
        return {tag: float(values[0]) for tag, values in raw.items()}

    def sentences(self, unit: str, raw: Row) -> bytes:
        if self.has("silence", unit):
            return b""
        if not self.has("frozen", unit) or unit not in self._last_sent:
            bodies = self._encoders[unit](raw["IMU_ROLL"], raw["IMU_PITCH"], raw["GYRO_HEADING"])
            self._last_sent[unit] = b"".join(map(wire.sentence, bodies))
        data = bytearray(self._last_sent[unit])
        if self.has("noise", unit) and self._random.random() < 0.5:
            data[self._random.integers(len(data))] = int(self._random.integers(128, 256))
        return bytes(data)

    def faulted(self, unit: str, responder: wire.Responder) -> wire.Responder:
        def respond(data: bytes) -> tuple[int, bytes]:
            if self.has("silence", unit):
                return len(data), b""
            used, reply = responder(data)
            garbled = reply and self.has("noise", unit) and self._random.random() < 0.5
            return used, b"\xff" * 12 + reply if garbled else reply

        return respond

    def sweep(self) -> tuple[int, wire.Channels]:
        fbg = self.riser.fbg
        assert fbg is not None
        if not self.has("frozen", "INTERROGATOR"):
            lit = list(fbg.branches.items())
            if self.switch and fbg.switch:
                index = fbg.switch.positions.index(self.switch.position_swept())
                lit = lit[index : index + 1]
            raw = self.raw()
            self._last_sweep = next(self._counter), {c: self._peaks_nm(raw, *branch) for branch, c in lit}
        return self._last_sweep

    def registers(self, supply: Supply) -> dict[int, int] | None:
        if self.has("silence", f"{supply.name}_SUPPLY"):
            return None
        raw = self.raw()
        volts, amps = (raw[tag] for tag in tags.supply_tags(supply.name))
        if self.has("low-voltage", supply.name):
            volts -= 5
        return {
            supply.voltage_register: min(65535, round(volts / supply.volts_per_count)),
            supply.current_register: min(65535, round(amps / supply.amps_per_count)),
        }

    def _overload(self) -> float:
        """From 0 to 1: an overload builds and eases over some seconds."""
        if self.has("snatch"):
            return 1.0
        elapsed_s = self._now() - self._started_s
        edges_s = [
            min(elapsed_s - fault.start_s, fault.start_s + fault.duration_s - elapsed_s)
            for fault in self._faults
            if fault.hits("overload", self.riser.number, "", elapsed_s)
        ]
        return min(1.0, max(edges_s, default=0) / _OVERLOAD_RAMP_S)

    def _peaks_nm(self, raw: Row, key: str, end: str) -> list[float]:
        assert self.riser.fbg is not None
        if self.has("loop-lost", key):
            return []
        prefix = "" if key == "MAIN" else f"{key}_"
        names = [grating.name for grating in self.riser.fbg.loops[key].gratings]
        if breaks := [i + 1 for i, name in enumerate(names) if self.has("fibre-break", prefix + name)]:
            names = names[: breaks[0]] if end == "A" else names[breaks[-1] :]
        peaks_nm = []
        for name in names:
            nm = raw[tags.wavelength_tag(key, name)]
            if not self.has("dead-grating", prefix + name):
                peaks_nm.append(nm)
            if self.has("stray-peak", prefix + name):
                peaks_nm.append(nm - 0.8)
        self._random.shuffle(peaks_nm)
        return peaks_nm


def encoder_for(riser: Riser, sensor: Sensor) -> Callable[[float, float, float], list[str]]:
    kind = sensor.mask.upper().replace("PSXN,10", "PSXN10").split(",")[0]
    for name, encoder in wire.ATTITUDE_SENTENCES.items():
        if name in kind:
            return encoder
    raise Refusal(
        f"{riser.title}: the simulator cannot send {sensor.mask}. "
        f"It sends {', '.join(wire.ATTITUDE_SENTENCES)}."
    )
