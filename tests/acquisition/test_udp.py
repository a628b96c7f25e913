"""Datagrams as ships send them. Everything stays on the loopback interface."""

import socket
import sys
from contextlib import contextmanager

import pytest

from acquisition.links import udp
from simulator.wire import sentence
from tests.acquisition.test_links import gyro_link, started
from tests.harness import until

GROUP = "239.192.0.4"


@contextmanager
def listening(address, port):
    """Yield a function that sends datagrams, and returns the headings read once `lines` have arrived."""
    link, headings = gyro_link(f"udp://{address}:{port}")
    with started(link), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
        sender.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_IF, socket.inet_aton("127.0.0.1"))
        sender.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_TTL, 0)
        until(lambda: link.status().open)

        def send(*datagrams, lines):
            for data in datagrams:
                sender.sendto(data, (address, port))
            until(lambda: link.status().received >= lines)
            return headings()

        yield send


@pytest.mark.skipif(sys.platform == "win32", reason="Windows would listen on every interface")
@pytest.mark.parametrize("option", ["SO_REUSEADDR", "SO_REUSEPORT"])
def test_a_multicast_group_on_a_port_that_another_program_has(free_port, monkeypatch, option):
    monkeypatch.setattr(udp, "host_addresses", lambda: ["127.0.0.1"])
    datagram = b"UdPbC\0\\s:HE0001*4B\\" + sentence("HEHDT,12.5,T")
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as other:
        other.setsockopt(socket.SOL_SOCKET, getattr(socket, option), 1)
        other.bind((GROUP, free_port))
        other.settimeout(20)
        with listening(GROUP, free_port) as send:
            assert send(datagram, lines=1) == [12.5]
        assert other.recv(100) == datagram


def test_datagrams_with_neither_a_line_end_nor_a_checksum(free_port):
    with listening("127.0.0.1", free_port) as send:
        # The first of a kind only shows how many fields it has.
        assert send(b"$HEHDT,1.5,T", b"$HEHDT,2.5,T\0", b"$HEHDT,3.5,T\r\n$HEHDT,4.5,T", lines=4) == [
            2.5,
            3.5,
            4.5,
        ]


def test_a_serial_converter_that_cuts_lines_anywhere(free_port):
    with listening("127.0.0.1", free_port) as send:
        pieces = (b"$HEHDT,1.5\r\n", b"$HEHDT,2.5\r\n", b"$HEHDT,12", b"3.5\r\n$HEH", b"DT,4.5\r\n")
        assert send(*pieces, lines=4) == [2.5, 123.5, 4.5]
