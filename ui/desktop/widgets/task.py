"""Long work, with its progress, a Cancel button and its outcome."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from riser.errors import Cancelled, Progress, Refusal
from riser.words import say
from ui.desktop.widgets.basics import Label, Notice, boxed, button, column, row
from ui.desktop.worker import Failed, T, Worker


class Task(QWidget):
    """It blocks nothing, so that limits can be acknowledged meanwhile."""

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self._worker = worker
        self._share = -1.0
        self._cancel = threading.Event()
        self._title = Label()
        self._bar = QProgressBar(textVisible=False)
        self.notice = Notice()
        self._stop = button(say("Cancel"), self._cancel.set)
        self._running = boxed(row(self._title, (self._bar, 1), self._stop))
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._show_progress)
        self.setLayout(column(self._running, self.notice, gap=0))
        self._running.hide()

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    def start(
        self,
        title: str,
        work: Callable[[Progress], T],
        done: Callable[[T], str | None],
        failed: Failed | None = None,
    ) -> None:
        """`done` may return what to tell the user."""
        if self.busy:
            self.notice.set(say("Wait for the work in hand to end, or cancel it."), "error")
            return

        def progress(share: float) -> None:
            if self._cancel.is_set() or self._worker.closing.is_set():
                raise Cancelled(say("Cancelled."))
            self._share = float(share)

        def succeeded(result: T) -> None:
            self._end()
            self.notice.set(done(result) or "")

        def refused(refusal: Refusal) -> None:
            self._end()
            (failed or self.notice.fail)(refusal)

        self._share = -1.0
        self._cancel.clear()
        self._title.set(title)
        self.notice.set("")
        self._timer.start()
        self._worker.run(self, lambda: work(progress), succeeded, refused)

    def _show_progress(self) -> None:
        """First called after a moment, so that quick work does not make the screen jump."""
        self._bar.setRange(0, 0 if self._share < 0 else 1000)
        self._bar.setValue(int(1000 * self._share))
        self._stop.setEnabled(self._share >= 0)
        self._running.show()

    def _end(self) -> None:
        self._timer.stop()
        self._running.hide()
