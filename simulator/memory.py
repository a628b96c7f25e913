"""A TID or an RDCT's memory, as docs/memory-protocol.md defines them."""

import base64
import re
import zlib
from collections.abc import Callable

import numpy as np

from riser import tags
from riser.config import Fbg, Riser
from riser.samples import Floats
from riser.times import Clock, to_datetime
from simulator import wire
from simulator.rig import encoder_for
from simulator.sea import Sea
from simulator.sensors import readings

_CHARGE_PERCENT_PER_S = 100 / 7200


class _Refused(Exception):
    pass


class MemoryDevice:
    """Its clock was set at `set_s`, and has gained `drift_ppm` since."""

    def __init__(
        self, kind: str, riser: Riser, set_s: float, drift_ppm: float = 150.0, clock: Clock | None = None
    ) -> None:
        self.kind = kind
        self.riser = riser
        self._clock = clock or Clock()
        self._drift = drift_ppm * 1e-6
        self._set_true_s = self._set_s = set_s
        self.data = bytearray()
        self.charge_percent = 62.0
        self.temperature_c = 24.5
        self.charging = False
        self.unplug_at: int | None = None  # it falls silent at a read from this offset on, until this is None
        self.read_bytes = 0
        self._charged_s = self._clock.wall()
        self.settings = {"riser": str(riser.number), "brightness": "80"}
        for key, sensor in (("imu", riser.imu), ("gyro", riser.gyro)):
            self.settings |= {f"{key}_baud": str(sensor.baud), f"{key}_mask": sensor.mask}
        self.respond = wire.by_line(self._answer)

    def clock_at(self, utc_s: float) -> float:
        return self._set_s + (utc_s - self._set_true_s) * (1 + self._drift)

    def record(self, start_s: int, end_s: int, sea: Sea | None = None) -> None:
        """Log a dive, a reading in the middle of each second."""
        riser = self.riser
        times_s = np.arange(start_s, end_s, dtype=np.float64) + 0.5
        raw = readings(riser, (sea or Sea()).truth(riser.number, times_s), np.random.default_rng(start_s))
        encoders = [encoder_for(riser, sensor) for sensor in (riser.imu, riser.gyro)]
        for i, utc_s in enumerate(times_s.tolist()):
            bodies = [b for encode in encoders for b in encode(*(raw[tag.name][i] for tag in tags.ATTITUDE))]
            if self.kind == "RDCT" and riser.fbg:
                if i == 0:
                    bodies.append(f"PRRMI,{wire.interrogator_serial(riser.number)}")
                bodies += _sweep_bodies(riser.fbg, raw, i)
            prefix = f"{to_datetime(self.clock_at(utc_s)):%Y-%m-%dT%H:%M:%S.%f}"[:-3].encode() + b"Z "
            self.data += b"".join(prefix + wire.sentence(body) for body in bodies)

    def _answer(self, line: str) -> bytes:
        match = re.fullmatch(r"\$(PRRMQ,([0-9]+),([A-Z]+),?(.*))\*..", line)
        if not match or wire.sentence(match[1]).decode().strip() != line:
            return b""
        arguments = match[4].split(",") if match[4] else []
        if match[3] == "RD" and self.unplug_at is not None and int(arguments[0]) >= self.unplug_at:
            raise ConnectionResetError
        command: Callable[..., list[object]] | None = getattr(self, f"_do_{match[3].lower()}", None)
        try:
            if command is None:
                raise _Refused("unknown command")
            return wire.sentence(",".join(["PRRMR", match[2], match[3], *map(str, command(*arguments))]))
        except (_Refused, ValueError, TypeError, KeyError) as refusal:
            return wire.sentence(
                f"PRRME,{match[2]},{match[3]},{refusal if isinstance(refusal, _Refused) else 'bad argument'}"
            )

    def _do_id(self) -> list[object]:
        return [1, self.kind, f"SIM-{self.kind}-1", "0.0"]

    def _do_sta(self) -> list[object]:
        now_s = self._clock.wall()
        if self.charging:
            gained_percent = (now_s - self._charged_s) * _CHARGE_PERCENT_PER_S
            self.charge_percent += gained_percent
        self._charged_s = now_s
        state = "charging" if self.charging else "idle"
        if self.charge_percent >= 100:
            self.charge_percent = 100
            state = "full"
        battery = [
            int(self.charge_percent),
            int(22_000 + 60 * self.charge_percent),
            round(10 * self.temperature_c),
            state,
        ]
        memory = [round(1000 * self.clock_at(now_s)), round(1000 * self._set_s), len(self.data), 64 << 20]
        return [*memory, *(battery if self.kind == "TID" else [""] * 4)]

    def _do_chg(self, on: str) -> list[object]:
        if self.kind != "TID" or (on == "1" and self.temperature_c > 45):
            raise _Refused("too hot" if self.kind == "TID" else "no battery")
        self._do_sta()
        self.charging = on == "1"
        return []

    def _do_clk(self, milliseconds: str) -> list[object]:
        self._set_s = int(milliseconds) / 1000
        self._set_true_s = self._clock.wall()
        return []

    def _do_get(self, key: str) -> list[object]:
        return [base64.b64encode(self.settings[key].encode()).decode()]

    def _do_set(self, key: str, value: str) -> list[object]:
        self._do_get(key)
        self.settings[key] = base64.b64decode(value).decode()
        return []

    def _do_rd(self, offset: str, length: str) -> list[object]:
        data = bytes(self.data[int(offset) : int(offset) + min(512, int(length))])
        self.read_bytes += len(data)
        return [base64.b64encode(data).decode(), f"{zlib.crc32(data):08X}"]

    def _do_crc(self, length: str) -> list[object]:
        return [f"{zlib.crc32(self.data[: int(length)]):08X}"]

    def _do_era(self, length: str, crc: str) -> list[object]:
        if (int(length), int(crc, 16)) != (len(self.data), zlib.crc32(self.data)):
            raise _Refused("memory differs")
        self.data.clear()
        return []


def _sweep_bodies(fbg: Fbg, raw: dict[str, Floats], row: int) -> list[str]:
    """A sentence's body for each branch."""
    bodies = []
    for index, ((key, _), channel) in enumerate(fbg.branches.items()):
        peaks = ",".join(f"{raw[tag.name][row]:.7f}" for tag in tags.WAVELENGTHS[key])
        position = fbg.switch.positions[index] if fbg.switch else ""
        bodies.append(f"PRRMF,{row + 1},{channel},{position},{peaks}")
    return bodies
