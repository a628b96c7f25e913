"""A link: one thread that keeps one port or socket open, whatever happens to it."""

import contextlib
import errno
import itertools
import logging
import threading
from abc import ABC, abstractmethod
from collections import Counter, deque
from dataclasses import dataclass

from acquisition.links.transport import Conversation, ProtocolError, Transport, open_transport
from riser.sources import Source
from riser.times import Clock
from riser.words import message_of, say

log = logging.getLogger(__name__)

_FIRST_RETRY_S = 0.05
_LONGEST_RETRY_S = 2.0
_CAUSES = {
    errno.ECONNREFUSED: say("connection refused"),
    errno.ENOENT: say("no such port"),
    errno.EACCES: say("access denied, or the port is in use"),
    errno.EAGAIN: say("the port is in use"),
    errno.EBUSY: say("the port is in use"),
    errno.EADDRINUSE: say("the port is in use"),
    errno.EADDRNOTAVAIL: say("not an address of this computer"),
}


@dataclass(frozen=True, slots=True)
class Traffic:
    number: int
    monotonic_s: float
    text: str
    sent: bool = False
    remark: str = ""  # why it was dropped


@dataclass(frozen=True)
class LinkStatus:
    source: Source
    open: bool
    error: str
    last_seen_s: float | None  # monotonic
    received: int
    reconnects: int
    dropped: dict[str, int]


class Link(ABC):
    def __init__(self, source: Source, clock: Clock) -> None:
        self.source = source
        self._clock = clock
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name=f"link {source}", daemon=True)
        self._lock = threading.Lock()
        # As plain tuples, which the garbage collector need not visit.
        self._traffic: deque[tuple[int, float, str, bool, str]] = deque(maxlen=300)
        self._numbers = itertools.count()
        self._dropped: Counter[str] = Counter()
        self._open = False
        self._error = ""
        self._last_seen_s: float | None = None
        self._received = self._opened = 0

    @abstractmethod
    def _serve(self, transport: Transport) -> None:
        """Work until stopped. Raise OSError to be reconnected."""

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """Return at once: a hung link must not hold up its caller."""
        self._stopping.set()

    def join(self, timeout_s: float) -> None:
        self._thread.join(timeout_s)

    def status(self) -> LinkStatus:
        with self._lock:
            return LinkStatus(
                self.source,
                self._open,
                self._error,
                self._last_seen_s,
                self._received,
                max(0, self._opened - 1),
                dict(self._dropped),
            )

    def traffic(self) -> list[Traffic]:
        with self._lock:
            return [Traffic(*entry) for entry in self._traffic]

    def _note(self, text: str, remark: str = "", *, sent: bool = False) -> None:
        with self._lock:
            self._traffic.append((next(self._numbers), self._clock.monotonic(), text, sent, remark))
            if not sent:
                self._received += 1
            if remark:
                self._dropped[remark] += 1

    def _heard(self) -> None:
        self._last_seen_s = self._clock.monotonic()
        self._error = ""

    def _note_exchange(self, talk: Conversation, remark: str = "") -> None:
        if talk.sent:
            self._note(_shown(talk.sent), sent=True)
        if talk.received or remark:
            self._note(_shown(talk.received), remark)
        if talk.received:
            self._heard()
        talk.sent = talk.received = b""

    def _run(self) -> None:
        retry_s = _FIRST_RETRY_S
        while not self._stopping.is_set():
            good_before = self._received - self._dropped.total()
            try:
                self._connect_and_serve()
            except OSError as error:
                self._error = describe(error)
            except Exception as error:
                log.exception("Link %s failed", self.source)
                self._error = say("internal error: {}", error)
            worked = self._received - self._dropped.total() > good_before
            retry_s = _FIRST_RETRY_S if worked else min(2 * retry_s, _LONGEST_RETRY_S)
            self._stopping.wait(retry_s)

    def _connect_and_serve(self) -> None:
        transport = open_transport(self.source)
        self._opened += 1
        self._open = True
        try:
            self._serve(transport)
        finally:
            self._open = False
            with contextlib.suppress(OSError):
                transport.close()


class PolledLink(Link):
    """Asks its devices `rate_hz` times a second, when the sampler says so."""

    # Early in the second: a stalled program or a slow line then has the rest of it to bring the reply.
    phase_s = 0.1
    rate_hz = 1
    reply_timeout_s = 1.5

    def __init__(self, source: Source, clock: Clock) -> None:
        super().__init__(source, clock)
        self._due = threading.Event()
        self.polls = 0  # completed

    def _greet(self, talk: Conversation) -> None:
        """Prepare a device that was just connected."""

    @abstractmethod
    def _poll(self, talk: Conversation) -> None: ...

    def trigger(self) -> None:
        self._due.set()

    def stop(self) -> None:
        super().stop()
        self._due.set()

    def _serve(self, transport: Transport) -> None:
        talk = Conversation(transport, self.reply_timeout_s)
        try:
            self._greet(talk)
            while not self._stopping.is_set():
                if self._due.wait(0.5) and not self._stopping.is_set():
                    self._due.clear()
                    self._poll(talk)
                    self.polls += 1
        except OSError as error:
            self._note_exchange(talk, reason_of(error))
            raise


def describe(error: OSError) -> str:
    if error.errno in _CAUSES:
        return _CAUSES[error.errno]
    return error.strerror or message_of(error) or say("timed out")


def reason_of(error: OSError) -> str:
    """A short category to count a failed exchange by."""
    if isinstance(error, ProtocolError):
        return error.reason
    return say("no reply") if isinstance(error, TimeoutError) else say("connection lost")


def _shown(data: bytes) -> str:
    text = data.rstrip(b"\r\n")
    if all(32 <= byte < 127 for byte in text):
        return text[:400].decode()
    return data[:32].hex(" ") + (f" … {len(data)} B" if len(data) > 32 else "")
