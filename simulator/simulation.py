"""A whole site's devices, served where its configuration looks for them."""

import threading
import tomllib
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Literal

import numpy as np

import resources
from riser.config import Riser, Site
from riser.samples import Block
from riser.sources import Source, parse_source
from riser.times import Clock
from simulator import wire
from simulator.faults import Fault
from simulator.memory import MemoryDevice
from simulator.ports import Port, open_port
from simulator.rig import Rig
from simulator.sea import Sea
from simulator.sensors import readings

# As configured; on free TCP ports; or on pseudo-terminals, but for the interrogators.
Placement = Literal["configured", "free", "pty"]
_PERIOD_S = 0.25


def demo_site() -> Site:
    return Site.model_validate(tomllib.loads(resources.read_text("demo_site.toml")))


class Simulation:
    """`site` is the given one with the addresses really served. `faults` may be changed at any time."""

    def __init__(
        self,
        site: Site,
        placement: Placement = "free",
        faults: Iterable[Fault] = (),
        clock: Clock | None = None,
        seed: int = 0,
    ) -> None:
        self.faults = list(faults)
        self._clock = clock or Clock()
        self._placement = placement
        self._sea = Sea(seed)
        self._started_s = self._clock.wall()
        self._gps = site.gps
        self.rigs = {
            r.number: Rig(r, self._sea, self.faults, self._clock.wall, self._started_s)
            for r in site.in_service
        }
        self.ports: dict[str, Port] = {}  # by the configured source
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="simulator", daemon=True)
        try:
            self._open_ports()
        except BaseException:
            self.close()
            raise
        self.site = Site.model_validate(self._moved(site))

    def __enter__(self) -> "Simulation":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        self._stopping.set()
        if self._thread.is_alive():
            self._thread.join()
        while self.ports:
            self.ports.popitem()[1].close()

    def elapsed_s(self) -> float:
        return self._clock.wall() - self._started_s

    def send(self, gps: bool = True) -> dict[str, int]:
        """Send one round of NMEA now. Return how many lines went to each source."""
        now_s = self._clock.wall()
        out = dict.fromkeys(self.ports, b"")
        if gps and self._gps and not any(f.hits("gps-loss", None, "", self.elapsed_s()) for f in self.faults):
            out[str(self._gps.link)] += wire.gps_sentences(now_s)
        for rig in self.rigs.values():
            raw = rig.raw()
            out[str(rig.riser.imu.link)] += rig.sentences("IMU", raw)
            out[str(rig.riser.gyro.link)] += rig.sentences("GYRO", raw)
        for source, data in out.items():
            if data:
                self.ports[source].send(data)
        return {self.ports[source].source: data.count(b"\n") for source, data in out.items() if data}

    def history(self, riser: Riser, start_s: int, end_s: int) -> Block:
        """The raw readings that this riser would have given."""
        seconds = np.arange(start_s, end_s, dtype=np.int64)
        truth = self._sea.truth(riser.number, seconds.astype(np.float64) + 0.5)
        return Block(seconds, readings(riser, truth, np.random.default_rng([riser.number, start_s])))

    def add_memory(
        self, kind: str, source: Source | None = None, dive_s: tuple[int, int] | None = None
    ) -> tuple[MemoryDevice, str]:
        """Serve a TID or an RDCT with a dive on the first riser: by default ten minutes, five hours ago."""
        start_s, end_s = dive_s or (int(self._started_s) - 18_600, int(self._started_s) - 18_000)
        device = MemoryDevice(kind, next(iter(self.rigs.values())).riser, start_s - 7200, clock=self._clock)
        device.record(start_s, end_s, self._sea)
        self.ports[kind] = open_port(source or Source("tcp", "127.0.0.1", 0), device.respond)
        return device, self.ports[kind].source

    def _run(self) -> None:
        last_second = None
        # Off the whole second, where a reading could fall into either sample.
        while not self._stopping.wait(_PERIOD_S - (self._clock.wall() - 0.1) % _PERIOD_S):
            second = int(self._clock.wall())
            self.send(gps=second != last_second)
            last_second = second

    def _serve(self, source: Source, responder: wire.Responder | None = None, tcp_only: bool = False) -> None:
        if str(source) not in self.ports:
            place = source if self._placement == "configured" else Source("tcp", "127.0.0.1", 0)
            if self._placement == "pty" and not tcp_only:
                place = replace(source, kind="serial")
            self.ports[str(source)] = open_port(place, responder)

    def _open_ports(self) -> None:
        if self._gps:
            self._serve(self._gps.link)
        for rig in self.rigs.values():
            self._serve(rig.riser.imu.link)
            self._serve(rig.riser.gyro.link)
            if fbg := rig.riser.fbg:
                serial = wire.interrogator_serial(rig.riser.number)
                responder = wire.INTERROGATORS[fbg.protocol](self._sweeper(fbg.link), serial)
                self._serve(fbg.link, rig.faulted("INTERROGATOR", responder), tcp_only=True)
                if fbg.switch and rig.switch:
                    self._serve(fbg.switch.link, rig.faulted("SWITCH", rig.switch.respond))
            for supply in rig.riser.supply:
                self._serve(supply.link, self._bus(supply.link))

    def _sweeper(self, source: Source) -> wire.GetSweep:
        rigs = [rig for rig in self.rigs.values() if rig.riser.fbg and rig.riser.fbg.link == source]

        def sweep() -> tuple[int, wire.Channels]:
            sweeps = [rig.sweep() for rig in rigs]
            return sweeps[0][0], {c: peaks for _, channels in sweeps for c, peaks in channels.items()}

        return sweep

    def _bus(self, source: Source) -> wire.Responder:
        units = {s.unit: (rig, s) for rig in self.rigs.values() for s in rig.riser.supply if s.link == source}
        return wire.modbus(lambda unit: units[unit][0].registers(units[unit][1]) if unit in units else None)

    def _moved(self, site: Site) -> dict[str, Any]:
        document = site.model_dump(exclude_none=True)
        devices = [document["gps"]] if site.gps else []
        for riser, entry in zip(site.riser, document["riser"], strict=True):
            if riser.retired:
                continue
            devices += [entry["imu"], entry["gyro"], *entry["supply"]]
            if riser.fbg:
                served = parse_source(self.ports[str(riser.fbg.link)].source)
                entry["fbg"] |= {"host": served.address, "port": served.port}
                if riser.fbg.switch:
                    devices.append(entry["fbg"]["switch"])
        for device in devices:
            device["source"] = self.ports[str(parse_source(device["source"]))].source
        return document
