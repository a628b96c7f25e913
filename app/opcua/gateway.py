"""Keeps the server running, on a thread of its own, for as long as the configuration asks for it."""

import asyncio
import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager

from acquisition.links.link import describe
from app.opcua.turns import Turn
from app.station import Station
from limits import checks, housekeeping
from limits.housekeeping import Finding
from limits.states import notice
from riser.config import OpcUa
from riser.words import say

log = logging.getLogger(__name__)
_RETRY_S = 10


class Gateway:
    def __init__(self, station: Station, fixed: OpcUa | None = None, standby: bool = False) -> None:
        """A `standby` serves history while nothing acquires, and gives way to acquisition's server."""
        self._station = station
        self._fixed = fixed
        self._standby = standby
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="OPC UA", daemon=True)
        self.trouble = ""
        self.serving = ""  # the address, once clients can connect

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join(10)

    def _settings(self) -> OpcUa:
        return self._fixed or self._station.site.opcua

    def _run(self) -> None:
        logging.getLogger("asyncua").setLevel(logging.CRITICAL)  # it logs each client's every mistake
        while not self._stopping.wait(0.1):
            settings = self._settings()
            if settings.enabled:
                self._serve_in_turn(settings)
            elif not self._standby or self.trouble:  # a standby leaves acquisition's limit alone
                self._tell("")

    def _serve_in_turn(self, settings: OpcUa) -> None:
        turn = Turn(self._station.folder, settings.url, standby=self._standby)

        def wanted() -> bool:
            return not self._stopping.is_set() and self._settings() == settings and not turn.must_give_way()

        with closing(turn):
            while wanted() and not turn.take():
                time.sleep(0.1)
            if wanted():
                self._serve(settings, wanted)

    def _serve(self, settings: OpcUa, wanted: Callable[[], bool]) -> None:
        def started(certificate_kept: bool) -> None:
            self.serving = settings.url
            message = say("The OPC UA server is listening on {}.", settings.url)
            if not certificate_kept:
                message = say(
                    "{} There is no keyring, so its certificate will change at the next start.", message
                )
            if not settings.on_loopback:
                message = say("{} The firewall must let other computers reach that port.", message)
            self._tell("")
            self._station.record([notice(self._station.now(), "OPCUA", "mode", message)])

        try:
            from app.opcua.server import serve

            asyncio.run(serve(self._station, settings, started, wanted))
        except Exception as error:
            if not isinstance(error, OSError):
                log.exception("The OPC UA server failed")
            self._tell(
                say(
                    "it cannot serve {} ({}). Check the address, and that the port is free.",
                    settings.url,
                    describe(error) if isinstance(error, OSError) else error,
                )
            )
            retry_at_s = time.monotonic() + _RETRY_S
            while wanted() and time.monotonic() < retry_at_s:
                self._stopping.wait(0.1)
        finally:
            self.serving = ""

    def _tell(self, trouble: str) -> None:
        self.trouble = trouble
        station = self._station
        found = [Finding(checks.OPC_UA, trouble)]
        with station.lock:
            disabled = station.site.housekeeping.disabled
            events, _ = housekeeping.evaluate(found, station.now(), station.limits, {}, disabled)
            station.record(events)


@contextmanager
def standing_by(station: Station, fixed: OpcUa | None = None) -> Iterator[Gateway]:
    gateway = Gateway(station, fixed, standby=True)
    gateway.start()
    try:
        yield gateway
    finally:
        gateway.stop()
