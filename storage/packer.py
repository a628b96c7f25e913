"""Pack pages on a second core. That is a third of a long import, and threads share one interpreter lock."""

import multiprocessing
import signal
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from typing import Any

from riser.samples import Block
from storage import pages
from storage.pages import Encoded

Packed = Future[Encoded | None]  # None for a block with no rows
_MOST_WAITING = 3


class Packer:
    """Packs at once, in this process."""

    def pack(self, block: Block) -> Packed:
        packed: Packed = Future()
        packed.set_result(pages.encode(block) if len(block) else None)
        return packed


class _Helped(Packer):
    """Packs here only what the helper has no time for, so that neither core waits for the other."""

    def __init__(self, pipe: Any, courier: ThreadPoolExecutor) -> None:
        self._pipe = pipe
        self._courier = courier
        self._waiting: list[Packed] = []

    def pack(self, block: Block) -> Packed:
        self._waiting = [each for each in self._waiting if not each.done()]
        if not len(block) or len(self._waiting) >= _MOST_WAITING:
            return super().pack(block)
        self._waiting.append(self._courier.submit(self._by_helper, block))
        return self._waiting[-1]

    def _by_helper(self, block: Block) -> Encoded | None:
        try:
            self._pipe.send(block)
            encoded: Encoded = self._pipe.recv()
        except (EOFError, OSError):  # it has died, which costs only time
            return pages.encode(block)
        return encoded


@contextmanager
def helped_packer() -> Iterator[Packer]:
    """The helper ends when its pipe closes, so it does not outlive a killed import, as a pool's would."""
    spawn = multiprocessing.get_context("spawn")
    ours, theirs = spawn.Pipe()
    helper = spawn.Process(target=_serve, args=(theirs,), name="packer", daemon=True)
    with suppress(OSError):
        helper.start()
    theirs.close()
    try:
        with ThreadPoolExecutor(1, "packer") as courier:
            yield _Helped(ours, courier)
    finally:
        ours.close()


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the import's to answer
    with suppress(EOFError, OSError):
        while True:
            pipe.send(pages.encode(pipe.recv()))
