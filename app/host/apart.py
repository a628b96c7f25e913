"""Run a long use case in a process of its own, at low priority.

Threads share one interpreter lock, so an import on a thread would hold up the sampler and the window.
"""

import multiprocessing
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from app.access import NotAllowed, Session
from app.host.logs import as_refusal, log_to
from app.office.places import Place, folder_of
from app.station import Station
from riser.errors import Cancelled, Progress, Refusal
from riser.records import Account
from riser.times import Clock
from riser.words import message_of, say

T = TypeVar("T")
_BELOW_NORMAL_PRIORITY = 0x4000


def apart(use_case: Callable[..., T], session: Session, *arguments: object) -> Callable[[Progress], T]:
    """The use case takes `progress` by keyword, and its rule is checked there as anywhere."""

    def work(progress: Progress) -> T:
        if session.ended:
            raise NotAllowed(say("This session has ended. Log in again."))
        station = session.station
        spawn = multiprocessing.get_context("spawn")
        ours, theirs = spawn.Pipe()
        whom = (station.place, session.account, station.now() - time.time())
        child = spawn.Process(target=_serve, args=(theirs, *whom, use_case, arguments), daemon=True)
        child.start()
        theirs.close()
        try:
            return _follow(ours, progress)  # type: ignore[no-any-return]
        finally:
            ours.close()
            child.join()
            with suppress(Refusal):
                station.sync()

    return work


def _follow(pipe: Any, progress: Progress) -> Any:
    """A cancel is only asked for: the child says whether it came in time."""
    share = 0.0
    asked = False
    while True:
        try:
            kind, value = pipe.recv() if pipe.poll(0.1) else ("share", share)
        except (EOFError, OSError):
            raise Refusal(say("The work ended unexpectedly. The computer may be short of memory.")) from None
        if kind == "result":
            return value
        if kind == "cancelled":
            raise Cancelled(value)
        if kind == "refused":
            raise Refusal(value)
        share = value
        try:
            progress(share)
        except Cancelled:
            with suppress(OSError):
                if not asked:
                    pipe.send("cancel")
            asked = True


class _Shifted(Clock):
    """Tells the parent's UTC, which may be GPS time."""

    def __init__(self, offset_s: float) -> None:
        self._offset_s = offset_s

    def wall(self) -> float:
        return time.time() + self._offset_s


def _serve(
    pipe: Any,
    place: Place,  # a server comes with its password, through a pipe
    account: Account,
    offset_s: float,
    use_case: Callable[..., object],
    arguments: tuple[object, ...],
) -> None:
    def progress(share: float) -> None:
        try:
            if not pipe.poll():
                pipe.send(("share", float(share)))
                return
        except OSError:
            pass  # the parent is gone
        raise Cancelled(say("Cancelled."))

    _give_way()
    log_to(folder_of(place))
    try:
        with Station(place, _Shifted(offset_s)) as station:
            outcome = ("result", use_case(Session(station, account), *arguments, progress=progress))
    except Exception as error:
        outcome = ("cancelled" if isinstance(error, Cancelled) else "refused", message_of(as_refusal(error)))
    with suppress(OSError, EOFError):
        pipe.send(outcome)
        while pipe.recv():  # until the parent hangs up: closing with a cancel unread could lose the outcome
            pass


def _give_way() -> None:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetPriorityClass(
            ctypes.c_void_p(-1), _BELOW_NORMAL_PRIORITY
        )  # −1 is this process
    else:
        os.nice(10)
