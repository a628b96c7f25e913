"""Batch mode's raw NMEA dumps, read with the riser's masks. An RDCT's also hold FBG peaks."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from acquisition.files.chunks import Chunk
from acquisition.files.dump_times import DumpTimes, Found
from acquisition.files.formats import Format, Job
from acquisition.files.lines import sentences_in, trusted
from acquisition.files.peak_lists import wavelength_columns
from acquisition.files.reading import FileReport, Readings, ReadOptions
from acquisition.links.nmea_link import RAW_TAGS
from acquisition.sentences import tss1
from acquisition.sentences.decoder import Decoder
from acquisition.sentences.masks import NEEDS
from acquisition.sentences.nmea import Sentence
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
    riser = job.riser
    report = job.report
    sensors = [_SensorReader(getattr(riser, key), needs) for key, needs in NEEDS.items()]
    times = DumpTimes(job)
    addresses = Counter[str]()
    matched = timed = 0
    for chunk in job.chunks():
        job.progress(chunk.share)
        frame = sentences_in(chunk, report)
        addresses.update(dict(frame["address"].value_counts().iter_rows()))
        found = [sensor.read(frame, report) for sensor in sensors]
        if riser.fbg:
            found.append(_sweeps(frame, riser.fbg, report))
        found = [(lines, columns) for lines, columns in found if len(lines)]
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


@dataclass(frozen=True, slots=True)
class _Said:
    """What one sentence gave."""

    values: list[float]
    has_values: bool
    fault: str
    objections: frozenset[tuple[int, int, str]]  # the decoder's, after it


class _SensorReader:
    def __init__(self, sensor: Sensor, needs: tuple[str, ...]) -> None:
        self._decoder = Decoder(sensor.mask, needs)
        self._needs = needs
        self._policy = sensor.checksum
        self._addresses = "^(" + "|".join(a.replace("--", "..", 1) for a in self._decoder.addresses) + ")$"

    def read(self, frame: pl.DataFrame, report: FileReport) -> Found:
        frame = frame.filter(pl.col("address").str.contains(self._addresses))
        cut = frame.filter(~trusted(self._policy))["row"]
        report.reject_all(len(cut), ((row, say("cut line, or no checksum")) for row in cut))
        frame = frame.filter(trusted(self._policy))
        said = self._decoded(frame["body"].to_list())
        bad = [index for index, each in enumerate(said) if each.fault]
        report.reject_all(len(bad), ((frame["row"][index], said[index].fault) for index in bad))
        table = np.array([each.values for each in said if each.has_values]).reshape(-1, len(self._needs))
        useful = frame.filter(pl.Series([each.has_values for each in said], dtype=pl.Boolean))
        return useful, {RAW_TAGS[name]: table[:, i] for i, name in enumerate(self._needs)}

    def _decoded(self, bodies: list[str]) -> list[_Said]:
        """Sentences repeat, so each is decoded once for each state of the validity flags."""
        decoder = self._decoder
        known: dict[object, _Said] = {}
        results = []
        for body in bodies:
            key = (body, decoder.objections)
            said = known.get(key)
            if said is None:
                decoded = decoder.decode(Sentence(tuple(body.split(",")), checksummed=True, text=body))
                values = [decoded.values.get(name, math.nan) for name in self._needs]
                said = _Said(values, bool(decoded.values), decoded.detail, decoder.objections)
                known[key] = said
            decoder.objections = said.objections
            results.append(said)
        return results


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
    sweep = np.cumsum(opens) - 1
    peaks = {}
    for index, (branch, wanted) in enumerate(fbg.branches.items()):
        own = channel == wanted
        if fbg.switch:
            own &= position == fbg.switch.positions[index]
        if own.any():
            peaks[branch] = np.repeat(sweep[own], lengths[own]), nm[np.repeat(own, lengths)]
    if not peaks:
        return frame.clear(), {}
    return frame.filter(opens), wavelength_columns(int(opens.sum()), peaks, fbg)


FORMAT = Format("dump", "dump", say("an NMEA dump"), lambda job: is_dump(job.head), _read)
