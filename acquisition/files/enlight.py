"""Peak files saved by Luna's ENLIGHT: a time, a count for each channel, then the wavelengths."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from acquisition.files.chunks import Chunk
from acquisition.files.formats import Format, Job
from acquisition.files.numbers import logger_codes
from acquisition.files.peak_lists import wavelength_columns
from acquisition.files.reading import FileReport, Readings, ReadOptions
from acquisition.files.times import TimeReader, note_times, timed_rows
from riser.config import Fbg, Riser
from riser.errors import Progress, Refusal
from riser.words import say

_TITLE = re.compile(rb'(?im)^"?((?:time|elapsed)[^\t\n"]{0,30})"?\t"?# ?CH ?1\b.*\n')
_DAY_FIRST = ("pt", "en-gb", "en-au", "de", "fr-fr", "es-es", "it", "nl", "nb", "da")


@dataclass(frozen=True)
class _Rows:
    numbers: list[int]
    times: list[str]
    counts: list[int]  # of peaks, for each row and channel
    peaks_nm: list[float]


def is_enlight(head: Chunk) -> bool:
    return b"#" in head.data and bool(_TITLE.search(head.data))


def read_enlight(
    path: Path, head: Chunk, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress
) -> Iterator[Readings]:
    return _read(Job(path, riser, options, report, progress))


def _read(job: Job) -> Iterator[Readings]:
    head = job.head
    report = job.report
    title = _TITLE.search(head.data)
    assert title
    fbg = _fbg(job.riser, report.name)
    channels = title[0].count(b"#")
    header_lines = head.data.count(b"\n", 0, title.end())
    found = re.search(r"Culture:\s*([a-z-]+)", head.data[: title.start()].decode(), re.IGNORECASE)
    culture = found[1].lower() if found else ""

    def ahead() -> Iterator[pl.Series]:
        for body in job.chunks(header_lines):
            yield pl.Series(_rows(body, channels, FileReport(report.name)).times, dtype=pl.String)

    clock = TimeReader.of(ahead, job.options, report.name, _date_order_of(culture))
    clock.heading = title[1].decode()
    for body in job.chunks(header_lines):
        job.progress(body.share)
        yield _sweeps(_rows(body, channels, report), channels, fbg, clock, report)
    note_times(clock, report)


def _date_order_of(culture: str) -> str:
    if culture == "en-us":
        return "mdy"
    return "dmy" if culture.startswith(_DAY_FIRST) else ""


def _fbg(riser: Riser, name: str) -> Fbg:
    if riser.fbg is None:
        raise Refusal(say("{} holds FBG peaks, but {} has no strain gauges configured.", name, riser.title))
    if riser.fbg.redundant and set(riser.fbg.main.channels) & set(riser.fbg.redundant.channels):
        raise Refusal(
            say("{} does not say where the optical switch stood, so the loops cannot be told apart.", name)
        )
    return riser.fbg


def _rows(body: Chunk, channels: int, report: FileReport) -> _Rows:
    rows = []
    times = []
    counts = []
    peaks_nm = []
    for number, line in enumerate(body.texts(), start=body.first_line):
        time, *cells = line.rstrip().split("\t")
        if not time and not cells:
            continue
        report.rows_read += 1
        try:
            counted = [int(cell) for cell in cells[:channels]]
            found = [float(cell.replace(",", ".")) for cell in cells[channels:] if cell]
        except ValueError:
            report.reject(number, say("a count or a wavelength is not a number"))
            continue
        is_unended = body.unended and number == body.first_line + body.lines - 1
        cut = is_unended and len(cells) > 1 and len(cells[-1]) < len(cells[-2])
        if cut or len(counted) < channels or min(counted) < 0 or sum(counted) != len(found):
            report.reject(number, say("its wavelengths do not match its counts, or it is cut short"))
            continue
        rows.append(number)
        times.append(time)
        counts += counted
        peaks_nm += found
    return _Rows(rows, times, counts, peaks_nm)


def _sweeps(rows: _Rows, channels: int, fbg: Fbg, clock: TimeReader, report: FileReport) -> Readings:
    numbers = np.array(rows.numbers, np.int64)
    times_us = timed_rows(clock, pl.Series(rows.times, dtype=pl.String), numbers, report)
    places = np.repeat(np.arange(len(rows.counts)), np.array(rows.counts, np.intp))
    sweep, channel = np.divmod(places, channels)
    nm = np.array(rows.peaks_nm)
    # A code lies in no grating's window, so its grating is missing as having no peak.
    coded = np.flatnonzero(logger_codes(nm)).tolist()
    listed = (
        (
            numbers[sweep[i]],
            say("{}: {} is a logger's mark for no reading", f"CH {channel[i] + 1}", f"{nm[i]:g}"),
        )
        for i in coded
    )
    report.reject_all(len(coded), listed)
    peaks = {b: (sweep[channel == c - 1], nm[channel == c - 1]) for b, c in fbg.branches.items()}
    return Readings(times_us, wavelength_columns(len(numbers), peaks, fbg)).timed()


FORMAT = Format("enlight", "enlight", say("an ENLIGHT peak file"), lambda job: is_enlight(job.head), _read)
