"""Share a long job's items with a second process, since threads share one interpreter lock.

A helper that is slow to start, fails or dies costs only time: what it does not do is done here.
"""

import multiprocessing
import pickle
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from typing import Any, TypeVar

from app.host import tuning

Item = TypeVar("Item")
Result = TypeVar("Result")
_MOST_SENT = 3  # enough that the helper never waits for its next item
_MOST_AHEAD = 12  # results held while an earlier one is still with the helper


class Helper:
    """It serves one call of `results`, and ends when its pipe closes, so it outlives no killed parent."""

    def __init__(self, module: str) -> None:
        """It starts at once, and loads the module of the work to come."""
        spawn = multiprocessing.get_context("spawn")
        self._pipe, theirs = spawn.Pipe()
        self._process = spawn.Process(target=_serve, args=(theirs, module), name="helper", daemon=True)
        with suppress(OSError):
            self._process.start()
        theirs.close()
        self._sender = ThreadPoolExecutor(1, "to the helper")
        self._receiver = ThreadPoolExecutor(1, "from the helper")
        self.started = self._receiver.submit(self._pipe.recv)
        self.helped = 0  # items

    def close(self) -> None:
        if self._process.pid:
            self._process.kill()
            self._process.join()
        self._sender.shutdown()
        self._receiver.shutdown()
        self._pipe.close()

    def results(self, work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
        """As `map`. The work, its items and its results can be pickled, and it changes nothing."""
        self._send(work)
        waiting: deque[tuple[Item, Future[Result], bool]] = deque()

        def oldest() -> Result:
            item, answer, sent = waiting.popleft()
            if answer.exception():
                return work(item)
            self.helped += sent
            return answer.result()

        for item in items:
            if self._has_time(sum(not answer.done() for _, answer, _ in waiting)):
                self._send(item)
                waiting.append((item, self._receiver.submit(self._pipe.recv), True))
            else:
                waiting.append((item, _done(work(item)), False))
            while waiting and (waiting[0][1].done() or len(waiting) > _MOST_AHEAD):
                yield oldest()
        while waiting:
            yield oldest()

    def _has_time(self, in_hand: int) -> bool:
        return self.started.done() and in_hand < _MOST_SENT and self._process.is_alive()

    def _send(self, message: object) -> None:
        self._sender.submit(self._pipe.send_bytes, pickle.dumps(message, pickle.HIGHEST_PROTOCOL))


def _done(result: Result) -> Future[Result]:
    future: Future[Result] = Future()
    future.set_result(result)
    return future


def _serve(pipe: Any, module: str) -> None:
    """On any error it ends quietly. The parent then meets that error itself, and can explain it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to answer
    tuning.for_a_command()
    with suppress(Exception):
        import_module(module)
        pipe.send(None)
        work = pipe.recv()
        while True:
            pipe.send_bytes(pickle.dumps(work(pipe.recv()), pickle.HIGHEST_PROTOCOL))
