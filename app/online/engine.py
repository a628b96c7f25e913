"""The sampler: once a second, readings become a sample that is processed, checked and handed to storage."""

import logging
import math
import threading
import time
from collections import defaultdict
from collections.abc import Collection
from contextlib import ExitStack

from acquisition.links.inbox import Inbox, Timed
from acquisition.sentences.gps import GpsClock
from app import shelving
from app.host.awake import kept_running, stay_awake
from app.live import Live
from app.online.fast_rows import raw_block
from app.online.health import Monitor, storage_findings
from app.online.held_back import HeldBack, withheld
from app.online.links import Links
from app.online.recorder import Recorder
from app.online.sdu_watch import SduWatch
from app.online.seconds import Second, Seconds
from app.opcua.gateway import Gateway
from app.pipeline import Past, process
from app.station import Station
from limits import changes, checks, housekeeping, ranges
from limits.housekeeping import Finding
from limits.states import notice
from riser import tags
from riser.config import OpcUa, Riser, Site
from riser.errors import Refusal
from riser.samples import Block, Origin, Row, TimeSource
from riser.words import say

log = logging.getLogger(__name__)

_TICK_S = 0.02
_BREATH_S = 0.0002  # lets others have the station's lock, however far behind the sampler is
_POLL_JITTER = 0.2  # the share of its period by which a poll may be late


def running(station: Station) -> "Online | None":
    acquisition = station.acquisition
    return acquisition if isinstance(acquisition, Online) else None


class Online:
    def __init__(
        self, station: Station, user: str, only: Collection[int] | None = None, opcua: OpcUa | None = None
    ) -> None:
        self._station = station
        self._user = user
        self._only = only
        self._inbox = Inbox(station.clock)
        self._gps = GpsClock(station.clock)
        self._seconds = Seconds(self._gps, station.clock.monotonic())
        self._monitor = Monitor()
        self._sdus = SduWatch(station, user)
        self._held_back = HeldBack()
        self._held = ExitStack()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="sampler", daemon=True)
        self._configured: object = None
        self._site = Site()
        self._risers: list[Riser] = []
        self._watched: set[str] = set()
        self._range_runs: dict[int, ranges.Runs] = {}
        self._pasts: dict[int, Past] = defaultdict(Past)
        self._housekeeping_runs: dict[str, int] = {}
        self._rollover_told = False
        self.links = Links(station.clock, self._inbox, self._gps)
        self.recorder = Recorder(station, self._upkeep)
        self.gateway = Gateway(station, opcua)
        self.live = Live()

    def now(self) -> float:
        return self._gps.now()

    def start(self) -> None:
        self._sdus.sync()
        self._held.enter_context(self._station.acquiring())
        self._held.enter_context(kept_running())
        self._station.acquisition = self
        self.recorder.start()
        self._thread.start()
        self.gateway.start()

    def stop(self, user: str = "") -> None:
        with self._station.lock:
            if self._stopping.is_set():
                return
            self._stopping.set()
        try:
            self._thread.join()
            self.tick(last=True)
            self.links.stop()
            self.gateway.stop()
            message = say("Online mode stopped by {}.", user) if user else say("Online mode stopped.")
            if len(self._held_back):
                message = say(
                    "{} {} {sample that was|samples that were} held back, from another SDU, {was|were} "
                    "not stored.",
                    message,
                    len(self._held_back),
                )
            self._station.record([notice(self.now(), "ONLINE", "mode", message, user)])
            self.recorder.stop()
        finally:
            self._station.acquisition = None
            self._held.close()
        if len(self.recorder):
            raise Refusal(
                say("{} {sample|samples} could not be stored. {}", len(self.recorder), self.recorder.error)
            )

    def tick(self, last: bool = False) -> None:
        """Do whatever is due. Safe from any thread, at any time."""
        now_s = self._station.clock.monotonic()
        while self._sample_next(now_s, last):
            self.recorder.wake()
            time.sleep(_BREATH_S)

    def _sample_next(self, now_s: float, last: bool) -> bool:
        """Return whether a second was over by then."""
        with self._station.lock:
            self._configure()
            second = None
            if last or not (self._site.gps and self._seconds.waiting_for_gps(now_s)):
                second = self._seconds.close(now_s, self._inbox.oldest_s())
            if second:
                self._sample(second)
            self.links.poll(self.now())
            return second is not None

    def _upkeep(self) -> None:
        self._sdus.sync()
        shelving.expire(self._station)

    def _run(self) -> None:
        stay_awake()
        while not self._stopping.is_set():
            try:
                self.tick()
            except Exception as error:  # a watch must not end silently
                log.exception("The sampler failed")
                trouble = say(
                    "a second was lost to an internal error ({}). Keep the log file and report it.", error
                )
                with self._station.lock:
                    found = [Finding(checks.SOFTWARE, trouble)]
                    self._station.record(
                        housekeeping.evaluate(found, self.now(), self._station.limits, {}, ())[0]
                    )
                self._stopping.wait(0.5)
            self._stopping.wait(min(_TICK_S, _POLL_JITTER / self.links.fastest_hz))

    def _configure(self) -> None:
        station = self._station
        if self._configured == (station.version, station.disconnected):
            return
        self._site = site = station.site
        wanted = self._only or {riser.number for riser in site.riser} - station.disconnected
        self._risers = [riser for riser in site.in_service if riser.number in wanted]
        self._watched = changes.watched_ids(site, self._risers)
        self._monitor.configure(site, self._risers)
        self._sdus.configure(site, self._risers)
        self.links.configure(site, self._risers)
        self._configured = (station.version, station.disconnected)

    def _sample(self, second: Second) -> None:
        station = self._station
        site = self._site
        unsaved = len(self.recorder)
        clock = self._gps.source(second.end_s, site.gps.timeout_s if site.gps else 0)
        timed: dict[int, list[Timed]] = {riser.number: [] for riser in self._risers}
        for utc_s, reading in self._inbox.take_timed(second.end_s, second.utc + 1):
            timed.get(reading.riser, []).append((utc_s, reading))
        readings = {number: [reading for _, reading in own] for number, own in timed.items()}
        self._announce(second)
        sdu_findings = self._sdus.look(readings)
        rows = {r.number: self._sample_riser(r, second.utc, timed[r.number], clock) for r in self._risers}

        findings, risers, links = self._monitor.look(second, clock, readings, rows, self.links.by_source())
        for number in self._sdus.doubted:
            risers[number] = withheld(risers[number])
        findings += [*sdu_findings, *storage_findings(site, self.recorder), Finding(checks.SOFTWARE)]
        events, self._housekeeping_runs = housekeeping.evaluate(
            findings, second.utc, station.limits, self._housekeeping_runs, site.housekeeping.disabled
        )
        station.record(events)
        station.record(changes.orphans(station.limits, self._watched, second.utc))
        self.live = Live(
            second.utc,
            second.end_s,
            clock,
            risers,
            tuple(links),
            self.recorder.free_disk_gb,
            unsaved,
        )

    def _sample_riser(self, riser: Riser, second: int, timed: list[Timed], clock: TimeSource) -> Row:
        self.links.poll_if_overdue(self.now())  # with many risers, a poll must not wait for them all
        number = riser.number
        raw = raw_block(second, timed)
        calibrated, version = self._station.in_force(riser, second)
        block = process(raw, calibrated, self._pasts[number])
        row = _stamped_row(block, riser, clock, version)
        serial = self._sdus.serials.get(number, "")
        measured = not all(map(math.isnan, raw.row(0).values()))
        if number in self._sdus.doubted:
            del self._pasts[number]  # the riser's own readings must not be judged against these
            if measured:
                self._held_back.keep(number, serial, second, row)
            return row
        for held_second, held_row in self._held_back.release(number, serial):
            self.recorder.put(number, held_second, held_row)
        if measured:
            self.recorder.put(number, second, row, block.fast)
        runs = self._range_runs.get(number, {})
        events, self._range_runs[number] = ranges.evaluate(riser, block, self._station.limits, runs)
        self._station.record(events)
        self._station.record(ranges.new_peaks(riser, block, self._station.limits))
        self._station.record(changes.superseded(self._station.limits, number, row, second))
        return row

    def _announce(self, second: Second) -> None:
        notices = []
        if self.live.second is None:
            notices.append(("ONLINE", "mode", say("Online mode started by {}.", self._user)))
        if second.step_s:
            notices.append(("GPS", "step", say("The time reference stepped by {:+.0f} s.", second.step_s)))
        if self._gps.rollovers and self._gps.locked and not self._rollover_told:
            self._rollover_told = True
            message = say(
                "The GPS date is {} weeks early (week rollover) and was corrected. Have the receiver's "
                "firmware updated.",
                1024 * self._gps.rollovers,
            )
            notices.append(("GPS", "rollover", message))
        self._station.record(notice(second.utc, *each) for each in notices)


def _stamped_row(block: Block, riser: Riser, clock: TimeSource, version: int) -> Row:
    computed = block.row(0)
    row = {tag: computed.get(tag, math.nan) for tag in riser.tag_names}
    row[tags.TIME_SOURCE] = float(clock)
    row[tags.ORIGIN] = float(Origin.ONLINE)
    row[tags.CONFIG_VERSION] = row[tags.ANGLES_VERSION] = float(version)
    if riser.fbg:
        for stamp in (tags.REDUNDANT_GRATINGS, *tags.SCREENING_STAMPS):
            row[stamp] = computed.get(stamp, 0.0)
    return row
