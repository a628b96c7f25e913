"""Writes samples on a thread of its own, so that a slow or failing disk never holds up the sampler."""

import logging
import shutil
import threading
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

import numpy as np

from app.ledger import upkeep as ledger
from app.station import Station
from limits.states import notice
from riser.samples import Block, Floats, Row
from riser.times import iso
from riser.words import message_of, say
from storage import history
from storage.database import StorageError
from storage.pages import hour_of
from storage.staging import sweep_if_idle

log = logging.getLogger(__name__)

MAX_UNSAVED_SAMPLES = 200_000  # under 200 MB; 55 hours of one full riser
MAX_UNSAVED_FAST_ROWS = 100_000  # about as much memory again; beyond it only the samples wait
_BATCH = 500
_LEDGER_S = 0.2  # of work on the ledger, between two writes of samples


@dataclass(frozen=True, slots=True)
class _Unsaved:
    riser: int
    second: int
    names: tuple[str, ...]
    values: Floats
    fast: Mapping[str, Block]

    @property
    def row(self) -> Row:
        return dict(zip(self.names, self.values, strict=True))

    @property
    def fast_rows(self) -> int:
        return sum(map(len, self.fast.values()))


class Recorder:
    def __init__(self, station: Station, upkeep: Callable[[], None] = lambda: None) -> None:
        """`upkeep` is other work on the disk that the sampler must not wait for."""
        self._station = station
        self._upkeep = upkeep
        self._lock = threading.Lock()
        self._flush_lock = threading.Lock()
        self._queue: deque[_Unsaved] = deque()
        self._fast_rows = 0  # in the queue
        self._layouts: dict[tuple[str, ...], tuple[str, ...]] = {}
        self._wake = threading.Event()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="recorder", daemon=True)
        self._newest_second: int | None = None
        self._folded_s: int | None = None  # the live hour, once no other is left in the tail
        self._displacing = False
        self._trim_due = True
        self._flushes = 0
        self._ledger_due = False
        self.error = ""
        self.lost = 0  # samples that did not fit in memory
        self.free_disk_gb: float | None = None

    def __len__(self) -> int:
        return len(self._queue)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._wake.set()
        self._thread.join()
        self.flush()

    def put(self, riser: int, second: int, row: Row, fast: Mapping[str, Block] | None = None) -> None:
        names = self._layouts.setdefault(tuple(row), tuple(row))
        with self._lock:
            if len(self._queue) < MAX_UNSAVED_SAMPLES:
                kept = fast if fast and self._fast_rows < MAX_UNSAVED_FAST_ROWS else {}
                self._queue.append(_Unsaved(riser, second, names, np.array(list(row.values())), kept))
                self._fast_rows += self._queue[-1].fast_rows
            else:
                self.lost += 1

    def wake(self) -> None:
        self._wake.set()

    def unsaved(self, riser: int) -> Block:
        """The riser's newest samples that are still only in memory."""
        with self._lock:
            mine = list(islice((entry for entry in reversed(self._queue) if entry.riser == riser), 3600))
        return Block.of_rows({entry.second: entry.row for entry in mine})

    def flush(self) -> None:
        with self._flush_lock:
            try:
                self.free_disk_gb = shutil.disk_usage(self._station.folder).free / 1e9
                while self._queue:
                    self._write_batch()
                self._station.sync()
                self._upkeep()
                self._fold()
            except (StorageError, OSError) as error:
                self.error = message_of(error)
            except Exception as error:
                log.exception("The recorder failed")
                self.error = say("Internal error: {}.", error)
            else:
                self.error = ""

    def _run(self) -> None:
        with suppress(OSError):
            sweep_if_idle(self._station.database)
        while not self._stopping.is_set():
            self._wake.wait(1.5)
            self._wake.clear()
            self.flush()

    def _write_batch(self) -> None:
        with self._lock:
            batch = list(islice(self._queue, _BATCH))
        with self._station.database.write() as connection:
            taken = [
                entry.second
                for entry in batch
                if not history.append(connection, entry.riser, entry.second, entry.row, entry.fast)
            ]
        with self._lock:
            for _ in batch:
                self._fast_rows -= self._queue.popleft().fast_rows
        self._newest_second = batch[-1].second
        if any(hour_of(entry.second) != self._folded_s for entry in batch):
            self._folded_s = None
        if taken and not self._displacing:
            message = say(
                "History already holds {}, so a clock was set back. Each second keeps the sample with "
                "the better clock; 'rrms export --displaced' gives the others.",
                iso(taken[0]),
            )
            self._station.record([notice(taken[0], "STORAGE", "overlap", message)])
        self._displacing = bool(taken)

    def _fold(self) -> None:
        if self._newest_second is not None and self._folded_s != hour_of(self._newest_second):
            with self._station.database.write() as connection:
                folded = history.fold_one(connection, self._newest_second)
            self._trim_due |= folded
            self._ledger_due |= folded
            self._folded_s = None if folded else hour_of(self._newest_second)
        self._flushes += 1
        if self._trim_due or self._flushes % 60 == 0:
            self._trim_due = ledger.trim(self._station)
        if self._ledger_due or self._flushes % 60 == 0:
            self._ledger_due = not ledger.after_change(self._station, None, _LEDGER_S, live_too=False)
