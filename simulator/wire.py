"""Each device's side of its protocol."""

import math
import re
import struct
from collections.abc import Callable, Sequence
from functools import reduce
from operator import xor

from riser.times import to_datetime

Channels = dict[int, list[float]]
GetSweep = Callable[[], tuple[int, Channels]]  # the sweep counter, and peaks in nm
# Given the bytes so far, a responder returns how many it used (0 to wait for more) and its reply.
Responder = Callable[[bytes], tuple[int, bytes]]


def sentence(body: str) -> bytes:
    if body.startswith(":"):  # TSS1 has neither a dollar nor a checksum
        return f"{body}\r\n".encode()
    return f"${body}*{reduce(xor, body.encode()):02X}\r\n".encode()


def gps_sentences(utc_s: float) -> bytes:
    moment = to_datetime(utc_s)
    time = f"{moment:%H%M%S}.{moment.microsecond // 10_000:02d}"
    return sentence(f"GPZDA,{time},{moment:%d,%m,%Y},00,00") + sentence(
        f"GPRMC,{time},A,2230.0000,S,04000.0000,W,0.1,0.0,{moment:%d%m%y},,,A"
    )


ATTITUDE_SENTENCES: dict[str, Callable[[float, float, float], list[str]]] = {
    "PRDID": lambda r, p, h: [f"PRDID,{p:.3f},{r:.3f},{h:.2f}"],
    "PASHR": lambda r, p, h: [
        f"PASHR,000000.000,{h:06.2f},T,{r:+07.3f},{p:+07.3f},+00.00,0.02,0.02,0.05,1,1"
    ],
    "PSXN10": lambda r, p, h: [f"PSXN,10,019,{math.radians(r):.5e},{math.radians(p):.5e},0.000e+0,0,,"],
    "TSS1": lambda r, p, h: [f":003D04  0000H{round(100 * r): 05d} {round(100 * p): 05d}"],
    "PSXN": lambda r, p, h: ["PSXN,20,0,0,0,0", f"PSXN,23,{r:.3f},{p:.3f},{h:.2f},0.00"],
    "PHTRO": lambda r, p, h: [f"PHTRO,{abs(p):.3f},{'PM'[p >= 0]},{abs(r):.3f},{'BT'[r >= 0]}"],
    "PHOCT": lambda r, p, h: [f"PHOCT,01,000000.000,E,00,{h:.3f},T,{r:+.3f},T,{-p:+.3f},T,+00.000,T"],
    "XDR": lambda r, p, h: [f"IIXDR,A,{p:.3f},D,PTCH", f"IIXDR,A,{r:.3f},D,ROLL"],
    "PFEC": lambda r, p, h: [f"PFEC,GPatt,{h:.1f},{p:+.2f},{r:+.2f}"],
    "VNYMR": lambda r, p, h: [f"VNYMR,{(h + 180) % 360 - 180:+08.3f},{p:+08.3f},{r:+08.3f},+0.2,+0.0,-0.4"],
    "HDT": lambda r, p, h: [f"HEHDT,{h:.2f},T"],
    "THS": lambda r, p, h: [f"HETHS,{h:.2f},A"],
}


def interrogator_serial(riser_number: int) -> str:
    return f"SIM-FBG-{riser_number}"


def _flat(channels: Channels, count: int) -> tuple[list[int], list[float]]:
    lists = [channels.get(channel, []) for channel in range(1, count + 1)]
    return [len(peaks) for peaks in lists], [nm for peaks in lists for nm in peaks]


def hyperion(sweep: GetSweep, serial: str = "SIMULATED") -> Responder:
    def respond(data: bytes) -> tuple[int, bytes]:
        if len(data) < 8:
            return 0, b""
        command_length, argument_length = struct.unpack_from("<2xHI", data)
        used = 8 + command_length + argument_length
        if len(data) < used:
            return 0, b""
        command = data[8 : 8 + command_length].lower()
        content = {
            b"#getserialnumber": serial.encode(),
            b"#getfirmwareversion": b"0.0.0",
            b"#isready": b"\x01",
            b"#getdutchannelcount": struct.pack("<I", 16),
        }.get(command)
        if command == b"#getpeaks":
            counter, channels = sweep()
            counts, peaks = _flat(channels, 16)
            content = struct.pack(f"<HHIQII16H{len(peaks)}d", 56, 1, 0, counter, 0, 0, *counts, *peaks)
        message = b"Unknown command" if content is None else b""
        content = content or b""
        return used, struct.pack("<BBHI", bool(message), 0, len(message), len(content)) + message + content

    return respond


def by_line(answer: Callable[[str], bytes], end: bytes = b"\n") -> Responder:
    def respond(data: bytes) -> tuple[int, bytes]:
        used = data.find(end) + 1
        return used, answer(data[:used].decode("latin-1").strip()) if used else b""

    return respond


def sm125(sweep: GetSweep, serial: str = "SIMULATED") -> Responder:
    def answer(command: str) -> bytes:
        content = serial.encode() if command == "#GET_SN" else b"Invalid command"
        if command == "#GET_PEAKS_AND_LEVELS":
            counter, channels = sweep()
            counts, peaks = _flat(channels, 4)
            content = struct.pack(
                f"<III4H12x{len(peaks)}i", 0, 0, counter, *counts, *(round(p * 1e4) for p in peaks)
            )
            content += struct.pack("<h", -1850) * len(peaks)
        return b"%010d" % len(content) + content

    return by_line(answer)


def fs22(sweep: GetSweep, serial: str = "SIMULATED") -> Responder:
    state = 1

    def answer(command: str) -> bytes:
        nonlocal state
        reply = ":NACK:COMMAND NOT ACCEPTED"
        if command == ":STAT?":
            reply = f":ACK:{state}"
        elif command == ":IDEN?":
            reply = f":ACK:RRMS simulator:FS22 v0.0:08:{serial}:20260101"
        elif command == ":ACQU:STOP":
            state = 1
            reply = ":ACK"
        elif command == ":ACQU:STAR":
            state = 2
            reply = ":ACK"
        elif state == 2 and (match := re.fullmatch(r":ACQU:WAVE:CHAN:(\d+)\?", command)):
            reply = ":ACK:" + ", ".join(f"{nm:.4f}" for nm in sweep()[1].get(int(match[1]) + 1) or [-998])
        return reply.encode() + b"\r\n"

    return by_line(answer)


INTERROGATORS = {"hyperion": hyperion, "sm125": sm125, "fs22": fs22}


class OpticalSwitch:
    def __init__(self, positions: Sequence[int]) -> None:
        self._positions = positions
        self.position = self._lit = positions[0]
        self.moves = 0
        self.respond = by_line(self._answer, end=b">")

    def position_swept(self) -> int:
        """The first sweep after a move began before it, and shows the old branch."""
        lit = self._lit
        self._lit = self.position
        return lit

    def _answer(self, command: str) -> bytes:
        if command == "<AD01_T_CHN?>":
            return b"<AD01_%02d>" % self.position
        match = re.fullmatch(r"<AD01_S_(\d\d)>", command)
        if not match or int(match[1]) not in self._positions:
            return b"<AD01_E1>"
        self.position = int(match[1])
        self.moves += 1
        return b"<AD01_OK>"


def _with_crc(frame: bytes) -> bytes:
    crc = 0xFFFF
    for byte in frame:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return frame + crc.to_bytes(2, "little")


def modbus(registers: Callable[[int], dict[int, int] | None]) -> Responder:
    """`registers` gives a unit's values, or None for a unit that does not answer."""

    def respond(data: bytes) -> tuple[int, bytes]:
        if len(data) < 8:
            return 0, b""
        if _with_crc(data[:6]) != data[:8]:
            return 1, b""
        unit, function, first, count = struct.unpack(">BBHH", data[:6])
        values = registers(unit)
        if values is None:
            return 8, b""
        if function not in (3, 4) or first not in values or count > 125:
            return 8, _with_crc(bytes([unit, function | 0x80, 2]))
        words = [values.get(address, 0) for address in range(first, first + count)]
        return 8, _with_crc(struct.pack(f">BBB{count}H", unit, function, 2 * count, *words))

    return respond
