"""Peak files saved by Luna's ENLIGHT: a time, a count for each channel, then the wavelengths."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from acquisition.files.chunks import Chunk, text_chunks
from acquisition.files.peak_lists import wavelength_columns
from acquisition.files.reading import NO_TIME, FileReport, Readings, ReadOptions
from acquisition.files.table import note_times, refuse_coarse_times
from acquisition.files.times import TimeReader, settle_date_order
from riser.config import Fbg, Riser
from riser.errors import Progress, Refusal
from riser.words import say

_TITLE = re.compile(rb'(?im)^"?timestamp"?\t"?# ?CH ?1\b.*\n')
_DAY_FIRST = ("pt", "en-gb", "en-au", "de", "fr-fr", "es-es", "it", "nl", "nb", "da")


def is_enlight(head: Chunk) -> bool:
    return bool(_TITLE.search(head.data))


def read_enlight(
    path: Path, head: Chunk, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress
) -> Iterator[Readings]:
    title = _TITLE.search(head.data)
    assert title
    fbg, channels = _fbg(riser, report.name), title[0].count(b"#")
    header_lines = head.data.count(b"\n", 0, title.end())
    found = re.search(r"Culture:\s*([a-z-]+)", head.data[: title.start()].decode(), re.IGNORECASE)
    culture = found[1].lower() if found else ""

    def bodies() -> Iterator[Chunk]:
        return (chunk.after(header_lines) if chunk.first_line == 1 else chunk for chunk in text_chunks(path))

    ahead = (
        pl.Series([line.partition("\t")[0] for line in body.texts()], dtype=pl.String) for body in bodies()
    )
    order = options.date_order or (
        "mdy" if culture == "en-us" else "dmy" if culture.startswith(_DAY_FIRST) else ""
    )
    clock = TimeReader(order or settle_date_order(ahead, report.name), options.zone)
    for body in bodies():
        progress(body.share)
        yield _sweeps(body, channels, fbg, clock, report)
    note_times(clock, report)


def _fbg(riser: Riser, name: str) -> Fbg:
    if riser.fbg is None:
        raise Refusal(say("{} holds FBG peaks, but {} has no strain gauges configured.", name, riser.title))
    if riser.fbg.redundant and set(riser.fbg.main.channels) & set(riser.fbg.redundant.channels):
        raise Refusal(
            say("{} does not say where the optical switch stood, so the loops cannot be told apart.", name)
        )
    return riser.fbg


def _sweeps(body: Chunk, channels: int, fbg: Fbg, clock: TimeReader, report: FileReport) -> Readings:
    rows, times, counts, peaks_nm = [], [], [], []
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
        cut = (
            body.unended
            and number == body.first_line + body.lines - 1
            and len(cells[-1:] and cells[-1]) < len(cells[-2:-1] and cells[-2])
        )
        if cut or len(counted) < channels or min(counted) < 0 or sum(counted) != len(found):
            report.reject(number, say("its wavelengths do not match its counts, or it is cut short"))
            continue
        rows.append(number)
        times.append(time)
        counts += counted
        peaks_nm += found
    times_us = clock.read(pl.Series(times, dtype=pl.String))
    for index in np.flatnonzero(times_us == NO_TIME).tolist():
        report.reject(rows[index], say("'{}' is not a date and time", times[index][:40]))
    refuse_coarse_times(clock, times_us, report)
    sweep, channel = np.divmod(np.repeat(np.arange(len(counts)), np.array(counts, np.intp)), channels)
    nm = np.array(peaks_nm)
    peaks = {b: (sweep[channel == c - 1], nm[channel == c - 1]) for b, c in fbg.branches.items()}
    return Readings(times_us, wavelength_columns(len(rows), peaks, fbg)).timed()
