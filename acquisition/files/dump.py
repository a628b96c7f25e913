"""Batch mode's raw NMEA dumps, read with the riser's masks. An RDCT's also hold FBG peaks."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from acquisition import tss1
from acquisition.decoder import Decoder
from acquisition.files.chunks import Chunk
from acquisition.files.dump_times import DumpTimes, Found
from acquisition.files.formats import Format, Job
from acquisition.files.lines import sentences_in, trusted
from acquisition.files.peak_lists import wavelength_columns
from acquisition.files.reading import FileReport, Readings, ReadOptions
from acquisition.masks import NEEDS
from acquisition.nmea import Sentence
from acquisition.nmea_link import RAW_TAGS
from riser.config import Fbg, Riser, Sensor
from riser.errors import Progress, Refusal
from riser.words import say

PEAKS_ADDRESS = "PRRMF"
_SENTENCE = re.compile(rb"[$!][A-Z][A-Z0-9]{2,9},")


def is_dump(head: Chunk) -> bool:
    data = tss1.as_sentences(head.data[:1_000_000])
    lines = [line for line in data.split(b"\n")[:2000] if line.strip() and not line.startswith(b"#")]
    return sum(bool(_SENTENCE.search(line)) for line in lines) > len(lines) / 4


def read_dump(
    path: Path, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress, computer_s: float
) -> Iterator[Readings]:
    return _read(Job(path, riser, options, report, progress, computer_s))


def _read(job: Job) -> Iterator[Readings]:
    riser, report = job.riser, job.report
    sensors = [_SensorReader(getattr(riser, key), needs) for key, needs in NEEDS.items()]
    times, addresses = DumpTimes(job), Counter[str]()
    matched = timed = 0
    for chunk in job.chunks():
        job.progress(chunk.share)
        frame = sentences_in(chunk, report)
        addresses.update(dict(frame["address"].value_counts().iter_rows()))
        found = [sensor.read(frame, report) for sensor in sensors]
        found += [_sweeps(frame, riser.fbg, report)] if riser.fbg else []
        found = [each for each in found if len(each[0])]
        matched += sum(len(lines) for lines, _ in found)
        for part in times.dated(frame, found):
            timed += len(part.times_us)
            yield part
    for part in times.finish():
        timed += len(part.times_us)
        yield part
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


FORMAT = Format("dump", "dump", say("an NMEA dump"), lambda job: is_dump(job.head), _read)
