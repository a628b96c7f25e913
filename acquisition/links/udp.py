"""Listen to a UDP port or a multicast group, beside the ship's other programs."""

import ipaddress
import socket
import sys
from contextlib import suppress

from riser.sources import Source
from riser.words import say

_MOST_SENDERS = 256
_LINE_STARTS = (b"$", b"!", b":", b"\\", b"UdPbC")  # the last two are IEC 61162-450's


def host_addresses() -> list[str]:
    """This computer's IPv4 addresses, loopback included."""
    import psutil

    adapters = psutil.net_if_addrs().values()
    return [entry.address for entries in adapters for entry in entries if entry.family == socket.AF_INET]


class UdpListener:
    def __init__(self, source: Source, wait_s: float) -> None:
        family = socket.AF_INET6 if ":" in source.address else socket.AF_INET
        self._socket = socket.socket(family, socket.SOCK_DGRAM)
        self._streaming: set[object] = set()  # senders whose datagrams may end in the middle of a line
        try:
            _bind(self._socket, source)
        except BaseException:
            self._socket.close()
            raise
        self._socket.settimeout(wait_s)

    def read(self) -> bytes:
        """Many senders let the datagram's end stand for the line's. A serial converter cuts anywhere."""
        try:
            data, sender = self._socket.recvfrom(65536)
        except TimeoutError:
            return b""
        data = data.rstrip(b"\0")
        if not data:
            return b""
        if data.endswith((b"\r", b"\n")) or not data.startswith(_LINE_STARTS):
            if len(self._streaming) >= _MOST_SENDERS:
                self._streaming.clear()
            self._streaming.add(sender)
        ends_in_a_checksum = data[-3:-2] == b"*"
        return data + b"\n" if ends_in_a_checksum or sender not in self._streaming else data

    def write(self, data: bytes) -> None:
        raise OSError(say("must be a serial port or tcp://host:port, since it is asked and answers"))

    def discard_input(self) -> None:
        """Nothing is ever asked here, so there is no late reply."""

    def close(self) -> None:
        self._socket.close()


def _bind(listener: socket.socket, source: Source) -> None:
    # Programs share a port only if all ask in the same way, and there are two ways.
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    if sys.platform != "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
    if not _is_a_group(source.address):
        listener.bind((source.address, source.port))
        return
    if listener.family == socket.AF_INET6:
        raise OSError(say("only IPv4 multicast is read"))
    # Windows cannot bind to a group. Elsewhere, doing so keeps out other groups on the same port.
    listener.bind(("" if sys.platform == "win32" else source.address, source.port))
    joined = False
    for address in host_addresses():  # the ship's network is seldom the default route
        with suppress(OSError):
            membership = socket.inet_aton(source.address) + socket.inet_aton(address)
            listener.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, membership)
            joined = True
    if not joined:
        raise OSError(say("no network adapter could join the multicast group"))


def _is_a_group(address: str) -> bool:
    try:
        return ipaddress.ip_address(address).is_multicast
    except ValueError:
        return False
