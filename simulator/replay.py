"""Send recorded NMEA logs again, at their own pace or a multiple of it."""

import codecs
import heapq
import re
import time
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from pathlib import Path

from riser.errors import Refusal
from riser.times import parse_time
from simulator.ports import Port

_UNTIMED_LINE_S = 0.1
_DAY_S = 86_400
_STREAM_TIME = re.compile(rb"\$[A-Z]{2}(?:ZDA|RMC|GGA),(\d\d)(\d\d)(\d\d(?:\.\d+)?),")


def _prefix_time_s(prefix: bytes) -> float | None:
    text = prefix.decode("latin-1").strip(" ,\t")
    try:
        if "/" in text:
            return datetime.strptime(text, "%m/%d/%Y,%H:%M:%S.%f").replace(tzinfo=UTC).timestamp()
        return parse_time(text) if text else None
    except (ValueError, Refusal):
        return None


def read_log(path: Path) -> tuple[list[tuple[float, bytes]], bool]:
    """Return each sentence with its time, and whether those times are UTC from a logger's prefix.

    Without prefixes, times count from zero and follow the log's GPS sentences, or else ten lines a second.
    """
    try:
        data = path.read_bytes()
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}.") from None
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    lines = [line for line in data.splitlines() if not line.lstrip().startswith(b"#")]
    matches = (re.fullmatch(rb"([^$!]*)([$!].*)", line) for line in lines)
    parts = [(match[1], match[2].rstrip() + b"\r\n") for match in matches if match]
    if not parts:
        raise Refusal(f"{path.name} holds no NMEA sentences in plain ASCII.")
    times = [_prefix_time_s(prefix) for prefix, _ in parts]
    sentences = [sentence for _, sentence in parts]
    time_s = next((t for t in times if t is not None), None)
    if time_s is None:
        return list(zip(_stream_times_s(sentences), sentences, strict=True)), False
    timed = []
    for own_s, sentence in zip(times, sentences, strict=True):
        if own_s:  # otherwise it goes with the line before
            time_s = own_s
        timed.append((time_s, sentence))
    return timed, True


def _stream_times_s(sentences: list[bytes]) -> Iterator[float]:
    matches = [_STREAM_TIME.match(sentence) for sentence in sentences]
    timed = any(matches)
    elapsed_s = 0.0
    last_s = None
    for match in matches:
        if match:
            of_day_s = int(match[1]) * 3600 + int(match[2]) * 60 + float(match[3])
            step_s = 0.0 if last_s is None else (of_day_s - last_s) % _DAY_S
            if step_s < _DAY_S / 2:  # otherwise it is a late sentence, not a day's wait
                elapsed_s = elapsed_s + step_s
                last_s = of_day_s
        yield elapsed_s
        if not timed:
            elapsed_s += _UNTIMED_LINE_S


def schedule(logs: Mapping[Path, Port]) -> Iterator[tuple[float, Port, bytes]]:
    """Merge the logs by seconds from the start. Those with prefixes keep in step with each other."""
    read = [(port, *read_log(path)) for path, port in logs.items()]
    origin_s = min((lines[0][0] for _, lines, prefixed in read if prefixed), default=0.0)
    streams = []
    for port, lines, prefixed in read:
        start_s = origin_s if prefixed else 0.0
        streams.append([(time_s - start_s, port, data) for time_s, data in lines])
    return heapq.merge(*streams, key=lambda item: item[0])


def play(lines: Iterator[tuple[float, Port, bytes]], speed: float, seconds: float) -> int:
    """Return the number of lines sent."""
    started_s = time.monotonic()
    count = 0
    for at_s, port, data in lines:
        if at_s / speed > seconds:
            break
        time.sleep(max(0, started_s + at_s / speed - time.monotonic()))
        port.send(data)
        count += 1
    return count
