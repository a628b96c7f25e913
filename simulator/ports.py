"""Loopback sockets and pseudo-terminals for simulated devices."""

import contextlib
import ipaddress
import os
import select
import socket
import sys
import threading
from typing import Protocol

from riser.errors import Refusal
from riser.sources import Source
from simulator.wire import Responder

_WAIT_S = 0.05


class Port(Protocol):
    source: str  # as a configuration names it

    @property
    def ready(self) -> bool:
        """Whether anyone may be listening."""

    def send(self, data: bytes) -> None:
        """Like a real sensor, lose what nobody takes."""

    def close(self) -> None: ...


def open_port(source: Source, responder: Responder | None = None) -> Port:
    """Any serial source becomes a new pseudo-terminal. TCP port 0 takes a free one."""
    if source.kind == "serial":
        return PtyPort(responder)
    try:
        local = source.address == "localhost" or ipaddress.IPv4Address(source.address).is_loopback
    except ValueError:
        local = False
    if not local:
        raise Refusal(
            f"The simulator serves 127.0.0.1 only, not {source}. Add --free-ports to move it there."
        )
    try:
        return UdpPort(source) if source.kind == "udp" else TcpPort(source, responder)
    except OSError as error:
        raise Refusal(f"Cannot serve {source}: {error.strerror}. Add --free-ports to use others.") from None


def _answer(responder: Responder | None, pending: bytes) -> tuple[bytes, bytes]:
    """Return the replies to every whole request, and the bytes left over."""
    replies = b""
    while responder and pending:
        used, reply = responder(pending)
        if not used:
            return replies, pending[-4096:]
        replies = replies + reply
        pending = pending[used:]
    return replies, b""


class TcpPort:
    def __init__(self, source: Source, responder: Responder | None = None) -> None:
        self._server = socket.create_server((source.address, source.port))
        self.source = f"tcp://{source.address}:{self._server.getsockname()[1]}"
        self._responder = responder
        self._clients: dict[socket.socket, bytes] = {}
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._run, name=f"simulator {self.source}", daemon=True)
        self._thread.start()

    @property
    def ready(self) -> bool:
        return bool(self._clients)

    def send(self, data: bytes) -> None:
        for client in list(self._clients):
            with contextlib.suppress(OSError):
                client.sendall(data)

    def close(self) -> None:
        self._closing.set()
        self._thread.join()
        for each in (self._server, *self._clients):
            each.close()

    def _run(self) -> None:
        while not self._closing.is_set():
            for ready in select.select([self._server, *self._clients], [], [], _WAIT_S)[0]:
                if ready is self._server:
                    client = self._server.accept()[0]
                    client.settimeout(0.2)
                    client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    self._clients[client] = b""
                elif not self._serve(ready):
                    del self._clients[ready]
                    ready.close()

    def _serve(self, client: socket.socket) -> bool:
        try:
            data = client.recv(4096)
            replies, self._clients[client] = _answer(self._responder, self._clients[client] + data)
            client.sendall(replies)
        except OSError:
            return False
        return bool(data)


class UdpPort:
    ready = True

    def __init__(self, source: Source) -> None:
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._address = (source.address, source.port)
        self.source = str(source)

    def send(self, data: bytes) -> None:
        with contextlib.suppress(OSError):
            self._socket.sendto(data, self._address)

    def close(self) -> None:
        self._socket.close()


class PtyPort:
    ready = True

    def __init__(self, responder: Responder | None = None) -> None:
        if sys.platform == "win32":
            raise Refusal("Windows has no pseudo-terminals. Use tcp:// sources, or add --free-ports.")
        import tty

        # Holding the far end open keeps this end readable while no program has the port.
        self._master, self._slave = os.openpty()
        tty.setraw(self._slave)
        os.set_blocking(self._master, False)
        self.source = os.ttyname(self._slave)
        self._responder = responder
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._run, name=f"simulator {self.source}", daemon=True)
        if responder:
            self._thread.start()

    def send(self, data: bytes) -> None:
        with contextlib.suppress(OSError):
            os.write(self._master, data)

    def close(self) -> None:
        self._closing.set()
        if self._responder:
            self._thread.join()
        os.close(self._master)
        os.close(self._slave)

    def _run(self) -> None:
        pending = b""
        while not self._closing.is_set():
            if select.select([self._master], [], [], _WAIT_S)[0]:
                with contextlib.suppress(BlockingIOError, ConnectionError):
                    replies, pending = _answer(self._responder, pending + os.read(self._master, 4096))
                    self.send(replies)
