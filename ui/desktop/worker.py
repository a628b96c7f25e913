"""Run use cases off the Qt thread, and hand their results back to it."""

import gc
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import TypeVar

import shiboken6
from PySide6.QtCore import QObject, Qt, QTimer, Signal

from app.host.logs import as_refusal
from riser.errors import Refusal

T = TypeVar("T")
Failed = Callable[[Refusal], object]


class Worker(QObject):
    _finished = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(12, "desktop")
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self.closing = threading.Event()
        self.pending = 0
        # Python's collector runs on whichever thread trips it, and a widget must die on Qt's.
        gc.disable()
        self._collector = QTimer(self, interval=500)
        self._collector.timeout.connect(self._collect)
        self._collector.start()

    def run(self, owner: QObject, work: Callable[[], T], done: Callable[[T], object], failed: Failed) -> None:
        """Neither callback runs if `owner` is gone by then."""

        def attempt() -> None:
            try:
                outcome = partial(done, work())
            except Exception as error:
                outcome = partial(failed, as_refusal(error))
            self._finished.emit((owner, outcome))

        if not self.closing.is_set():
            self.pending += 1
            self._pool.submit(attempt)

    def close(self) -> None:
        self.closing.set()
        self._pool.shutdown(cancel_futures=True)
        self._collector.stop()
        gc.enable()

    def _deliver(self, finished: tuple[QObject, Callable[[], object]]) -> None:
        self.pending -= 1
        owner, outcome = finished
        if shiboken6.isValid(owner) and not self.closing.is_set():
            outcome()

    def _collect(self) -> None:
        due = [
            generation
            for generation, count in enumerate(gc.get_count())
            if count > gc.get_threshold()[generation]
        ]
        if due:
            gc.collect(due[-1])


class Latest:
    """For what is asked again and again: one request runs at a time, and only the newest waits."""

    def __init__(self, worker: Worker, owner: QObject, failed: Failed) -> None:
        self._worker = worker
        self._owner = owner
        self._failed = failed
        self._waiting: Callable[[], None] | None = None
        self.busy = False

    def ask(self, work: Callable[[], T], done: Callable[[T], object]) -> None:
        self._waiting = lambda: self._worker.run(
            self._owner, work, partial(self._end, done), partial(self._end, self._failed)
        )
        self._next()

    def _end(self, callback: Callable[[T], object], result: T) -> None:
        self.busy = False
        self._next()
        callback(result)

    def _next(self) -> None:
        if self._waiting and not self.busy:
            start = self._waiting
            self._waiting = None
            self.busy = True
            start()
