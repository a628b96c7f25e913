"""Batch mode's raw NMEA dumps, read with the riser's masks. An RDCT's also hold FBG peaks."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import numpy as np
import polars as pl

from acquisition import tss1
from acquisition.decoder import Decoder
from acquisition.files.chunks import Chunk, text_chunks
from acquisition.files.lines import sentences_in, trusted
from acquisition.files.peak_lists import wavelength_columns
from acquisition.files.reading import NO_TIME, Doubt, FileReport, Micros, Readings, ReadOptions
from acquisition.files.stream_clock import StreamClock
from acquisition.files.table import note_times
from acquisition.files.times import TimeReader, settle_date_order
from acquisition.masks import NEEDS
from acquisition.nmea import Sentence
from acquisition.nmea_link import RAW_TAGS
from riser.config import Fbg, Riser, Sensor
from riser.errors import Progress, Refusal
from riser.samples import Floats
from riser.words import say

PEAKS_ADDRESS = "PRRMF"
_TIME_IN_PREFIX = (
    r"([0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9].*[0-9](?:\s?[AP]M)?(?:Z|\s?UTC)?|[0-9]{10,}(?:\.[0-9]+)?)"
)
_IS_GPS = pl.col("address").str.contains("^[A-OQ-Z][A-Z0-9](ZDA|RMC|GGA)$") & trusted("auto")
Found = tuple[pl.DataFrame, dict[str, Floats]]  # the lines that gave readings, and those readings


def is_dump(head: Chunk) -> bool:
    data = tss1.as_sentences(head.data[:1_000_000])
    lines = [line for line in data.split(b"\n")[:2000] if line.strip() and not line.startswith(b"#")]
    return sum(bool(re.search(rb"[$!][A-Z][A-Z0-9]{2,9},", line)) for line in lines) > len(lines) / 4


def read_dump(
    path: Path, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress, computer_s: float
) -> Iterator[Readings]:
    sensors = [_SensorReader(getattr(riser, key), needs) for key, needs in NEEDS.items()]
    stream, clock, addresses = StreamClock(computer_s), None, Counter[str]()
    matched = timed = 0
    for chunk in text_chunks(path):
        progress(chunk.share)
        frame = sentences_in(chunk, report)
        addresses.update(dict(frame["address"].value_counts().iter_rows()))
        found = [sensor.read(frame, report) for sensor in sensors]
        found += [_sweeps(frame, riser.fbg, report)] if riser.fbg else []
        found = [each for each in found if len(each[0])]
        if found and clock is None:
            clock = TimeReader(options.date_order or _date_order(path, computer_s), options.zone)
        lines = pl.concat([frame.clear(), *(lines for lines, _ in found)])
        times_us = _times_us(frame, lines, clock or TimeReader(), stream, report)
        matched, timed = matched + len(times_us), timed + int((times_us != NO_TIME).sum())
        for own, columns in found:
            yield Readings(times_us[: len(own)], columns).timed()
            times_us = times_us[len(own) :]
    if not matched:
        kinds = ", ".join(f"${name} ({count})" for name, count in addresses.most_common(15))
        raise Refusal(
            say(
                "{} has no usable sentence for the masks of {} ({} and {}). It holds: {}.",
                report.name,
                riser.title,
                riser.imu.mask,
                riser.gyro.mask,
                kinds or say("none"),
            )
        )
    if not timed:
        raise Refusal(
            say(
                "{} has no date and time: neither logger prefixes nor valid ZDA or RMC sentences.",
                report.name,
            )
        )
    if stream.rollovers:
        report.note(
            say("The GPS date is {} weeks early (week rollover) and was corrected.", 1024 * stream.rollovers)
        )
    note_times(clock or TimeReader(), report)


class _SensorReader:
    def __init__(self, sensor: Sensor, needs: tuple[str, ...]) -> None:
        self._decoder, self._needs, self._policy = Decoder(sensor.mask, needs), needs, sensor.checksum
        self._addresses = "^(" + "|".join(a.replace("--", "..", 1) for a in self._decoder.addresses) + ")$"

    def read(self, frame: pl.DataFrame, report: FileReport) -> Found:
        frame = frame.filter(pl.col("address").str.contains(self._addresses))
        cut = frame.filter(~trusted(self._policy))["row"]
        report.reject_all(len(cut), ((row, say("cut line, or no checksum")) for row in cut))
        frame = frame.filter(trusted(self._policy))
        known: dict[object, tuple[list[float], bool, str, frozenset[tuple[int, int, str]]]] = {}
        decoder, results = self._decoder, []
        for body in frame["body"].to_list():
            # Sentences repeat, so each is decoded once for each state of the validity flags.
            key = (body, decoder.objections)
            if (entry := known.get(key)) is None:
                decoded = decoder.decode(Sentence(tuple(body.split(",")), True, body))
                values = [decoded.values.get(name, math.nan) for name in self._needs]
                entry = known[key] = (values, bool(decoded.values), decoded.detail, decoder.objections)
            decoder.objections = entry[3]
            results.append(entry)
        bad = [index for index, entry in enumerate(results) if entry[2]]
        report.reject_all(len(bad), ((frame["row"][index], results[index][2]) for index in bad))
        table = np.array([entry[0] for entry in results if entry[1]]).reshape(-1, len(self._needs))
        useful = frame.filter(pl.Series([entry[1] for entry in results], dtype=pl.Boolean))
        return useful, {RAW_TAGS[name]: table[:, i] for i, name in enumerate(self._needs)}


def _sweeps(frame: pl.DataFrame, fbg: Fbg, report: FileReport) -> Found:
    """$PRRMF,sweep,channel,position,nm,…: one for each channel of a sweep."""
    frame = frame.filter(pl.col("address") == PEAKS_ADDRESS)
    good = pl.col("checksummed") & pl.col("body").str.contains(
        r"^PRRMF,[0-9]{1,18},[0-9]{1,2},[0-9]{0,2}(,[0-9]+\.[0-9]+)*$"
    )
    bad = frame.filter(~good)["row"]
    report.reject_all(len(bad), ((row, say("a peak sentence is cut or malformed")) for row in bad))
    frame = frame.filter(good)
    if not len(frame):
        return frame, {}
    fields = frame["body"].str.split(",")
    counter, channel, position = (
        fields.list.get(i).cast(pl.Int64, strict=False).to_numpy() for i in (1, 2, 3)
    )
    opens = np.diff(counter, prepend=-1) != 0
    lengths = fields.list.len().to_numpy().astype(np.intp) - 4
    nm = fields.filter(lengths > 0).list.slice(4).explode(empty_as_null=False).cast(pl.Float64).to_numpy()
    peaks = {}
    for index, (branch, wanted) in enumerate(fbg.branches.items()):
        own = (channel == wanted) & (position == fbg.switch.positions[index] if fbg.switch else True)
        if own.any():
            peaks[branch] = np.repeat((np.cumsum(opens) - 1)[own], lengths[own]), nm[np.repeat(own, lengths)]
    return frame.filter(opens & bool(peaks)), wavelength_columns(int(opens.sum()), peaks, fbg)


def _prefix_times(prefixes: pl.Series) -> pl.Series:
    text = prefixes.str.strip_chars(' ,;\t"[]')
    return text if text.str.contains("^[0-9]{4}-[-0-9T:.]+Z?$").all() else text.str.extract(_TIME_IN_PREFIX)


def _date_order(path: Path, computer_s: float) -> str:
    frames = (sentences_in(chunk, FileReport(path.name)) for chunk in text_chunks(path))
    head = next(frames)
    if not (head["prefix"] != "").any():
        return ""
    try:
        return settle_date_order(
            (_prefix_times(f["prefix"]).head(50_000) for f in chain([head], frames)), path.name
        )
    except Doubt:
        # The GPS sentences in the stream may know the date.
        gps = head.filter(_IS_GPS)
        known_us = StreamClock(computer_s).times_us(
            gps.select("row", "body").iter_rows(), gps["row"].to_numpy()
        )
        for order in ("dmy", "mdy"):
            stated_us = TimeReader(order).read(_prefix_times(gps["prefix"]))
            both = (known_us != NO_TIME) & (stated_us != NO_TIME)
            if both.any() and np.median(np.abs(stated_us[both] - known_us[both])) < 15 * 3600e6:
                return order
        raise


def _times_us(
    frame: pl.DataFrame, lines: pl.DataFrame, clock: TimeReader, stream: StreamClock, report: FileReport
) -> Micros:
    rows, prefixes = lines["row"].to_numpy(), lines["prefix"]
    prefixed = prefixes.str.contains("[0-9]:[0-9]|[0-9]{10}").to_numpy()
    times_us = np.full(len(lines), NO_TIME)
    if prefixed.any():
        times_us[prefixed] = clock.read(_prefix_times(prefixes.filter(prefixed)))
    if len(lines) and prefixed.all():
        stream.last_s = np.nan  # it is not followed here, so it must not be relied on later
    else:
        gps = frame.filter(_IS_GPS)
        times_us[~prefixed] = stream.times_us(
            zip(gps["row"].to_list(), gps["body"].to_list(), strict=True), rows[~prefixed]
        )
    _, firsts = np.unique(rows[times_us == NO_TIME], return_index=True)
    bad = np.flatnonzero(times_us == NO_TIME)[firsts].tolist()
    listed = (
        (
            rows[i],
            say("'{}' is not a date and time", prefixes[i][:40].strip())
            if prefixed[i]
            else say("no trusted GPS time precedes it"),
        )
        for i in bad
    )
    report.reject_all(len(bad), listed)
    return times_us
