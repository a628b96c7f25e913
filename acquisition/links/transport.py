"""Serial ports and sockets behind one small interface. Every failure is an OSError."""

import errno
import re
import socket
import time
from typing import Protocol

import serial

from acquisition.links.udp import UdpListener
from riser.sources import Source
from riser.words import joined, say

READ_WAIT_S = 0.1
_CONNECT_TIMEOUT_S = 2.0
# By Windows' own error numbers.
_COM_PORT_CAUSES = {
    2: say("no such port. Check that its adapter is plugged in"),
    5: say("the port is in use. Close the other program that has it, such as a terminal or a second RRMS"),
    31: say("its adapter does not work. Unplug it and plug it in again"),
    121: say("its adapter does not work. Unplug it and plug it in again"),
}


class Transport(Protocol):
    def read(self) -> bytes:
        """Return what has arrived, waiting READ_WAIT_S at most."""

    def write(self, data: bytes) -> None: ...

    def discard_input(self) -> None: ...

    def close(self) -> None: ...


def open_transport(source: Source) -> Transport:
    if source.kind == "serial":
        return _Serial(source)
    try:
        return UdpListener(source, READ_WAIT_S) if source.kind == "udp" else _Socket(source)
    except UnicodeError as error:
        raise OSError(say("'{}' is not a host name", source.address)) from error
    except TimeoutError as error:
        raise TimeoutError(say("no answer. Check the address, the network cable and the firewall")) from error
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EPERM):
            raise OSError(
                say("refused by this computer's firewall, or reserved by another program")
            ) from error
        raise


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
        except OSError as error:
            # On Windows, pyserial keeps the cause only as text: PermissionError(13, '…', None, 5).
            code = re.search(r", None, ([0-9]+)\)$", str(error))
            if code and int(code[1]) in _COM_PORT_CAUSES:
                raise OSError(_COM_PORT_CAUSES[int(code[1])]) from error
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
    def __init__(self, source: Source) -> None:
        self._socket = socket.create_connection((source.address, source.port), _CONNECT_TIMEOUT_S)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._socket.settimeout(READ_WAIT_S)

    def read(self) -> bytes:
        try:
            data = self._socket.recv(65536)
        except TimeoutError:
            return b""
        if not data:
            raise ConnectionError(say("closed by the other end"))
        return data

    def write(self, data: bytes) -> None:
        self._socket.sendall(data)

    def discard_input(self) -> None:
        self._socket.settimeout(0)  # do not wait
        try:
            self._socket.recv(65536)
        except BlockingIOError:
            pass
        finally:
            self._socket.settimeout(READ_WAIT_S)

    def close(self) -> None:
        self._socket.close()


class ProtocolError(OSError):
    """A reply that cannot be trusted. No protocol here has a sync word, so the link reconnects."""

    def __init__(self, reason: str, detail: str = "") -> None:
        super().__init__(joined(": ", [reason, detail]))
        self.reason = reason


class Conversation:
    """Requests and their replies, each reply under one deadline however slowly it trickles in."""

    def __init__(self, transport: Transport, timeout_s: float) -> None:
        self._transport = transport
        self._timeout_s = timeout_s
        self._buffer = b""
        self._deadline_s = 0.0
        self.sent = self.received = b""  # the last exchange, for the traffic console

    def within(self, timeout_s: float) -> "Conversation":
        """The same device, with another patience."""
        return Conversation(self._transport, timeout_s)

    def send(self, request: bytes) -> None:
        self._transport.discard_input()  # a late reply must not answer this request
        self._transport.write(request)
        self.sent = request
        self.received = b""
        self._buffer = b""
        self._deadline_s = time.monotonic() + self._timeout_s

    def skip_echo(self) -> None:
        """A half-duplex RS-485 adapter may hand back what we sent."""
        while len(self._buffer) < len(self.sent) and self.sent.startswith(self._buffer):
            self._fill()
        self._buffer = self._buffer.removeprefix(self.sent)

    def take(self, count: int) -> bytes:
        while len(self._buffer) < count:
            self._fill()
        taken = self._buffer[:count]
        self._buffer = self._buffer[count:]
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
