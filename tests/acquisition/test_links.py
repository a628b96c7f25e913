"""Drivers against transcripts of bytes, and links against ports that misbehave."""

import itertools
import os
import struct
import sys
import threading
from contextlib import closing, contextmanager

import pytest

from acquisition.interrogators import DRIVERS
from acquisition.links import switch
from acquisition.links.fbg_link import FbgLink
from acquisition.links.inbox import Inbox
from acquisition.links.nmea_link import Listener, NmeaLink
from acquisition.links.supply_link import read_supply
from acquisition.links.transport import Conversation, ProtocolError, open_transport
from acquisition.sentences.gps import GpsClock
from app.equipment.devices import talking
from riser.config import Supply, Switch
from riser.sources import Source, parse_source
from riser.times import Clock
from simulator.ports import PtyPort, open_port
from simulator.wire import by_line, hyperion, sentence
from tests.harness import reference_site, until

FREE = Source("tcp", "127.0.0.1", 0)
GET_PEAKS = b"\x00\x00\x09\x00\x00\x00\x00\x00#GetPeaks"
PEAKS = (
    b"\x38\x00\xff\xff" + bytes(4) + struct.pack("<Q8x16H3d", 7, 2, 1, *[0] * 14, 1550.25, 1530.5, 1541.125)
)
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")


@contextmanager
def device(transcript):
    port = open_port(FREE, lambda data: (len(data), transcript[data]) if data in transcript else (0, b""))
    with closing(port), closing(open_transport(parse_source(port.source))) as transport:
        yield Conversation(transport, 2)


@contextmanager
def started(link):
    link.start()
    try:
        yield link
    finally:
        link.stop()
        link.join(5)


@pytest.mark.parametrize(
    ("protocol", "transcript"),
    [
        ("hyperion", {GET_PEAKS: b"\x00\x00\x02\x00\x50\x00\x00\x00ok" + PEAKS}),
        (
            "sm125",
            {
                b"#GET_PEAKS_AND_LEVELS\n": b"0000000050"
                + struct.pack("<3I4H12x3i3h", 0, 0, 7, 2, 1, 0, 0, 15502500, 15305000, 15411250, 0, 0, 0)
            },
        ),
        (
            "fs22",
            {
                b":STAT?\r\n": b":ACK:1\r\n",
                b":ACQU:STAR\r\n": b":ACK\r\n",
                b":ACQU:WAVE:CHAN:0?\r\n": b":ACK: 1550.25, -998, 1530.5\r\n",
                b":ACQU:WAVE:CHAN:1?\r\n": b":ACK:1541.125\r\n",
            },
        ),
    ],
)
def test_interrogator_transcripts(protocol, transcript):
    with device(transcript) as talk:
        DRIVERS[protocol].greet(talk)
        peaks = DRIVERS[protocol].sweep(talk, [1, 2]).peaks_nm
    assert (peaks[1], peaks[2]) == ((1550.25, 1530.5), (1541.125,))


@pytest.mark.parametrize(
    ("reply", "reason"),
    [
        (b"\x00\x00\x00\x00\xff\xff\xff\x7f", "absurd length"),
        (b"\x01\x00\x04\x00\x00\x00\x00\x00busy", "command refused"),
        (b"\x00\x00\x00\x00\x48\x00\x00\x00" + PEAKS[:-8], "bad frame"),
    ],
)
def test_a_bad_frame_is_dropped_and_counted_and_the_link_goes_on(reply, reason):
    replies = iter([reply, b"\x00\x00\x00\x00\x50\x00\x00\x00" + PEAKS])
    with closing(open_port(FREE, lambda data: (len(data), next(replies)))) as port:
        link = FbgLink(parse_source(port.source), Clock(), Inbox(Clock()), "hyperion")
        link.assign({1: reference_site()[1].fbg})
        with started(link):
            link.trigger()
            until(lambda: link.status().reconnects)
            link.trigger()
            until(lambda: link.polls)
    assert link.status().dropped == {reason: 1}


@pytest.mark.parametrize("echo", [False, True])
def test_modbus_and_switch_transcripts_with_and_without_an_echo(echo):
    pairs = {
        bytes.fromhex("01 04 0000 0002 71cb"): bytes.fromhex("01 04 04 0960 0096 7868"),
        b"<AD01_S_02>": b"<AD01_OK>",
        b"<AD01_T_CHN?>": b"<AD01_02>",
        b"<AD01_S_09>": b"<AD01_E1>",
    }
    with device({asked: asked * echo + answer for asked, answer in pairs.items()}) as talk:
        assert read_supply(talk, Supply(name="IMU", source="COM1")) == (24.0, 1.5)
        switch.select(talk, Switch(source="COM1"), 2)
        assert switch.is_at(talk, Switch(source="COM1"), 2)
        with pytest.raises(ProtocolError, match="AD01_E1"):
            switch.select(talk, Switch(source="COM1"), 9)


def gyro_link(source, checksum="auto"):
    link = NmeaLink(parse_source(source), Clock(), inbox := Inbox(Clock()), GpsClock(Clock()))
    link.assign([Listener(1, "GYRO", "HDT", checksum)], None)
    return link, lambda: [r.values["GYRO_HEADING"] for r in inbox.take(float("inf")) if r.values]


@posix
def test_a_port_pulled_mid_sentence_fifty_times_resumes_joins_nothing_and_leaks_nothing(tmp_path):
    name = tmp_path / "ttyUSB0"
    link, headings = gyro_link(str(name), "optional")
    with started(link):
        threads, files = threading.active_count(), None
        for pull in range(50):
            with closing(PtyPort()) as port:
                name.symlink_to(port.source)
                until(lambda: link.status().open)
                before = link.status().received
                port.send(
                    b"99.9,T\r\n" + sentence(f"HEHDT,{pull}.5,T") + b"$HEHDT,2"
                )  # joined, they would read 299.9
                until(lambda: link.status().received >= before + 2)
                name.unlink()
                files = files or len(os.listdir("/dev/fd"))  # noqa: PTH208
            until(lambda: not link.status().open)
        assert threading.active_count() == threads
        assert len(os.listdir("/dev/fd")) <= files  # noqa: PTH208
    assert headings() == [pull + 0.5 for pull in range(50)]
    assert link.status().reconnects == 49


def test_udp(free_port):
    link, headings = gyro_link(f"udp://127.0.0.1:{free_port}")
    with started(link), closing(open_port(link.source)) as port:
        until(lambda: link.status().open)
        port.send(sentence("HEHDT,12.5,T").strip())
        assert until(headings) == [12.5]


@pytest.mark.parametrize("state", [3, 4])
def test_an_fs22_left_running_by_another_program_is_stopped_and_started(state):
    asked = []

    def answer(command):
        asked.append(command)
        return b":ACK:%d\r\n" % state if command == ":STAT?" else b":ACK\r\n"

    with closing(open_port(FREE, by_line(answer))) as port, talking(parse_source(port.source)) as talk:
        DRIVERS["fs22"].greet(talk)
    assert asked == [":STAT?", ":ACQU:STOP", ":ACQU:STAR"]


def test_an_fs22_is_known_by_the_number_in_its_identification():
    with device(
        {b":IDEN?\r\n": b":ACK:HBM FiberSensing:FS22 SI v3.1:08:046 840 200 123:20190101\r\n"}
    ) as talk:
        assert DRIVERS["fs22"].serial_number(talk) == "046 840 200 123"


@pytest.mark.parametrize("hangs_up", [False, True])
def test_an_interrogator_that_will_not_tell_its_serial_number_is_still_read(hangs_up):
    counter = itertools.count()
    honest = hyperion(lambda: (next(counter), {1: [1550.0]}))

    def respond(data):
        if hangs_up and b"Serial" in data:
            raise ConnectionResetError
        return (len(data), b"") if b"Serial" in data else honest(data)

    with closing(open_port(FREE, respond)) as port:
        link = FbgLink(parse_source(port.source), Clock(), inbox := Inbox(Clock()), "hyperion", identify=True)
        link.assign({1: reference_site()[1].fbg})
        with started(link):
            until(lambda: link.trigger() or link.polls >= 6)
    assert link.status().reconnects == hangs_up
    assert {reading.serial for reading in inbox.take(float("inf"))} == {""}
