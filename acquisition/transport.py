"""Serial ports and sockets behind one small interface. Every failure is an OSError."""

import socket
import time
from typing import Protocol

import serial

from riser.sources import Source
from riser.words import joined, say

READ_WAIT_S = 0.1
_CONNECT_TIMEOUT_S = 2.0


class Transport(Protocol):
    def read(self) -> bytes:
        """Return what has arrived, waiting READ_WAIT_S at most."""

    def write(self, data: bytes) -> None: ...

    def discard_input(self) -> None: ...

    def close(self) -> None: ...


def open_transport(source: Source) -> Transport:
    return _Serial(source) if source.kind == "serial" else _Socket(source)


def serial_ports() -> dict[str, str]:
    """Each serial port present, with its description."""
    from serial.tools.list_ports import comports

    return {port.device: port.description for port in sorted(comports())}


class _Serial:
    def __init__(self, source: Source) -> None:
        bits, parity, stops = tuple(source.framing)
        try:
            self._port = serial.Serial(
                source.address,
                source.baud,
                int(bits),
                parity,
                int(stops),
                timeout=READ_WAIT_S,
                write_timeout=1.0,
                exclusive=True,  # two readers would each get half the bytes
            )
        except OSError:
            raise
        except Exception as error:  # pyserial also lets ValueError and termios.error through
            raise OSError(say("the port refuses these settings: {}", error)) from error

    def read(self) -> bytes:
        first = self._port.read(1)
        return first + self._port.read(self._port.in_waiting) if first else b""

    def write(self, data: bytes) -> None:
        self._port.write(data)

    def discard_input(self) -> None:
        self._port.read(self._port.in_waiting)

    def close(self) -> None:
        self._port.close()


class _Socket:
    """TCP connects to the address; UDP listens on it."""

    def __init__(self, source: Source) -> None:
        self._datagrams = source.kind == "udp"
        try:
            self._socket = _listen(source) if self._datagrams else _connect(source)
        except UnicodeError as error:
            raise OSError(say("'{}' is not a host name", source.address)) from error
        self._socket.settimeout(READ_WAIT_S)

    def read(self) -> bytes:
        try:
            data = self._socket.recv(65536)
        except TimeoutError:
            return b""
        if self._datagrams:
            # Some senders let the datagram's end stand for the line's.
            return data + b"\n" if data[-3:-2] == b"*" else data
        if not data:
            raise ConnectionError(say("closed by the other end"))
        return data

    def write(self, data: bytes) -> None:
        self._socket.sendall(data)

    def discard_input(self) -> None:
        self._socket.setblocking(False)
        try:
            self._socket.recv(65536)
        except BlockingIOError:
            pass
        finally:
            self._socket.settimeout(READ_WAIT_S)

    def close(self) -> None:
        self._socket.close()


def _connect(source: Source) -> socket.socket:
    connection = socket.create_connection((source.address, source.port), _CONNECT_TIMEOUT_S)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection


def _listen(source: Source) -> socket.socket:
    listener = socket.socket(socket.AF_INET6 if ":" in source.address else socket.AF_INET, socket.SOCK_DGRAM)
    try:
        listener.bind((source.address, source.port))
    except (OSError, UnicodeError):
        listener.close()
        raise
    return listener


class ProtocolError(OSError):
    """A reply that cannot be trusted. No protocol here has a sync word, so the link reconnects."""

    def __init__(self, reason: str, detail: str = "") -> None:
        super().__init__(joined(": ", [reason, detail]))
        self.reason = reason


class Conversation:
    """Requests and their replies, each reply under one deadline however slowly it trickles in."""

    def __init__(self, transport: Transport, timeout_s: float) -> None:
        self._transport, self._timeout_s = transport, timeout_s
        self._buffer = b""
        self._deadline_s = 0.0
        self.sent = self.received = b""  # the last exchange, for the traffic console

    def within(self, timeout_s: float) -> "Conversation":
        """The same device, with another patience."""
        return Conversation(self._transport, timeout_s)

    def send(self, request: bytes) -> None:
        self._transport.discard_input()  # a late reply must not answer this request
        self._transport.write(request)
        self.sent, self.received, self._buffer = request, b"", b""
        self._deadline_s = time.monotonic() + self._timeout_s

    def skip_echo(self) -> None:
        """A half-duplex RS-485 adapter may hand back what we sent."""
        while len(self._buffer) < len(self.sent) and self.sent.startswith(self._buffer):
            self._fill()
        self._buffer = self._buffer.removeprefix(self.sent)

    def take(self, count: int) -> bytes:
        while len(self._buffer) < count:
            self._fill()
        taken, self._buffer = self._buffer[:count], self._buffer[count:]
        return taken

    def take_through(self, end: bytes, max_bytes: int) -> bytes:
        while end not in self._buffer:
            if len(self._buffer) > max_bytes:
                raise ProtocolError(say("endless line"))
            self._fill()
        return self.take(self._buffer.index(end) + len(end))

    def _fill(self) -> None:
        if time.monotonic() > self._deadline_s:
            raise TimeoutError(say("no whole reply within {:g} s", self._timeout_s))
        data = self._transport.read()
        self._buffer += data
        self.received += data
